import Koa from 'koa';
import { expect, test } from 'vitest';
import { EN_FR, listen, page, serve, start, themed } from '../../support/site.js';

const files = (config = '') => ({
  ...themed('{{ current_page.url }}{{ form_param("n", "int") if meta.Form }}', EN_FR + config),
  'content/en/index.md': '',
  'content/en/post.md': page('Date: 2020-01-01\nForm: true', 'kettle'),
  'assets/a.png': 'picture',
});

test('in Koa, under a sub-path, beside routes before and after it', async () => {
  const { app } = await start(files(), { baseUrl: '/docs' });
  const koa = new Koa().use(app.middleware).use((ctx) => {
    if (ctx.path === '/shop' || ctx.path === '/docs/late') ctx.body = 'host';
  });
  const site = await listen(koa.callback());
  const urls = ['/docs/en', '/docs/assets/a.png', '/shop', '/docs/late', '/other'];
  expect(await Promise.all(urls.map((url) => site.text(url)))).toEqual([
    'http://site.test/docs/en',
    'picture',
    'host',
    'host',
    'Not Found',
  ]);
  expect(await site.get('/docs/en/nope')).toMatchObject({
    status: 404,
    headers: { 'content-language': 'en' },
  });
  const { headers } = await site.get('/docs/en');
  expect((await site.get('/docs/en', { 'if-none-match': headers.etag })).status).toBe(304);
  expect((await site.get('/docs/assets/a.png', {}, 'HEAD')).headers['content-length']).toBe('7');
});

test('in node:http, and where a host has taken the path off and read the form, as Express does', async () => {
  const { app } = await start(files());
  const site = await listen((request, response) => {
    Object.assign(request, {
      originalUrl: request.url,
      baseUrl: '/docs',
      url: request.url.slice(5),
      body: { n: 7 },
    });
    app.handler(request, response, () => response.end('host'));
  });
  expect([await site.text('/docs/en/post', {}, 'POST'), await site.text('/shop')]).toEqual([
    'http://site.test/docs/en/post7',
    'host',
  ]);
});

test("a login plugin's middleware guards cached pages, search, feeds, the API and files", async () => {
  const middleware = async (ctx, next) => {
    if (ctx.get('authorization') !== 'open') ctx.throw(401);
    await next();
    ctx.set('x-route', ctx.state.route);
  };
  const site = await serve(files(), { plugins: [{ name: 'Login', middleware }] });
  for (const url of [
    '/en',
    '/en/search?q=kettle',
    '/search_en.json',
    '/en/feed.xml',
    '/sitemap.xml',
    '/api/data/v0/posts',
    '/assets/a.png',
  ]) {
    const allowed = await site.get(url, { authorization: 'open' });
    expect([url, allowed.status, allowed.headers['cache-control'], (await site.get(url)).status]).toEqual([
      url,
      200,
      'private, no-cache',
      401,
    ]);
  }
  expect((await site.get('/?%65n/post/', { authorization: 'open' })).headers['x-route']).toBe('en/post');
  expect((await site.get('/_health')).status).toBe(200);
});

test.each([
  ['throws', () => JSON.parse('{'), 'plugin Inner: middleware failed'],
  ['never resolves', () => new Promise(() => {}), 'plugin Inner: middleware did not finish'],
])('middleware that %s costs one request, and is named', async (_, fail, message) => {
  const plugins = [
    { name: 'Outer', before: ['Inner'], middleware: (_, next) => next() },
    { name: 'Inner', middleware: (ctx, next) => (ctx.query.fail ? fail() : next()) },
  ];
  const site = await serve(files('hook_timeout: 0.5'), { plugins });
  expect([(await site.get('/en?fail=1')).status, (await site.get('/en')).status]).toEqual([500, 200]);
  expect(site.log()).toContain(message);
});
