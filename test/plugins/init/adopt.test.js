import fs from 'node:fs';
import path from 'node:path';
import { parseYaml } from 'picoglot';
import { expect, test, vi } from 'vitest';
import { init } from '../../../plugins/init/init.ts';
import { cli } from '../../support/cli.js';
import { folder, page, serve } from '../../support/site.js';

const pages = (...names) => Object.fromEntries(names.map((name) => [name, page(`title: ${name}`)]));
const listing = (dir) =>
  fs.readdirSync(dir, { recursive: true }).map((name) => name.replaceAll(path.sep, '/'));

async function adopted(files, { within = '.', flags = {} } = {}) {
  const dir = path.join(folder(files), within);
  const before = new Set([...listing(dir), 'config']);
  let out = '';
  const printing = vi.spyOn(process.stdout, 'write').mockImplementation((text) => (out += text));
  await init(dir, flags).finally(() => printing.mockRestore());
  expect(listing(dir).filter((name) => !before.has(name))).toEqual(['config/config.yml']);
  return { dir, out, config: parseYaml(fs.readFileSync(`${dir}/config/config.yml`, 'utf8')).value };
}

/** Each address with the file that it shows and the languages that it is linked to. */
async function expectServed(dir, expected) {
  const site = await serve(dir);
  for (const [url, [file, ...languages]] of Object.entries(expected)) {
    const { status, body } = await site.get(url);
    const linked = Array.from(
      body.matchAll(/<link rel="alternate" hreflang="(?!x-)([^"]*)/g),
      ([, code]) => code,
    );
    const title = status === 200 ? /og:title" content="([^"]*)/.exec(body)[1] : status;
    expect([url, title, ...linked.sort()]).toEqual([url, file, ...languages]);
  }
}

test.each([
  [
    'hugo.toml',
    '\uFEFFTitle = "Obst: \\"A\\""\r\nDefaultContentLanguage = "de"\r\n[Languages.fr]\r\nweight = 2\r\n[Languages.de]\r\nweight = 1\r\n',
  ],
  ['config.yaml', 'title: \'Obst: "A"\'\ndefaultContentLanguage: de\nlanguages:\n  de: {}\n  fr: {}\n'],
  [
    'config/_default/hugo.json',
    JSON.stringify({ title: 'Obst: "A"', defaultContentLanguage: 'de', languages: { de: {}, fr: {} } }),
  ],
])("Hugo's %s is read, and what was found is printed", async (name, text) => {
  const { config, out } = await adopted({
    [name]: text,
    ...pages('content/_index.md', 'content/_index.fr.md', 'content/a.md'),
  });
  expect(config).toEqual({
    site_title: 'Obst: "A"',
    conventions: 'hugo',
    content_dir: 'content',
    default_language: 'de',
    languages: ['de', 'fr'],
    default_language_prefix: false,
    trailing_slash: true,
  });
  expect(out).toMatch(
    /conventions: +hugo\n.*folder: +content\n +languages: +de \(2\), fr \(1\)\n.*language: de\n +prefix: +no.*\n +title: +Obst.*\n.*slash: +yes/,
  );
});

test('Hugo: folders that are no codes, and a language that is turned off', async () => {
  const { dir } = await adopted({
    'hugo.toml': 'defaultContentLanguageInSubdir = true\ndisableLanguages = ["de"]',
    'config/_default/languages.toml':
      '[en]\ncontentDir = "content/english"\n[cn]\nlanguageCode = "zh-cn"\ncontentDir = "content/chinese"\n[de]\ncontentDir = "content/german"',
    ...pages('content/english/a.md', 'content/chinese/a.md', 'content/german/b.md'),
  });
  await expectServed(dir, {
    '/zh-CN/a/': ['content/chinese/a.md', 'en', 'zh-CN'],
    '/german/b/': [404],
    '/en/german/b/': [404],
  });
});

test('Jekyll: posts keep their addresses, and what it excludes stays private', async () => {
  const { dir } = await adopted({
    '_config.yml': 'permalink: pretty\nexclude: [NOTES.md, test/]',
    ...pages(
      'NOTES.md',
      'test/a.md',
      'en/index.md',
      'zh_cn/index.md',
      'en/news/_posts/2020-01-02-a.md',
      'zh_cn/news/_posts/2020-01-02-a.md',
    ),
  });
  await expectServed(dir, {
    '/en/news/2020/01/02/a/': ['en/news/_posts/2020-01-02-a.md', 'en', 'zh-CN'],
    '/NOTES/': [404],
    '/test/a/': [404],
  });
});

test.each(['.', '_articles'])(
  'Jekyll: a collection that is the whole site, with init run in %s',
  async (within) => {
    const { dir, config } = await adopted(
      {
        '_config.yml': 'title: Guides\ncollections:\n  articles: { output: true, permalink: "/:path/" }',
        ...pages('README.md', '_articles/a.md', '_articles/de/a.md', '_articles/zh-hans/a.md'),
      },
      { within },
    );
    expect(config.site_title).toBe('Guides');
    await expectServed(dir, { '/a/': ['_articles/a.md', 'de', 'en', 'zh-Hans'] });
  },
);

