import { describe, expect, test } from 'vitest';
import { EN_FR, page, serve } from '../support/site.js';

const headings = (html) => [...html.matchAll(/<h1[^>]*>(.*?)<\/h1>/g)].map(([, text]) => text);
const titleOf = (html) => /<title>(.*?)<\/title>/.exec(html)[1];
const mainOf = (html) => /<main.*<\/main>/.exec(html)[0];
const bilingual = (files, config = '') =>
  serve({
    'config/config.yml': `site_title: Tea\n${EN_FR}${config}`,
    'content/en/index.md': page('Title: Home'),
    'content/fr/index.md': page('Title: Accueil'),
    ...files,
  });

test.each([
  ['a header', page('Title: A & B', 'Text'), ['A &amp; B'], 'A &amp; B · Tea'],
  ['its own h1', page('Title: Short', '# Long'), ['Long'], 'Short · Tea'],
  ['the same h1 further down', page('Title: A', 'Logo\n\n# A'), ['A'], 'A · Tea'],
  [
    'the same h1 with quotes',
    page(`Title: L'été "A"`, `Logo\n\n# L'été "A"`),
    ["L'été &quot;A&quot;"],
    'L&#39;été &quot;A&quot; · Tea',
  ],
  ['the template of tags', page('Title: A\nTemplate: tag'), ['A'], 'A · Tea'],
  ['the template of authors', page('Title: A\nTemplate: author'), ['A'], 'A · Tea'],
  ['another h1 further down', page('Title: A', 'Text\n\n# B'), ['A', 'B'], 'A · Tea'],
  ['only an h1', '# A & *B*', ['A &amp; <em>B</em>'], 'A &amp; B · Tea'],
  ['nothing', 'Text', ['notes'], 'notes · Tea'],
  ["the site's name", page('Title: Tea'), ['Tea'], 'Tea'],
])('the title of a page with %s', async (_, text, shown, title) => {
  const html = await (await bilingual({ 'content/en/notes.md': text })).text('/en/notes');
  expect([headings(html), titleOf(html)]).toEqual([shown, title]);
});

test('the switcher links translations, and marks those that do not exist', async () => {
  const site = await bilingual({
    'content/en/hours.md': page('pid: hours'),
    'content/fr/horaires.md': page('pid: hours'),
    'content/en/terms.md': '',
  });
  const french = async (url) =>
    /<a href="([^"]*)" hreflang="fr">(.*?)<\/a>/.exec(await site.text(url)).slice(1);
  expect(await french('/en/hours')).toEqual([
    'http://site.test/fr/horaires',
    '<bdi lang="fr">Français</bdi>',
  ]);
  expect(await french('/en/terms')).toEqual([
    'http://site.test/fr',
    expect.stringContaining('not translated'),
  ]);
  expect(await site.text('/fr/horaires')).toContain('<html lang="fr" dir="ltr">');
});

test.each([
  ['', '3 mai 2020'],
  ['date_format: "%Y"', '2020'],
  ['date_formats: { fr: "%d.%m." }', '03.05.'],
])('a date with the config "%s"', async (config, shown) => {
  const site = await bilingual({ 'content/fr/a.md': page('Date: 2020-05-03') }, config);
  for (const url of ['/fr', '/fr/a'])
    expect(await site.text(url)).toContain(`<time datetime="2020-05-03">${shown}</time>`);
});

test('home and section pages list posts, and other pages do not', async () => {
  const site = await bilingual(
    {
      'content/en/about.md': '',
      'content/en/blog/index.md': 'Introduction',
      'content/en/blog/old.md': page('Title: Old\nDate: 2020-01-01\nTags: green tea\nAuthor: Kim'),
      'content/en/blog/new.md': page('Title: <New>\nDate: 2021-01-01'),
      'content/en/docs/index.md': '',
      'content/en/docs/setup.md': page('Title: Setup'),
      'content/en/docs/secret.md': page('Title: Secret\nHidden: true'),
    },
    'pagination_limit: 1',
  );
  expect(await site.text('/en')).toContain('&lt;New&gt;</a></h2>');
  expect(await site.text('/en/blog')).toContain('rel="next" href="http://site.test/en/blog/page/2"');
  expect(await site.text('/en/blog/page/2')).toMatch(
    /Old<\/a><\/h2>.*author\/kim.*tag\/green-tea.*Page 2 of 2/,
  );
  for (const url of ['/en/tag/green-tea', '/en/author/kim'])
    expect(mainOf(await site.text(url)).match(/>Old</g)).toHaveLength(1);
  expect(await site.text('/en/about')).not.toContain('post-list');
  expect(mainOf(await site.text('/en/docs')).match(/Setup|Secret/g)).toEqual(['Setup']);
});

