import fc from 'fast-check';
import { createMarkdown } from 'picoglot';
import { expect, test } from 'vitest';
import { squash } from '../../support/site.js';

const parser = createMarkdown();
const link = (url) => `<a href="${url}">${url}</a>`;

test.each([
  ['#Tight', '<h1>Tight</h1>'],
  ['text\n###Tight###', '<p>text</p><h3>Tight</h3>'],
  ['    #code', '<pre><code>#code </code></pre>'],
  ['## T {#i .a .b}', '<h2 id="i" class="a b">T</h2>'],
  ['## T ## {#été}', '<h2 id="été">T</h2>'],
  ['T {.a}\n===', '<h1 class="a">T</h1>'],
  ['## A set {a, b}', '<h2>A set {a, b}</h2>'],
  ['## T \\{#i}', '<h2>T {#i}</h2>'],
  ['Prose {#i} and {.5}', '<p>Prose {#i} and {.5}</p>'],
  [
    '[a](b) {.c} ![d](e){#f} [g](h){i}',
    '<p><a href="b" class="c">a</a><img src="e" alt="d" id="f" /><a href="h">g</a>{i}</p>',
  ],
  ['```js {#i}\nx\n```', '<pre><code id="i" class="language-js">x </code></pre>'],
  ['Term\n: meaning', '<dl><dt>Term</dt><dd>meaning</dd></dl>'],
  ['*[AB]: long\nAB', '<p><abbr title="long">AB</abbr></p>'],
  ['x^[2]', '<p>x^[2]</p>'],
  ['あ**「い」**う', '<p>あ<strong>「い」</strong>う</p>'],
  ['**Note: **text, \\*\\*not \\*\\*', '<p><strong>Note: </strong>text, **not **</p>'],
  ['**see [a](b) **c', '<p><strong>see <a href="b">a</a></strong>c</p>'],
  ['[**a **](b) ** *c*\nd **', '<p><a href="b"><strong>a </strong></a><strong><em>c</em> d </strong></p>'],
  ['*a * __b __c ***d ***', '<p><em>a </em><strong>b </strong>c <em><strong>d </strong></em></p>'],
  ['** a *b ** c* d', '<p>** a <em>b ** c</em> d</p>'],
  ['2 * 3 * 4, *.md or *.txt, a__b c__d', '<p>2 * 3 * 4, *.md or *.txt, a__b c__d</p>'],
  ['#\u00a0Tight', '<h1>Tight</h1>'],
  ['See [a].\n[a]: /b "c"', '<p>See <a href="/b" title="c">a</a>.</p>'],
  ['Said\n[Kim]: not a link', '<p>Said [Kim]: not a link</p>'],
  ['a <a href="b"class="c">http://d</a>', '<p>a <a href="b"class="c">http://d</a></p>'],
  [
    'a <a href=/b?c=1>*d*</a>, 1 <e or f> 2 <g, h=i>',
    '<p>a <a href=/b?c=1><em>d</em></a>, 1 <e or f> 2 &lt;g, h=i&gt;</p>',
  ],
  ['<https://a.example/b>\n<tel:123>', `<p>${link('https://a.example/b')}${link('tel:123')}</p>`],
  ['<fb:like>\n\n*a*\n</fb:like>', '<fb:like> *a* </fb:like>'],
  [
    'a | b\n-|-\n`x|y` | `z\\|`\nafter',
    '<table><thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td><code>x|y</code></td><td><code>z|</code></td></tr></tbody></table><p>after</p>',
  ],
  ['~~a~~', '<p><del>a</del></p>'],
  ['[back](javascript:history.back())', '<p><a href="javascript:history.back()">back</a></p>'],
  [
    'a | b\n--|--|--\n1 | 2 | 3\nafter',
    '<table><thead><tr><th>a</th><th>b</th><th></th></tr></thead><tbody><tr><td>1</td><td>2</td><td>3</td></tr></tbody></table><p>after</p>',
  ],

  ['<div>\n\n    <p>deep</p>\n\n*raw*\n</div>\n## After', '<div><p>deep</p> *raw* </div><h2>After</h2>'],
  ['<div>\n<div>\n</div>\n\n*a*\n</DIV>\n*b*', '<div><div></div> *a* </DIV><p><em>b</em></p>'],
  ['<div>a</div><div>\n\n*b*\n</div>\n*c*', '<div>a</div><div> *b* </div><p><em>c</em></p>'],
  ['<div\n  title="a > b">\n\n*a*\n</div>', '<div title="a > b"> *a* </div>'],
  ['<div onclick="if (a < b) go()">\n\n*a*\n</div>', '<div onclick="if (a < b) go()"> *a* </div>'],
  ['<div>\n<!-- <div> -->\n\n*a*\n</div>', '<div><!-- <div> --> *a* </div>'],
  ['<div>\nnever closed\n\n*a*', '<div> never closed <p><em>a</em></p>'],
  ['<hr>\n# H\n<img src="a">\n*b*', '<hr><h1>H</h1><img src="a"><p><em>b</em></p>'],
  ['<img src="a"> *b*', '<p><img src="a"><em>b</em></p>'],
  ['<br>\n# H', '<p><br></p><h1>H</h1>'],
  ['<script>\nif (a <b) {}\n\n*x*\n</script>\n*y*', '<script> if (a <b) {} *x* </script><p><em>y</em></p>'],
  ['- <div>\n\n  *a*\n  </div>\n- b', '<ul><li><div> *a* </div></li><li>b</li></ul>'],
  ['```\n<div>\n```\n*a*', '<pre><code>&lt;div&gt; </code></pre><p><em>a</em></p>'],

  [
    '<div class="a" markdown="1">\n    # H\n\n    **a** [r]\n</div>\n\n[r]: x',
    '<div class="a"><h1>H</h1><p><strong>a</strong><a href="x">r</a></p></div>',
  ],
  ['<div>\n*raw*\n<div markdown=1>*a*</div>\n</div>', '<div> *raw* <div><p><em>a</em></p></div></div>'],
  [
    '<div markdown="1">\n<div markdown="1">\n*a*\n</div>\n<div>\n*b*\n</div>\n</div>',
    '<div><div><p><em>a</em></p></div><div> *b* </div></div>',
  ],
  ['<p markdown="1">*a*</p>', '<p><em>a</em></p>'],

  ['See https://a.example/b_c_d.', `<p>See ${link('https://a.example/b_c_d')}.</p>`],
  ['(http://a.example/b_(c))', `<p>(${link('http://a.example/b_(c)')})</p>`],
  ['*https://a.example*', `<p><em>${link('https://a.example')}</em></p>`],
  ['詳細はhttps://a.example/b。次へ', `<p>詳細は${link('https://a.example/b')}。次へ</p>`],
  ['（https://a.example）', `<p>（${link('https://a.example')}）</p>`],
  ['www.a.example, readme.md, a@b.example, http://', '<p>www.a.example, readme.md, a@b.example, http://</p>'],
  [
    '[https://a.example](b) <a href="c">https://a.example</a>',
    '<p><a href="b">https://a.example</a><a href="c">https://a.example</a></p>',
  ],
])('%j', (markdown, html) => {
  expect(squash(parser.render(markdown))).toBe(html);
});

