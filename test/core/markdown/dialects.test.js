import spec from 'commonmark-spec';
import { createMarkdown } from 'picoglot';
import { expect, test } from 'vitest';
import { squash } from '../../support/site.js';

const common = createMarkdown({}, 'common');

test('common passes the examples of the CommonMark spec, but for bare addresses', () => {
  const tabs = (text) => text.replaceAll('→', '\t');
  const failing = (parser) =>
    spec.tests
      .filter(({ markdown, html }) => parser.render(tabs(markdown), {}) !== tabs(html))
      .map(({ number }) => number);
  expect(spec.tests).toHaveLength(652);
  expect(failing(createMarkdown({ auto_urls: false }, 'common'))).toEqual([]);
  const withAddresses = failing(common).map((number) => spec.tests[number - 1].section);
  expect(new Set(withAddresses)).toEqual(new Set(['Autolinks']));
});

test.each([
  ['## T {#v1.2 .a.b}', '<h2 id="v1.2" class="a b">T</h2>'],
  [
    '- [x] a\n- [y] b',
    '<ul><li class="task-list-item"><label><input type="checkbox" disabled="" checked="" /> a</label></li><li>[y] b</li></ul>',
  ],
  ['~a~ ~~b~~ ~5 or ~6, 1~2日と3~4日', '<p><del>a</del><del>b</del> ~5 or ~6, 1~2日と3~4日</p>'],
  [
    '(www.a.example/b), x@a.example.',
    '<p>(<a href="http://www.a.example/b">www.a.example/b</a>), <a href="mailto:x@a.example">x@a.example</a>.</p>',
  ],
  [
    '[www.a.example](b) `x@a.example` lib@1.2.3',
    '<p><a href="b">www.a.example</a><code>x@a.example</code> lib@1.2.3</p>',
  ],
  ['日本\n語。\n**中文**\nand\n한국\n어', '<p>日本語。<strong>中文</strong> and 한국 어</p>'],
  ['<aside markdown="1">\n  *a*\n</aside>', '<aside><p><em>a</em></p></aside>'],
  [
    '<div markdown="1">\n<img src="a">\n<p markdown="1">*b*</p>\n</div>',
    '<div><img src="a"><p><em>b</em></p></div>',
  ],
  ['#tight\n\n2 ** 8 and 2 ** 16', '<p>#tight</p><p>2 ** 8 and 2 ** 16</p>'],
  ['<details>\n\n*a*\n\n</details>', '<details><p><em>a</em></p></details>'],
])('common reads %j', (markdown, html) => {
  expect(squash(common.render(markdown, {}))).toBe(html);
});

test.each([
  ['In _settings.yml, change shop_name.', {}, '<p>In _settings.yml, change shop_name.</p>\n'],
  ['a:\n    - b\n    - c\n\nd', {}, '<p>a:</p>\n<ul>\n<li>b</li>\n<li>c</li>\n</ul>\n<p>d</p>\n'],
  ['a:\n\t1. b\n\t\t* c', {}, '<p>a:</p>\n<ol>\n<li>b\n<ul>\n<li>c</li>\n</ul>\n</li>\n</ol>\n'],
  ['a\n```\n    - b\n```', {}, '<p>a</p>\n<pre><code>    - b\n</code></pre>\n'],
  ['1. a\n  ```\n  b\n  ```\n2. c', {}, '<ol>\n<li>a<pre><code>b\n</code></pre>\n</li>\n<li>c</li>\n</ol>\n'],
  [
    'T\n:   a\n\n        b',
    {},
    '<dl>\n<dt>T</dt>\n<dd>\n<p>a</p>\n<pre><code>b\n</code></pre>\n</dd>\n</dl>\n',
  ],
  ['<div>\n\n*a*\n\n</div>', { extra: false }, '<div>\n<p><em>a</em></p>\n</div>'],
])('pico reads %j', (markdown, settings, html) => {
  expect(createMarkdown(settings).render(markdown, {})).toBe(html);
});
