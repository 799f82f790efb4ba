import fc from 'fast-check';
import { createMarkdown } from 'picoglot';
import { expect, test } from 'vitest';
import { extract, readManuscript } from '../../../plugins/multilingual-markdown/extract.js';
import { languageMarks } from '../../../plugins/multilingual-markdown/markup.js';
import { squash } from '../../support/site.js';

const [DE, EN] = ['{: lang="de"}', '{: lang="en"}'];
const parser = createMarkdown().use(languageMarks, {
  languageKey: 'lang',
  headingSeparator: ' / ',
  applies: () => true,
});
const render = (text) => squash(parser.render(text, {}));
const only = (text, code, format = 'page') =>
  extract(readManuscript(text, parser), {
    keeps: (language) => language === code,
    format,
    headingSeparator: ' / ',
  });

test.each([
  [`a\n${DE}\nb\n${EN}`, '<p lang="de">a</p><p lang="en">b</p>'],
  [`${DE}\na\n${EN}\nb`, '<p lang="de">a</p><p lang="en">b</p>'],
  [`a\n{:lang='de' .x .y #i}`, '<p lang="de" class="x y" id="i">a</p>'],
  [`- a\n- b\n${DE}`, '<ul lang="de"><li>a</li><li>b</li></ul>'],
  [`- a\n  ${DE}\n- ${EN} b`, '<ul><li lang="de">a</li><li lang="en">b</li></ul>'],
  [`> a\n${DE}`, '<blockquote lang="de"><p>a</p></blockquote>'],
  [`|a|\n|-|\n${DE}`, '<table lang="de"><thead><tr><th>a</th></tr></thead></table>'],
  [`~~~\na\n~~~\n${DE}`, '<pre lang="de"><code>a </code></pre>'],
  [`    a\n${DE}`, '<pre lang="de"><code>a </code></pre>'],
  [`---\n${DE}`, '<hr lang="de" />'],
  [`<div markdown="1">\n*a*\n</div>\n${DE}`, '<div lang="de"><p><em>a</em></p></div>'],
  [`a\n{: title="<\\"b\\">"}`, '<p title="&lt;&quot;b&quot;&gt;">a</p>'],
])('%j is marked', (text, html) => {
  expect(render(text)).toBe(html);
});

test.each([
  `~~~\n${DE}\n~~~`,
  `a\n\n    ${DE}`,
  `\`${DE}\``,
  `<pre>\n${DE}\n</pre>`,
  `a ${DE}`,
  'a\n{:toc}',
  '{: a, b}',
])('%j is plain text', (text) => {
  expect(render(text)).toBe(squash(createMarkdown().render(text)));
  expect(only(text, 'en')).toBe(`${text}\n`);
});

test.each([
  `{: #t}\n# A\n${DE}\n\n# B\n${EN}`,
  `# A\n${DE}\n# B\n${EN}\n{: #t}`,
  `# A ${DE}\n# B {: lang="en" #t}`,
  `A {#t}\n=\n${DE}\n\nB\n=\n${EN}`,
])('the headings of %j merge, and each language keeps the id', (text) => {
  expect(render(text)).toBe('<h1 id="t"><span lang="de">A</span> / <span lang="en">B</span></h1>');
  expect([render(only(text, 'de')), render(only(text, 'en'))]).toEqual([
    '<h1 id="t">A</h1>',
    '<h1 id="t">B</h1>',
  ]);
});

test('headings of another level, or in the same language, stay apart', () => {
  expect(render(`# A\n${DE}\n## B\n${EN}\n## C\n${EN}`).match(/<h\d/g)).toEqual(['<h1', '<h2', '<h2']);
});

test.each([
  [`1. a\n   ${DE}\n2. b\n   ${EN}\n3. c`, '<ol><li>b</li><li>c</li></ol>'],
  [`- a\n  ${DE}\n  b\n  ${EN}`, '<ul><li>b</li></ul>'],
  [`- a\n${EN}\n\n- b\n${DE}\n\n- c\n${EN}`, '<ul><li>a</li></ul><ul><li>c</li></ul>'],
  [`- - a\n\n  b\n  ${DE}\n\n  - c`, '<ul><li><ul><li>a</li></ul><ul><li>c</li></ul></li></ul>'],
  [`> a\n> ${DE}\n\nb`, '<p>b</p>'],
  [`a[^1]\n${DE}\n\nb\n\n[^1]: note`, '<p>b</p>'],
  [`[x]\n\n[x]: /de\n${DE}\n[x]: /en\n${EN}`, '<p><a href="/en">x</a></p>'],
])('%j in English alone', (text, html) => {
  expect(render(only(text, 'en'))).toBe(html);
});

