import { setTimeout as sleep } from 'node:timers/promises';
import { Html, memoize } from 'picoglot';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { EN_FR, open, page, serve, themed } from '../../support/site.js';

const files = (template, config) => ({
  ...themed(template, config),
  'content/index.md': page('Title: Home\nReading Time: 3', 'one'),
  'content/a.md': page('Title: A', 'two'),
  'content/b.md': page('Title: B'),
});
const withPlugin = (plugin, template = '{{ meta.title }}', config = '') =>
  serve(files(template, config), { plugins: [{ name: 'Mine', ...plugin }] });

test('load hooks change the config, name headers, and change, drop or split pages', async () => {
  const site = await withPlugin(
    {
      config: z.object({ mine: z.number().default(7) }),
      onConfigLoaded: (config) => ({ ...config, site_title: `Site ${config.mine}` }),
      onMetaHeaders: (headers) => ({ ...headers, 'Reading Time': 'minutes' }),
      async onSinglePageLoaded(loaded) {
        if (loaded.id === 'b') return null;
        if (loaded.id === 'a') return [loaded, { ...loaded, id: 'copy', title: 'Copy', date: '2020-05-03' }];
        loaded.extra = '!';
      },
    },
    '{{ site_title }}|{{ meta.minutes }}|{% for p in pages %}{{ p.title }}{{ p.extra }} {{ p.url }} {{ p.time }},{% endfor %}',
  );
  expect(await site.text('/')).toBe(
    'Site 7|3|Home! http://site.test/ ,A http://site.test/a ,Copy http://site.test/copy 1588464000,',
  );
});

test('request hooks run in order, and each sees the value of the one before', async () => {
  const site = await withPlugin(
    {
      onRequestUrl: (route) => (route === 'old' ? 'a' : undefined),
      onPagesLoaded: (pages) => pages.map((each) => ({ ...each, title: each.title.toLowerCase() })),
      onContentPrepared: (markdown) => `*${markdown.trim()}*`,
      onContentParsed: async (html) => `${html}<hr>`,
      onPageRendering: ({ variables }) => void (variables.added = 'yes'),
      onPageRendered: (html) => `[${html}]`,
    },
    '{{ content }}{{ added }}|{{ pages.b.title }} {{ pages.b.url }}',
  );
  expect(await site.text('/old')).toBe('[<p><em>two</em></p><hr>yes|b http://site.test/b]');
});

test('a plugin contributes helpers, placeholders, Markdown rules, an API and routes', async () => {
  const site = await withPlugin(
    {
      api: (loaded) => ({ count: loaded.pages.length }),
      variables: { count: (ctx) => ctx.site.api('Mine').count, unused: () => expect.unreachable() },
      filters: {
        wrap: { params: ['left', 'right'], run: (value, _, left = '(', right = ')') => left + value + right },
      },
      functions: { bold: { params: [], named: true, run: (_, named) => new Html(`<b>${named.text}</b>`) } },
      placeholders: { year: () => '1999' },
      markdown: (parser) => void (parser.renderer.rules.em_open = () => '<em class="mine">'),
      routes: {
        '/hello/:name': (_, { name }) => ({ type: 'json', body: JSON.stringify({ name }) }),
        '/themed': (ctx) => ctx.site.createPage({ id: 'themed', raw_content: '*%year%*' }),
        '/fr/thé vert/': () => ({ type: 'txt', body: 'tea' }),
        '/a': () => expect.unreachable(),
      },
    },
    '{{ count|wrap(right=">") }}{{ bold(text="x") }}{{ content }}',
  );
  expect(await site.text('/themed')).toBe('(3&gt;<b>x</b><p><em class="mine">1999</em></p>');
  expect((await site.get('/hello/Zo%C3%AB%2520')).json()).toEqual({ name: 'Zoë%20' });
  expect(await site.text('/fr/th%C3%A9%20vert')).toBe('tea');
  expect((await site.get('/hello/a%3Fb%23c')).json()).toEqual({ name: 'a?b#c' });
  expect((await site.get('/a')).status).toBe(200);
});

