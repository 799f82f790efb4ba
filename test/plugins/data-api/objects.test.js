import { expect, test } from 'vitest';
import { EN_FR, eventually, open, page, themed, write } from '../../support/site.js';
import { CONFIG, CONTENT, serveApi, serveBlog, time } from './blog.js';

const id = expect.any(Number);
const EN = { id, code: 'en', name: 'English', is_primary: true, direction: 'ltr' };
const FR = { id, code: 'fr', name: 'Français', is_primary: false, direction: 'ltr' };
const AR = { id, code: 'ar', name: 'العربية', is_primary: false, direction: 'rtl' };
const NO_PROFILES = Object.fromEntries(
  ['facebook', 'twitter', 'linkedin', 'youtube', 'instagram', 'github', 'tiktok'].map((name) => [name, null]),
);
const AUDIO = {
  id,
  created_at: time('2021-12-24'),
  name: 'Audio',
  description: 'For the ears',
  slug: 'audio',
  url: 'http://site.test/en/tag/audio',
  posts_count: 2,
  language: EN,
  variants: [{ language: FR, url: 'http://site.test/fr/tag/audio' }],
};
const ALEX = {
  id,
  created_at: time('2021-12-24'),
  slug: 'alex',
  url: 'http://site.test/en/author/alex',
  name: 'Alex',
  picture_url: 'http://site.test/assets/alex.png',
  bio: 'Brews tea',
  website_url: 'https://alex.test',
  location: 'Lyon',
  social: { ...NO_PROFILES, github: 'https://github.com/alex' },
  posts_count: 1,
  language: EN,
  variants: [{ language: FR, url: 'http://site.test/fr/author/alex' }],
};

test('a post, a tag and an author have every field', async () => {
  const { json } = await serveBlog();
  expect(await json('post', { slug: 'blog/one' })).toEqual({
    id,
    created_at: time('2021-12-24'),
    updated_at: time('2022-06-01T12:00Z'),
    published_at: time('2022-01-01'),
    is_featured: false,
    is_page: false,
    slug: 'blog/one',
    content: '<p>Installing the <em>kettle</em></p>',
    title: 'Zest',
    description: 'The first',
    url: 'http://site.test/en/blog/one',
    featured_image_url: 'https://cdn.test/one.png',
    canonical_url: 'https://else.test/one',
    words: 3,
    code_head: '',
    code_foot: '',
    language: EN,
    variants: [{ language: FR, url: 'http://site.test/fr/un' }],
    tags: [AUDIO],
    authors: [ALEX],
  });
  expect(await json('tag', { slug: 'audio' })).toEqual(AUDIO);
  expect(await json('author', { slug: 'alex' })).toEqual(ALEX);
});

test('dates fall back to Date, and what has no source is null', async () => {
  const { json } = await serveBlog();
  const date = time('2022-02-01');
  expect(await json('post', { slug: 'blog/two' })).toMatchObject({
    ...{ created_at: date, updated_at: date, published_at: date, is_featured: true },
    ...{ description: null, featured_image_url: null, canonical_url: null },
    tags: [{ slug: 'video', description: null, created_at: time('2019-05-01') }, { slug: 'audio' }],
    authors: [{ slug: 'kim-lee', name: 'Kim Lee', bio: null, picture_url: null, social: NO_PROFILES }],
  });
  const undated = { is_page: true, created_at: null, updated_at: null, published_at: null };
  expect(await json('post', { slug: 'about' })).toMatchObject(undated);
  expect(await json('tag', { slug: 'unused' })).toMatchObject({
    created_at: null,
    url: null,
    posts_count: 0,
  });
});

test('everything in a list is found again by its id and by its slug', async () => {
  const { json } = await serveBlog('', { 'content/en/週末 & co.md': page('Date: 2020-01-01\nTags: Café') });
  for (const [one, many, query] of [
    ['post', 'posts'],
    ['post', 'posts', { pages: true }],
    ['tag', 'tags'],
    ['author', 'authors'],
  ]) {
    const { data } = await json(many, query);
    expect(data.length).toBeGreaterThan(1);
    for (const item of data) {
      expect(await json(one, { id: item.id })).toEqual(item);
      expect(await json(one, { slug: item.slug.normalize('NFD') })).toEqual(item);
    }
  }
});

test('language filters posts, and translates tags, authors and the blog', async () => {
  const { json, slugs, call } = await serveBlog();
  expect(await slugs('posts', { language: 'FR' })).toBe('un');
  expect((await call('post', { slug: 'blog/three', language: 'fr' })).status).toBe(404);
  expect((await json('tags', { language: 'fr', keys: 'name,posts_count,url,language.code' })).data).toEqual([
    { name: 'Son', posts_count: 1, url: 'http://site.test/fr/tag/audio', language: { code: 'fr' } },
    { name: 'Unused', posts_count: 0, url: null, language: { code: 'fr' } },
    { name: 'Video', posts_count: 0, url: 'http://site.test/en/tag/video', language: { code: 'fr' } },
  ]);
  expect((await json('author', { slug: 'alex', language: 'fr' })).bio).toBe('Fait du thé');
  expect((await json('blog', { language: 'fr' })).name).toBe('Bouilloire');
});

test.each(['serve', 'dev'])('unlisted pages leave no trace in %s mode', async (mode) => {
  const { json, slugs, call } = await serveBlog('', {}, { mode });
  expect(await slugs('posts')).toBe('three,two,one');
  expect((await slugs('posts', { pages: true })).split(',').sort()).toEqual(['', 'about']);
  expect(await slugs('posts/search', { search: 'kettle' })).toBe('three,one');
  expect(await slugs('tags')).toBe('audio,video,unused');
  expect(await slugs('authors')).toBe('alex,kim-lee');
  expect((await json('blog')).posts_count).toBe(3);
  const two = await json('post', { slug: 'blog/two' });
  expect([two.variants, two.tags[0].variants]).toEqual([[], []]);
  expect((await call('post', { id: two.id, language: 'fr' })).status).toBe(404);
  for (const slug of ['hidden', 'draft', '_private', '404'])
    expect((await call('post', { slug })).status).toBe(404);
  expect((await call('tag', { slug: 'secret' })).status).toBe(404);
});

