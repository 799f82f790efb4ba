import { expect, test } from 'vitest';
import { TITLES, phpPlugin, siteWith } from './pico-site.js';

const site = siteWith(phpPlugin('PicoTags'), {
  a: 'Title: Knots\nTags: rope, deck,',
  b: 'Title: Buoys\ntags: [sea, 2020]',
  c: 'Title: Plain',
  shelf: 'Title: Shelf\nFilter: sea , deck',
});

test('Tags and Filter are lists on the current page, and stay as written on the others', async () => {
  const { text } = await site(
    '{{ meta.tags|json_encode|raw }}{{ current_page.meta.filter|json_encode|raw }} {{ pages.a.meta.tags }} {{ current_page.url }}',
  );
  expect(await text('/a')).toBe('["rope","deck"][] rope, deck, http://site.test/a');
  expect(await text('/shelf')).toBe('[]["sea","deck"] rope, deck, http://site.test/shelf');
  expect(await text('/nowhere')).toBe('[]null rope, deck,');
});

test('apply_tag_filter keeps the pages with any of the tags, under their ids', async () => {
  const { text } = await site('{{ pages|apply_tag_filter|keys|join(" ") }}|{{ get_all_tags()|join(" ") }}');
  expect(await text('/shelf')).toBe('a b|rope deck sea 2020');
  expect(await text('/c')).toBe('index a b c shelf|rope deck sea 2020');
});

test('a version without the filter narrows pages itself, and still knows all tags', async () => {
  const old = phpPlugin(
    'PicoTags',
    "function onPagesLoaded() { return 'Filter'; } // no apply_tag_filter yet",
  );
  const { text } = await site(`${TITLES}{{ get_all_tags()|length }}`, '', old);
  expect([await text('/shelf'), await text('/')]).toEqual([
    'Knots,Buoys,4',
    'Home,Knots,Buoys,Plain,Shelf,4',
  ]);
});
