import { expect, test } from 'vitest';
import multiLanguage from '../../../plugins/multi-language/index.js';
import pagination from '../../../plugins/pagination/index.js';
import { EN_FR, open, page, serve, themed } from '../../support/site.js';

const LIST = '{{ page_number }}/{{ total_pages }}:{% for p in paged_pages %}{{ p.title }},{% endfor %}';
const posts = (folder, count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      `content/${folder}/p${n + 1}.md`,
      page(`Title: ${folder[0]}${n + 1}\nDate: 2021-01-0${n + 1}`),
    ]),
  );
const blog = (template, config = '') => ({
  ...themed(template, `${EN_FR}pagination_limit: 2\n${config}`),
  ...posts('en/blog', 5),
  ...posts('fr/blog', 3),
  'content/en/index.md': '',
  'content/en/blog.md': '',
  'content/en/about.md': '',
  'content/en/news.md': page('Title: news\nDate: 2022-01-01'),
  'content/en/blog/secret.md': page('Date: 2023-01-01\nHidden: true'),
  'content/en/docs/index.md': '',
  'content/en/docs/undated.md': page('Title: undated'),
  'content/fr/index.md': '',
  'content/fr/blog/index.md': '',
});

test.each([
  ['/en', '1/3:news,e5,'],
  ['/en/blog', '1/3:e5,e4,'],
  ['/en/blog/page/3', '3/3:e1,'],
  ['/en/blog/page/1', '1/3:e5,e4,'],
  ['/fr/blog/page/2', '2/2:f1,'],
  ['/en/about', '1/3:news,e5,'],
  ['/en/docs', '1/1:'],
])('%s shows %s', async (url, expected) => {
  const response = await (await serve(blog(LIST))).get(url);
  expect([response.status, response.text]).toEqual([200, expected]);
});

test('past the end, and any number that is not a plain one, is 404', async () => {
  const site = await serve(blog('{{ meta.title }}'));
  for (const url of [
    '/en/blog/page/4',
    '/en/docs/page/2',
    '/en/page/0',
    '/en/page/02',
    '/en/page/x',
    '/en/no/page/2',
  ]) {
    const { status, text } = await site.get(url);
    expect([url, status, text]).toEqual([url, 404, 'Page not found']);
  }
});

test('the counts go wrong when it runs before the language filter', async () => {
  const filterLater = { name: 'Filter', after: ['Pagination'], onPagesLoaded: multiLanguage.onPagesLoaded };
  const plugins = [{ ...multiLanguage, onPagesLoaded: undefined }, pagination, filterLater];
  expect(await (await serve(blog(LIST))).text('/fr')).toBe('1/2:f3,f2,');
  expect(await (await serve(blog(LIST), { plugins })).text('/fr')).toBe('1/5:news,e5,');
});

test('links keep the language and the section, and labels stay text', async () => {
  const config =
    'pagination_flip_links: true\npagination_output_format: list\npagination_next_text: "< Older &amp; <b>more</b>"\n';
  const site = await serve(blog('{{ pagination_links }}|{{ page_of_page }}|{{ _pagination.total }}', config));
  expect(await site.text('/en/blog/page/2')).toBe(
    '<ul id="pagination"><li><a href="http://site.test/en/blog/page/3" id="next_page_link">&lt; Older &amp; <b>more</b></a></li>' +
      '<li><a href="http://site.test/en/blog" id="prev_page_link">&lt; Previous</a></li></ul>|Page 2 of 3.|5',
  );
});

test('pagination_sub_page puts the number right below the section', async () => {
  const site = await serve(
    blog(`${LIST}{{ next_page_url }}`, 'pagination_sub_page: true\npagination_page_indicator: blog\n'),
  );
  expect(await site.text('/en/blog/2')).toBe('2/3:e3,e2,http://site.test/en/blog/3');
});

test('pagination_filter_date: false counts undated pages', async () => {
  expect(await (await serve(blog(LIST, 'pagination_filter_date: false\n'))).text('/en/docs')).toBe(
    '1/1:undated,',
  );
});

test('a content file wins over a numbered page', async () => {
  const site = await serve({ ...blog('{{ meta.title }}'), 'content/en/page/2.md': page('Title: Mine') });
  expect(await site.text('/en/page/2')).toBe('Mine');
});

test('a site without languages pages its root', async () => {
  const site = await serve({
    ...themed(`${LIST}{{ prev_page_url }}`),
    ...posts('blog', 6),
    'content/index.md': '',
  });
  expect(await site.text('/page/2')).toBe('2/2:b1,http://site.test/');
});

test('the export is told of a next page only where the theme shows the list', async () => {
  const discovered = async (template, route) =>
    (await (await open(blog(template))).site.render(route)).discovered;
  expect(await discovered(LIST, 'en/blog')).toEqual(['en/blog/page/2']);
  expect(await discovered('{{ content }}', 'en/blog')).toEqual([]);
  expect(await discovered(LIST, 'en/about')).toEqual([]);
  expect(await discovered('{{ next_page_url }}', 'en/about')).toEqual(['en/about/page/2']);
});

test('a bad limit names its line', async () => {
  await expect(
    open({ ...themed('', 'pagination_limit: many\n'), 'content/index.md': '' }),
  ).rejects.toMatchObject({
    file: 'config/config.yml',
    line: 2,
  });
});

test.each([
  [{ 'index.php': '<?php' }, '1/1:b1,winter,'],
  [{}, '1/1:b1,'],
])('with %j, a post whose date cannot be read gives %s', async (files, expected) => {
  const winter = { 'content/blog/a.md': page('Title: winter\nDate: midwinter'), 'content/index.md': '' };
  const site = await serve({ ...themed(LIST), ...posts('blog', 1), ...winter, ...files });
  expect(await site.text('/')).toBe(expected);
});
