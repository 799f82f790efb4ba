import { expect, test, vi } from 'vitest';
import { countWords } from '../../../plugins/data-api/records/words.js';

test.each([
  ['', 0],
  ['Installing the kettle', 3],
  ["Don't boil 3.5 well-known litres—ever.", 6],
  ['Qu’est-ce que c’est ?', 3],
  ['مرحبا بالعالم', 2],
  ['नमस्ते दुनिया', 2],
  ['안녕하세요 여러분', 2],
  ['我喜欢北京。', 3],
  ['私は学生です。', 4],
  ['コーヒーを飲む', 3],
  ['ฉันรักแมว', 3],
  ['Node、Denoと猫', 4],
  ['# Title {#id .wide}\n\n- **bold** _thin_\n\n1. one\n2. two\n\n> quote\n\n---', 6],
  ['[two words](http://a.test/x_(y) "a title") and [ref][r]\n\n[r]: http://a.test "Title"', 4],
  ['![a picture](%base_url%/a.png) [![b](b.png)](c) text', 1],
  ['Note[^1]\n\n[^1]: Its text.', 3],
  ['<div class="a b c">one<br>two</div> <!-- not\nthis --> <style>a { b: c }</style>', 2],
  ['fish &amp; chips&nbsp;caf&eacute;', 3],
  ['|a|b|\n|-|-|\n|c|d|', 4],
  ['```html\n<script src>\n```\nafter `<style>` too', 5],
  ['see <https://a.test/x> now', 3],
])('%j has %i words', (markdown, count) => {
  expect(countWords(markdown)).toBe(count);
});

test.each([
  ['私は学生です', 4],
  ['ฉันรักแมว', 3],
])('%s without a break is segmented in short pieces, and no word is cut', (sentence, count) => {
  const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
  const words = countWords(sentence.repeat(5000));
  const longest = Math.max(...segment.mock.calls.map(([piece]) => piece.length));
  segment.mockRestore();
  expect(words).toBe(count * 5000);
  expect(longest).toBeLessThanOrEqual(256);
});

// A pattern that is worse than linear would not finish these.
test.each([
  '<!--',
  '<a ',
  '<script ',
  '![',
  '[^',
  '](',
  '](()',
  '][',
  '{:',
  '`',
  '```\n',
  ' ',
  '> ',
  '\n',
  '~',
])('a megabyte of %j is counted', (unit) => {
  expect(countWords(`word\n${unit.repeat(1e6 / unit.length)}`)).toBeGreaterThan(0);
});