test("a site's own search page shows the results", async () => {
  const site = await bilingual({ 'content/en/search.md': 'Ask us.', 'content/en/a.md': 'Oolong' });
  expect(await site.text('/en/search?q=oolong')).toMatch(/Ask us.*<mark[^>]*>Oolong/);
});

test('a page does not grow with the site', async () => {
  const linksWith = async (count) => {
    const files = Array.from({ length: count }, (_, at) => [`content/en/p${1000 + at}.md`, page('Title: P')]);
    const html = await (await bilingual(Object.fromEntries(files))).text('/en/p1005');
    expect(html).toContain(`${count - 99} more`);
    return html.match(/<a /g).length;
  };
  expect(await linksWith(400)).toBe(await linksWith(120));
});

test('a long menu shows the run with the current page, and links to the others', async () => {
  const files = Array.from({ length: 250 }, (_, at) => [`content/p${1000 + at}.md`, '']);
  const site = await serve(Object.fromEntries(files));
  const more = async (url) =>
    Array.from((await site.text(url)).matchAll(/class="more"><a href="[^"]*\/(\w+)">(\d+)/g), (found) =>
      found.slice(1).join(' '),
    );
  expect(await more('/p1099')).toEqual(['p1100 150']);
  expect(await more('/p1100')).toEqual(['p1099 100', 'p1200 50']);
  expect(await more('/p1249')).toEqual(['p1199 200']);
  expect(await site.text('/p1249')).toContain('aria-current="page">p1249<');
});

test.each([
  ['no title', { 'content/index.md': page('Title: Notes') }, 'Notes'],
  ['an untitled home page', { 'content/index.md': '' }, 'Home'],
  ['no home page', {}, 'Home'],
  ['another language', { 'config/config.yml': 'locale: fr' }, 'Accueil'],
  ["the default's own title", { 'config/config.yml': 'site_title: Pico' }, 'Pico'],
])('the name of a site with %s', async (_, files, name) => {
  const site = await serve({ 'content/a.md': page('Title: A'), ...files });
  const home = await site.text('/');
  expect([titleOf(home), headings(home), titleOf(await site.text('/a'))]).toEqual([
    name,
    [name],
    `A · ${name}`,
  ]);
  expect(home.split('<body>')[1].includes('Pico')).toBe(name === 'Pico');
});

test('a section leads to its undated pages, beside posts and below a folder without an index', async () => {
  const site = await bilingual({
    'content/en/docs/index.md': '',
    'content/en/docs/news.md': page('Title: News\nDate: 2020-01-01'),
    'content/en/docs/setup.md': '',
    'content/en/api/index.md': '',
    'content/en/api/v1/calls.md': page('Title: Calls'),
  });
  expect(mainOf(await site.text('/en/docs')).match(/>(?:News|setup)</g)).toEqual(['>setup<', '>News<']);
  expect(await site.text('/en/docs/news')).not.toContain('class="cards"');
  expect(await site.text('/en/api')).toContain('<strong>Calls</strong>');
});

test('pages without titles have neighbours', async () => {
  const site = await bilingual({ 'content/en/a.md': '', 'content/en/b.md': '' });
  expect(await site.text('/en/a')).toMatch(/rel="next" href="[^"]*\/en\/b">.*?<bdi>b</);
});

