import { expect, test } from 'vitest';
import { open, page, serve, themed } from '../../support/site.js';
import { CONFIG, CONTENT, serveApi, serveBlog } from './blog.js';

const BAD_REQUESTS = [
  ['post', {}, 422, 'Either id or slug is required'],
  ['tag', { id: 'x' }, 422, 'id must be a whole number'],
  ['post', { id: 7 }, 404, 'no post or page with the id 7'],
  ['author', { slug: '__proto__' }, 404, 'no author with the slug "__proto__"'],
  ['posts', { limit: 251 }, 422, 'limit must be a whole number from 1 to 250, not "251"'],
  ['posts', { limit: 0 }, 422, 'limit must be'],
  ['tags', { limit: '1e1' }, 422, 'limit must be'],
  ['posts', { page: -1 }, 422, 'page must be'],
  ['posts', { pages: 'maybe' }, 422, 'pages must be true or false'],
  ['blog', { language: 'de' }, 422, 'Unknown language "de". The languages are en, fr, ar.'],
  ['posts/search', { search: ' ' }, 422, 'search is required'],
  [
    'posts',
    { filter: 'id=1 & colour=red' },
    422,
    'filter at position 8: unknown key "colour". The keys are id,',
  ],
  ['posts', { filter: 'constructor=1' }, 422, 'unknown key "constructor"'],
  ['tags', { filter: 'words=1' }, 422, 'unknown key "words"'],
  ['posts', { filter: 'slug>one' }, 422, 'position 5: slug takes the operators = and !=, not >'],
  ['posts', { filter: 'words=many' }, 422, 'position 7: words takes a number'],
  ['posts', { filter: 'is_featured=1' }, 422, 'is_featured takes true or false'],
  ['posts', { filter: 'tag.slug=2022' }, 422, 'tag.slug takes text, in quotes'],
  ['posts', { filter: "canonical_url='x'" }, 422, 'canonical_url takes only null'],
  ['posts', { filter: 'published_at>null' }, 422, 'published_at takes a date'],
  ['posts', { filter: "published_at>'soonish'" }, 422, 'position 14: "soonish" is not a date'],
  ['posts', { filter: 'id=1|id=2&id=3' }, 422, 'position 10: "&" and "|" cannot be mixed'],
  ['posts', { filter: `id=1${'|id=1'.repeat(400)}` }, 422, 'limit of 2000 characters'],
  ['posts', { sort: 'title, constructor' }, 422, 'sort at position 8: unknown key "constructor"'],
  ['posts', { sort: 'title  up' }, 422, 'position 8: expected ASC or DESC, but found "up"'],
  ['posts', { sort: 'title,' }, 422, 'position 7: a key is missing'],
  ['authors', { sort: 'title' }, 422, 'unknown key "title"'],
  ['posts', { keys: 'id, tags.colour', language: 'ar' }, 422, 'keys at position 10: unknown key "colour"'],
  ['posts', { keys: '!__proto__' }, 422, 'position 2: unknown key "__proto__"'],
  ['posts', { keys: 'title.length' }, 422, 'position 7: title is no object'],
  ['blog', { keys: 'name,!url' }, 422, 'position 6: "!" belongs at the start'],
  ['constructor', {}, 404, 'Unknown endpoint "constructor". The endpoints are post, posts, posts/search,'],
  ['posts/page/2', {}, 404, 'Unknown endpoint "posts/page/2"'],
  ['', {}, 404, 'Unknown endpoint ""'],
];

test('a bad request gets its cause as JSON, which any origin may read', async () => {
  const { call } = await serveBlog();
  for (const [endpoint, query, status, cause] of BAD_REQUESTS) {
    const response = await call(endpoint, query);
    expect
      .soft(response.json())
      .toEqual({ error: expect.stringContaining(cause), error_code: String(status) });
    expect.soft(response).toMatchObject({
      status,
      headers: { 'content-type': 'application/json; charset=utf-8', 'access-control-allow-origin': '*' },
    });
  }
});

test.each([
  ['serve', "The request failed. The site's log has the cause."],
  ['dev', expect.stringContaining('no water')],
])('a failure is JSON for any origin, logged and not kept (%s)', async (mode, error) => {
  let isDry = true;
  const water = () => {
    if (isDry) throw new Error('no water');
    return 'wet';
  };
  const files = { 'content/en/tap.md': page('Title: Tap', '%water%') };
  const plugins = [{ name: 'Tap', placeholders: { water } }];
  const { call, json, problems } = await serveBlog('', files, { plugins, mode });
  const response = await call('post', { slug: 'tap' });
  expect(response).toMatchObject({
    status: 500,
    headers: { 'access-control-allow-origin': '*', 'cache-control': 'no-store' },
  });
  expect(response.json()).toEqual({ error, error_code: '500' });
  expect(problems).toMatchObject([{ severity: 'error', message: expect.stringContaining('no water') }]);
  isDry = false;
  expect(await json('post', { slug: 'tap' })).toMatchObject({ content: '<p>wet</p>' });
});

