import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serve, themed } from '../../support/site.js';

/** The page is what `read` returns, after the number of renders so far. */
function counting(read = () => '', config = '') {
  let renders = 0;
  const plugin = { name: 'Counter', onPageRendered: (_, ctx) => `${++renders}${read(ctx) ?? ''}` };
  return serve({ ...themed('', config), 'content/index.md': '', 'content/a.md': '' }, { plugins: [plugin] });
}
async function texts(site, requests) {
  const answers = [];
  for (const request of requests) answers.push(await site.text(...[request].flat()));
  return answers;
}

test('what a render did not read is no part of the key', async () => {
  const site = await counting();
  expect(
    await texts(site, ['/a', '/a?utm=1', ['/a/', { cookie: 'a=1', 'accept-language': 'fr' }], '/?a']),
  ).toEqual(['1', '1', '1', '1']);
});

test('query values and headers that it read are, also where one decides whether another is read', async () => {
  const site = await counting((ctx) => ctx.query('a') && ctx.header('X-Mood'));
  const [calm, wild] = [{ 'x-mood': 'calm' }, { 'x-mood': 'wild' }];
  const requests = ['/', ['/?a=1', calm], ['/?a=1', wild], ['/?b=2&a=1', calm], ['/', wild]];
  expect(await texts(site, requests)).toEqual(['1', '2calm', '3wild', '2calm', '1']);
  expect([(await site.get('/?a=1')).headers.vary, (await site.get('/')).headers.vary]).toEqual([
    'X-Mood',
    undefined,
  ]);
});

test('a render that reads a cookie or a form is never cached', async () => {
  const site = await counting((ctx) => (ctx.path ? ctx.form('n') : ctx.cookie('user')));
  expect(await texts(site, [['/', { cookie: 'a=1; user=K%C3%AFm' }], '/', '/', '/a', '/a'])).toEqual([
    '1Kïm',
    '2',
    '3',
    '4',
    '5',
  ]);
  expect((await site.get('/')).headers['cache-control']).toBe('private, no-cache');
});

test('a render that reads the clock expires with it', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 60_000 });
  onTestFinished(() => vi.useRealTimers());
  const site = await counting((ctx) => `@${ctx.now(60)}`);
  const at = (time) => vi.setSystemTime(time) && site.text('/');
  expect([await at(60_000), await at(119_000), await at(120_000)]).toEqual(['1@60', '1@60', '2@120']);
});

test('the cache is bounded in bytes', async () => {
  const site = await counting((ctx) => ctx.query('n') && ' '.repeat(20_000), 'cache_size: 0.1');
  expect(
    await texts(
      site,
      [1, 2, 3, 4, 5, 5, 1].map((n) => `/?n=${n}`),
    ),
  ).toEqual(['1', '2', '3', '4', '5', '5', '6']);
});

test('ETag, 304 and HEAD, with the same ETag from every replica', async () => {
  const [one, two] = [await counting(), await counting()];
  const { headers } = await one.get('/');
  expect(headers).toMatchObject({
    'cache-control': 'max-age=0, s-maxage=10',
    'x-content-type-options': 'nosniff',
  });
  expect(await two.get('/', { 'if-none-match': `"x", ${headers.etag}` })).toMatchObject({
    status: 304,
    body: '',
    headers: { etag: headers.etag },
  });
  expect(await one.get('/', {}, 'HEAD')).toMatchObject({
    status: 200,
    body: '',
    headers: { 'content-length': '1' },
  });
  expect((await one.get('/', { 'if-none-match': '"x"' })).status).toBe(200);
  expect((await one.get('/nope', { 'if-none-match': '*' })).status).toBe(404);
});

test.each([
  ['gzip, deflate, br', 'br', brotliDecompressSync],
  ['br;q=0.5, GZIP', 'gzip', gunzipSync],
  ['*, br; q=0', 'gzip', gunzipSync],
  ['gzip;q=0, deflate', undefined, (bytes) => bytes],
])('Accept-Encoding: %s', async (accepted, coding, unpack) => {
  const site = await counting(() => 'x'.repeat(2000));
  const { headers, bytes } = await site.get('/', { 'accept-encoding': accepted });
  expect([headers['content-encoding'], headers.vary, unpack(bytes).length]).toEqual([
    coding,
    'Accept-Encoding',
    2001,
  ]);
});
