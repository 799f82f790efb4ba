import fc from 'fast-check';
import { expect, test } from 'vitest';
import { open, page, serve, themed } from '../../support/site.js';

const SITE = {
  'content/en/index.md': page('Title: Home'),
  'content/en/hours.md': page(
    'Title: Hours & "days"\nDescription: When\npid: hours\nDate: 2024-05-01\nUpdated: 2024-06-01\nAuthor: kim\nTags: tea\nImage: door.png',
  ),
  'content/en/door.png': '',
  'content/en/copy.md': page(
    'Date: 2024-01-01\nCanonical: https://other.test/a?b&c\nImage: "%assets_url%/a b.png"',
  ),
  'content/en/terms.md': '',
  'content/fr/index.md': '',
  'content/fr/horaires.md': page('pid: hours\nTags: tea'),
  'content/fr/copy.md': '',
  'content/de/hours.md': page('Robots: NoIndex, follow'),
  'content/de/terms.md': page('Hidden: true'),
  'content/_data/authors.yml': 'kim: Kim Park',
};
const CONFIG = 'site_title: Tea\nlanguages: [en, fr, de]\npagination_limit: 1\nlanguage_fallback: true\n';

function read(html) {
  const text = html.replaceAll('http://site.test', '');
  const pairs = (pattern) =>
    Object.fromEntries(Array.from(text.matchAll(pattern), ([, key, value]) => [key, value]));
  return {
    canonical: /rel="canonical" href="([^"]*)"/.exec(text)?.[1],
    feed: /atom\+xml".* href="([^"]*)"/.exec(text)?.[1],
    hreflang: pairs(/hreflang="([^"]*)" href="([^"]*)"/g),
    meta: pairs(/<meta \w+="([^"]*)" content="([^"]*)"/g),
    data: JSON.parse(/<script[^>]*>(.*?)<\/script>/s.exec(text)?.[1] ?? 'null'),
  };
}
const head = async (url, config = '', engine = 'njk') => {
  const site = await serve({ ...SITE, ...themed('{{ seo() }}', CONFIG + config, engine) });
  return read((await site.get(url, { 'accept-language': 'fr' })).body);
};

const HOURS = { en: '/en/hours', fr: '/fr/horaires', 'x-default': '/en/hours' };
const HOMES = { en: '/en', fr: '/fr', 'x-default': '/' };
test.each([
  ['/en/hours?utm=1', '/en/hours', HOURS],
  ['/fr/horaires/', '/fr/horaires', HOURS],
  ['/fr/hours', '/fr/horaires', HOURS],
  ['/de/hours', '/de/hours', {}],
  ['/', '/fr', HOMES],
  ['/en/page/1', '/en', HOMES],
  ['/en/page/2', '/en/page/2', {}],
  ['/en/terms', '/en/terms', { en: '/en/terms', 'x-default': '/en/terms' }],
  ['/fr/terms', '/en/terms', {}],
  ['/en/copy', 'https://other.test/a?b&amp;c', {}],
  ['/fr/copy', '/fr/copy', { fr: '/fr/copy' }],
  ['/fr/tag/tea', '/fr/tag/tea', { en: '/en/tag/tea', fr: '/fr/tag/tea', 'x-default': '/en/tag/tea' }],
  ['/fr/absent', undefined, {}],
])('%s has the canonical %s', async (url, canonical, hreflang) => {
  const found = await head(url);
  expect([found.canonical, found.hreflang]).toEqual([canonical, hreflang]);
});

test.each(['njk', 'twig'])('a post is described for Open Graph and in JSON-LD (%s)', async (engine) => {
  expect(await head('/en/hours', '', engine)).toMatchObject({
    feed: '/en/feed.xml',
    meta: {
      description: 'When',
      'og:type': 'article',
      'og:title': 'Hours &amp; &quot;days&quot;',
      'og:locale': 'en_US',
      'og:locale:alternate': 'fr_FR',
      'og:image': '/en/door.png',
    },
    data: {
      '@type': 'Article',
      inLanguage: 'en',
      datePublished: '2024-05-01T00:00:00Z',
      dateModified: '2024-06-01T00:00:00Z',
      author: [{ name: 'Kim Park' }],
      keywords: ['tea'],
    },
  });
});

test('robots, placeholders in Image, and the language of a fallback', async () => {
  expect((await head('/fr/absent')).meta).toEqual({ robots: 'noindex' });
  expect((await head('/de/hours')).meta.robots).toBe('NoIndex, follow');
  expect((await head('/en/copy')).meta['og:image']).toBe('/assets/a%20b.png');
  expect(await head('/fr/terms')).toMatchObject({ feed: '/fr/feed.xml', data: { inLanguage: 'en' } });
});

test('it follows trailing_slash, and does without the optional plugins', async () => {
  const off = ['Feed', 'Links', 'Pagination'].map((name) => `${name}.enabled: false\n`).join('');
  expect(await head('/en/hours', `trailing_slash: true\n${off}`)).toMatchObject({
    canonical: '/en/hours/',
    feed: undefined,
    data: { author: [{ name: 'kim' }] },
  });
});

test('a site with one language has no hreflang and no prefix', async () => {
  const site = await serve({ ...themed('{{ seo() }}', 'locale: de_DE'), 'content/index.md': '' });
  const { canonical, feed, hreflang, data } = read((await site.get('/')).body);
  expect([canonical, feed, hreflang, data.inLanguage]).toEqual(['/', '/feed.xml', {}, 'de']);
});

test('no title can break out of the JSON-LD or an attribute', async () => {
  const piece = fc.constantFrom('</script>', '<!--', '<script>', '"', "'", '\\', '&', 'a');
  const titles = fc.sample(fc.array(piece, { minLength: 1 }), 40).map((pieces) => pieces.join(''));
  const pages = titles.map((title, at) => [`content/${at}.md`, page(`Title: ${JSON.stringify(title)}`)]);
  const { site } = await open({ ...themed('{{ seo() }}'), ...Object.fromEntries(pages) });
  for (const [at, title] of titles.entries()) {
    const html = String((await site.render(String(at))).body);
    expect([read(html).data.name, html.match(/<\/?script|<!--/g).length]).toEqual([title, 2]);
  }
});

test.each(['999999999999999', '99999999999999999999'])(
  'Time: %s gives no year of more than four digits',
  async (time) => {
    const site = await serve({ ...themed('{{ seo() }}'), 'content/post.md': page(`Time: ${time}`) });
    for (const url of ['/post', '/sitemap.xml']) {
      const { status, body } = await site.get(url);
      expect([status, /\d{5}-\d\d-\d\dT/.test(body)]).toEqual([200, false]);
    }
  },
);

test("with a host for a language, a home page's x-default is the same on every host", async () => {
  const config =
    'languages: [en, fr]\nbase_url: https://tea.test\nlanguage_domains: { fr: https://the.test }';
  const site = await serve({
    ...themed('{{ seo() }}', config),
    'content/en/index.md': '',
    'content/fr/index.md': '',
  });
  const { hreflang } = read((await site.get('/', { host: 'the.test' })).body);
  expect(hreflang['x-default']).toBe(hreflang.en);
  expect(hreflang.en).toContain('https://tea.test');
});
