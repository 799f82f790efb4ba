// RFC 9110 and 9111, and what a plugin can do with a response.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { open, page, serve, themed } from '../../support/site.js';

const FILES = {
  ...themed('{{ content }}'),
  'content/index.md': 'word '.repeat(200),
  'assets/a.zip': '0123456789',
  'assets/a.css': 'a{}'.repeat(400),
};
const withPlugin = (plugin, files) =>
  serve({ ...FILES, ...files }, { plugins: [{ name: 'Probe', ...plugin }] });
const OLD = 'Mon, 01 Jan 2001 00:00:00 GMT';

test('conditions are judged in their order', async () => {
  const site = await serve(FILES);
  const { etag, 'last-modified': modified } = (await site.get('/assets/a.zip')).headers;
  const cases = [
    [{ 'if-match': `"x", ${etag}` }, 200],
    [{ 'if-match': '*' }, 200],
    [{ 'if-match': `W/${etag}` }, 412],
    [{ 'if-match': '"x"', range: 'bytes=2-' }, 412],
    [{ 'if-match': etag, 'if-unmodified-since': OLD }, 200],
    [{ 'if-unmodified-since': OLD }, 412],
    [{ 'if-unmodified-since': 'Monday, 01-Jan-01 00:00:00 GMT' }, 412],
    [{ 'if-unmodified-since': '2001' }, 200],
    [{ 'if-none-match': `W/${etag}`, range: 'bytes=2-' }, 304],
    [{ 'if-none-match': '"x"', 'if-modified-since': modified }, 200],
    [{ 'if-modified-since': '9999' }, 200],
    [{ range: 'bytes=2-', 'if-range': etag }, 206],
    [{ range: 'bytes=2-', 'if-range': `W/${etag}` }, 200],
    [{ range: 'BYTES=-99' }, 206],
    [{ range: 'bytes=-0' }, 416],
    [{ range: 'lines=1-2' }, 200],
  ];
  for (const [headers, status] of cases)
    expect([headers, (await site.get('/assets/a.zip', headers)).status]).toEqual([headers, status]);
  expect((await site.get('/assets/a.zip', { range: 'bytes=-99' })).headers['content-range']).toBe(
    'bytes 0-9/10',
  );
  expect((await site.get('/', { 'if-match': '"x"' })).status).toBe(412);
});

test.each(['/', '/assets/a.css'])(
  'a 304 for %s repeats the headers of the 200, and a POST gets none',
  async (url) => {
    const site = await serve(FILES);
    for (const coding of ['gzip', 'identity']) {
      const {
        etag,
        vary,
        'cache-control': cache,
      } = (await site.get(url, { 'accept-encoding': coding })).headers;
      const again = await site.get(url, { 'accept-encoding': coding, 'if-none-match': etag });
      expect(again).toMatchObject({ status: 304, headers: { etag, vary, 'cache-control': cache } });
      expect((await site.get(url, { 'if-none-match': etag }, 'POST')).status).not.toBe(304);
    }
  },
);

test('a 204 has no length, and NO-STORE is no-store', async () => {
  let count = 0;
  const counted = (ctx) => (
    ctx.setHeader('Cache-Control', 'NO-STORE'),
    { type: 'txt', body: String(++count) }
  );
  const site = await withPlugin({
    routes: { '/none': () => ({ status: 204, type: 'txt', body: 'x' }), '/count': counted },
  });
  expect((await site.get('/none')).headers).not.toHaveProperty('content-length');
  expect([await site.text('/count'), await site.text('/count')]).toEqual(['1', '2']);
});

test('a huge file is not read for its ETag, which still follows its changes', async () => {
  const site = await serve(FILES);
  const file = `${site.dir}/assets/a.zip`;
  // Sparse, and far too large to hash within the test's time.
  fs.truncateSync(file, 2 ** 38);
  const first = await site.get('/assets/a.zip', { range: 'bytes=0-3' });
  fs.utimesSync(file, 1, 1);
  const second = await site.get('/assets/a.zip', { range: 'bytes=0-3', 'if-match': first.headers.etag });
  expect([first.status, first.text, second.status]).toEqual([206, '0123', 412]);
});

