import fc from 'fast-check';
import { createMarkdown } from 'picoglot';
import { expect, test } from 'vitest';
import { blockRules } from '../../../plugins/translate/text/block-rules.js';
import { splitMarkup } from '../../../plugins/translate/text/pieces.js';
import { segment } from '../../../plugins/translate/text/segment.js';
import { diffWords } from '../../../plugins/translate/text/word-diff.js';
import { countWords } from '../../../plugins/translate/text/words.js';

const parser = createMarkdown({ extra: false }).use(blockRules, true);
const unitsIn = (text) =>
  segment(text, parser).blocks.flatMap(({ spans }) =>
    spans.filter((span) => span.hasWords).map((span) => `${span.kind}: ${span.text}`),
  );

test.each([
  ['One\n  two  \nthree', ['paragraph: One two  \nthree']],
  ['中文\n换行', ['paragraph: 中文换行']],
  ['# A #\n#B\n## C {#id}\nD\n---', ['heading: A', 'heading: B', 'heading: C', 'heading: D']],
  ['- a\n  b\n  1. [x] c\n\n> d\nlazy', ['item: a b', 'item: c', 'paragraph: d lazy']],
  [
    '| a | `x|y` b |\n|--|--|\n| 1 | c \\| d |\n|| e',
    ['cell: a', 'cell: `x|y` b', 'cell: c \\| d', 'cell: e'],
  ],
  ['> a | b\n> --|--\n> c | d', ['cell: a', 'cell: b', 'cell: c', 'cell: d']],
  ['> [!NOTE]\n> a\n\n> [!TIP] Title\n> b', ['paragraph: a', 'callout: Title', 'paragraph: b']],
  [
    '::: tip Title\na\n:::\n:::note[Other]\n- b\n:::',
    ['callout: Title', 'paragraph: a', 'callout: Other', 'item: b'],
  ],
  ['!!! note "Title"\n\n    a\n\n        code\nb', ['callout: Title', 'paragraph: a', 'paragraph: b']],
  ['![Alt](a.png "t")\n\n[![Linked](a.png)](/b)\n\n![](c.png)', ['alt: Alt', 'alt: Linked']],
  [
    '<div>\n<h2>A <b>b</b></h2>\n<p>c\n  d</p><img alt="e" src="f">\n<pre>g</pre><script>h</script><!-- i -->\n</div>',
    ['html: A <b>b</b>', 'html: c d', 'alt: e'],
  ],
  ['<div markdown="1">\n# a\n</div>\nb', ['heading: a', 'paragraph: b']],
  [
    '{{< note >}}\na {{< x >}}\n{{< /note >}}\n{{< figure\n src="b" >}}\n\n%base_url%',
    ['paragraph: a {{< x >}}'],
  ],
  ['{{< highlight go >}}\nfunc a\n\nb\n{{< /highlight >}}\n$$\nx\n$$\n```\nc\n```\n\n    d', []],
  [
    'a[^1]\n\n[^1]: Note\n\nTerm\n: Meaning\n\n[b]: /c',
    ['paragraph: a[^1]', 'paragraph: Note', 'paragraph: Term', 'paragraph: Meaning'],
  ],
])('the units of %j', (text, units) => {
  expect(unitsIn(text)).toEqual(units);
});

const FRAGMENTS = [
  ...[
    'word',
    'é語',
    ' ',
    '\t',
    '\n',
    '\n\n',
    '- ',
    '1. ',
    '> ',
    '# ',
    '    ',
    '```',
    '|',
    '--|--',
    '---',
    ': ',
    '::: a',
    ':::',
  ],
  ...[
    '!!! a "b"',
    '[!NOTE]',
    '<div>',
    '</div>',
    '<b>',
    '</b>',
    '[',
    ']',
    '](u)',
    '![',
    '**',
    '_',
    '`',
    '\\',
    '{{< a >}}',
    '[^a]: ',
  ],
];
const anyText = fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 30, size: 'max' });

test('blocks and spans lie in order, and only blank lines are in no block', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      let done = 0;
      for (const { start, end, spans } of [
        ...segment(text, parser).blocks,
        { start: text.length, end: text.length, spans: [] },
      ]) {
        expect(text.slice(done, start)).toMatch(/^[\s>]*$/);
        const offsets = [done, start, ...spans.flatMap((span) => [span.start, span.end]), end];
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
        done = end;
      }
    }),
    { numRuns: 1000 },
  );
});

test('pieces give the text back, and each pair opens before it closes', () => {
  fc.assert(
    fc.property(anyText, fc.constantFrom('markdown', 'html', 'string', 'plain'), (text, syntax) => {
      const pieces = splitMarkup(text, syntax);
      expect(pieces.map((piece) => piece.text).join('')).toBe(text);
      for (const { pair } of pieces.filter((piece) => piece.pair))
        expect(pieces.filter((piece) => piece.pair === pair).map(({ type }) => type)).toEqual([
          'open',
          'close',
        ]);
    }),
  );
});

test.each([
  ['markdown', 'a **b** [c](d "e") `f`', 'a «**»b«**» «[»c«](d "e")» «`f`»'],
  ['markdown', 'snake_case 2 * 3 [sic] $5 or $6', 'snake_case 2 * 3 [sic] $5 or $6'],
  [
    'markdown',
    '[a]({{< ref "b" >}}) %site_title% https://x.org/a_b. <kbd>Esc</kbd>',
    '«[»a«]({{< ref "b" >}})» «%site_title%» «https://x.org/a_b». «<kbd>Esc</kbd>»',
  ],
  ['html', '<a href="x">*a*</a>&nbsp;', '«<a href="x">»*a*«</a>»«&nbsp;»'],
  ['string', '* of {pages}, %1$s 100% sure', '«*» of «{pages}», «%1$s» 100% sure'],
])('in %s, the markup of %j', (syntax, text, marked) => {
  expect(
    splitMarkup(text, syntax)
      .map((piece) => (piece.type === 'text' ? piece.text : `«${piece.text}»`))
      .join(''),
  ).toBe(marked);
});

test('words are counted without markup, also where no spaces part them', () => {
  expect(countWords("It's a [well-known](https://a.org/b c) `x y` **fact** – no?")).toBe(5);
  expect(countWords('我们喜欢面包。')).toBe(3);
});

test('a rewritten phrase is one difference', () => {
  expect(diffWords('We bake at five today.', 'We bake by six today.')).toEqual([
    { type: 'same', text: 'We bake ' },
    { type: 'removed', text: 'at five' },
    { type: 'added', text: 'by six' },
    { type: 'same', text: ' today.' },
  ]);
});
