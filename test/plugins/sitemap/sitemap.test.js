import { expect, test } from 'vitest';
import { EN_FR, open, page, serve } from '../../support/site.js';

const locations = (xml) =>
  Array.from(String(xml).matchAll(/<loc>(.*?)<\/loc>/g), ([, url]) => url.replace('http://site.test', ''));

test('it lists what search engines may index, with alternates and dates', async () => {
  const site = await serve({
    'config/config.yml': `${EN_FR}language_fallback: true`,
    'content/en/index.md': '',
    'content/en/hours.md': page('pid: hours\nDate: 2024-05-01\nUpdated: 2024-06-01'),
    'content/en/own.md': page('Canonical: /en/own/'),
    'content/fr/thé & co.md': page('pid: hours'),
    'content/fr/own.md': page('Robots: noindex'),
    'content/en/copy.md': page('Canonical: https://other.test/'),
    'content/en/hidden.md': page('Hidden: true'),
    'content/en/draft.md': page('Draft: true'),
    'content/en/_private/a.md': '',
    'content/en/404.md': '',
  });
  const { body, headers } = await site.get('/sitemap.xml');
  expect(headers['content-type']).toBe('application/xml; charset=utf-8');
  expect(locations(body)).toEqual(['/en', '/en/hours', '/en/own', '/fr/th%C3%A9%20%26%20co']);
  const hours = body.split('\n').find((line) => line.includes('<loc>http://site.test/en/hours'));
  expect(hours.match(/(?<=hreflang=")[^"]+|(?<=<lastmod>)[^<]+/g)).toEqual([
    '2024-06-01T00:00:00Z',
    'en',
    'fr',
    'x-default',
  ]);
  expect(body).not.toContain('fr/own');
  expect((await site.get('/sitemap-1.xml')).status).toBe(404);
});

test('a site without folders, under a base path and without rewriting', async () => {
  const site = await serve({
    'config/config.yml': 'base_url: http://site.test/shop/\nrewrite_url: false',
    'content/a/b.md': '',
  });
  const sitemap = await site.text('/shop/sitemap.xml');
  expect([locations(sitemap), sitemap.includes('hreflang')]).toEqual([['/shop/', '/shop/?a%2Fb'], false]);
  expect(await site.text('/shop/robots.txt')).toBe(
    'User-agent: * Allow: / Sitemap: http://site.test/shop/sitemap.xml',
  );
});

test("the site's own files win", async () => {
  const site = await serve({
    'robots.txt': 'Disallow: /',
    'content/sitemap.xml': '<mine/>',
    'content/index.md': '',
  });
  expect([await site.text('/robots.txt'), await site.text('/sitemap.xml')]).toEqual([
    'Disallow: /',
    '<mine/>',
  ]);
});

async function sitemapsOf(count, baseUrl) {
  const multiply = {
    name: 'Multiply',
    before: ['MultiLanguage'],
    onSinglePageLoaded: () => Array.from({ length: count }, (_, n) => ({ id: n ? `p${n}` : 'index' })),
  };
  const { site } = await open({ 'content/index.md': '' }, { plugins: [multiply] });
  const index = await site.render('sitemap.xml', { baseUrl });
  const parts = await Promise.all(index.discovered.map((route) => site.render(route, { baseUrl })));
  return { index: index.body, parts: parts.map(({ body }) => body) };
}

test('past 50,000 URLs it becomes an index', async () => {
  const { index, parts } = await sitemapsOf(50_001, 'http://site.test');
  expect([String(index).includes('<sitemapindex'), locations(index)]).toEqual([
    true,
    ['/sitemap-1.xml', '/sitemap-2.xml'],
  ]);
  expect(parts.map((part) => locations(part).length)).toEqual([50_000, 1]);
});

test('no file is larger than 50 MB', async () => {
  const { parts } = await sitemapsOf(30_000, `http://site.test/${'a'.repeat(1700)}`);
  expect(parts.map((part) => part.length < 50_000_000)).toEqual([true, true]);
  expect(parts.flatMap(locations)).toHaveLength(30_000);
});