test.each(['onRequestUrl', 'onCurrentPageDiscovered', 'onContentParsed', 'onPageRendered'])(
  '%s can redirect, with its cookies, or set a status',
  async (hook) => {
    const site = await withPlugin({
      [hook](_, ctx) {
        for (const cookie of ['a=1; Expires=Mon, 01 Jan 2035 00:00:00 GMT', 'b=2'])
          ctx.setHeader('Set-Cookie', cookie);
        if (ctx.query('to')) ctx.redirect(ctx.query('to'));
        ctx.setStatus(410);
      },
    });
    const moved = await site.get('/?to=/%C3%A9%0D%0Ax:"y"');
    expect([moved.status, moved.headers.location, moved.headers['set-cookie'].length]).toEqual([
      302,
      '/%C3%A9%0D%0Ax:%22y%22',
      2,
    ]);
    expect([(await site.get('/?to=/a', {}, 'POST')).status, (await site.get('/')).status]).toEqual([
      303, 410,
    ]);
    expect((await site.get('/?to=javascript:x')).body).not.toContain('javascript');
  },
);

test('notFound drops the headers and the status that were set', async () => {
  const gone = (ctx) => {
    ctx.setHeader('Content-Disposition', 'attachment');
    ctx.setHeader('Set-Cookie', 'a=1');
    ctx.setStatus(201);
    ctx.notFound();
  };
  const { status, headers } = await (await withPlugin({ routes: { '/x': gone } })).get('/x');
  expect([status, headers['content-disposition'], headers['set-cookie']]).toEqual([
    404,
    undefined,
    undefined,
  ]);
});

const echo = {
  routes: {
    '/echo': (ctx) => ({
      type: 'json',
      body: JSON.stringify([
        ctx.method,
        ctx.formValues('a'),
        ctx.uploads('f').map(({ name, type, bytes }) => [name, type, bytes.length]),
      ]),
    }),
  },
};

test('a form has repeated fields and files, up to a limit that the config raises', async () => {
  const post = async (site, bytes) => {
    const body = new FormData();
    for (const value of ['1', '2']) body.append('a', value);
    body.append('f', new Blob([Buffer.alloc(bytes)], { type: 'image/png' }), '../../a.png');
    const response = await fetch(`${site.origin}/echo`, { method: 'POST', body });
    return response.ok ? response.json() : response.status;
  };
  expect(await post(await withPlugin(echo, themed('', 'form_limit: 0.01')), 20_000)).toBe(413);
  expect(await post(await withPlugin(echo, themed('', 'form_limit: 3')), 2e6)).toEqual([
    'POST',
    ['1', '2'],
    [['a.png', 'image/png', 2e6]],
  ]);
});

test('site.render takes a method and a form', async () => {
  const { site } = await open(FILES, { plugins: [{ name: 'Echo', ...echo }] });
  const form = { a: ['1', '2'], f: { name: 'a.txt', type: 'text/plain', bytes: Buffer.from('x') } };
  expect(JSON.parse((await site.render('echo', { form })).body)).toEqual([
    'POST',
    ['1', '2'],
    [['a.txt', 'text/plain', 1]],
  ]);
  expect(JSON.parse((await site.render('echo', { method: 'delete' })).body)[0]).toBe('DELETE');
});

test('dev mode answers only under names that cannot be pointed here from elsewhere', async () => {
  const config = 'base_url: https://own.example\nallowed_hosts: [Box.lan, "*.tunnel.example"]';
  const site = await serve(
    { ...themed('{{ content }}', config), 'content/index.md': page('Draft: true') },
    { mode: 'dev' },
  );
  const status = async (host, url = '/') => (await site.get(url, { host })).status;
  for (const host of [
    'localhost:3000',
    'a.localhost',
    'a.test.',
    '192.0.2.1:80',
    '[::1]:3000',
    'own.example',
    'box.LAN',
    'a.tunnel.example',
  ])
    expect([host, await status(host)]).toEqual([host, 200]);
  for (const host of [
    'example.org',
    'localhost.example.org',
    'atest',
    '127.0.0.1.example.org',
    'xtunnel.example',
  ])
    expect([host, await status(host), await status(host, '/_live-reload')]).toEqual([host, 403, 403]);
  expect(await site.text('/', { host: 'example.org' })).toContain('allowed_hosts');
});
