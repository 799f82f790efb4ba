import fs from 'node:fs';
import { expect, test } from 'vitest';
import { withAbsoluteUrls } from '../../../plugins/feed/absolute-urls.js';
import { EN_FR, folder, open, page, serve, themed } from '../../support/site.js';

const texts = (xml, name) =>
  Array.from(xml.matchAll(new RegExp(`<${name}\\b[^>]*>([^<]*)`, 'g')), ([, text]) => text);
const BLOG = {
  'content/en/index.md': page('Date: 2025-01-01\nDescription: On tea'),
  'content/en/a.md': page('Title: A\nDate: 2024-01-01'),
  'content/en/b.md': page('Title: B\nDate: 2024-01-02\nUpdated: 2024-03-01\nAuthor: Kim\nTags: tea & cake'),
  'content/en/c.md': page('Title: C\nDate: 2024-01-03'),
  'content/en/undated.md': page('Title: Undated'),
  'content/en/hidden.md': page('Date: 2025-01-01\nHidden: true'),
  'content/en/draft.md': page('Date: 2025-01-01\nDraft: true'),
  'content/en/_private.md': page('Date: 2025-01-01'),
  'content/fr/index.md': '',
};

test("it holds the language's newest posts, also where drafts are shown", async () => {
  const site = await serve(
    { ...BLOG, 'config/config.yml': `${EN_FR}site_title: Tea\nfeed_limit: 2` },
    { drafts: true },
  );
  const { body, headers } = await site.get('/en/feed.xml');
  expect(headers['content-type']).toBe('application/atom+xml; charset=utf-8');
  expect(texts(body, 'title')).toEqual(['Tea', 'C', 'B']);
  expect(texts(body, 'updated').map((time) => time.slice(0, 10))).toEqual([
    '2024-03-01',
    '2024-01-03',
    '2024-03-01',
  ]);
  expect(texts(body, 'name')).toEqual(['Tea', 'Kim']);
  expect(body).toContain('<category term="tea &amp; cake"/>');
  expect(await site.text('/fr/feed.xml')).toMatch(/xml:lang="fr".*<updated>1970.*<\/author><\/feed>$/);
  for (const url of ['/de/feed.xml', '/feed.xml', '/en/a/feed.xml'])
    expect((await site.get(url)).status, url).toBe(404);
});

test('links in posts are absolute, and any text stays well-formed XML', async () => {
  const site = await serve({
    'content/index.md': '',
    'content/blog/a.md': page(
      'Title: "<b> & \\x01\\uFFFE\\uD800 ]]> 🍵"\nDate: 2024-01-01',
      "[a](../index.md) [b](#x) [c](/c?a&b) <img src='d.png' srcset='e.png 2x'> \u0008 `href=f`",
    ),
  });
  const { body } = await site.get('/feed.xml');
  expect(texts(body, 'title')[1]).toBe('&lt;b&gt; &amp;  ]]&gt; 🍵');
  expect(body).not.toContain('\u0008');
  expect(texts(body, 'content')[0].match(/(?<==&quot;).*?(?=&quot;)/g)).toEqual([
    'http://site.test/',
    'http://site.test/blog/a#x',
    'http://site.test/c?a&amp;amp;b',
    'http://site.test/blog/d.png',
    'http://site.test/blog/e.png 2x',
  ]);
});

test.each([
  ['<img alt="set src=a.png here" src="b">', '<img alt="set src=a.png here" src="@b">'],
  [`<img alt='a href="b"' title="1 > 0 <i>" SRC = c>`, `<img alt='a href="b"' title="1 > 0 <i>" SRC="@c">`],
  ['<a download data-src="a" href="b">src="c"</a>', '<a download data-src="a" href="@b">src="c"</a>'],
  ['<img srcset="w_1,h_2/a 1x,b 2x, data:,c 3x">', '<img srcset="@w_1,h_2/a 1x,@b 2x, data:,c 3x">'],
  [
    '<!-- <a href=a> --><script src=b>"<a href=c>"</script>',
    '<!-- <a href=a> --><script src="@b">"<a href=c>"</script>',
  ],
])('only the addresses change in %s', (html, expected) => {
  expect(withAbsoluteUrls(html, 'https://a.test/')).toBe(expected.replaceAll('@', 'https://a.test/'));
});

test.each([
  'Time: 946684800000',
  'Time: 253402300800',
  'Time: -900000000000',
  'Date: 2024-01-01\nUpdated: "@900000000000"',
])('%j gives dates that Atom allows', async (header) => {
  const { body } = await (
    await serve({ 'content/index.md': '', 'content/a.md': page(header) })
  ).get('/feed.xml');
  const date = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/);
  expect([...texts(body, 'published'), ...texts(body, 'updated')]).toEqual([date, date, date]);
});

test.each(['njk', 'twig'])('feed_url is that of the language, and is exported (%s)', async (engine) => {
  const { site } = await open({
    ...BLOG,
    ...themed('{{ feed_url }}', `${EN_FR}trailing_slash: true`, engine),
  });
  expect(String((await site.render('fr')).body)).toBe('/fr/feed.xml');
  expect(await site.urls()).toEqual(expect.arrayContaining(['en/feed.xml', 'fr/feed.xml']));
});

test("the site's own feed.xml wins, but not a private one", async () => {
  const site = await serve({ ...BLOG, 'content/en/feed.xml': '<mine/>', 'content/_old/feed.xml': '<old/>' });
  expect([await site.text('/en/feed.xml'), (await site.get('/_old/feed.xml')).status]).toEqual([
    '<mine/>',
    404,
  ]);
});

test('a feed.xml that is a link to the config gives way to the generated feed', async () => {
  const dir = folder({ ...BLOG, 'config/config.yml': `${EN_FR}secret: cardamom` });
  fs.symlinkSync('../../config/config.yml', `${dir}/content/en/feed.xml`);
  const site = await serve(dir);
  expect(await site.text('/en/feed.xml')).toMatch(/^<\?xml(?!.*cardamom)/);
  expect(site.log()).toContain('content/en/feed.xml');
});

test('a language without a prefix has its feed at the root, and may bring its own', async () => {
  const files = { ...BLOG, 'config/config.yml': `${EN_FR}default_language_prefix: false` };
  expect(texts(await (await serve(files)).text('/feed.xml'), 'id').slice(0, 2)).toEqual([
    'http://site.test/feed.xml',
    'http://site.test/c',
  ]);
  expect(await (await serve({ ...files, 'content/en/feed.xml': '<mine/>' })).text('/feed.xml')).toBe(
    '<mine/>',
  );
});

test("on a language's own domain, all addresses name that, and so does a feed without a title", async () => {
  const config = `${EN_FR}language_domains: { en: "https://tea.test", fr: "https://the.test" }`;
  const site = await serve({
    ...BLOG,
    'content/fr/a.md': page('Date: 2024-01-01', '![](b.png)'),
    'config/config.yml': config,
  });
  const xml = await site.text('/feed.xml', { host: 'the.test' });
  expect(new Set(xml.match(/https:[^"<&]*/g))).toEqual(
    new Set(['feed.xml', '', 'a', 'b.png'].map((path) => `https://the.test/${path}`)),
  );
  expect(texts(xml, 'title')[0]).toBe('the.test');
});