test('a plugin can be a template engine', async () => {
  const create = ({ theme }, { filters }) => ({
    autoescape: false,
    compile() {},
    render: (name, variables) =>
      `${theme.files.get(name).text()} ${filters.get('link')([variables.current_page.id])}`,
  });
  const site = await serve(
    { ...themed('Here:', '', 'own'), 'content/a.md': '' },
    { plugins: [{ name: 'Mine', engine: { extensions: ['.own'], create } }] },
  );
  expect(await site.text('/a')).toBe('Here: http://site.test/a');
});

test.each([
  ['throws', () => JSON.parse('{'), /plugin Mine: onPagesLoaded failed: .*JSON/],
  ['rejects', () => Promise.reject('refused'), /plugin Mine: onPagesLoaded failed: refused/],
  ['never resolves', () => new Promise(() => {}), /plugin Mine: onPagesLoaded did not finish within 0.05 s/],
  [
    'returns the wrong thing',
    () => 'text',
    /onPagesLoaded failed: It must return a list of pages or nothing/,
  ],
  ['changes the shared list', (pages) => pages.reverse(), /Change a copy/],
  ['changes a shared page', (pages) => void (pages[0].title = 'x'), /Change a copy/],
])('a hook that %s costs one request', async (_, fail, message) => {
  let failing = true;
  const site = await withPlugin(
    { onPagesLoaded: (pages) => (failing ? fail(pages) : undefined) },
    '{{ pages[0].title }}',
    'hook_timeout: 0.05',
  );
  const failed = await site.get('/a');
  expect([failed.status, failed.headers['cache-control'], failed.text.includes('Mine')]).toEqual([
    500,
    'no-store',
    false,
  ]);
  expect(site.log()).toMatch(message);
  failing = false;
  expect(await site.text('/a')).toBe('Home');
});

test('a load hook that fails on a page costs that page', async () => {
  const onSinglePageLoaded = ({ id }) => (id === 'a' ? Promise.reject(new Error('boom')) : undefined);
  const { site, log } = await open(files(''), { plugins: [{ name: 'Mine', onSinglePageLoaded }] });
  expect([site.pages.length, log()]).toEqual([
    2,
    'content/a.md: plugin Mine: onSinglePageLoaded failed: boom',
  ]);
});

test('interleaved requests keep their own language and host, and memoize sees neither', async () => {
  const firstUrl = memoize((pages) => pages[0].url);
  const plugin = {
    name: 'Slow',
    async onPageRendered(html, ctx) {
      await sleep(ctx.path === 'en' ? 30 : 0);
      return `${html} ${ctx.page.url} ${firstUrl(ctx.pages)}`;
    },
  };
  const site = await serve(
    { ...themed('{{ current_language }}', EN_FR), 'content/en/index.md': '', 'content/fr/index.md': '' },
    { plugins: [plugin] },
  );
  expect(
    await Promise.all([site.text('/en', { host: 'a.test' }), site.text('/fr', { host: 'b.test' })]),
  ).toEqual(['en http://a.test/en /en', 'fr http://b.test/fr /fr']);
});

test.each([['hi'], [{ a: 1 }], [{ type: 'json', body: { a: 1 } }], [{ body: 'a' }]])(
  'a route that returns %j is named',
  async (result) => {
    const site = await withPlugin({ routes: { '/r': () => result } }, '');
    expect((await site.get('/r')).status).toBe(500);
    expect(site.log()).toContain('plugin Mine: route /r failed: It must return { type, body }');
  },
);

test('a slow hook keeps its request while others end, and so does the next after a quiet spell', async () => {
  const pause = () => new Promise((resolve) => setTimeout(resolve, 400));
  const site = await withPlugin(
    { onContentParsed: (_, ctx) => (ctx.header('x-slow') ? pause() : undefined) },
    '{{ current_page.url }}',
  );
  const both = [site.text('/a', { 'x-slow': '1', host: 'slow.test' }), site.text('/a')];
  expect(await Promise.all(both)).toEqual(['http://slow.test/a', 'http://site.test/a']);
  await pause();
  expect(await site.text('/a', { host: 'late.test' })).toBe('http://late.test/a');
});