test("a page's blocks keep their lines", () => {
  expect(only(`a\n${DE}\n\nb\n${EN}\n\n- c\n  ${DE}\n- d\n\n${EN}\ne`, 'en')).toBe(
    '\n\n\nb\n\n\n\n\n- d\n\n\ne\n',
  );
});

const language = fc.constantFrom('de', 'en', '');
const { block } = fc.letrec((tie) => {
  const blocks = fc.array(tie('block'), { minLength: 1, maxLength: 3 });
  return {
    block: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.record({ language, tag: fc.constantFrom('p', 'h2', 'pre') }),
      fc.record({ language, tag: fc.constant('blockquote'), blocks }),
      fc.record({
        language,
        tag: fc.constantFrom('ul', 'ol'),
        items: fc.array(blocks, { minLength: 1, maxLength: 3 }),
      }),
    ),
  };
});

/** Markdown for a tree, and its English words, each with the elements around it. */
function manuscriptOf(tree) {
  const [words, indent] = [[], (text, first, rest) => first + text.replaceAll('\n', `\n${rest}`)];
  const write = (blocks, path, isKept) =>
    blocks
      .map(({ language, tag, blocks: children, items }, at) => {
        const kept = isKept && language !== 'de';
        const marker = (tag === 'ul' ? ['-  ', '*  ', '+  '] : ['1. ', '1) ', '1. '])[at];
        let text = `w${words.length}`;
        if (children) text = indent(write(children, [...path, tag], kept), '> ', '> ');
        else if (items)
          text = items.map((item) => indent(write(item, [...path, tag], kept), marker, '   ')).join('\n');
        else {
          words.push(kept && [...path, ...(tag === 'p' ? [] : [tag]), text].join(' '));
          text = { p: text, h2: `## ${text}`, pre: `~~~\n${text}\n~~~` }[tag];
        }
        return language ? `${text}\n{: lang="${language}"}` : text;
      })
      .join('\n\n');
  return { text: write(tree, [], true), expected: words.filter(Boolean) };
}

function wordsOf(html) {
  const [open, words] = [[], []];
  for (const [word, closes, tag] of html.matchAll(/<(\/?)(blockquote|ul|ol|h2|pre)\b|w\d+/g)) {
    if (!tag) words.push([...open, word].join(' '));
    else if (closes) open.pop();
    else open.push(tag);
  }
  return words;
}

test.each(['page', 'kramdown', 'markdown'])('%s holds just one language, nested as it was', (format) => {
  fc.assert(
    fc.property(fc.array(block, { maxLength: 3 }), (tree) => {
      const { text, expected } = manuscriptOf(tree);
      const result = only(text, 'en', format);
      expect(wordsOf(render(result)), `${text}\n=====\n${result}`).toEqual(expected);
      expect(result.includes('lang=')).toBe(format === 'kramdown' && result.includes(EN));
    }),
  );
});

test('any text gives a result', () => {
  const pieces = [
    DE,
    EN,
    '{:',
    '{: #a}',
    '}',
    '"',
    '\\',
    '\n',
    '\n',
    '\n\n',
    '# ',
    '- ',
    '1. ',
    '> ',
    '  ',
    '\t',
    ': ',
    '~~~',
    'a',
    '===',
    '|-|',
    '[^1]: ',
    '[^1]',
    '[a]: b',
    '<div markdown="1">',
    '</div>',
    '\0',
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40, size: 'max' }), (text) => {
      for (const format of ['page', 'kramdown', 'markdown'])
        expect(render(only(text, 'en', format))).toBeTypeOf('string');
      expect(render(text)).toBeTypeOf('string');
    }),
  );
});

// In quadratic time, none of these would end within the limit that every test has.
test.each([
  ['marks', `${DE}\n`],
  ['paragraphs', `a\n${DE}\nb\n${EN}\n`],
  ['headings', `# a\n${DE}\n# b\n${EN}\n`],
  ['items', `- a\n  ${DE}\n- b\n`],
  ['openings', '{: a="'],
  ['classes', '{: .a}\n'],
])('a flood of %s is read', (_, piece) => {
  expect(render(only(`start\n${piece.repeat(30_000)}\n\nend`, 'en'))).toContain('<p>end</p>');
});
