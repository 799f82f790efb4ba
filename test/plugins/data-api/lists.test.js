import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from '../../support/site.js';
import { serveBlog, time } from './blog.js';

/** Runs a table against one site. */
async function expectSlugs({ slugs }, endpoint, parameter, table) {
  const found = {};
  for (const value of Object.keys(table)) found[value] = await slugs(endpoint, { [parameter]: value });
  expect(found).toEqual(table);
}

function setClock(iso) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(iso) });
  onTestFinished(() => vi.useRealTimers());
}

test('every filter key of posts', async () => {
  const site = await serveBlog();
  const { id, tags, authors } = await site.json('post', { slug: 'blog/one' });
  await expectSlugs(site, 'posts', 'filter', {
    ' ': 'three,two,one',
    [`id=${id}`]: 'one',
    'id>0': 'three,two,one',
    [`published_at>=${time('2022-02-01')}`]: 'three,two',
    "published_at<='2022-02-01'": 'two,one',
    "updated_at>'2022-05-01'": 'one',
    "created_at<'2022-01-01'": 'one',
    'is_featured=true': 'two',
    'is_featured!=true': 'three,one',
    "slug='blog/two'": 'two',
    'featured_image_url=null': 'three,two',
    'canonical_url!=null': 'one',
    'words>2.5 & words<5': 'one',
    [`tag.id=${tags[0].id}`]: 'two,one',
    'tag.slug=audio & tag.slug=video': 'two',
    'tag.slug!=video': 'three,one',
    [`author.id=${authors[0].id}`]: 'one',
    'author.slug=alex|author.slug=kim-lee': 'two,one',
    '(words=1 | words=3) & tag.slug=audio': 'one',
    'words=1 | (words=3 & tag.slug=audio)': 'three,one',
  });
});

test('every filter and sort key of tags and authors', async () => {
  const site = await serveBlog();
  const { id } = await site.json('tag', { slug: 'video' });
  await expectSlugs(site, 'tags', 'filter', {
    [`id=${id}`]: 'video',
    'slug!=video': 'audio,unused',
    'posts_count>=1': 'audio,video',
    "created_at<'2020-01-01'": 'video',
  });
  await expectSlugs(site, 'tags', 'sort', {
    'posts_count ASC': 'unused,video,audio',
    created_at: 'audio,video,unused',
    'created_at ASC': 'video,audio,unused',
  });
  await expectSlugs(site, 'authors', 'filter', { "created_at>='2022-01-01'": 'kim-lee' });
  await expectSlugs(site, 'authors', 'sort', { created_at: 'kim-lee,alex' });
});

test('every sort key of posts', async () => {
  const site = await serveBlog();
  await expectSlugs(site, 'posts', 'sort', {
    published_at: 'three,two,one',
    'published_at ASC': 'one,two,three',
    'created_at asc': 'one,two,three',
    updated_at: 'one,three,two',
    is_featured: 'two,three,one',
    ' is_featured\tDESC , published_at ASC ': 'two,one,three',
    'title ASC': 'two,three,one',
    words: 'two,one,three',
  });
  const ids = (await site.json('posts', { sort: 'id ASC' })).data.map(({ id }) => id);
  expect(ids).toEqual(ids.toSorted((a, b) => a - b));
});

test("every form of date is read in the site's zone", async () => {
  // A Wednesday in Tokyo, while it is still Tuesday in UTC.
  setClock('2023-05-10T08:00+09:00');
  const dates = {
    "'2021-07-01'": '2021-07-01',
    "'yesterday'": '2023-05-09',
    today: '2023-05-10',
    "'first day of this year'": '2023-01-01',
    "'Last day of last year'": '2022-12-31',
    "'last day of next month'": '2023-06-30',
    "'+1 day'": '2023-05-11 08:00',
    "'-1 week'": '2023-05-03 08:00',
    "'next Thursday'": '2023-05-11',
    1639655890: '2021-12-16 20:58:10',
  };
  const files = Object.values(dates).map((date, n) => [`content/en/p${n}.md`, page(`Date: ${date}`)]);
  const site = await serveBlog('timezone: Asia/Tokyo\n', Object.fromEntries(files));
  const table = Object.keys(dates).map((form, n) => [`published_at=${form}`, `p${n}`]);
  await expectSlugs(site, 'posts', 'filter', Object.fromEntries(table));
});

test('the cache does not keep an answer to a relative date', async () => {
  setClock('2022-03-02');
  const { slugs } = await serveBlog();
  expect(await slugs('posts', { filter: "published_at>'-7 days'" })).toBe('three');
  vi.setSystemTime(Date.parse('2022-03-09'));
  expect(await slugs('posts', { filter: "published_at>'-7 days'" })).toBe('');
});

test('limit and page', async () => {
  const many = Array.from({ length: 27 }, (_, n) => [`content/en/p${n}.md`, page('Date: 2020-01-01')]);
  const { json } = await serveBlog('', Object.fromEntries(many));
  const paging = async (query) => {
    const { data, pagination } = await json('posts', query);
    const { total, pages, limit, page, page_prev: previous, page_next: next } = pagination;
    return [data.length, total, pages, limit, page, previous, next];
  };
  expect(await paging({ limit: '', page: '' })).toEqual([25, 30, 2, 25, 1, null, 2]);
  expect(await paging({ page: 2 })).toEqual([5, 30, 2, 25, 2, 1, null]);
  expect(await paging({ limit: 15, page: 2 })).toEqual([15, 30, 2, 15, 2, 1, null]);
  expect(await paging({ limit: 250, page: 2 })).toEqual([0, 30, 1, 250, 2, 1, null]);
  expect(await paging({ filter: 'words>99' })).toEqual([0, 0, 0, 25, 1, null, null]);
});

test('search ranks posts, and takes the parameters of a list', async () => {
  const { slugs } = await serveBlog();
  const search = (query) => slugs('posts/search', { search: 'kettle', ...query });
  expect(await search()).toBe('three,one');
  expect(await search({ pages: true })).toBe('three,one');
  expect(await search({ sort: 'words' })).toBe('one,three');
  expect(await search({ filter: 'author.slug=alex' })).toBe('one');
  expect(await search({ limit: 1, page: 2 })).toBe('one');
  expect(await search({ language: 'fr', search: 'creme' })).toBe('un');
  expect(await search({ search: '!!!' })).toBe('');
});

test('keys selects, nests and excludes', async () => {
  const { json } = await serveBlog();
  const post = (keys) => json('post', { slug: 'blog/one', keys });
  const whole = await post('');
  expect(await post(' title , tags.slug,tags.variants.language.code')).toEqual({
    title: 'Zest',
    tags: [{ slug: 'audio', variants: [{ language: { code: 'fr' } }] }],
  });
  expect(await post('tags.id,tags')).toEqual({ tags: whole.tags });
  const rest = { ...whole, content: undefined, description: undefined };
  expect(await post('!content,description')).toEqual(rest);
  expect(await post('!content,!description')).toEqual(rest);
  expect(await post('!tags.url')).toEqual({ ...whole, tags: [{ ...whole.tags[0], url: undefined }] });
  expect(await json('posts', { keys: 'slug', limit: 1 })).toEqual({
    data: [{ slug: 'blog/three' }],
    pagination: expect.objectContaining({ total: 3 }),
  });
});
