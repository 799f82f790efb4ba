import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slugOf } from '../../../plugins/taxonomy/slug.js';
import { EN_FR, open, page, serve, themed } from '../../support/site.js';

const BLOG = {
  'content/en/index.md': '',
  'content/en/a.md': page('Title: A <b>\nDate: 2024-01-01\nTags: Tea, green tea,\nAuthor: kim'),
  'content/en/b.md': page('Title: B\nDate: 2024-01-02\ntags: [tea, "", TEA, 404, index]'),
  'content/en/c.md': page('Title: C\nTags: tea\nAuthor: King, Jr.'),
  'content/en/hidden.md': page('Title: Hidden\nHidden: true\nTags: tea, secret'),
  'content/en/draft.md': page('Title: Draft\nDraft: true\nTags: tea'),
  'content/fr/a.md': page('Title: Un\nTags: tea、緑茶\nAuthor: kim, lee'),
  'content/_data/tags.yml':
    'tea:\n  name:\n    translations: { default: Tea, fr: Thé }\n  description: Leaves\nunused: Unused\n',
  'content/_data/authors.yml': 'kim:\n  name: Kim Park\n  location: Lyon\n  bio: Writes\nlee: Lee Min\n',
};
const CONFIG = `${EN_FR}pagination_limit: 2\n`;
const TERM =
  '{{ term.kind }} {{ term.name }} {{ term.description }}:{% for p in paged_pages %}{{ p.slug }},{% endfor %}';

test.each([
  ['Green  Tea', 'green-tea'],
  ['The\u0301', 'thé'],
  ['緑茶', '緑茶'],
  ['हिन्दी', 'हिन्दी'],
  ['İstanbul', 'istanbul'],
  ['C', 'c'],
  ['C++', 'c-plus-plus'],
  ['C--', 'c-minus-minus'],
  ['C#', 'c-sharp'],
  ['.NET', 'dot-net'],
  ['CI/CD', 'ci-cd'],
  ['#travel', 'travel'],
  ['☕', '☕'],
])('the slug of %s is %s', (name, slug) => expect(slugOf(name)).toBe(slug));

