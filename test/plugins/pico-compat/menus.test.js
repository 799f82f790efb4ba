import { describe, expect, test } from 'vitest';
import { TITLES, pagesOf, phpPlugin, siteWith } from './pico-site.js';

const PAGES = {
  _meta: 'Title: Meta',
  about: 'Title: Us &amp; <them>',
  'boats/index': 'Title: Boats',
  'boats/yawl': 'Title: Yawl',
  'boats/old/ark': 'Description: untitled',
};
const short = (html) => html.replaceAll('http://site.test', '');

describe('PicoPagesList', () => {
  const site = siteWith(phpPlugin('pico-pages-list/PicoPagesList'), PAGES);

  test('navigation marks pages, folders and the way to the current page', async () => {
    const { text } = await site('{{ nested_pages|navigation }}');
    expect(short(await text('/boats/old/ark'))).toBe(
      '<ul><li class="index is-page"><a href="/">Home</a></li>' +
        '<li class="about is-page"><a href="/about">Us &amp; &lt;them&gt;</a></li>' +
        '<li class="boats is-page has-childs is-active"><a href="/boats">Boats</a><ul>' +
        '<li class="old is-directory has-childs is-active"><span>old</span><ul>' +
        '<li class="ark is-page is-current is-active"><a href="/boats/old/ark">ark</a></li></ul></li>' +
        '<li class="yawl is-page"><a href="/boats/yawl">Yawl</a></li></ul></li></ul>',
    );
  });

  test.each([
    ['pages|only("boats/", "about")|keys|join(" ")', 'about boats/old/ark boats/yawl'],
    ['pages|exclude("boats", "_")|keys|join(" ")', 'index about'],
    ['nested_pages|only("boats/")|keys|join(" ")', 'old yawl'],
    ['(nested_pages|exclude("boats/old")).boats._childs|keys|join(" ")', 'yawl'],
    ['nested_pages.boats.url ~ nested_pages.boats._childs.old.id', '/boatsboats/old'],
    [
      'pages|only("boats/y")|navigation',
      '<ul><li class="boats/yawl is-page"><a href="/boats/yawl">Yawl</a></li></ul>',
    ],
    ['nothing|navigation', ''],
  ])('%s', async (expression, expected) => {
    expect(short(await (await site(`{{ ${expression} }}`)).text('/'))).toBe(expected);
  });

  test('a folder keeps its children when its index page comes after them', async () => {
    const { text } = await site(
      '{{ nested_pages.boats.title }} {{ nested_pages.boats._childs|keys|join }}',
      'pages_order: desc',
    );
    expect(await text('/')).toBe('Boats yawlold');
  });
});

describe('at_navigation', () => {
  const site = siteWith(phpPlugin('at_navigation'), {
    ...PAGES,
    'boats/old/ark': 'Title: Ark',
    zoo: 'Title: Animals',
  });
  const NAVIGATION = '{{ at_navigation.navigation }}';
  const titles = (html) => Array.from(html.matchAll(/title="(\w+)/g), ([, title]) => title).join(' ');

  test('is a nested list with the configured classes', async () => {
    const config =
      'at_navigation: {id: nav, class: bar, class_li: i, activeClass: here, exclude: {single: [index, about, zoo], folder: [boats/old]}}';
    expect(short(await (await site(NAVIGATION, config)).text('/boats/yawl'))).toBe(
      '<ul id="nav" class="bar"><li class=" i"><a href="/boats" class=" a-item" title="Boats">Boats</a>' +
        '<ul><li class="here i"><a href="/boats/yawl" class="here a-item" title="Yawl">Yawl</a></li></ul></li></ul>',
    );
  });

  test('goes by title, with bare folders first and pages that have children last', async () => {
    const html = await (await site(NAVIGATION)).text('/');
    expect(titles(html)).toBe('Animals Home Us Boats Ark Yawl');
    expect(html).toMatch(/^<ul id="at-navigation" class="at-navigation">.*<li class="is-active li-item">/);
  });

  test('goes by the Order header in the fork that has one', async () => {
    const fork = phpPlugin('at_navigation', "function headers() { return ['at_navigation', 'Order']; }");
    const pages = pagesOf({ zoo: 'Title: Animals\nOrder: 10', 'boats/index': 'Title: Boats\nOrder: 9' });
    expect(titles(await (await site(NAVIGATION, '', { ...fork, ...pages })).text('/'))).toBe(
      'Boats Ark Yawl Animals Home Us',
    );
  });
});

describe('PicoMenuHiding', () => {
  const site = siteWith(phpPlugin('PicoMenuHiding'), {
    a: 'Title: A\nHiding: 1',
    b: 'Title: B\nHiding: 0',
    c: 'Title: C\nhiding: true',
  });

  test('takes pages out of the lists, and still serves them', async () => {
    const { text } = await site(
      `${TITLES}{{ pages()|length }}{{ current_page.hiding }}`,
      'PicoMenuHiding.enabled: true',
    );
    expect([await text('/'), await text('/a')]).toEqual(['Home,B,10', 'Home,B,11']);
  });

  test('is off unless it is switched on, as the original is', async () => {
    expect(await (await site(TITLES)).text('/')).toBe('Home,A,B,C,');
  });
});

describe('PicoCategorizedPages', () => {
  const template =
    '{% for c in categories %}{{ c.title }} {{ c.pages[1].id }}:{% for at, p in c.pages %}{{ at }}={{ p.title }},{% endfor %};{% endfor %}';
  const site = siteWith(phpPlugin('PicoCategorizedPages'), {
    'bees/index': 'Title: Hive\nCategory_Title: Bees\nCategory_Position: 10',
    'bees/drone': 'Title: Drone\nPosition: 10',
    'bees/queen': 'Title: Queen\nPosition: 2',
    'bees/wasp': 'Title: Wasp\nPosition: 3\nPage_Ignore: true',
    'cats/index': 'Title: Basket\nCategory_Title: Cats\nCategory_Position: 2\nCategory_Ignore: false',
    'dogs/index': 'Category_Position: 3\nCategory_Ignore: true',
    'eels/one': 'Position: 2',
  });

  test.each([
    ['pages_order_by: position', 'Cats cats/index:1=Basket,;Bees bees/index:1=Hive,2=Queen,10=Drone,;'],
    [
      'pages_order_by: position\npages_order: desc\ncategories_order: desc',
      'Bees bees/index:10=Drone,2=Queen,1=Hive,;Cats cats/index:1=Basket,;',
    ],
    ['', ''],
  ])('with %j', async (config, expected) => {
    const { text, log } = await site(template, config);
    expect(await text('/')).toBe(expected);
    expect(log()).not.toContain('pages_order_by');
  });

  test('names a page that loses its position to another', async () => {
    const { text, log } = await site(
      template,
      'pages_order_by: position',
      pagesOf({ 'bees/worker': 'Title: Worker\nPosition: 2' }),
    );
    expect(await text('/')).toContain('2=Worker,10');
    expect(log()).toContain(
      'content/bees/queen.md: The page is left out of categories, as content/bees/worker.md',
    );
  });
});
