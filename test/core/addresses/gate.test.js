import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folder, open, page, serve, themed } from '../../support/site.js';

const SECRETS = {
  ...themed('{{ content }}', 'key: cardamom'),
  'content/index.md': '',
  '.env': 'cardamom',
  '.git/logo.png': 'cardamom',
  'assets/.htpasswd': 'cardamom',
  'content/draft.md': page('Draft: true', 'cardamom'),
  'content/_private/a.png': 'cardamom',
  'content/_notes.txt': 'cardamom',
  'inbox/contact.jsonl': 'cardamom',
  'key.json': 'cardamom',
  'plugins/_code.js': '// cardamom',
};

function link(dir, name, target) {
  fs.mkdirSync(path.dirname(`${dir}/${name}`), { recursive: true });
  fs.symlinkSync(path.resolve(dir, target), `${dir}/${name}`);
}

async function published(dir, route) {
  const { site, log } = await open(dir);
  const { body, file } = await site.render(route);
  return { text: file ? fs.readFileSync(file, 'utf8') : body.toString(), routes: await site.urls(), log };
}

const LINKS = {
  'themes/probe/a.css': 'themes/probe/a.css',
  'themes/other/a.css': 'themes/other/a.css',
  'plugins/x/public/a.js': 'plugins/x/public/a.js',
  'assets/a.txt': 'assets/a.txt',
  'content/a.png': 'a.png',
  'content/robots.txt': 'robots.txt',
  'content/sitemap.xml': 'sitemap.xml',
  'content/feed.xml': 'feed.xml',
  'robots.txt': 'robots.txt',
  'favicon.ico': 'favicon.ico',
};
const TARGETS = ['config/config.yml', ...Object.keys(SECRETS).slice(3)];

test.each(TARGETS)('no link publishes %s', async (target) => {
  const dir = folder(SECRETS);
  for (const name of Object.keys(LINKS)) link(dir, name, target);
  link(dir, 'content/linked.md', target === 'content/draft.md' ? '.env' : target);
  const { site, log } = await open(dir);
  for (const route of [...Object.values(LINKS), 'linked', ...(await site.urls())]) {
    const { body, file } = await site.render(route);
    const text = file ? fs.readFileSync(file, 'utf8') : body.toString();
    expect([route, text.includes('cardamom')]).toEqual([route, false]);
  }
  expect(log()).toContain('assets/a.txt: It leads to');
});

test.each([
  ['assets/more', 'config', 'assets/more/config.yml'],
  ['assets/more', 'content', 'assets/more/draft.md'],
  ['assets/more', 'content', 'assets/more/_notes.txt'],
  ['content/more', '.git', 'more/logo.png'],
])('the folder link %s to %s does not publish %s', async (name, target, route) => {
  const dir = folder(SECRETS);
  link(dir, name, target);
  expect((await published(dir, route)).text).not.toContain('cardamom');
});

test('a link in a theme does not turn the config into a template', async () => {
  const dir = folder({ ...SECRETS, 'content/a.md': page('Template: a') });
  link(dir, 'themes/probe/a.njk', 'config/config.yml');
  expect((await published(dir, 'a')).text).toBe('');
});

test.each([
  ['assets/latest.bin', 'assets/v2.bin', 'assets/latest.bin'],
  ['assets/lib.js', 'node_modules/.pnpm/lib@1/node_modules/lib/lib.js', 'assets/lib.js'],
  ['content/logo.png', 'assets/logo.png', 'logo.png'],
  ['content/about.md', 'README.md', 'about'],
  ['themes/probe/font.woff2', 'vendor/font.woff2', 'themes/probe/font.woff2'],
])('%s may lead to %s', async (name, target, route) => {
  const dir = folder({ ...SECRETS, [target]: 'quince' });
  link(dir, name, target);
  const { text, routes, log } = await published(dir, route);
  expect([text.includes('quince'), routes.includes(route), log()]).toEqual([true, true, '']);
});

test('the site and its folders may lie anywhere, also below a dot', async () => {
  const outside = folder({
    '.shared/_media/a.txt': 'quince',
    '.site/.releases/5/a.png': 'quince',
    '.site/.releases/5/index.md': '',
  });
  const dir = `${outside}/.site`;
  link(dir, 'assets', '../.shared/_media');
  link(dir, 'content', '.releases/5');
  for (const route of ['assets/a.txt', 'a.png']) expect((await published(dir, route)).text).toBe('quince');
});

test('letter case opens nothing', async () => {
  const dir = folder({
    ...SECRETS,
    'Config/x.css': 'cardamom',
    'content/B.MD': 'cardamom',
    'assets/NODE_MODULES/a.js': 'cardamom',
  });
  link(dir, 'assets/a.css', 'Config/x.css');
  link(dir, 'assets/b.txt', 'content/B.MD');
  for (const route of ['assets/a.css', 'assets/b.txt', 'assets/NODE_MODULES/a.js'])
    expect((await published(dir, route)).text).not.toContain('cardamom');
});

test('a plugin may send the file that it names, but not the config or a draft', async () => {
  const send = {
    name: 'Send',
    routes: { '/get': (ctx) => ({ file: `${ctx.site.root}/${ctx.query('f')}` }) },
  };
  const site = await serve(SECRETS, { plugins: [send] });
  const status = async (name) => (await site.get(`/get?f=${name}`)).status;
  const names = ['content/_notes.txt', 'content/index.md', 'config/config.yml', 'content/draft.md'];
  expect(await Promise.all(names.map(status))).toEqual([200, 200, 404, 404]);
});

test.each([
  'current_page.file.path',
  'current_page["file"].label',
  'pages|map(["file", "path"])|dump',
  'pages|map("file")|dump',
  'pages|groupby("file.path")|dump',
  'current_page|list|dump',
  'current_page|dictsort|dump',
  'pages|join(",", "file")',
  'pages|dump',
])('{{ %s }} tells nothing of the file', async (expression) => {
  const template = `{{ ${expression} }}{% for key, value in current_page %}{{ value|dump }}{% endfor %}`;
  const site = await serve({ ...themed(template), 'content/index.md': 'x' });
  const { status, text } = await site.get('/');
  expect([status, text.includes('index.md')]).toEqual([200, false]);
});

test('a name that cannot be a route costs that file, and is named', async () => {
  const dir = folder({
    'content/index.md': '',
    'content/a\\b.md': '',
    'content/c\x1b.md': '',
    'assets/d\\e.txt': '',
  });
  fs.writeFileSync(
    Buffer.concat([Buffer.from(`${dir}/content/caf`), Buffer.from([0xe9]), Buffer.from('.md')]),
    '',
  );
  const { site, log } = await open(dir);
  for (const route of await site.urls()) expect((await site.render(route)).status).toBeLessThan(500);
  for (const name of ['content/a\\b.md', 'content/c\\u001b.md', 'assets/d\\e.txt', 'content/caf\ufffd.md'])
    expect(log()).toContain(`${name}: `);
});

test('two pages that differ only in case are reported', async () => {
  expect((await open({ 'content/About.md': '', 'content/about.md': '' })).log()).toContain(
    'differs only in letter case',
  );
});
