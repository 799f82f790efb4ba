import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { EN_FR, folder, listen, open, page, serve, start, themed } from '../../support/site.js';

const MEMBER = { 'x-key': 'rye' };
const members = {
  name: 'Members',
  onSinglePageLoaded: (each) => void (each.restricted = each.header('members')),
  middleware(ctx, next) {
    if (!ctx.state.page?.restricted || ctx.get('x-key') === 'rye') return next();
    ctx.status = 401;
  },
};
const CLUB = {
  ...themed(
    '{{ content }}{% for p in pages %}[{{ p.title }}]{% endfor %}',
    `${EN_FR}language_fallback: true`,
  ),
  'content/en/index.md': page('Title: Home', '[in](club/index.md)'),
  'content/fr/index.md': page('Title: Accueil'),
  'content/en/club/index.md': page('Title: cardamom\nMembers: true', 'cardamom'),
  'content/en/club/deep/prices.txt': 'cardamom',
};

test('members get the page and its files, again and again, and nobody else does', async () => {
  const site = await serve(CLUB, { plugins: [members] });
  for (const url of ['/en/club', '/en/club/deep/prices.txt', '/en/club']) {
    const { text, headers } = await site.get(url, MEMBER);
    expect([text.includes('cardamom'), headers['cache-control']]).toEqual([true, 'private, no-cache']);
    expect((await site.get(url)).status).toBe(401);
  }
  expect(await site.text('/en', MEMBER)).toBe('<p><a href="http://site.test/en/club">in</a></p>[Home]');
  expect((await site.get('/fr/club')).headers.location).toBe('http://site.test/en/club');
});

test.each([
  ['onRequestUrl', { onRequestUrl: (route) => (route === 'x' ? 'en/club' : route) }],
  [
    'onRequestUrl, to a file',
    { onRequestUrl: (route) => (route === 'x' ? 'en/club/deep/prices.txt' : route) },
  ],
  ['a route', { routes: { '/x': ({ site }) => site.restrictedPages[0] } }],
  ['a copy', { routes: { '/x': ({ site }) => ({ ...site.restrictedPages[0], id: 'x' }) } }],
  ['a file', { routes: { '/x': ({ site }) => ({ file: `${site.contentDir}/en/club/deep/prices.txt` }) } }],
  ['its source', { routes: { '/x': ({ site }) => ({ file: site.restrictedPages[0].file.path }) } }],
  ['onPageMissing', { onPageMissing: (_, { site }) => site.restrictedPages[0] }],
  ['onCurrentPageDiscovered', { onCurrentPageDiscovered: (_, { site }) => site.restrictedPages[0] }],
  ['onPagesLoaded', { onPagesLoaded: (_, { site }) => site.restrictedPages }],
  ['ctx.content', { onContentParsed: (_, ctx) => ctx.content(ctx.site.restrictedPages[0]) }],
])('another plugin cannot show it through %s', async (_, other) => {
  const site = await serve(CLUB, { plugins: [members, { name: 'Other', ...other }] });
  const { status, text } = await site.get('/x', MEMBER);
  expect([status, text.includes('cardamom')]).toEqual([404, false]);
});

test('a public page beside a folder does not open its files', async () => {
  const site = await serve({ ...CLUB, 'content/en/club/deep.md': '' }, { plugins: [members] });
  expect([
    (await site.get('/en/club/deep')).status,
    (await site.get('/en/club/deep/prices.txt')).status,
  ]).toEqual([200, 401]);
});

test.each([
  ['Title', 200],
  ['Title, Members', 401],
])('a translation that inherits %s from it answers %i, and tells nothing', async (names, status) => {
  const files = {
    ...CLUB,
    'content/fr/club/index.md': '',
    'config/more.yml': `language_inherit: [${names}]`,
  };
  const response = await (await serve(files, { plugins: [members] })).get('/fr/club');
  expect([response.status, response.text.includes('cardamom')]).toEqual([status, false]);
});

test('without middleware nobody sees it, and the owner is told', async () => {
  const site = await serve(CLUB, { plugins: [{ ...members, middleware: undefined }] });
  expect([(await site.get('/en/club')).status, site.log()]).toEqual([
    404,
    expect.stringContaining('nobody can see it'),
  ]);
});

test.each([page('Members: true\nDraft: true'), page('Members: true\nTags: [a,')])(
  'the files stay private while the index is %j',
  async (text) => {
    const site = await serve({ ...CLUB, 'content/en/club/index.md': text }, { plugins: [members] });
    expect((await site.get('/en/club/deep/prices.txt')).status).toBe(404);
  },
);

