import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOGIN, TITLES, pagesOf, phpPlugin, siteWith } from './pico-site.js';

const RESULTS = '{{ meta.title }} {{ search_terms }}:{{ pages|apply_search|keys|join(" ") }}';
const site = siteWith(phpPlugin('40-PicoSearch'), {
  search: 'Title: Find\nHidden: true',
  _meta: ['Title: Meta', 'rope'],
  inside: ['Title: Inside', 'Properly stowed.'],
  once: ['Title: Once\nDate: 2020-01-01', 'The rope.'],
  start: ['Title: Start', 'Ropes, élan.'],
  titled: 'Title: The ROPE locker\nDate: 2020-01-02',
  'blog/search': 'Title: Find posts',
  'blog/twice': ['Title: Twice\nHidden: true', 'Rope on rope.'],
});

test.each([
  ['/search/rope', 'Find rope:titled blog/twice once start inside'],
  ['/?search/rope', 'Find rope:titled blog/twice once start inside'],
  ['/blog/search/rope', 'Find posts rope:blog/twice'],
  ['/search/stowed+%C3%89LAN', 'Find stowed ÉLAN:inside start'],
  ['/search/the%20stowed', 'Find the stowed:titled inside once'],
  ['/search/(.*', 'Find (.*:'],
  ['/search/%3Cb%3E', 'Find &lt;b&gt;:'],
  ['/search', 'Find :'],
])('%s shows %s', async (url, expected) => {
  const { status, text } = await (await site(RESULTS)).get(url);
  expect([status, text]).toEqual([200, expected]);
});

test('a folder without a search.md has no search, and a real page keeps its address', async () => {
  const { get, text } = await site(RESULTS, '', pagesOf({ 'search/tips': 'Title: Tips' }));
  expect([(await get('/docs/search/rope')).status, await text('/search/tips')]).toEqual([404, 'Tips :']);
});

test('search_excludes and low_value_words', async () => {
  const config = 'search_excludes: [titled, blog/twice]\nPicoSearch: {low_value_words: [the]}';
  const { text } = await site(RESULTS, config);
  expect(await text('/search/the+stowed')).toBe('Find the stowed:inside');
  expect(await text('/search/the')).toBe('Find the:once');
});

test('a form is redirected to an address that keeps its terms', async () => {
  const { get } = await site('{{ search_terms|raw }}');
  const { status, headers } = await get('/blog/search?q=bow+line');
  expect([status, headers.location]).toEqual([302, 'http://site.test/blog/search/bow+line']);
  const terms = fc.string({ unit: fc.constantFrom(...'a é+%/\\.?#&_2'), minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(terms, async (typed) => {
      fc.pre(typed.trim() !== '');
      const { location } = (await get(`/search?q=${encodeURIComponent(typed)}`)).headers;
      expect((await get(new URL(location).pathname)).body).toBe(typed.trim());
    }),
    { numRuns: 40 },
  );
});

test('behind a login, hidden pages are not found', async () => {
  const { text } = await site(RESULTS, '', {}, { plugins: [LOGIN] });
  expect(await text('/search/rope')).toBe('Find rope:titled once start inside');
});

test.each([
  ['', 'Inside,Once,Start,The ROPE locker,Twice,'],
  ["$page['search_rank']", 'The ROPE locker,Twice,Once,Start,Inside,'],
])('an older version (%s) narrows pages itself, before they are paged', async (code, expected) => {
  const old = phpPlugin('40-PicoSearch', `function onPagesLoaded() { preg_match('~search/(.+)~'); ${code} }`);
  const { text } = await site(`${TITLES}|{{ paged_pages|keys|join }}`, 'pagination_limit: 1', old);
  expect(await text('/search/rope')).toBe(`${expected}|titled`);
  expect(await text('/search/rope/page/2')).toBe(`${expected}|once`);
});