test('any name has a slug that is its own slug, and fit for a URL and a folder', () => {
  expect(slugOf('???')).not.toBe(slugOf('!!!'));
  fc.assert(
    fc.property(
      fc.oneof(fc.string(), fc.string({ unit: 'grapheme', maxLength: 200, size: 'max' })),
      (name) => {
        const slug = slugOf(name);
        expect(slug).toMatch(/^[^\s/\\?#%.:*"<>|\p{Cc}]+$/u);
        expect(Buffer.byteLength(slug)).toBeLessThanOrEqual(200);
        if (/^[ -~]*$/.test(name)) expect(slugOf(slug)).toBe(slug);
      },
    ),
  );
});

test.each(['njk', 'twig'])('the templates tag and author get the term and its pages (%s)', async (engine) => {
  const site = await serve({
    ...BLOG,
    ...themed('index', CONFIG, engine),
    [`themes/probe/tag.${engine}`]: TERM,
    [`themes/probe/author.${engine}`]: `{{ term.location }} ${TERM}`,
  });
  for (const [url, text] of Object.entries({
    '/en/tag/tea': 'tag Tea Leaves:b,a,',
    '/en/tag/tea/page/2': 'tag Tea Leaves:c,',
    '/en/tag/green-tea': 'tag green tea :a,',
    '/en/tag/404': 'tag 404 :b,',
    '/en/tag/index-1': 'tag index :b,',
    '/fr/tag/tea': 'tag Thé Leaves:a,',
    '/fr/tag/緑茶': 'tag 緑茶 :a,',
    '/en/author/kim': 'Lyon author Kim Park Writes:a,',
    '/en/author/king-jr': 'author King, Jr. :c,',
    '/fr/author/lee': 'author Lee Min :a,',
  }))
    expect(await site.get(encodeURI(url)), url).toMatchObject({ status: 200, text });
  for (const url of ['tag/tea/page/3', 'tag/secret', 'tag/unused', 'tag/constructor', 'tag', 'author/lee'])
    expect((await site.get(`/en/${url}`)).status, url).toBe(404);
});

test.each(['njk', 'twig'])('tags_of links only to pages that exist (%s)', async (engine) => {
  const template = '{% for t in tags_of(current_page) %}{{ t.name }}={{ t.url }};{% endfor %}';
  const site = await serve({ ...BLOG, ...themed(template, `${CONFIG}language_fallback: true`, engine) });
  const shown = async (url) => (await site.text(url)).replaceAll('http://site.test', '');
  expect(await shown('/en/a')).toBe('Tea=/en/tag/tea;green tea=/en/tag/green-tea;');
  expect(await shown('/en/hidden')).toBe('Tea=/en/tag/tea;secret=;');
  expect(await shown('/fr/b')).toBe('Thé=/fr/tag/tea;404=/en/tag/404;index=/en/tag/index-1;');
  expect(await shown('/en/absent')).toBe('');
});

test('without a template, the list is the content, and the export learns of the next page', async () => {
  const { site } = await open({ ...BLOG, ...themed('{{ content }}', CONFIG) });
  const first = await site.render('en/tag/tea');
  expect(String(first.body)).toMatch(
    /^<h1>Tag: Tea<.*"\/en\/b">B<.*"\/en\/a">A &lt;b&gt;<.*"\/en\/tag\/tea\/page\/2"/s,
  );
  expect([first.discovered, first.problems]).toEqual([['en/tag/tea/page/2'], []]);
  const second = String((await site.render('en/tag/tea/page/2')).body);
  expect(second.match(/href="[^"]*"/g)).toEqual(['href="/en/c"', 'href="/en/tag/tea"']);
  expect(String((await site.render('fr/author/kim')).body)).toContain('<h1>Par Kim Park</h1>');
  expect((await site.urls()).filter((url) => /^fr\/(tag|author)/.test(url))).toEqual([
    'fr/tag/tea',
    'fr/tag/緑茶',
    'fr/author/kim',
    'fr/author/lee',
  ]);
});

test('a site without folders has no prefix, and its own page wins', async () => {
  const site = await serve({
    ...themed('{{ content }}', 'Strings.enabled: false\nSiteData.enabled: false\n'),
    'content/index.md': '',
    'content/a.md': page('Title: A\nTags: x, y'),
    'content/tag/y.md': 'Mine',
  });
  expect(await site.text('/tag/x')).toContain(
    '<h1>x</h1><ul class="term-pages"><li><a href="http://site.test/a">',
  );
  expect(await site.text('/tag/y')).toBe('<p>Mine</p>');
});

test('the API knows the terms of listed pages and of the data file', async () => {
  const { site, problems } = await open({ ...BLOG, 'content/_data/authors.yml': '- kim' });
  const tags = site.api('Taxonomy').terms('tag');
  expect([...tags.keys()].sort()).toEqual(['404', 'green-tea', 'index-1', 'tea', 'unused', '緑茶']);
  const french = site.api('MultiLanguage').find('fr');
  expect([tags.get('green-tea').details(french), tags.get('green-tea').pages(french)]).toEqual([
    { name: 'green tea' },
    [],
  ]);
  expect(problems).toMatchObject([{ code: 'taxonomy-invalid', file: 'content/_data/authors.yml' }]);
});

test.each(['njk', 'twig'])('_author and _tag are set on the lists of their kind (%s)', async (engine) => {
  const site = await serve({ ...BLOG, ...themed('{{ _author.name }}|{{ _tag.name }}', CONFIG, engine) });
  const urls = ['/en/author/kim', '/en/tag/tea', '/en/a'];
  expect(await Promise.all(urls.map((url) => site.text(url)))).toEqual(['Kim Park|', '|Tea', '|']);
});

test.each([
  ['{ name: "King, Jr.", url: x }', 'king-jr;'],
  ['[{ name: Kim }, Lee, { url: x }]', 'kim;lee;'],
])('the author %s', async (header, slugs) => {
  const site = await serve({
    ...themed('{% for author in authors_of() %}{{ author.slug }};{% endfor %}'),
    'content/a.md': page(`Author: ${header}`),
  });
  expect(await site.text('/a')).toBe(slugs);
});

const turkish = (files) =>
  serve({
    ...themed(
      `${TERM}{% for l in _blog.languages %} {{ l.url }}{% endfor %}`,
      'languages: [tr, en]\npagination_limit: 2',
    ),
    'themes/probe/tag.njk': '{% include "index.njk" %}',
    'content/tr/a.md': page('Tags: IŞIK, İZMİR, API, KIR\nAuthor: IRMAK'),
    'content/tr/b.md': page('Tags: ışık, izmir, kir\nAuthor: Irmak'),
    'content/tr/c.md': page('Tags: Işık'),
    'content/en/d.md': page('Tags: API'),
    ...files,
  });

test("case is folded by the page's language", async () => {
  const site = await turkish();
  const listed = async (url) => /:(\S*)/.exec(await site.text(encodeURI(url)))[1];
  const urls = ['/tr/tag/ışık', '/tr/tag/izmir', '/tr/tag/kır', '/tr/tag/kir', '/en/tag/api'];
  expect(await Promise.all(urls.map(listed))).toEqual(['a,b,', 'a,b,', 'a,', 'b,', 'd,']);
  expect(await site.text('/en/tag/api')).toContain(encodeURI('/tr/tag/apı'));
  expect(await site.text(encodeURI('/tr/tag/apı'))).toContain('/en/tag/api');
});

test.each([
  ['/tr/tag/işik', '/tr/tag/ışık'],
  ['/tr/tag/işık', '/tr/tag/ışık'],
  ['/tr/author/irmak', '/tr/author/ırmak'],
])('the address %s of the first release redirects', async (from, to) => {
  const { status, headers } = await (await turkish()).get(encodeURI(from));
  expect([status, decodeURI(new URL(headers.location, 'http://site.test').pathname)]).toEqual([301, to]);
});

test('so do the later pages of its list', async () => {
  const { site } = await open((await turkish()).dir);
  const redirects = [2, 3].map((number) => site.resolve(`tr/tag/işik/page/${number}`)?.redirect);
  expect(redirects[0]).toBe('tr/tag/ışık/page/2');
  expect(redirects[1]).not.toBe('tr/tag/ışık/page/3');
});

test('the data file keeps the i of a foreign name, and may write its keys in capitals', async () => {
  const site = await turkish({ 'content/_data/tags.yml': 'api: Arayüz\nIŞIK: Aydınlık' });
  expect(await site.text('/tr/tag/api')).toMatch(/^tag Arayüz :a,/);
  expect(await site.text(encodeURI('/tr/tag/ışık'))).toMatch(/^tag Aydınlık :a,b,/);
});