test('middleware is told the site, and the page whose text would be sent', async () => {
  const tell = {
    name: 'Tell',
    middleware: (ctx) => void (ctx.body = `${ctx.state.site.pages.length} ${ctx.state.page?.id}`),
  };
  const site = await serve({ ...CLUB, 'assets/a.txt': '' }, { plugins: [tell] });
  const told = {
    '/fr/club': 'en/club/index',
    '/EN/club/page/2': 'en/club/index',
    '/fr/club/deep/prices.txt': 'en/club/index',
    '/?fr': 'fr/index',
    '/assets/a.txt': undefined,
    '/en/absent': undefined,
  };
  for (const [url, id] of Object.entries(told)) expect([url, await site.text(url)]).toEqual([url, `3 ${id}`]);
  expect(await site.text('/', { 'accept-language': 'fr' })).toBe('3 fr/index');
});

test('a login that knows only the address of a hidden page holds', async () => {
  const guard = {
    name: 'Guard',
    middleware: (ctx, next) =>
      /^(?:club|de\/klub|both|pair\.fr)(?:$|\/.*txt)/.test(ctx.state.route) ? ctx.throw(401) : next(),
  };
  const secret = page('Hidden: true\npid: club', 'cardamom');
  const site = await serve(
    {
      ...themed('{{ content }}', 'languages: [en, fr, de]\nlanguage_fallback: [de, en]\npagination_limit: 1'),
      'content/club/index.md': secret,
      'content/de/klub/index.md': secret,
      'content/de/klub/a.txt': 'cardamom',
      'content/pair.fr.md': page('Hidden: true', 'cardamom'),
      'content/a.md': page('Date: 2020-01-01'),
      'content/b.md': page('Date: 2020-01-02'),
    },
    { plugins: [guard] },
  );
  const urls = [
    'en/club',
    'fr/club',
    'fr/klub',
    'DE/klub',
    'DE/klub/a.txt',
    'club/index',
    'club/page/1',
    'club/page/2',
    'en/club/page/2',
    'fr/pair',
  ];
  for (const url of urls)
    expect([url, await site.text(`/${url}`)]).toEqual([url, expect.not.stringContaining('cardamom')]);
  expect(await site.get('/fr/klub')).toMatchObject({
    status: 302,
    headers: { location: 'http://site.test/de/klub' },
  });
  expect(site.log()).toContain('content/pair.fr.md: It is hidden');
});

test.each([
  ['cache_control: public, s-maxage=60, max-age=5', undefined, 'private, max-age=5'],
  ['', 'max-age=60', 'private, max-age=60'],
  ['', 'Private="x", S-MAXAGE=9', 'private, no-cache'],
  ['', 'NO-STORE', 'NO-STORE'],
  ['', 'Public, max-age=60', 'Public, max-age=60'],
])('with middleware, %j and the header %j give %j', async (config, header, expected) => {
  const hook = { name: 'Age', onPageRendered: (_, ctx) => header && ctx.setHeader('Cache-Control', header) };
  const late = {
    name: 'Late',
    async middleware(ctx, next) {
      await next();
      if (header) ctx.set({ 'Cache-Control': header, 'X-Accel-Expires': '60' });
    },
  };
  for (const plugin of [hook, late]) {
    const site = await serve(
      { ...themed('', config), 'content/index.md': '' },
      { plugins: [members, plugin] },
    );
    const { headers } = await site.get('/');
    expect(headers['cache-control']).toBe(expected);
    if (!/public/i.test(expected)) expect(headers['x-accel-expires']).toBeUndefined();
  }
});

test.each([[[]], [[members]]])("a host app's Cache-Control and cookie stay", async (plugins) => {
  const cookie = { name: 'Cookie', onPageRendered: (_, ctx) => ctx.setHeader('Set-Cookie', 'b=2') };
  const { app } = await start({ 'content/index.md': '' }, { plugins: [...plugins, cookie] });
  const site = await listen((request, response) =>
    app.handler(request, response.setHeader('Cache-Control', 'max-age=7').setHeader('Set-Cookie', 'a=1')),
  );
  expect((await site.get('/')).headers).toMatchObject({
    'cache-control': 'max-age=7',
    'set-cookie': ['a=1', 'b=2'],
  });
});

