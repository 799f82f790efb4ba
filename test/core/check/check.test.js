import { expect, test } from 'vitest';
import { checkSite } from '../../../core/check/check.js';
import { cli } from '../../support/cli.js';
import { EN_FR, folder, page, themed } from '../../support/site.js';

const SOUND = {
  'content/en/index.md': page(
    'Title: A',
    '## Part\n\n[a](%base_url%?fr) [b](#part) [c](%base_url%/en/th%C3%A9#x) [d](https://other.example/) [e](mailto:a@b.example) ![f](%assets_url%/f.png)',
  ),
  'content/en/thé.md':
    '<a name="x"></a>\n\n`<a href="/none">`\n\n<script>"<a href=\'/none\'>"</script>\n\n<!-- <img src="none"> -->',
  'content/fr/index.md': '',
  'content/404.md': '[top](#)',
  'assets/f.png': '',
};
async function findings(files, config = '') {
  const { problems } = await checkSite({
    dir: folder({ ...themed('{{ content }}', EN_FR + config), ...SOUND, ...files }),
  });
  return problems.map(({ severity, code, file, line }) => `${severity} ${code} ${file}:${line}`);
}

test.each(['', 'base_url: https://a.example/shop', 'rewrite_url: false', 'trailing_slash: true'])(
  'a sound site passes with %j, though pages are untranslated',
  async (config) => {
    expect(await findings({}, config)).toEqual([]);
  },
);

test.each([
  [page('Title: x\nTags: [a,'), 'error yaml-syntax', 3],
  [page('Date: soon'), 'warning date-unreadable', 2],
  [page('Draft: flase'), 'warning header-doubtful', 2],
  ['—\ntitle: a\n—\n', 'warning header-doubtful', 1],
  ['+++\ntitle = a\n+++\n', 'error toml-syntax', 2],
  [page('Title: x\nAliases: [/en]'), 'warning address-clash', 3],
  [page('translation_of: absent'), 'warning pid-unknown', 2],
  [page('Template: none'), 'warning template-missing', 2],
  [page('Title: x\npid: index'), 'error pid-duplicate', 3],
  [page('Title: x\nLanguage: en'), 'error language-mismatch', 3],
  [page('Title: x\nlang: de'), 'error language-unknown', 3],
  [page('Title: absent', 'absent\n\n[x](%base_url%/fr/absent)'), 'error link-dead', 6],
  ['\n[x](../en/absent/)', 'error link-dead', 2],
  ['\n\n[x](absent.md)', 'error link-dead', 3],
  ['\n[x](pid:absent)', 'error link-dead', 2],
  ['[ok](/en#part)\n[x](/en#absent)', 'error anchor-missing', 2],
  ['\n![x](%assets_url%/été.png)', 'error image-missing', 2],
  ['\n<img srcset="/assets/f.png 1x, /assets/g.png 2x">', 'error image-missing', 2],
])('%j is found, with its line', async (text, kind, line) => {
  expect(await findings({ 'content/fr/x.md': text })).toEqual([`${kind} content/fr/x.md:${line}`]);
});

test('a fault in the theme is reported once, also in a template that no page uses', async () => {
  const theme = {
    'themes/probe/index.njk': '{{ content }}\n<link href="{{ theme_url }}/gone.css">',
    'themes/probe/unused.njk': '\n\n{% if %}',
  };
  expect(await findings(theme)).toEqual([
    'error file-missing themes/probe/index.njk:2',
    'error template-syntax themes/probe/unused.njk:3',
  ]);
});

test('every dead link of a line is found, each once', async () => {
  const found = await findings({ 'content/fr/x.md': '[a](absent.md) [b](/gone) [c](/lost)' });
  expect(found).toEqual(Array(3).fill('error link-dead content/fr/x.md:1'));
});

test("a menu's dead link is found in the menu", async () => {
  const found = await findings({
    'content/_data/menus/en.yml': '- title: B\n  url: abuot',
    'themes/probe/index.njk': '{% for item in menu %}<a href="{{ item.url }}"></a>{% endfor %}',
  });
  expect(found).toEqual(['error link-dead content/_data/menus/en.yml:2']);
});

test.each([
  ['returns its findings', () => [{ code: 'a', message: 'b' }]],
  ['reports bare text', (_, report) => report('bad')],
])('a check that %s is told so', async (_, check) => {
  const { problems } = await checkSite({
    dir: folder({ 'index.md': '' }),
    plugins: [{ name: 'Mine', check }],
  });
  expect(problems).toMatchObject([
    { plugin: 'Mine', message: expect.stringMatching(/^check failed: .*report/) },
  ]);
});

test('a plugin adds checks', async () => {
  const check = (site, report) =>
    report({ code: 'mine', file: site.pages[0].file.label, message: 'Too short.' });
  const { problems } = await checkSite({
    dir: folder({ 'index.md': '' }),
    plugins: [{ name: 'Mine', check }],
  });
  expect(problems).toMatchObject([{ severity: 'warning', code: 'mine', file: 'index.md' }]);
});

test('errors exit 1, warnings only with --strict, and JSON is JSON even for a broken config', async () => {
  const dir = folder({ 'index.md': page('Date: soon') });
  const [plain, strict] = await Promise.all([cli(dir, ['check']), cli(dir, ['check', '--strict'])]);
  expect([plain.code, strict.code]).toEqual([0, 1]);
  expect(plain.out).toMatch(/^warning: index\.md:2: The date[^]*0 errors, 1 warning/);
  const { code, out } = await cli(folder({ 'config/config.yml': 'pages_order: up', 'content/a.md': '' }), [
    'check',
    '--json',
  ]);
  expect([code, JSON.parse(out)]).toMatchObject([
    1,
    { errors: 1, problems: [{ file: 'config/config.yml', line: 1 }] },
  ]);
});

test('a long list ends in a count by folder, unless --all is given', async () => {
  const dir = folder({ 'en/a.md': Array.from({ length: 50 }, (_, n) => `[x](/gone${n})`).join('\n') });
  const [short, all] = await Promise.all([cli(dir, ['check']), cli(dir, ['check', '--all'])]);
  expect(short.out).toContain('… and 30 more link-dead (--all shows them): 30 in en/');
  expect(all.out.match(/^error/gm)).toHaveLength(50);
});

test('each page is checked on its own host', async () => {
  const { problems } = await checkSite({
    dir: folder({
      ...themed('{{ content }}', `${EN_FR}language_domains: { en: https://a.test, fr: https://b.test }`),
      'content/en/index.md': '[a](https://b.test/a)\n\n[b](https://b.test/none)',
      'content/fr/index.md': '[a](/a) [b](%base_url%/a) [c](a) [d](https://a.test/)',
      'content/fr/a.md': '',
    }),
  });
  expect(problems.map(({ code, file, line }) => [code, file, line])).toEqual([
    ['link-dead', 'content/en/index.md', 3],
  ]);
});

test("a redirect at a plugin's address is reported", async () => {
  const found = await findings({}, 'base_url: https://a.example\nredirects:\n  /sitemap.xml: /en');
  expect(found).toEqual(['warning address-clash config/config.yml:8']);
});
