import { expect, test } from 'vitest';
import { EN_FR, open, page, serve, themed } from '../../support/site.js';

const STAR = '{% if i.active %}*{% endif %}';
const TITLES = `{% for i in menu %}{{ i.title }}${STAR}{% for i in i.children %}({{ i.title }}${STAR}){% endfor %},{% endfor %}`;
const PAGES = {
  'content/en/index.md': page('Title: Home'),
  'content/en/about.md': page('Title: About\npid: about'),
  'content/en/blog/index.md': page('Title: Blog'),
  'content/en/blog/post.md': page('Title: Post'),
  'content/en/blogroll.md': '',
  'content/en/hidden.md': page('Title: Hidden\nHidden: true'),
  'content/en/_private.md': page('Title: Private'),
  'content/en/404.md': page('Title: Lost'),
  'content/fr/index.md': page('Title: Accueil'),
  'content/fr/à-propos.md': page('Title: À propos\npid: about'),
};

test.each(['njk', 'twig'])('without a file, it holds the top-level pages (%s)', async (engine) => {
  const site = await serve({ ...PAGES, ...themed(TITLES, EN_FR, engine) });
  expect(await site.text('/en/blog/post')).toBe('Home,About,Blog*,blogroll,');
  expect(await site.text('/en/blogroll')).toBe('Home,About,Blog,blogroll*,');
  expect(await site.text('/en/blog/absent')).toBe('Home,About,Blog,blogroll,');
  expect(await site.text('/', { 'accept-language': 'fr' })).toBe('Accueil*,À propos,');
});

test('an order by title follows the collation of the language', async () => {
  const titled = (code) =>
    ['Zebra', 'Äpple'].map((title, at) => [`content/${code}/${at}.md`, page(`Title: ${title}`)]);
  const site = await serve({
    ...Object.fromEntries([...titled('de'), ...titled('sv')]),
    ...themed(TITLES, 'pages_order_by: meta\npages_order_by_meta: title\n'),
  });
  expect([await site.text('/de'), await site.text('/sv')]).toEqual(['Äpple,Zebra,', 'Zebra,Äpple,']);
});

test.each(['njk', 'twig'])(
  'a file gives nested items, and a child makes its parent active (%s)',
  async (engine) => {
    const site = await serve({
      ...PAGES,
      ...themed(TITLES, EN_FR, engine),
      'content/_data/menus/EN.yml':
        '- title: Start\n  url: /en/\n- title: More\n  children:\n    - url: about\n    - title: Team\n      url: about#team\n',
    });
    expect(await site.text('/en/about')).toBe('Start,More*(About*)(Team),');
    expect(await site.text('/en')).toBe('Start*,More(About)(Team),');
    expect(await site.text('/fr')).toBe('Accueil*,À propos,');
  },
);

test.each([
  ['/en/about/', '', '/shop/en/about'],
  ['/shop/en/about', '', '/shop/en/about'],
  ['pid:about#x', '', '/shop/fr/%C3%A0-propos#x'],
  ['%C3%A0-propos.md', '', '/shop/fr/%C3%A0-propos'],
  ['%language_base_url%/tag/thé', '', '/shop/fr/tag/th%C3%A9'],
  ['%base_url%?en/about', '', '/shop/en/about'],
  ['/', '', '/shop/'],
  ['/en/about?a=1#b', 'trailing_slash: true', '/shop/en/about/?a=1#b'],
  ['/en/about?a=1', 'rewrite_url: false', '/shop/?en%2Fabout&a=1'],
  ['/assets/a.mp3', 'trailing_slash: true', '/shop/assets/a.mp3'],
  ['https://other.test/a?b', '', 'https://other.test/a?b'],
  ['mailto:kim@other.test', '', 'mailto:kim@other.test'],
])('the url %s %s', async (url, config, expected) => {
  const site = await serve({
    ...PAGES,
    ...themed(
      '{{ menu[0].icon }} {{ menu[0].url|safe }}',
      `${EN_FR}base_url: http://site.test/shop\n${config}`,
    ),
    'content/_data/menus/fr.yml': `- { title: A, icon: leaf, url: "${url}" }`,
  });
  expect((await site.text('/shop/fr')).replace('http://site.test', '')).toBe(`leaf ${expected}`);
});

test('requests share the items, yet each gets its own host', async () => {
  const site = await serve({ 'content/index.md': '', ...themed('{{ menu[0].url }}') });
  expect([await site.text('/'), await site.text('/', { host: 'b.test' })]).toEqual([
    'http://site.test/',
    'http://b.test/',
  ]);
});

test('a faulty item is reported with its line and left out', async () => {
  const { site, problems } = await open({
    ...PAGES,
    'content/_data/menus/en.yml':
      '- just text\n- url: /nowhere\n- title: A\n  url: pid:none\n- title: Kept\n',
    'content/_data/menus/fr.yml': 'title: no list',
    'content/_data/menus/footer/fr.yml': '- title: Pied',
  });
  expect(problems.map(({ file, line, code }) => `${file.slice(-6)}:${line} ${code}`)).toEqual([
    'en.yml:1 menu-invalid',
    'en.yml:2 link-dead',
    'en.yml:4 link-dead',
    'fr.yml:1 menu-invalid',
  ]);
  const titles = (code, name) =>
    site
      .api('Menus')
      .items(site.api('MultiLanguage').find(code), name)
      .map(({ title }) => title);
  expect([titles('en'), titles('fr'), titles('fr', 'footer'), titles('en', 'footer')]).toEqual([
    ['Kept'],
    ['Accueil', 'À propos'],
    ['Pied'],
    [],
  ]);
});