const randomSite = fc.record({
  layout: fc.constantFrom('folders', 'root', 'suffix', 'one file'),
  name: fc.constantFrom('club/index', 'club', 'index', 'search', 'tag/spice', 'blog/club/index'),
  languages: fc.subarray(['en', 'fr'], { minLength: 1 }),
  settings: fc.subarray([
    'language_fallback: true',
    'default_language_prefix: false',
    'conventions: common',
    'trailing_slash: true',
    'rewrite_url: false',
    'cache_control: max-age=60',
    'language_inherit: [Date]',
    'language_domains: { en: "http://site.test", fr: "http://fr.test" }',
  ]),
});

function filesOf({ layout, name, languages, settings }) {
  const fileOf = (id, code) =>
    `content/${layout === 'folders' || (layout === 'root' && code === 'fr') ? `${code}/` : ''}${id}${layout === 'suffix' && code === 'fr' ? '.fr' : ''}.md`;
  const files = {
    'config/config.yml': `${EN_FR}${settings.join('\n')}`,
    'content/_data/menus/en.yml': '- url: club\n- url: blog/post',
  };
  for (const code of ['en', 'fr']) {
    for (const id of ['index', 'blog/post'])
      files[fileOf(id, code)] = page('Title: Open\nDate: 2020-01-01\nTags: spice');
  }
  const header = 'Title: cardamom\nMembers: true\nDate: 2020-01-02\nTags: spice, cardamom\nAliases: [/old]';
  for (const code of layout === 'one file' ? ['en'] : languages) {
    const file = fileOf(name, code);
    files[file] = page(layout === 'one file' ? `${header}\nLanguages: [en, fr]` : header, 'cardamom');
    if (name.endsWith('index')) files[file.replace(/[^/]*$/, 'list.txt')] = 'cardamom';
  }
  return files;
}

const randomUrl = fc
  .tuple(
    fc.constantFrom('/', '/en/', '/fr/', '/EN/', '/?', '/?fr/', '//en//'),
    fc.constantFrom('', 'club', 'club.fr', 'blog/club', 'blog', 'old', 'search', 'tag/spice'),
    fc.constantFrom('', '/', '/index', '/page/1', '/page/2', '/list.txt', '.html', '.md'),
  )
  .map((parts) => parts.join(''));
const LISTS = [
  'search.json?q=cardamon',
  'feed.xml',
  'sitemap.xml',
  'api/data/v0/posts',
  'api/data/v0/tags',
  'api/data/v0/post?slug=club',
];

test('on random sites, restricted text reaches no anonymous request, and nothing that is exported', async () => {
  let seenByMembers = 0;
  const property = fc.asyncProperty(
    randomSite,
    fc.array(randomUrl, { minLength: 12, maxLength: 12 }),
    async (plan, urls) => {
      const server = await serve(filesOf(plan), { plugins: [members] });
      const own = server.app.site.restrictedPages.map(({ route }) => `/${route}`);
      for (const url of [...own, ...urls, ...LISTS.map((name) => `/${name}`)]) {
        const host = plan.languages[0] === 'fr' && url.length % 2 ? 'fr.test' : 'site.test';
        if ((await server.text(url, { ...MEMBER, host })).includes('cardamom')) seenByMembers++;
        expect([url, (await server.text(url, { host })).includes('cardamom')]).toEqual([url, false]);
      }
      server.app.close();

      const { site } = await open(server.dir, { plugins: [members], mode: 'build' });
      const routes = new Set(await site.urls());
      for (const route of routes) {
        const { status, body, file, discovered } = await site.render(route);
        const text = file ? fs.readFileSync(file, 'utf8') : body.toString();
        expect([route, text.includes('cardamom'), status < 400 || route.endsWith('404.html')]).toEqual([
          route,
          false,
          true,
        ]);
        for (const next of discovered) routes.add(next);
      }
    },
  );
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 20) });
  expect(seenByMembers).toBeGreaterThan(10);
});

test('build leaves it out and warns of the middleware, and check looks into it', async () => {
  const dir = folder({
    ...CLUB,
    'content/en/club/index.md': page('Members: true', 'cardamom [x](/absent)'),
    'plugins/members.js': `export default { name: 'Members', middleware: (_, next) => next(),
      onSinglePageLoaded(page) { page.restricted = page.header('members'); } };`,
  });
  const { code, err } = await cli(dir, ['build', '--out', 'out']);
  expect([code, err]).toEqual([0, expect.stringContaining('plugin Members: Its middleware does not run')]);
  expect(fs.readdirSync(`${dir}/out`, { recursive: true }).filter((name) => name.includes('club'))).toEqual(
    [],
  );
  expect((await cli(dir, ['check'])).out).toContain('content/en/club/index.md:4: The link /absent');
});
