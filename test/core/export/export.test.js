import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { EN_FR, folder, page, serve, themed, write } from '../../support/site.js';

const SITE = {
  'config/config.yml': `base_url: https://tea.example/shop\npagination_limit: 1\n${EN_FR}`,
  'content/en/index.md': page('Title: Home'),
  'content/fr/index.md': page('Title: Accueil'),
  'content/en/404.md': page('Title: Lost'),
  'content/fr/thé vert.md': page('Title: Thé\nDate: 2024-01-01\nTags: vert\nAuthor: Zoë', '![a](carte.png)'),
  'content/fr/eau.md': page('Title: Eau\nDate: 2024-01-02\nTags: vert'),
  'content/fr/carte.png': 'picture',
  'content/fr/draft.md': page('Draft: true'),
  'content/en/_notes.md': 'private',
  'assets/a.txt': 'a',
  'assets/.env': 'private',
  'plugins/hello.js':
    "export default { name: 'Hello', routes: { '/hello.txt': () => ({ type: 'txt', body: 'hi' }) }, urls: () => ['hello.txt'] };",
};
const build = (dir, ...flags) => cli(dir, ['build', '--out', 'out', ...flags]);
const listing = (dir) =>
  fs
    .readdirSync(dir, { recursive: true })
    .filter((name) => fs.statSync(path.join(dir, name)).isFile())
    .sort();
const contents = (dir) =>
  Object.fromEntries(listing(dir).map((name) => [name, fs.readFileSync(path.join(dir, name), 'latin1')]));
const small = (more) =>
  folder({
    ...themed('{{ meta.title }}', 'base_url: https://a.example'),
    'content/index.md': '',
    'content/a/b.md': '',
    'assets/x': 'x',
    ...more,
  });

test.each(['', 'trailing_slash: true\n'])('every file is what the server sends (%s)', async (config) => {
  const { 'plugins/hello.js': _, ...files } = { ...SITE, 'config/more.yml': config };
  const dir = folder(files);
  expect(await build(dir)).toMatchObject({ code: 0, err: '' });
  const { 'index.html': root, '.picoglot-export.json': manifest, ...exported } = contents(`${dir}/out`);
  expect(Object.keys(exported)).toEqual(
    expect.arrayContaining([
      ...['fr/thé vert', 'fr/page/2', 'fr/tag/vert', 'fr/tag/vert/page/2', 'fr/search', 'en'].map(
        (route) => `${route}/index.html`,
      ),
      ...[
        '404.html',
        'fr/404.html',
        'fr/feed.xml',
        'sitemap.xml',
        'robots.txt',
        'search_fr.json',
        'assets/a.txt',
        'fr/carte.png',
      ],
    ]),
  );
  expect(
    Object.keys(exported).filter((name) => /_notes|draft|\.env|\.(njk|md|ya?ml)$|eau\/page/.test(name)),
  ).toEqual([]);
  expect([root.includes('href="https://tea.example/shop/fr'), JSON.parse(manifest).version]).toEqual([
    true,
    1,
  ]);

  const site = await serve(dir);
  for (const [name, text] of Object.entries(exported)) {
    const { bytes } = await site.get(encodeURI(`/shop/${name.replace(/index\.html$/, '')}`));
    expect([name, text]).toEqual([name, bytes.toString('latin1')]);
  }
});

test("every run gives the same bytes, with one thread or several, and the plugins' routes", async () => {
  const [one, two] = [folder(SITE), folder(SITE)];
  await Promise.all([build(one, '--threads', '1'), build(two, '--threads', '3')]);
  expect(contents(`${two}/out`)).toEqual({ ...contents(`${one}/out`), 'hello.txt': 'hi' });
});

test('a later build removes its own stale files, and touches nothing else', async () => {
  const dir = small();
  await build(dir);
  write(dir, { 'out/CNAME': 'a.example', 'out/.git/HEAD': '', 'out/mine/x.html': '', 'content/c.md': '' });
  fs.rmSync(`${dir}/content/a`, { recursive: true });
  const times = () =>
    ['index.html', 'assets/x'].map((name) => fs.statSync(`${dir}/out/${name}`, { bigint: true }).ctimeNs);
  const before = times();
  expect((await build(dir)).out).toContain('1 removed');
  expect(
    ['a', 'c/index.html', 'CNAME', '.git/HEAD', 'mine/x.html'].map((name) =>
      fs.existsSync(`${dir}/out/${name}`),
    ),
  ).toEqual([false, true, true, true, true]);
  expect(times()).toEqual(before);
});

test('a stale file makes way for a folder of its name', async () => {
  const dir = small();
  await build(dir);
  fs.rmSync(`${dir}/assets/x`);
  write(dir, { 'assets/x/y': 'y' });
  expect([(await build(dir)).code, contents(`${dir}/out/assets`)]).toEqual([0, { 'x/y': 'y' }]);
});

test('a manifest of version 1 is read, and one that leads out of the folder is refused', async () => {
  const dir = small({
    'out/old.html': '',
    'out/.picoglot-export.json': '{"version":1,"files":["old.html"]}',
  });
  await build(dir);
  expect(fs.existsSync(`${dir}/out/old.html`)).toBe(false);
  write(dir, { 'out/.picoglot-export.json': '{"version":1,"files":["../content/index.md"]}' });
  expect(await build(dir)).toMatchObject({ code: 1, err: expect.stringContaining('damaged') });
  expect(fs.existsSync(`${dir}/content/index.md`)).toBe(true);
});

test('it refuses to write over the sources, also through a link', async () => {
  const dir = small();
  fs.symlinkSync('content', `${dir}/link`);
  const before = contents(`${dir}/content`);
  const runs = await Promise.all(
    ['.', '..', 'content/out', 'themes', 'assets', 'link/out'].map((out) =>
      cli(dir, ['build', '--out', out]),
    ),
  );
  for (const run of runs)
    expect(run).toMatchObject({ code: 1, err: expect.stringContaining("over the site's sources") });
  fs.mkdirSync(`${dir}/out`);
  fs.symlinkSync('../content/a', `${dir}/out/a`);
  expect(await build(dir)).toMatchObject({ code: 1, err: expect.stringContaining('a is a file or a link') });
  expect(contents(`${dir}/content`)).toEqual(before);
});

test('a bare folder may hold its own export, and without a base URL links start with /', async () => {
  const dir = folder({ 'index.md': '![a](a.png)', 'a.png': 'picture' });
  expect(await build(dir)).toMatchObject({ code: 0, err: expect.stringContaining('No base URL') });
  const first = contents(`${dir}/out`);
  await build(dir);
  expect(contents(`${dir}/out`)).toEqual(first);
  expect(first['index.html']).toContain('src="/a.png"');
});

test.each([
  [{ 'content/bad.md': page('Tags: [a,') }, 'content/bad.md:2'],
  [
    { 'content/bad.md': page('Template: post'), 'themes/probe/post.njk': '{{ 1|nope }}' },
    'content/bad.md: The page cannot be rendered, because of themes/probe/post.njk',
  ],
])(
  'a page that fails makes the build fail, is named, and nothing is removed (%#)',
  async (files, message) => {
    const dir = small();
    await build(dir);
    write(dir, files);
    fs.rmSync(`${dir}/content/a`, { recursive: true });
    expect(await build(dir)).toMatchObject({ code: 1, err: expect.stringContaining(message) });
    expect(fs.existsSync(`${dir}/out/a/b/index.html`)).toBe(true);
    fs.rmSync(`${dir}/content/bad.md`);
    expect([(await build(dir)).code, fs.existsSync(`${dir}/out/a`)]).toEqual([0, false]);
  },
);
