import { createMarkdown } from 'picoglot';
import { expect, test } from 'vitest';
import { blockRules } from '../../../plugins/translate/text/block-rules.js';
import { checkMarkup } from '../../../plugins/translate/text/markup-check.js';
import { revised } from './support.js';

const parser = createMarkdown({ extra: false }).use(blockRules, true);
const problems = (source, text, fields) =>
  checkMarkup(
    { kind: 'paragraph', syntax: 'markdown', before: null, translation: null, source, ...fields },
    text,
    parser,
  ).map(({ code }) => code);
const STRING = { kind: 'string', syntax: 'string' };

test.each([
  ['a', 'b <script>c</script>'],
  ['a', '[b](javascript:c)'],
  ['a', 'https://b.example'],
  ['a', '[b][c]'],
  ['a', '%config.secret%'],
  ['a', '`%base_url%`'],
  ['a', 'b {{< c >}}'],
  ['a', 'b[^1]'],
  ['[a](b)', '![a](b)[a](b)'],
  ['<b>a</b>', '<b>a</b> <b onclick="c">d</b>'],
  ['a', 'b <img src=c', { kind: 'html', syntax: 'html' }],
  ['a', '<i>b</i>', { kind: 'header', syntax: 'plain' }],
  ['{a}', '{a} {b}', STRING],
])('for %j, %j adds markup', (source, text, fields) => {
  expect(problems(source, text, fields)).toEqual(['markup-added']);
});

test.each([
  ['[a](b)', 'a'],
  ['[a](b)', '`[a](b)`'],
  ['a <b>c</b>', 'a <b>c'],
  ['%site_title% a', 'a'],
  ['[a](/en/b)', 'a', { translation: '[a](/fr/b)' }],
  ['[a](new)', '[a](old)', { before: '[a](old)', translation: '[a](old)' }],
  ['%s of %s', '%s', STRING],
])('for %j, %j drops markup', (source, text, fields) => {
  expect(problems(source, text, fields)).toEqual(['markup-dropped']);
});

test.each([
  ['a', 'b\n\nc'],
  ['a', '# b'],
  ['a', '1. Mai'],
  ['a', 'b\n- c'],
  ['a', 'b\n==='],
  ['a', '```'],
  ['a', ':::'],
  ['a', 'b\x1b[2J'],
  ['a <b>c</b>', 'a </b>c<b>'],
  ['a', 'b | c', { kind: 'cell' }],
  ['a', 'b\nc', { kind: 'heading' }],
  ['a', 'b\ndraft: false', { kind: 'header', syntax: 'plain' }],
])('for %j, %j breaks the block', (source, text, fields) => {
  expect(problems(source, text, fields)).toEqual(['block-broken']);
});

test.each([
  ['**a** `b`', '*a* 1 < 2 & 50% or 60%'],
  ['[a](b) [c](d)', '[c](d "Title")\n[a](b)'],
  ['[a](/en/b)', '[c](/fr/b)', { translation: '[a](/fr/b)' }],
  ['[a](b)', 'c', { translation: 'a' }],
  ['a <abbr title="b">c</abbr>', 'a <abbr title="d">c</abbr>'],
  ['a {{< figure src="b" caption="c" >}}', 'a {{< figure src="b" caption="d" >}}'],
  ['[a](%C3%A9t%C3%A9)', '[b](été)'],
  ['a', '1. Mai', { kind: 'heading' }],
  ['%s of %d', '%2$d: %1$s', STRING],
  ['* pages', { one: 'une page', other: '{count} pages' }, STRING],
])('for %j, %j passes', (source, text, fields) => {
  expect(problems(source, text, fields)).toEqual([]);
});

test.each([
  ['# A', '# B', 'É {#id}'],
  ['![A](a.png)', '![B](a.png)', 'É] x'],
  ['Term\n\nA', 'Term\n\nB', ': É'],
])('what breaks only in its place is refused too: %j', async (before, after, text) => {
  const bench = await revised(before, before.replace('A', 'À'), after);
  expect(bench.translate({ B: text }).refusals).toHaveLength(1);
  expect(bench.text()).toBe(before.replace('A', 'À'));
});

test('a quote cannot end an alt text', async () => {
  const bench = await revised('<p><img alt="A"></p>', '<p><img alt="À"></p>', '<p><img alt="B"></p>');
  bench.translate({ B: 'É" onload="x' });
  expect(bench.text()).toBe('<p><img alt="É&quot; onload=&quot;x"></p>');
});