test.each(['njk', 'twig'])('menu_position finds the item above the current page (%s)', async (engine) => {
  const site = await serve({
    ...PAGES,
    ...themed('{{ menu_position(menu) }}', EN_FR, engine),
    'content/_data/menus/fr.yml': '- url: /fr\n- title: Plus\n  children:\n    - url: pid:about',
  });
  const urls = ['/en/about', '/en/blog/post', '/en/hidden', '/en/nowhere', '/fr/%C3%A0-propos'];
  expect(await Promise.all(urls.map((url) => site.text(url)))).toEqual(['1', '2', '0', '0', '1']);
});

test('a pid leads past a translation that is not served', async () => {
  const site = await serve({
    ...themed('{{ menu[0].url }}', EN_FR),
    'content/en/about.md': page('Title: About\npid: about'),
    'content/fr/_about.md': page('Title: À propos\npid: about'),
    'content/_data/menus/fr.yml': '- url: pid:about',
  });
  expect(await site.text('/fr')).toBe('http://site.test/en/about');
});

const LINKS = '{% for i in menu %}{{ i.title }} {{ i.url|replace("http://site.test", "") }},{% endfor %}';

test.each([
  ['pico', 'Home /en,'],
  ['common', 'Home /en,guide /en/guide,'],
])('under %s conventions, a folder without an index is in the menu if it has a list', async (name, shown) => {
  const site = await serve({
    ...themed(LINKS, `${EN_FR}conventions: ${name}`),
    'content/en/index.md': page('Title: Home'),
    'content/en/guide/deep/pears.md': '',
  });
  expect(await site.text('/en')).toBe(shown);
  expect((await site.get('/en/guide')).status).toBe(name === 'common' ? 200 : 404);
});

test('a page with an address of its own is found by its file, and stays in its folder', async () => {
  const site = await serve({
    ...themed(LINKS, `${EN_FR}conventions: hugo\ndefault_language_prefix: false`),
    'content/en/_index.md': page('title: Home'),
    'content/en/shop/_index.md': page('title: Shop'),
    'content/en/shop/tea.md': page('title: Tea\nurl: /leaves'),
    'content/fr/_index.md': page('title: Accueil'),
    'content/fr/about.md': page('title: À propos\nslug: nous'),
    'content/_data/menus/fr.yml': '- url: _index.md\n- url: about.md\n- url: /en/shop\n- url: /shop/tea',
  });
  expect(await site.text('/')).toBe('Home /,Shop /shop,');
  expect(await site.text('/fr')).toBe('Accueil /fr,À propos /fr/nous,Shop /shop,Tea /leaves,');
});

const restrictedSite = (files) =>
  serve(
    {
      'config/config.yml': `${EN_FR}base_url: http://site.test\nconventions: common\nlanguage_fallback: true`,
      'content/en/index.md': page('Title: Home'),
      'content/fr/index.md': page('Title: Accueil'),
      'content/en/club/index.md': page('Title: Cardamom\nMembers: true\npid: inner\nAliases: [/old]'),
      'content/en/club/prices.pdf': '',
      ...files,
    },
    {
      plugins: [
        {
          name: 'Login',
          onSinglePageLoaded: (each) => void (each.restricted = Boolean(each.header('members'))),
          middleware: (ctx, next) => (ctx.state.page?.restricted ? (ctx.status = 401) : next()),
        },
      ],
    },
  );

test("a restricted page's folder is not in the generated menu", async () => {
  const site = await restrictedSite({ 'content/en/club/rules.md': '' });
  expect(await site.text('/en')).not.toMatch(/Cardamom|club/);
});

test.each([
  'club',
  'club/index.md#top',
  '/en/club/',
  '/fr/club',
  'pid:inner',
  'club/prices.pdf',
  'http://site.test/en/club?a',
])('a menu file that names a restricted page as %s loses that item, with a warning', async (url) => {
  const menu = `- { title: Kept, url: "tel:1" }\n- { title: Cardamom, url: "${url}" }`;
  const site = await restrictedSite({
    'content/_data/menus/en.yml': menu,
    'content/_data/menus/footer/en.yml': menu,
  });
  for (const home of ['/en', '/fr']) {
    const html = await site.text(home);
    expect([html.includes('Kept'), /Cardamom|club/.test(html)]).toEqual([true, false]);
  }
  expect(site.log()).toMatch(/menus\/en.yml:2.*is restricted/);
  expect(site.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test('an item takes the title of a fallback page, and the home page comes before weighted ones', async () => {
  const site = await serve({
    ...themed(LINKS, `${EN_FR}conventions: hugo\nlanguage_fallback: true`),
    'content/en/_index.md': page('title: Home'),
    'content/en/about.md': page('title: About\nweight: 1'),
    'content/_data/menus/fr.yml': '- url: about',
  });
  expect([await site.text('/en'), await site.text('/fr')]).toEqual([
    'Home /en,About /en/about,',
    'About /fr/about,',
  ]);
});

test("an item follows a renamed page's alias, and one that leads nowhere says so", async () => {
  const { site, log } = await open({
    ...themed(TITLES, EN_FR),
    'content/en/imprint.md': page('Title: Imprint\nAliases: [/en/legal]'),
    'content/_data/menus/en.yml': '- url: legal\n- url: none',
  });
  const [english] = site.api('MultiLanguage').all;
  expect(site.api('Menus').items(english)).toMatchObject([{ title: 'Imprint', route: 'en/imprint' }]);
  expect(log()).toMatch(/^[^\n]*en\.yml:2: "none" leads to no page\.\s*$/);
});
