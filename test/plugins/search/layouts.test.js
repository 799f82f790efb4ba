import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { EN_FR, eventually, folder, open, page, serve, write } from '../../support/site.js';

const CONTENT = {
  'content/en/index.md': 'Home',
  'content/en/a.md': page('Title: A\nslug: kettles', 'tea'),
  'content/fr/index.md': 'Accueil',
  'content/fr/a.md': page('Title: A\nslug: bouilloires', 'tea'),
};
const files = (config) => ({ ...CONTENT, 'config/config.yml': `${EN_FR}conventions: common\n${config}` });
const DOMAINS = 'base_url: https://tea.test/shop/\nlanguage_domains: { fr: "https://the.test" }\n';
const storedUrls = ({ pages }) => pages.rows.map(([url]) => url);
const settingsIn = (html) =>
  ['search', 'index', 'base'].map((name) => html.match(`data-${name}="([^"]*)"`)[1]);

test('a language without a prefix searches at the root, and finds pages at their routes', async () => {
  const site = await serve(files('default_language_prefix: false\n'));
  expect(await site.text('/search?q=tea')).toContain('href="http://site.test/kettles?q=tea"');
  expect(await site.text('/fr/search?q=tea')).toContain('href="http://site.test/fr/bouilloires?q=tea"');
  expect(storedUrls((await site.get('/search-index/index.json')).json())).toEqual(['/', '/kettles']);
  expect((await site.get('/en/search?q=tea')).headers.location).toBe('http://site.test/search?q=tea');
});

test('a language with a domain is searched there, and with its prefix under any other host', async () => {
  const site = await serve(files('language_domains: { en: "https://tea.test", fr: "https://the.test" }\n'));
  const own = { host: 'the.test' };
  expect((await site.get('/search.json?q=tea', own)).json().results[0].url).toBe(
    'https://the.test/bouilloires?q=tea',
  );
  expect(storedUrls((await site.get('/search-index/index.json', own)).json())).toEqual(['/', '/bouilloires']);
  expect(storedUrls((await site.get('/fr/search-index/index.json')).json())).toEqual([
    '/fr',
    '/fr/bouilloires',
  ]);
  expect((await site.get('/search_en.json', own)).json().pages[1].url).toBe('https://tea.test/kettles');
});

test("each host's export has all that its search asks for", async () => {
  const dir = folder({ ...files(DOMAINS), 'content/fr/long.md': 'thé vert '.repeat(8000) });
  expect((await cli(dir, ['build', '--out', 'out'])).code).toBe(0);
  const read = (name) => fs.readFileSync(path.join(dir, 'out', name), 'utf8');

  expect(settingsIn(read('the.test/search/index.html'))).toEqual([
    '/search.json',
    '/search-index/index.json',
    '',
  ]);
  const { pieces } = JSON.parse(read('the.test/search-index/index.json')).pages;
  const rows = pieces.flatMap((name) => JSON.parse(read(`the.test/search-index/${name}.json`)));
  expect(storedUrls({ pages: { rows } })).toEqual(['/', '/bouilloires', '/long']);
  expect(read('the.test/plugins/search/stem-french.js')).toContain('export default');

  expect(settingsIn(read('tea.test/en/search/index.html'))).toEqual([
    '/shop/en/search.json',
    '/shop/en/search-index/index.json',
    '/shop',
  ]);
  expect(storedUrls(JSON.parse(read('tea.test/en/search-index/index.json')))).toEqual(['/en', '/en/kettles']);
});

test.each(['Title: Mine', 'Hidden: true'])(
  'the built-in page wins over a fallback page with %j',
  async (header) => {
    const site = await serve({
      ...files('language_fallback: true\n'),
      'content/en/search.md': page(header, 'Borrowed'),
    });
    const { status, text } = await site.get('/fr/search?q=tea');
    expect([status, text.includes('Borrowed'), text.includes('/fr/bouilloires?q=tea')]).toEqual([
      200,
      false,
      true,
    ]);
  },
);

test("Markdown is read in the site's dialect", async () => {
  const body = '- [x] ~boil~\n\n> [!TIP]\n> Pour\n\n::: warning Hot\nWait\n:::';
  const textIn = async (conventions) => {
    const site = await serve({
      'config/config.yml': `conventions: ${conventions}`,
      'content/index.md': page('Title: T', body),
    });
    return (await site.get('/search_en.json')).json().pages[0].text;
  };
  expect(await textIn('common')).toBe('boil Tip Pour Hot Wait');
  expect(await textIn('pico')).toBe('[x] ~boil~ [!TIP] Pour ::: warning Hot Wait :::');
});

test('what a shortcode shows is found, also after its data has changed', async () => {
  const shortcodes = {
    name: 'Offer',
    markdown(parser, site) {
      parser.core.ruler.before('block', 'offer', (state) => {
        if (state.src.includes('{{< broken')) throw new Error('Broken');
        state.src = state.src.replace('{{% offer %}}', site.api('SiteData').data('en').offer.today);
      });
    },
  };
  const site = await serve(
    {
      'content/index.md': 'Try {{% offer %}} <form><label>Email</label></form>',
      'content/b.md': 'Kettle {{< broken >}}',
      'content/_data/offer.yml': 'today: oolong',
    },
    { plugins: [shortcodes] },
  );
  const totals = (...words) =>
    Promise.all(words.map(async (q) => (await site.get(`/search.json?q=${q}`)).json().total));
  expect(await totals('oolong', 'offer', 'email', 'kettle')).toEqual([1, 0, 0, 1]);
  write(site.dir, { 'content/_data/offer.yml': 'today: sencha' });
  await eventually(async () => expect(await totals('oolong', 'sencha')).toEqual([0, 1]));
});

test('a word that its stemmer fails on is found as it is', async () => {
  const { site } = await open({ 'content/bg/a.md': page('Title: A', 'отворен код') });
  expect(
    JSON.parse((await site.render(`bg/search.json?q=${encodeURIComponent('отворен')}`)).body).total,
  ).toBe(1);
});