test("footnotes have Markdown Extra's ids", () => {
  expect(squash(parser.render('a[^n]\n\n[^n]: note'))).toBe(
    '<p>a<sup id="fnref1:n"><a href="#fn:n" class="footnote-ref">1</a></sup></p><div class="footnotes"><hr /><ol><li id="fn:n">' +
      '<p>note&#160;<a href="#fnref1:n" rev="footnote" class="footnote-backref">&#8617;</a></p></li></ol></div>',
  );
});

test.each([
  [{ extra: false }, '# T {#i}', '<h1>T {#i}</h1>'],
  [{ extra: false }, '<div markdown="1">*a*</div>', '<div markdown="1">*a*</div>'],
  [{ breaks: true }, 'a\nb', '<p>a<br /> b</p>'],
  [{ escape: true }, '<div>a</div> [b](javascript:c)', '<p>&lt;div&gt;a&lt;/div&gt; [b](javascript:c)</p>'],
  [{ auto_urls: false }, 'https://a.example', '<p>https://a.example</p>'],
])('content_config %j', (settings, markdown, html) => {
  expect(squash(createMarkdown(settings).render(markdown))).toBe(html);
});

test('markdown="1" nested past the limit stays HTML', () => {
  const html = parser.render(`${'<div markdown="1">\n'.repeat(3000)}*a*\n${'</div>\n'.repeat(3000)}`);
  expect(html.match(/<div>/g)).toHaveLength(16);
});

test('emphasis is always properly nested', () => {
  const piece = fc.constantFrom('*', '**', '***', '_', '__', '~~', ' ', ' ', 'a', '[', '](b)');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
      const open = [];
      for (const [, slash, name] of parser.renderInline(pieces.join('')).matchAll(/<(\/?)(\w+)/g)) {
        if (slash) expect(open.pop()).toBe(name);
        else open.push(name);
      }
      expect(open).toEqual([]);
    }),
  );
});

test('no text makes it throw or lose a word', () => {
  const piece = fc.constantFrom(
    ...'<div>~</div>~<div markdown="1">~<p markdown=1>~</p>~<hr>~<!--~-->~\n~\n\n~    ~- ~> ~#~**~{#a}~|~-|-~http://~ '.split(
      '~',
    ),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), (pieces) =>
      parser.render(`${pieces.join('')}\n\nword`).includes('word'),
    ),
  );
});
