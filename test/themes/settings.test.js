// theme_config, and what the site layout makes of a page's headers.
import { describe, expect, test } from 'vitest';
import { EN_FR, open, page, serve } from '../support/site.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 20"/>';
const shop = (settings, files, config = '') =>
  serve({
    'config/config.yml': `site_title: Tea\n${EN_FR}${config}\ntheme_config: { ${settings} }`,
    'assets/a.svg': SVG,
    'content/en/index.md': page('Title: Home'),
    'content/fr/index.md': page('Title: Accueil'),
    'content/en/hours.md': page('Title: Hours\npid: hours'),
    'content/fr/horaires.md': page('Title: Horaires\npid: hours'),
    ...files,
  });
const part = (html, tag) => new RegExp(`<${tag}.*?</${tag.split(' ')[0]}>`).exec(html)[0];
const linksIn = (html) =>
  Array.from(
    html.matchAll(/<a [^>]*?href="(?:http:\/\/site.test)?([^"]*)"[^>]*>([^<]*)/g),
    ([, url, text]) => `${text} ${url}`,
  );

describe.each(['docs', 'site'])('the %s layout', (layout) => {
  test('shows the logo beside the name, or in its place', async () => {
    const title = async (more) =>
      part(
        await (await shop(`layout: ${layout}, logo: assets/a.svg, ${more}`)).text('/fr/horaires'),
        'a class="site-title"',
      );
    expect(await title('')).toMatch(/<img src="[^"]*\/assets\/a.svg" alt=""[^>]*><bdi>Tea</);
    expect(await title('show_name: false')).toMatch(/<img [^>]*alt="Tea"[^>]*><\/a>/);
  });

  test('links the footer menu, which a language without one borrows', async () => {
    const site = await shop(`layout: ${layout}`, {
      'content/en/legal.md': page('Title: Imprint\nHidden: true'),
      'content/_data/menus/footer/en.yml':
        '- url: legal\n- title: More\n  children: [{ title: Open, url: hours }]',
    });
    const links = async (url) => linksIn(part(await site.text(url), 'div class="footer-menu"'));
    expect(await links('/en')).toEqual(['Imprint /en/legal', 'Open /en/hours']);
    expect(await links('/fr')).toEqual(['Imprint /en/legal', 'Horaires /fr/horaires']);
  });
});

test('the icon replaces the built-in one, also below a base path', async () => {
  const site = await shop('icon: /assets/a.svg', {}, 'base_url: http://site.test/shop');
  expect((await site.text('/shop/en')).match(/<link rel="icon"[^>]*>/g)).toEqual([
    '<link rel="icon" href="http://site.test/shop/assets/a.svg">',
  ]);
});

test.each([
  ['accent: #8a4b08', /accent is empty.*in quotes/s],
  ['accent: "red}</style>"', /keeps its own colour/],
  ['layout: shop', /no layout "shop"/],
])('%s is reported with its line, and the page is as without it', async (setting, message) => {
  const site = await serve({ 'config/config.yml': `theme_config:\n  ${setting}`, 'content/index.md': '' });
  expect(site.log()).toMatch(message);
  expect(site.log()).toContain('config.yml:2');
  expect(await site.text('/')).toBe(await (await serve({ 'content/index.md': '' })).text('/'));
});

test("another theme's settings of the same names are its own affair", async () => {
  const { problems } = await open({
    'config/config.yml': 'theme: own\ntheme_config: { layout: boxed, accent: 3 }',
    'themes/own/index.njk': '',
    'content/index.md': '',
  });
  expect(problems).toEqual([]);
});

describe('the site layout', () => {
  const HOME = `Title: Accueil\nheadline: Thé & <co>\nTagline: Tous les jours\nImage: a.svg\nImage Alt: Une "tasse"
Buttons:\n  - url: pid:hours\n  - { title: Appeler, url: "tel:1" }`;

  test("opens the home page with its headers' image, line and buttons", async () => {
    const site = await shop('layout: site', { 'content/fr/index.md': page(HOME), 'content/fr/a.svg': SVG });
    const hero = part(await site.text('/fr'), 'header class="page-header"');
    expect(hero).toMatch(
      /src="[^"]*\/fr\/a.svg" alt="Une &quot;tasse&quot;".*<h1>Thé &amp; &lt;co&gt;<.*>Tous les jours</,
    );
    expect(linksIn(hero)).toEqual(['Horaires /fr/horaires', 'Appeler tel:1']);
    expect(await site.text('/fr/horaires')).not.toContain('hero');
  });

  test('falls back to the heading and the description', async () => {
    const site = await shop('layout: site', {
      'content/en/index.md': page('Description: Daily', '# Leaves\n\nText'),
    });
    const html = await site.text('/en');
    expect(html).toMatch(/class="hero".*Leaves<\/h1>.*class="lead">Daily<.*<p>Text/);
    expect(html.match(/<h1|<img/g)).toEqual(['<h1']);
  });

  test('a faulty button is reported and left out', async () => {
    const home = page('Title: Home\nButtons: [Order, { title: Gone, url: "pid:gone" }, { url: hours }]');
    const site = await shop('layout: site', { 'content/en/index.md': home });
    expect(linksIn(part(await site.text('/en'), 'p class="buttons"'))).toEqual(['Hours /en/hours']);
    expect(site.log()).toMatch(/index.md:3.*must be a map.*index.md:3.*leads to no page/s);
  });

  test("shows a page's Image on its card and above its text, but not twice", async () => {
    const site = await shop('layout: site', {
      'content/en/news/index.md': '',
      'content/en/news/a.svg': SVG,
      'content/en/news/dated.md': page('Date: 2020-01-01\nImage: a.svg'),
      'content/en/news/undated.md': page('Image: /assets/a.svg', '![Cup](/assets/a.svg)'),
    });
    const images = async (url) => (await site.text(url)).match(/(?<=<img src="[^"]*?)\w+\/a.svg/g);
    expect(await images('/en')).toEqual(['news/a.svg']);
    expect(await images('/en/news')).toEqual(['assets/a.svg', 'news/a.svg']);
    expect(await images('/en/news/dated')).toEqual(['news/a.svg']);
    expect(await images('/en/news/undated')).toEqual(['assets/a.svg']);
  });

  test.each(['Images', 'Menus', 'ThemeSettings', 'MultiLanguage'])('works without %s', async (plugin) => {
    const site = await serve({
      'config/config.yml': `${plugin}.enabled: false\ntheme_config: { layout: site, logo: a.svg, icon: a.svg, accent: red }`,
      'content/index.md': page(HOME),
      'content/a.svg': SVG,
    });
    expect(await site.text('/')).toMatch(/class="site-title".*<h1>Thé.*Tous les jours/);
  });
});
