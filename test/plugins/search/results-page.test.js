import { expect, test } from 'vitest';
import { EN_FR, open, page, serve, themed } from '../../support/site.js';

const teas = Object.fromEntries(
  Array.from({ length: 23 }, (_, n) => [`content/en/t${n + 10}.md`, page(`Title: T${n + 10}`, 'Green tea.')]),
);
const content = {
  ...teas,
  'content/en/index.md': '# Home',
  'content/en/long.md': page(
    'Title: A <b> & B',
    `${'Before. '.repeat(60)}Two kettles \\<i> ${'after. '.repeat(60)}`,
  ),
  'content/fr/index.md': page('Title: Accueil', 'La bouilloire'),
};
const bare = (config = '') => ({ ...content, ...themed('{{ meta.robots }}|{{ content }}', EN_FR + config) });
const linksOf = (html) => [...html.matchAll(/<li><a href="([^"]*)"/g)].map(([, url]) => url);

test('a theme without a search template shows the results as content', async () => {
  const { status, headers, text } = await (await serve(bare())).get('/en/search?q=kettle');
  expect([status, headers['x-robots-tag']]).toEqual([200, 'noindex']);
  expect(text).toMatch(/^noindex\|<h1>Search<\/h1>/);
  expect(text).toContain('<a href="http://site.test/en/long?q=kettle" dir="auto">A &lt;b&gt; &amp; B</a>');
  expect(text).toMatch(/<p>… (Before\. ){4,7}Two <mark>kettles<\/mark> &lt;i&gt; (after\. )+…<\/p>/);
});

test('results come ten to a page, and a number out of range means the nearest', async () => {
  const site = await serve(bare());
  const pages = await Promise.all([1, 2, 3].map((n) => site.text(`/en/search?q=tea&page=${n}`)));
  expect(pages.map((html) => linksOf(html).length)).toEqual([10, 10, 3]);
  expect(new Set(pages.flatMap(linksOf)).size).toBe(23);
  expect(pages[1]).toContain('Results: 23');
  expect(pages[1]).toContain('<a rel="prev" href="http://site.test/en/search?q=tea">');
  expect(pages[1]).toContain('<a rel="next" href="http://site.test/en/search?q=tea&amp;page=3">');
  expect(await site.text('/en/search?q=tea&page=99')).toBe(pages[2]);
  expect(await site.text('/en/search?q=tea&page=x')).toBe(pages[0]);
});

test('each language has its own pages and strings', async () => {
  const site = await serve(bare());
  expect(linksOf(await site.text('/fr/search?q=bouilloires'))).toEqual(['http://site.test/fr?q=bouilloires']);
  expect(await site.text('/fr/search?q=kettle')).toContain('Aucun résultat');
  for (const url of [
    '/de/search',
    '/en/a/search',
    '/de/search.json',
    '/search_de.json',
    '/plugins/search/stem-german.js',
  ])
    expect([url, (await site.get(url)).status]).toEqual([url, 404]);
});

test('a file in several languages is found in each by its own text only', async () => {
  const body = 'A saucer\n{: lang="en"}\n\nUne soucoupe\n{: lang="fr"}';
  const site = await serve({ ...bare(), 'content/both.md': page('Languages: [en, fr]', body) });
  const snippets = async (url) => (await site.get(url)).json().results.map(({ snippet }) => snippet.join(''));
  expect(await snippets('/en/search.json?q=saucer')).toEqual(['A saucer']);
  expect(await snippets('/fr/search.json?q=soucoupe')).toEqual(['Une soucoupe']);
  expect(await snippets('/fr/search.json?q=saucer')).toEqual([]);
});

test('the query stays text in the default theme', async () => {
  const site = await serve({ ...content, 'config/config.yml': EN_FR });
  const { body } = await site.get(`/en/search?q=${encodeURIComponent('"></title><img src=x> tea')}`);
  expect(body).toContain('value="&quot;&gt;&lt;/title&gt;&lt;img src=x&gt; tea"');
  expect(body).not.toContain('<img src=x');
});

test.each(['njk', 'twig'])('a search.%s template gets the results', async (extension) => {
  const list = '{% for r in search.results %}{{ r.page.id }}={{ r.snippet }}{% endfor %}';
  const site = await serve({
    ...content,
    ...themed('{{ search_url }}', EN_FR, extension),
    [`themes/probe/search.${extension}`]: `{{ search.query }}:{{ search.total }}:${list}`,
  });
  expect(await site.text('/fr/search?q=bouilloire')).toBe('bouilloire:1:fr/index=La <mark>bouilloire</mark>');
  expect(await site.text('/fr')).toBe('http://site.test/fr/search');
});

test('a content page at the route wins, and its template still gets the results', async () => {
  const site = await serve({
    ...content,
    ...themed('{{ content }}{{ search.total }}', EN_FR),
    'content/en/search.md': 'Mine',
  });
  expect(await site.text('/en/search?q=tea')).toBe('<p>Mine</p>23');
});

test('a site with one language and no folders searches at /search', async () => {
  const site = await serve({ 'content/index.md': 'Home', 'content/a.md': 'kettle' });
  expect(linksOf(await site.text('/search?q=kettle'))).toContain('http://site.test/a?q=kettle');
  expect((await site.get('/search_en.json')).json()).toEqual({
    version: 1,
    language: 'en',
    pages: [
      { route: '', url: '/', title: 'index', text: 'Home' },
      { route: 'a', url: '/a', title: 'a', text: 'kettle' },
    ],
  });
});

test('without rewrite_url, the form and the links still lead somewhere', async () => {
  const site = await serve(bare('rewrite_url: false\n'));
  const html = await site.text('/?en/search&q=kettle');
  expect(linksOf(html)).toEqual(['http://site.test/?en%2Flong&amp;q=kettle']);
  const [, action] = /action="http:\/\/site.test([^"]*)"/.exec(html);
  expect(await site.text(`${action}?q=kettle`)).toBe(html);
});

test('the export gets the bytes that the server sends', async () => {
  const files = { ...content, 'config/config.yml': `${EN_FR}base_url: https://tea.example/shop/\n` };
  const [served, { site }] = [await serve(files), await open(files, { mode: 'build' })];
  const routes = (await site.urls()).filter((route) => route.includes('search'));
  expect(routes).toEqual(
    expect.arrayContaining([
      'fr/search',
      'fr/search.json',
      'search_fr.json',
      'plugins/search/stem-french.js',
    ]),
  );
  for (const route of routes)
    expect((await site.render(route)).body.toString()).toBe((await served.get(`/shop/${route}`)).body);
});

test('the default theme does without the plugin', async () => {
  const site = await serve({ ...content, 'config/config.yml': `${EN_FR}Search.enabled: false\n` });
  const { status, body } = await site.get('/en');
  expect([status, /data-search/.test(body), (await site.get('/en/search')).status]).toEqual([
    200,
    false,
    404,
  ]);
});