test('GET and HEAD read, OPTIONS answers a preflight, and other methods are refused', async () => {
  const { get } = await serveBlog();
  const url = '/api/data/v0/posts';
  const cors = { 'access-control-allow-origin': '*' };
  const allow = 'GET, HEAD, OPTIONS';
  expect(await get(url)).toMatchObject({ status: 200, headers: cors });
  expect(await get(url, {}, 'HEAD')).toMatchObject({ status: 200, headers: cors, body: '' });
  expect(await get(url, {}, 'OPTIONS')).toMatchObject({
    status: 204,
    headers: { ...cors, 'access-control-allow-methods': allow, 'access-control-allow-headers': '*' },
  });
  for (const method of ['POST', 'PUT', 'PATCH', 'DELETE']) {
    const response = await get(url, {}, method);
    expect(response).toMatchObject({ status: 405, headers: { ...cors, allow } });
    expect(response.json().error_code).toBe('405');
  }
});

test("the browser's language does not count, and each host gets its own URLs", async () => {
  const { get } = await serveBlog();
  for (const host of ['a.test', 'b.test']) {
    const { body } = await get('/api/data/v0/posts', { host, 'accept-language': 'fr' });
    expect(new Set(body.match(/http:\/\/[^/]+/g))).toEqual(new Set([`http://${host}`]));
    expect(JSON.parse(body).pagination.total).toBe(3);
  }
});

test("what a placeholder reads from one request does not reach another's posts", async () => {
  const greeter = { name: 'Greeter', placeholders: { visitor: (ctx) => ctx.header('x-visitor') } };
  const files = {
    'content/ar/text.md': page('Date: 2020-01-02', '%visitor%'),
    'content/ar/image.md': page("Date: 2020-01-01\nImage: '%visitor%.png'"),
  };
  const { get } = await serveBlog('', files, { plugins: [greeter] });
  for (const name of ['ann', 'bob']) {
    const { data } = (await get('/api/data/v0/posts?language=ar', { 'x-visitor': name })).json();
    expect(data).toMatchObject([
      { content: `<p>${name}</p>` },
      { featured_image_url: `http://site.test/${name}.png` },
    ]);
  }
});

test.each([
  ['', '/api/data/v0/posts?limit=1', 'http://site.test/blog/tea'],
  ['trailing_slash: true', '/api/data/v0/posts/?limit=1', 'http://site.test/blog/tea/'],
  ['rewrite_url: false', '/?api/data/v0/posts&limit=1', 'http://site.test/?blog%2Ftea'],
  ['base_url: /docs', '/docs/api/data/v0/posts?limit=1', 'http://site.test/docs/blog/tea'],
])('a site without languages, with %j', async (config, path, url) => {
  const { get } = await serveApi({ ...themed('', config), 'content/blog/tea.md': page('Date: 2020-01-01') });
  expect((await get(path)).json()).toMatchObject({
    data: [{ slug: 'blog/tea', url, variants: [], language: { code: 'en', is_primary: true } }],
    pagination: { limit: 1 },
  });
});

test('the API works without the plugins that it draws on', async () => {
  const off = ['Search', 'Taxonomy', 'Menus', 'SiteData', 'Links'].map((name) => `${name}.enabled: false\n`);
  const { json, slugs } = await serveBlog(off.join(''));
  expect(await json('post', { slug: 'blog/one' })).toMatchObject({ title: 'Zest', tags: [], authors: [] });
  expect(await json('blog')).toMatchObject({ nav_header: [], posts_count: 3 });
  expect(await slugs('tags')).toBe('');
  expect(await json('posts/search', { search: 'kettle' })).toEqual({
    error: 'posts/search needs the Search plugin, which is turned off.',
    error_code: '404',
  });
  expect(Object.keys((await json('openapi.json')).paths)).not.toContain('/posts/search');
});

test('it is no part of the export', async () => {
  const { site } = await open({ ...CONTENT, ...themed('', CONFIG) });
  expect((await site.urls()).filter((route) => route.startsWith('api'))).toEqual([]);
});

test('a call that takes too long answers JSON that any origin can read, and is not kept', async () => {
  let ready = () => new Promise(() => {});
  const search = { name: 'Search', api: () => ({ ready: () => ready(), find: () => [] }) };
  const site = await serve(
    { 'config/config.yml': 'hook_timeout: 0.5', 'content/index.md': '' },
    { plugins: [search] },
  );
  const { status, headers, json } = await site.get('/api/data/v0/posts/search?search=tea');
  expect([status, headers['access-control-allow-origin'], json().error_code]).toEqual([500, '*', '500']);
  expect(site.log()).toContain('raise hook_timeout');
  ready = async () => {};
  expect((await site.get('/api/data/v0/posts/search?search=tea')).status).toBe(200);
});

test('so does a call for which a hook takes too long', async () => {
  const slow = { name: 'Slow', onRequestUrl: () => new Promise(() => {}) };
  const site = await serve(
    { 'config/config.yml': 'hook_timeout: 0.1', 'content/index.md': '' },
    { plugins: [slow] },
  );
  const { status, headers, json } = await site.get('/api/data/v0/posts');
  expect([status, headers['access-control-allow-origin'], json().error_code]).toEqual([500, '*', '500']);
  expect(site.log()).toContain('plugin Slow');
});