test('no heading takes an id of the theme', async () => {
  const site = await bilingual({ 'content/en/a.md': '## Main\n\n## Menu' });
  expect((await site.text('/en/a')).match(/(?<= id=")\w+/g)).toEqual(['Menu', 'Main', 'main', 'menu']);
});

describe('notices', () => {
  test('borrowed text has its own language and direction', async () => {
    const site = await serve({
      'config/config.yml': 'languages: [en, ar]\nlanguage_fallback: true',
      'content/en/terms.md': page('Title: Terms', 'Text'),
      'content/ar/index.md': '',
    });
    const html = await site.text('/ar/terms');
    expect(html).toContain('<html lang="ar" dir="rtl">');
    expect(html).toContain('<h1 lang="en" dir="ltr">Terms</h1>');
    expect(html).toContain('<div class="prose" lang="en" dir="ltr"><p>Text</p>');
    expect(html).toMatch(/class="notice">هذه الصفحة.*?href="http:\/\/site.test\/en\/terms"/);
  });

  test('an outdated translation links its original, and a draft says so', async () => {
    const outdated = { url: '/en/a', title: 'A', language: 'en', language_name: 'English' };
    const plugins = [{ name: 'Stale', after: ['Translate'], variables: { outdated: () => outdated } }];
    const site = await serve({ 'content/fr/a.md': page('Draft: true') }, { plugins, mode: 'dev' });
    expect(await site.text('/fr/a')).toMatch(/Brouillon.*L’original a changé.*href="\/en\/a".*\(English\)/);
  });
});

test("the 404 page is translated and leads home, and a site's own is kept", async () => {
  const missing = await (await bilingual()).get('/fr/nowhere');
  expect([missing.status, headings(missing.text)]).toEqual([404, ['Page introuvable']]);
  expect(missing.text).toContain('href="http://site.test/fr">Aller à l’accueil');
  expect(missing.text).not.toMatch(/not found|non traduite/i);
  const own = await bilingual({ 'content/fr/404.md': page('Title: Perdu') });
  expect(headings(await own.text('/fr/nowhere'))).toEqual(['Perdu']);
});

test('a site overrides one template and one string, and keeps the rest', async () => {
  const site = await bilingual({
    'themes/default/partials/footer.njk': '<footer>Ours</footer>',
    'language/fr.yml': 'skip_to_content: Sauter',
  });
  expect(await site.text('/fr')).toMatch(/Sauter.*<h1>Accueil<\/h1>.*<footer>Ours<\/footer>/);
  expect((await site.get('/themes/default/style.css')).status).toBe(200);
});

test.each([
  'MultiLanguage',
  'Pagination',
  'Taxonomy',
  'Menus',
  'Links',
  'Seo',
  'Search',
  'Feed',
  'Highlight',
  'ThemeSettings',
])('it works without %s', async (plugin) => {
  const site = await serve({
    'config/config.yml': `${plugin}.enabled: false`,
    'content/index.md': page('Title: Home'),
    'content/post.md': page('Title: Post\nDate: 2020-05-03\nAuthor: Kim\nTags: a', '## A\n\n## B'),
  });
  expect(await site.text('/post')).toMatch(/<h1>Post<\/h1>.*May 3, 2020.*Kim/);
  expect([(await site.get('/')).status, (await site.get('/nowhere')).status]).toEqual([200, 404]);
});

test("a site's template needs only the main block", async () => {
  const site = await bilingual({
    'themes/default/wide.njk': '{% extends "layout.njk" %}{% block main %}Wide{% endblock %}',
    'content/en/a.md': page('Title: A\nTemplate: wide'),
  });
  expect(await site.text('/en/a')).toMatch(/<title>A · Tea<.*> Wide <\/main>/);
});

test('a tag without a page of its own is no link', async () => {
  const site = await bilingual({ 'content/en/a.md': page('Hidden: true\nTags: C++') });
  expect(await site.text('/en/a')).toContain('<li><bdi>C++</bdi></li>');
});

test('without Strings it shows the page alone', async () => {
  const site = await bilingual({}, 'Strings.enabled: false');
  expect(await site.text('/fr')).toMatch(/^<!DOCTYPE html><html lang="fr".*<h1>Accueil<\/h1>/);
});

test.each([
  ['default_language_prefix: false', '/fr/a', 'site.test', ['site.test/fr', 'site.test/', 'site.test/fr/a']],
  ['default_language_prefix: false', '/b', 'site.test', ['site.test/', 'site.test/b', 'site.test/fr']],
  [
    'base_url: http://site.test\nlanguage_domains: { fr: "http://exemple.test" }',
    '/a',
    'exemple.test',
    ['exemple.test/', 'site.test/en', 'exemple.test/a'],
  ],
])('with %s, the name and the switcher on %s lead to the right homes', async (config, url, host, links) => {
  const site = await bilingual({ 'content/fr/a.md': '', 'content/en/b.md': '' }, config);
  const [header] = /<header class="site-header">.*?<\/header>/.exec(await site.text(url, { host }));
  expect(header.match(/(?<=href="http:\/\/)[^"]*/g)).toEqual(links);
});

test("a date's attribute is Gregorian, whatever calendar the reader sees", async () => {
  const config = 'date_locales: { fr: fa-IR-u-ca-persian }';
  const site = await bilingual({ 'content/fr/a.md': page('Date: 2020-05-03') }, config);
  expect(await site.text('/fr/a')).toMatch(/<time datetime="2020-05-03">[^<]*(?:۱۳۹۹|1399)/);
});

test('a home page links to its pages only if it has nothing else to show', async () => {
  const site = await bilingual({
    'content/en/a.md': page('Title: A'),
    'content/fr/a.md': page('Title: A'),
    'content/fr/index.md': 'Bonjour',
  });
  expect(await site.text('/en')).toContain('<strong>A</strong>');
  expect(await site.text('/fr')).not.toContain('class="cards"');
});

test("a site's own frame, which knows none of the newer variables, still gets the menu", async () => {
  const site = await bilingual({
    'themes/default/layout.njk': '{% include "partials/header.njk" %}{% include "partials/menu.njk" %}',
    'content/en/docs/setup.md': page('Title: Setup'),
  });
  expect(await site.text('/en')).toMatch(/menu-toggle.*>Home<.*>Setup</);
});