test('a stand-in for a missing translation is no post', async () => {
  const { slugs, json } = await serveBlog('language_fallback: true\n');
  expect(await slugs('posts', { language: 'fr' })).toBe('un');
  expect((await json('post', { slug: 'blog/three' })).variants).toEqual([]);
});

test('the blog comes from the config, the locales and the menus', async () => {
  const settings = `site_description: On tea
logo: assets/logo.png
cover_url: https://cdn.test/cover.png
code_head: <meta name="x">
seo_indexing: false
social:
  - { title: Code, url: 'https://www.github.com/kettle' }
  - { title: Not it, url: 'https://box.com/kettle' }
`;
  const { json } = await serveBlog(settings, {
    'content/_data/locales.yml': 'fr: { description: Du thé }',
    'content/_data/menus/en.yml':
      '- { title: Home, url: /en }\n- title: More\n  children: [{ title: Shop, url: "https://shop.test" }]',
    'content/_data/menus/footer/en.yml': '- { title: Legal, url: /en/about#legal }',
  });
  expect(await json('blog')).toEqual({
    subdomain: null,
    name: 'Kettle',
    description: 'On tea',
    logo_url: 'http://site.test/assets/logo.png',
    icon_url: null,
    cover_url: 'https://cdn.test/cover.png',
    url: 'http://site.test/en',
    base_url: 'http://site.test',
    social: { ...NO_PROFILES, github: 'https://www.github.com/kettle' },
    nav_header: [
      { name: 'Home', url: 'http://site.test/en' },
      { name: 'Shop', url: 'https://shop.test' },
    ],
    nav_footer: [{ name: 'Legal', url: 'http://site.test/en/about#legal' }],
    languages: [EN, FR, AR],
    code_head: '<meta name="x">',
    code_foot: '',
    posts_count: 3,
    seo_indexing: false,
    color_modes: null,
    color_mode_default: null,
  });
  expect(await json('blog', { language: 'fr', keys: 'description,url,posts_count' })).toEqual({
    description: 'Du thé',
    url: 'http://site.test/fr',
    posts_count: 1,
  });
});

test.each([
  ['%base_url%/assets/a b.png', 'https://x.test/docs/assets/a%20b.png'],
  ['%assets_url%/a.png?w=1&h=2', 'https://x.test/docs/assets/a.png?w=1&h=2'],
  ['assets/a.png', 'https://x.test/docs/assets/a.png'],
  ['/assets/a.png', 'https://x.test/docs/assets/a.png'],
  ['/docs/assets/a.png', 'https://x.test/docs/assets/a.png'],
  ['//cdn.test/a.png', 'https://cdn.test/a.png'],
  ['https://cdn.test/a%20b.png', 'https://cdn.test/a%20b.png'],
  ['beside.png', 'https://x.test/docs/blog/beside.png'],
])('Image: %s is %s', async (image, url) => {
  const files = {
    ...themed('', 'base_url: https://x.test/docs\n'),
    'content/blog/post.md': page(`image: '${image}'`),
    'content/blog/beside.png': 'png',
  };
  const { json } = await serveApi(files, {}, '/docs');
  expect((await json('post', { slug: 'blog/post' })).featured_image_url).toBe(url);
});

test('ids are known numbers', async () => {
  const post = await (await serveBlog()).json('post', { slug: 'blog/one' });
  // printf 'post:one' | sha256sum, and its first 12 digits
  expect([post.id, post.tags[0].id, post.authors[0].id, post.language.id]).toEqual([
    0xb169514bc1e2, 0xca051ccc499e, 0xe2ebefee1df2, 0x30f305d67221,
  ]);
});

test('an id outlasts added translations and pages, and no two pages of a language share one', async () => {
  const { json, dir } = await serveApi({
    ...themed('', `${EN_FR}  de: Deutsch\n`),
    'content/en/plain.md': '',
    'content/en/named.md': page('pid: tea'),
    'content/fr/seule.md': '',
  });
  const ids = async (language) =>
    Object.fromEntries(
      (await json('posts', { pages: true, language })).data.map((post) => [post.slug, post.id]),
    );
  const [{ plain, named }, { seule }] = [await ids('en'), await ids('fr')];
  write(dir, {
    'content/de/plain.md': '',
    'content/de/named.md': '',
    'content/fr/simple.md': page('translation_of: en/plain.md'),
    'content/fr/the.md': page('pid: tea'),
    'content/en/alone.md': page('pid: seule'),
    'content/en/twin.md': page('pid: tea'),
  });
  await eventually(async () => {
    expect(await ids('de')).toEqual({ plain, named });
    expect(await ids('fr')).toEqual({ simple: plain, the: named, seule });
    expect(await ids('en')).toEqual({ plain, named, alone: seule, twin: id });
  });
  expect(new Set(Object.values(await ids('en'))).size).toBe(4);
});

test('check names a Created or Updated header that is no date', async () => {
  const files = {
    ...CONTENT,
    ...themed('', CONFIG),
    'content/en/x.md': page('Date: 2020-01-01\nupdated: soon'),
  };
  const problems = await (await open(files)).site.check();
  expect(problems.filter(({ code }) => code === 'date-unreadable')).toMatchObject([
    { file: 'content/en/x.md', line: 3, message: expect.stringContaining('Updated is "soon"') },
  ]);
});