test.each([
  'languages:\n        - { locale: fr, default: true }\n        - { locale: en }\n        - { locale: de, build: false }',
  'default_language: fr\n      languages: { fr: Français, en: { name: English }, de: { build: false } }',
])('MkDocs with its i18n plugin: %j', async (i18n) => {
  const { dir } = await adopted({
    'mkdocs.yml': `site_name: !ENV [NAME, Docs]\ndraft_docs: |\n  later.md # soon\nemoji: !!python/name:material.twemoji\nslugify: !!python/object/apply:slugs.slugify {kwds: {case: lower}}\nplugins:\n  - search\n  - redirects:\n      redirect_maps: { old/index.md: a.md }\n  - i18n:\n      ${i18n}`,
    ...pages('docs/a.md', 'docs/a.en.md', 'docs/a.de.md', 'docs/deep/later.md'),
  });
  await expectServed(dir, {
    '/en/a/': ['docs/a.en.md', 'en', 'fr'],
    '/a/': ['docs/a.md', 'en', 'fr'],
    '/a.de/': [404],
    '/deep/later/': [404],
    '/old/': [301],
  });
});

test('MkDocs with one config for each language', async () => {
  const config = (code) =>
    `docs_dir: ../../docs/${code}\nextra:\n  alternate: [{ lang: fr, link: /fr/ }, { lang: en, link: / }]`;
  const { dir } = await adopted({
    'config/en/mkdocs.yml': config('en'),
    'config/fr/mkdocs.yml': config('fr'),
    ...pages('docs/en/a.md', 'docs/fr/a.md'),
  });
  await expectServed(dir, { '/a/': ['docs/en/a.md', 'en', 'fr'] });
});

test("VitePress is read, and neither its config nor the folder's plugins are run", async () => {
  const { config, out } = await adopted({
    'docs/.vitepress/config.mjs':
      "process.exit(7); export default { title: 'Vite', rewrites: { 'en/:rest*': ':rest*' } }",
    'plugins/other.js': 'process.exit(7)',
    ...pages('docs/en/a.md', 'docs/fa/a.md', 'docs/en/b.mdx', 'tests/a.md'),
  });
  expect(config).toMatchObject({
    site_title: 'Vite',
    content_dir: 'docs',
    languages: ['en', 'fa'],
    default_language_prefix: false,
  });
  expect(out).toMatch(/docs\/en\/b\.mdx[^]*plugins\//);
});

test.each([
  [
    ['README.md', 'README-fr.md', 'admin/notes.md'],
    { content_dir: '.', languages: ['en', 'fr'], default_language_prefix: false },
  ],
  [
    ['README.md', 'docs/en/a.md', 'docs/ja/a.md'],
    { content_dir: 'docs', languages: ['en', 'ja'], default_language_prefix: true },
  ],
  [['guide/de/a.md', 'guide/fr/a.md'], { content_dir: 'guide', languages: ['de', 'fr'] }],
  [['content/_index.md', 'content/a/_index.md'], { content_dir: 'content', conventions: 'hugo' }],
  [['index.md', '_posts/2020-01-01-a.md'], { content_dir: '.', conventions: 'jekyll' }],
  [['content/index.md', 'config/config.yml.template'], { conventions: 'pico' }],
])('the tree alone tells: %j', async (names, expected) => {
  expect((await adopted(pages(...names))).config).toMatchObject({ conventions: 'common', ...expected });
});

test('translations in a folder of their own, beside the originals', async () => {
  const { dir } = await adopted(
    pages(
      'README.md',
      'a.md',
      'translations/fr/README.md',
      'translations/fr/a.md',
      'translations/pt_BR/a.md',
    ),
  );
  await expectServed(dir, {
    '/fr/a': ['translations/fr/a.md', 'en', 'fr', 'pt-BR'],
    '/': ['README.md', 'en', 'fr'],
  });
});

test('Docusaurus: the docs are paired, and the rest of the repository stays private', async () => {
  const translated = 'i18n/de/docusaurus-plugin-content-docs/current/a.md';
  const { dir } = await adopted({
    'docusaurus.config.js': "export default { title: 'Dino', i18n: { defaultLocale: 'fr' } }",
    'static/logo.svg': '<svg/>',
    ...pages('docs/a.md', translated, 'NOTES.md', 'i18n/de/other/b.md', 'src/c.md'),
  });
  await expectServed(dir, {
    '/de/a': [translated, 'de', 'fr'],
    '/NOTES': [404],
    '/i18n/de/other/b': [404],
    '/src/c': [404],
  });
});

test('one ts/ among go/ and python/ is no language', async () => {
  expect((await adopted(pages('index.md', 'ts/a.md', 'go/a.md', 'python/a.md'))).config).not.toHaveProperty(
    'languages',
  );
});

test('flags decide over what is found', async () => {
  const { config } = await adopted(pages('a.md', 'a.fr.md'), {
    flags: { languages: 'de,fr', layout: 'site' },
  });
  expect(config).toMatchObject({
    default_language: 'de',
    languages: ['de', 'fr'],
    theme_config: { layout: 'site' },
  });
});

test("a generator's config that cannot be read is named, and nothing is written", async () => {
  const dir = folder({ 'hugo.toml': 'title = "a"\noops', ...pages('content/a.md') });
  expect(await cli(dir, ['init'])).toMatchObject({ code: 1, err: expect.stringContaining('hugo.toml:2:') });
  expect(fs.existsSync(`${dir}/config`)).toBe(false);
});
