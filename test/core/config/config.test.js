import path from 'node:path';
import { expect, test } from 'vitest';
import { folder, open, serve, themed } from '../../support/site.js';

const withConfig = (config, more) => open({ 'config/config.yml': config, 'content/index.md': '', ...more });

test("Pico's defaults, also for keys that are set to nothing", async () => {
  const { site } = await withConfig(
    'base_url: ~\ntimezone:\ntheme: ""\nrewrite_url: ~\ncontent_config:\n  breaks: yes\n',
  );
  expect(site.config).toMatchObject({
    site_title: 'Pico',
    theme: 'default',
    timezone: 'UTC',
    rewrite_url: true,
    date_format: '%D %T',
    content_config: { extra: true, breaks: true, escape: false, auto_urls: true },
  });
});

test('config.yml comes first, then the other files by name, and the first value wins', async () => {
  const { site } = await withConfig('site_title: 2020\n', {
    'config/a.yml': 'site_title: A\nx: a\n',
    'config/b.YAML': 'x: b\ny: %b\n',
    'config/empty.yml': '# nothing\n',
    'config/config.yml.template': 'z: 1',
  });
  expect([site.config.site_title, site.config.x, site.config.y, site.config.z]).toEqual([
    '2020',
    'a',
    '%b',
    undefined,
  ]);
});

test.each([
  ['pages_order: sideways', 'pages_order must be asc or desc, but is "sideways".'],
  ['timezone: Mars/Base', 'timezone must be a zone'],
  ['base_url: example.com', 'base_url must be a URL'],
  ['rewrite_url: maybe', 'rewrite_url must be true or false'],
  ['site_title: [a]', 'site_title must be text'],
  ['content_config: { breaks: 7 }', 'content_config.breaks must be true or false'],
  ['theme: defualt', 'There is no theme "defualt"'],
  ['content_dir: nowhere', 'no content folder at nowhere'],
  ['languages: { English: en }', 'must be a language code'],
  ['a: [b,', 'Invalid YAML'],
])('%s stops the start', async (line, message) => {
  const error = await withConfig('x: 1\n', { 'config/more.yml': `# comment\n${line}\n` }).catch(
    (thrown) => thrown,
  );
  expect(error).toMatchObject({
    name: 'PicoglotError',
    file: 'config/more.yml',
    line: 2,
    message: expect.stringContaining(message),
  });
});

test('values that Pico tolerates only warn', async () => {
  const { problems } = await withConfig('pages_order_by: position\nlocale: French_France.1252\n');
  expect(problems.map(({ code, line }) => [code, line])).toEqual([
    ['config-doubtful', 1],
    ['config-doubtful', 2],
  ]);
});

test('the content is found by content_dir, content_ext, the option, or as content-sample', async () => {
  const ids = async (...args) => (await open(...args)).site.pages.map(({ id }) => id);
  expect(
    await ids({
      'config/config.yml': 'content_dir: text/\ncontent_ext: txt',
      'text/a.TXT': '',
      'text/b.md': '',
    }),
  ).toEqual(['a']);
  expect(await ids({ 'content/.gitignore': '', 'content-sample/a.md': '' })).toEqual(['a']);
  expect(await ids({ 'content/a.md': '' }, { content: folder({ 'b.md': '' }) })).toEqual(['b']);
});

test('in a bare folder, folders named config, plugins and themes are content', async () => {
  const site = await serve({
    'index.md': 'Home',
    'config/a.md': 'A',
    'plugins/b.md': 'B',
    'plugins/x.js': 'throw 1',
    'assets/c.txt': 'C',
    'assets/_d.md': 'D',
  });
  const urls = ['/config/a', '/plugins/b', '/assets/c.txt', '/plugins/x.js', '/assets/_d.md'];
  expect(await Promise.all(urls.map(async (url) => (await site.get(url)).status))).toEqual([
    200, 200, 200, 404, 404,
  ]);
});

test('a folder that does not exist is named', async () => {
  const dir = path.join(folder(), 'nothing');
  await expect(open(dir)).rejects.toMatchObject({ code: 'site-missing', file: dir });
});

test("the config's theme settings lie over the theme's own, and the theme may name headers", async () => {
  const site = await serve({
    ...themed('{{ config.theme_config|dump|safe }}{{ meta.logo }}', 'theme_config:\n  a: mine\n'),
    'themes/probe/pico-theme.yml': 'api_version: 3\nmeta:\n  Logo File: logo\na: theirs\nb: theirs\n',
    'content/index.md': '---\nlogo file: x.png\n---',
  });
  expect(await site.text('/')).toBe('{"a":"mine","b":"theirs"}x.png');
});

test("a mistyped plugin's switch warns, and that of an absent PHP plugin does not", async () => {
  const config =
    'DummyPlugin.enabled: false\nPicoSearch.enabled: true\nPaginaton.enabled: false\nFeed.enabled: false';
  const { log } = await open({ 'config/config.yml': config, 'content/index.md': '' });
  expect(log()).toBe('config/config.yml:3: There is no plugin Paginaton.\n  Did you mean "Pagination"?');
});

test.each([
  ['site_titel', 'site_title'],
  ['baseurl', 'base_url'],
  ['language_falback', 'language_fallback'],
  ['search.enabled', 'Search'],
  ...['language', 'theme_url', 'site_subtitle', 'time_format', 'local', 'themes'].map((own) => [
    own,
    undefined,
  ]),
])('the key %s is taken for a slip for %s', async (key, meant) => {
  const { log } = await withConfig(`${key}: a`);
  expect(/config.yml:1:[^]*Did you mean "(\w+)"/.exec(log())?.[1]).toBe(meant);
});

test('a config beside the content, and a site without pages, are pointed out', async () => {
  const { problems } = await open({ 'config.yml': 'site_title: a', 'content/notes.txt': '' });
  expect(problems.map(({ code }) => code)).toEqual(['config-misplaced', 'content-empty']);
});
