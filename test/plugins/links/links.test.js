import fs from 'node:fs';
import { expect, test } from 'vitest';
import { checkSite } from '../../../core/check/check.js';
import { EN_FR, folder, open, page, serve, themed } from '../../support/site.js';

const SITE = {
  'content/en/index.md': '',
  'content/en/about.md': page('pid: about'),
  'content/en/terms.md': '',
  'content/en/_notes.md': '',
  'content/en/draft.md': page('Draft: true'),
  'content/en/guide/index.md': page(
    'pid: guide',
    '[a](../about.md) [b](../terms.md) ![](map.png) ![](own.png)',
  ),
  'content/en/guide/map.png': 'English map',
  'content/en/guide/own.png': 'English',
  'content/fr/index.md': '',
  'content/fr/à propos.md': page('pid: about'),
  'content/fr/manuel/own.png': 'French',
  'content/fr/manuel/thé (1).PDF': 'pdf',
  'content/tales/fox.md': page('Languages: [en, fr]', '[a](hen.md) ![](fox.png)'),
  'content/tales/hen.md': page('Languages: [en, fr]'),
  'content/tales/fox.png': 'fox',
};
const urlsIn = (html) =>
  Array.from(html.matchAll(/(?:href|src|srcset|poster)=["']([^"']*)/g), ([, url]) =>
    url.replaceAll('http://site.test', '').replaceAll('&amp;', '&'),
  );

async function rendered(markdown, config = '') {
  const { site } = await open({
    ...SITE,
    ...themed('{{ content }}', EN_FR + config),
    'content/fr/manuel/index.md': page('pid: guide', markdown),
  });
  const { body, problems } = await site.render('fr/manuel', { baseUrl: 'http://site.test/shop' });
  return { html: String(body), urls: urlsIn(String(body)), problems };
}

test.each([
  ['[a](<../à propos.md#é>)', '/shop/fr/%C3%A0%20propos#%C3%A9'],
  ['[a](../a%CC%80%20propos.md?x=1)', '/shop/fr/%C3%A0%20propos?x=1'],
  ['[a](./index.md)', '/shop/fr/manuel'],
  ['[a](../../en/about.md)', '/shop/en/about'],
  ['[a](/en/about.md)', '/shop/en/about'],
  ['[a](../about.md)', '/shop/fr/%C3%A0%20propos'],
  ['[a](../terms.md)', '/shop/en/terms'],
  ['[a](../../tales/fox.md)', '/shop/fr/tales/fox'],
  ['[a][b]\n\n[b]: pid:about#x', '/shop/fr/%C3%A0%20propos#x'],
  ['[a](pid:terms)', '/shop/en/terms'],
  ['![a](own.png)', '/shop/fr/manuel/own.png'],
  ['![a](map.png?v=2)', '/shop/en/guide/map.png?v=2'],
  ['[a](<thé (1).PDF#page=2>)', '/shop/fr/manuel/th%C3%A9%20%281%29.PDF#page=2'],
  ['a <A title="not href=x.md" href=pid:terms>b</A>', '/shop/en/terms'],
  ["<div>\n<img src='own.png'>\n</div>", '/shop/fr/manuel/own.png'],
  ['<a href="th&eacute; (1).PDF?a&amp;b">x</a>', '/shop/fr/manuel/th%C3%A9%20%281%29.PDF?a&b'],
  ['<img srcset="own.png 1x, map.png 1.5x">', '/shop/fr/manuel/own.png 1x, /shop/en/guide/map.png 1.5x'],
])('%s leads to %s', async (markdown, url) => {
  expect(await rendered(markdown)).toMatchObject({ urls: [url], problems: [] });
});

test.each([
  '[a](sub/page) [b](?sub/page) ![c](assets/a.png) [d](#top) [e](%E0%A4%A) [f]()',
  '[a](https://other.test/README.md) [b](//other.test/a.md) [c](/other/a.md) ![d](../../../config/config.yml)',
  '`[a](pid:none)`\n\n<!-- <img src="own.png"> -->\n\n<script>"<img src=own.png>"</script>',
])('%s is left alone', async (markdown) => {
  const [on, off] = [await rendered(markdown), await rendered(markdown, 'Links.enabled: false')];
  expect([on.html, on.problems]).toEqual([off.html, []]);
});

test('a dead link is reported with its file and line', async () => {
  const { problems } = await rendered(
    'a\n[b](none.md)\n\n| a |\n|---|\n| [c](pid:none) |\n\n<div>\n<a href="../../en/draft.md">d</a>\n</div>\n\n[e](/x) [f](../_notes.md)',
  );
  expect(problems).toMatchObject(
    [5, 9, 12, 15].map((line) => ({
      code: 'link-dead',
      severity: 'error',
      file: 'content/fr/manuel/index.md',
      line,
    })),
  );
});

test('links follow trailing_slash and rewrite_url', async () => {
  const own =
    '[a](pid:terms#x) [b](%base_url%/en/about?q) [c](/shop/en) [d](%base_url%/fr/feed.xml) [e](/shopping)';
  expect((await rendered(own, 'trailing_slash: true')).urls).toEqual([
    '/shop/en/terms/#x',
    '/shop/en/about/?q',
    '/shop/en/',
    '/shop/fr/feed.xml',
    '/shopping',
  ]);
  expect((await rendered('[a](pid:terms?a=1#x) ![](own.png)', 'rewrite_url: false')).urls).toEqual([
    '/shop/?en%2Fterms&a=1#x',
    '/shop/fr/manuel/own.png',
  ]);
});

test('a fallback page and a file in several languages keep the reader in their language', async () => {
  const site = await serve({ ...SITE, ...themed('{{ content }}', `${EN_FR}language_fallback: true`) });
  expect(urlsIn(await site.text('/fr/guide'))).toEqual([
    '/fr/%C3%A0%20propos',
    '/fr/terms',
    '/en/guide/map.png',
    '/en/guide/own.png',
  ]);
  expect(urlsIn(await site.text('/fr/tales/fox'))).toEqual(['/fr/tales/hen', '/tales/fox.png']);
});

test('a page shown inside another keeps its own language', async () => {
  const site = await serve({
    ...SITE,
    ...themed('{{ "en/part"|content }}{{ "[a](pid:about)"|markdown }}', EN_FR),
    'content/en/part.md': '[a](pid:about)',
  });
  expect(urlsIn(await site.text('/fr'))).toEqual(['/en/about', '/fr/%C3%A0%20propos']);
});

test('links work without MultiLanguage', async () => {
  const site = await serve({
    ...themed('{{ content }}', 'MultiLanguage.enabled: false'),
    'content/index.md': '[a](b.md) [c](pid:bee) ![](d.png)',
    'content/b.md': page('pid: bee'),
    'content/d.png': 'd',
  });
  expect([urlsIn(await site.text('/')), await site.text('/d.png')]).toEqual([['/b', '/b', '/d.png'], 'd']);
});

test('only media and documents are served and exported, and nothing private', async () => {
  const secret = [
    'en/_a.png',
    '_data/a.png',
    'en/.a.png',
    'en/a.yml',
    'en/a.php',
    'en/a.html',
    'en/a.js',
    'en/a.md',
  ];
  const dir = folder({
    ...SITE,
    ...Object.fromEntries(secret.map((name) => [`content/${name}`, 'secret'])),
    'config/config.yml': EN_FR,
    'content/fr/guide/index.md': '',
  });
  fs.symlinkSync(`${dir}/config/config.yml`, `${dir}/content/en/config.txt`);
  const site = await serve(dir);
  const urls = await (await open(dir)).site.urls();
  for (const name of [...secret, 'en/config.txt', 'fr/_a.png']) {
    expect((await site.get(`/${name}`)).status, name).toBe(404);
    expect(urls).not.toContain(name);
  }
  expect(await site.get('/fr/guide/map.png')).toMatchObject({
    text: 'English map',
    headers: { 'content-type': 'image/png' },
  });
  expect((await site.get(encodeURI('/fr/manuel/thé (1).PDF'), { range: 'bytes=1-' })).text).toBe('df');
  expect(urls).toEqual(expect.arrayContaining(['en/guide/map.png', 'fr/guide/map.png', 'tales/fox.png']));
});

test.each([
  ['', '/en/terms'],
  ['language_fallback: true', '/fr/terms'],
])('a page without an original links to one that is not translated (%s)', async (config, url) => {
  const site = await serve({
    ...SITE,
    ...themed('{{ content }}', EN_FR + config),
    'content/fr/seule.md': '[a](terms.md)',
  });
  expect(urlsIn(await site.text('/fr/seule'))).toEqual([url]);
});

test.each([
  ['', '/en/blog/gone.png'],
  ['trailing_slash: true', '/en/blog/a/gone.png'],
])('a missing image is one finding, however many languages fall back (%s)', async (config, route) => {
  const dir = folder({
    ...themed('{{ content }}', `languages: [en, fr, de]\nlanguage_fallback: true\n${config}`),
    'content/en/blog/a.md': '![](gone.png)',
  });
  const { problems } = await checkSite({ dir });
  expect(problems.filter(({ code }) => code === 'image-missing').map(({ message }) => message)).toEqual([
    `The image ${route} does not exist.`,
  ]);
});
