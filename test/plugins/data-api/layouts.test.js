import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { EN_FR, page, serve } from '../../support/site.js';

const idOf = (name) => createHash('sha256').update(name).digest().readUIntBE(0, 6);
const POSTS = {
  'content/en/tea.md': page('Date: 2024-01-01\nslug: green'),
  'content/fr/tea.md': page('Date: 2024-01-01\nslug: vert'),
};

async function apiOf(files, config = '') {
  const site = await serve({ ...files, 'config/config.yml': EN_FR + config });
  return async (url, headers) => (await site.get(`/api/data/v0/${url}`, headers)).json();
}

test.each([
  ['', 'http://site.test/en/tea', 'http://site.test/fr/tea'],
  ['default_language_prefix: false', 'http://site.test/tea', 'http://site.test/fr/tea'],
  ['conventions: common', 'http://site.test/en/green', 'http://site.test/fr/vert'],
  [
    'language_domains: { en: "https://site.test", fr: "https://the.test" }',
    'https://site.test/tea',
    'https://the.test/tea',
  ],
])('with %j, a post keeps its id and has its own address', async (config, url, translation) => {
  const call = await apiOf(POSTS, config);
  expect((await call('posts?keys=id,url,variants.url')).data).toEqual([
    { id: idOf('post:tea'), url, variants: [{ url: translation }] },
  ]);
});

test("the blog's url is the home page, also where that lies at the root", async () => {
  const call = await apiOf({ ...POSTS, 'content/index.md': 'Home' });
  expect(await call('blog?keys=url')).toEqual({ url: 'http://site.test/' });
});

test('an id from before suffixes and translationKey were read still finds its page', async () => {
  const call = await apiOf({
    'content/about.md': page('Title: About'),
    'content/about.fr.md': page('Title: À propos'),
    'content/gone.fr.md': page('Hidden: true'),
    'content/cups.md': page('Title: Cups\ntranslationKey: ware'),
  });
  const find = (name) => call(`post?id=${idOf(name)}&keys=title,id`);
  expect(await find('post:about.fr')).toEqual({ title: 'À propos', id: idOf('post:about') });
  expect(await find('post:cups')).toEqual({ title: 'Cups', id: idOf('post:ware') });
  expect((await find('post:gone.fr')).error_code).toBe('404');
});
