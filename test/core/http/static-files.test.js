import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { serve, themed, write } from '../../support/site.js';

const CSS = 'a { color: red }\n'.repeat(100);
const PRIVATE = [
  ...[
    'config/other.yml',
    'content/_a.md',
    'assets/.env',
    'assets/.git/config',
    'assets/x.php',
    'assets/a.txt~',
    'plugins/_a.js',
    'plugins/a/code.ts',
  ],
  ...['part.njk', 'part.TWIG', 'part.tpl', 'pico-theme.yml', 'lang/en.yaml', 'package.json'].map(
    (name) => `themes/probe/${name}`,
  ),
];
const PUBLIC = [
  'assets/a b.txt',
  'assets/page.html',
  'themes/probe/js/a.js',
  'themes/other/a.woff2',
  'plugins/a/a.css',
  'plugins/a/public/a.js',
];
const start = (more) =>
  serve({
    ...themed(''),
    'content/index.md': '',
    'assets/clip.mp4': '0123456789',
    'themes/probe/s.css': CSS,
    ...more,
  });

test('only public files are served', async () => {
  const site = await start(Object.fromEntries([...PRIVATE, ...PUBLIC].map((name) => [name, '# x'])));
  const statuses = (names) =>
    Promise.all(names.map(async (name) => [name, (await site.get(encodeURI(`/${name}`))).status]));
  expect(await statuses(PUBLIC)).toEqual(PUBLIC.map((name) => [name, 200]));
  const refused = [...PRIVATE, 'assets', 'themes/probe/js', 'assets/clip.mp4/x'];
  expect(await statuses(refused)).toEqual(refused.map((name) => [name, 404]));
  expect((await site.get('/assets/%2e%2e%2fconfig/config.yml')).status).toBe(400);
});

test('a name is found in either Unicode form, and assets_dir moves the folder', async () => {
  const site = await start({
    ...themed('{{ assets_url }}', 'assets_dir: media/files/'),
    ['media/files/thé.txt'.normalize('NFD')]: 'tea',
  });
  expect([await site.text('/'), await site.text('/media/files/th%C3%A9.txt')]).toEqual([
    'http://site.test/media/files',
    'tea',
  ]);
});

test.each([
  [{ range: 'bytes=2-4' }, 206, '234', 'bytes 2-4/10'],
  [{ range: 'bytes=-3' }, 206, '789', 'bytes 7-9/10'],
  [{ range: 'bytes=20-' }, 416, 'Range Not Satisfiable', 'bytes */10'],
  [{ range: 'bytes=0-1,5-6' }, 200, '0123456789', undefined],
  [{ range: 'bytes=2-4', 'if-range': '"old"' }, 200, '0123456789', undefined],
])('%j', async (headers, status, text, range) => {
  const response = await (await start()).get('/assets/clip.mp4', headers);
  expect([response.status, response.text, response.headers['content-range']]).toEqual([status, text, range]);
});

test('validators follow the content, not the machine', async () => {
  const [site, replica] = [await start(), await start()];
  const { headers } = await site.get('/assets/clip.mp4');
  expect(headers).toMatchObject({
    'content-type': 'video/mp4',
    'accept-ranges': 'bytes',
    'cache-control': 'max-age=300',
  });
  expect((await replica.get('/assets/clip.mp4', { 'if-none-match': headers.etag })).status).toBe(304);
  expect((await site.get('/assets/clip.mp4', { 'if-modified-since': headers['last-modified'] })).status).toBe(
    304,
  );
  expect(await site.get('/assets/clip.mp4', {}, 'HEAD')).toMatchObject({
    body: '',
    headers: { 'content-length': '10' },
  });
  write(site.dir, { 'assets/clip.mp4': 'new' });
  expect(await site.text('/assets/clip.mp4', { 'if-none-match': headers.etag })).toBe('new');
});

test('text is compressed', async () => {
  const { headers, bytes } = await (await start()).get('/themes/probe/s.css', { 'accept-encoding': 'gzip' });
  expect([headers['content-type'], gunzipSync(bytes).toString()]).toEqual(['text/css; charset=utf-8', CSS]);
});
