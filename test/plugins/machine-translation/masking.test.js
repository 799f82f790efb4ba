import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mask, unmask } from '../../../plugins/machine-translation/masking.js';

const text = (words) => ({ type: 'text', text: words });
const BOLD = mask([
  text('a '),
  { type: 'open', text: '**', pair: 1 },
  text('b'),
  { type: 'close', text: '**', pair: 1 },
]);

test.each([
  ['x<x id="1"/> y <x id="2"/>z', 'x **y** z'],
  [" x  <x id=1></x>\ny<x id='2' />. ", 'x **y**.'],
  ['l&#39;&#xe9; &amp;lt; <x id="1"/>y<x id="2"/>', "l'é &lt; **y**"],
])('the answer %j becomes %j', (answer, expected) => expect(unmask(answer, BOLD)).toBe(expected));

test.each([
  ['<x id="1"/>y<x id="2"/><x id="2"/>', /repeats/],
  ['<x id="1"/>y<x id="2"/><x id="3"/>', /invents/],
  ['<x id="1"/>y', /drops/],
  ['y <x id="1"/> <x id="2"/>', /empty/],
  ['', /drops/],
])('the answer %j is refused', (answer, problem) => expect(unmask(answer, BOLD).problem).toMatch(problem));

test('what is sent is one line of XML, and sending it back unchanged gives the text', () => {
  const word = fc.string({ unit: fc.constantFrom(...'aé語&<>"\b', '&amp;', '<x id="1"/>'), minLength: 1 });
  const gap = fc.constantFrom(' ', '\n', '\n\n', '  \n  ');
  const words = fc.tuple(word, fc.array(fc.tuple(gap, word))).map((parts) => parts.flat(2).join(''));
  fc.assert(
    fc.property(words, words, (before, code) => {
      const masked = mask([text(`${before} `), { type: 'atom', text: code }]);
      expect(masked.text).toMatch(/^(?:[^<>&\p{Cc}]|&(?:amp|lt|gt);|<x id="\d+"\/>)*$/u);
      expect(unmask(masked.text, masked)).toBe(`${before} ${code}`);
    }),
  );
});
