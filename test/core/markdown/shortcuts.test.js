import fc from 'fast-check';
import createParser from 'markdown-it';
import { expect, test } from 'vitest';
import { shortcuts } from '../../../core/markdown/shortcuts.js';

const [stock, quick] = [createParser({ html: true }), createParser({ html: true }).use(shortcuts)];
const PIECES = [
  'word',
  ' ',
  '日本',
  '😀',
  '\n',
  '\n\n',
  '- ',
  '> ',
  '## ',
  '**',
  '[a](b)',
  '![*a*](b)',
  '<i>',
  '&amp;',
  '`',
  '|-|\n',
  '    ',
  '\t',
];
const ascii = fc.integer({ min: 32, max: 126 }).map((code) => String.fromCharCode(code));

test("the tokens are markdown-it's own, field for field", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.oneof(fc.constantFrom(...PIECES), ascii), maxLength: 60, size: 'max' }),
      (text) => {
        expect(quick.parse(text, {})).toStrictEqual(stock.parse(text, {}));
      },
    ),
  );
});

test("a plugin's rule is tried at the same characters", () => {
  const text = String.fromCharCode(...Array.from({ length: 95 }, (_, n) => n + 32)).replace(/./g, 'a$&a\n\n');
  const tried = (parser) => {
    const seen = [];
    parser.inline.ruler.after('text', 'spy', ({ src, pos }) => void seen.push(src[pos]));
    parser.render(text);
    return seen.join('');
  };
  expect(tried(createParser().use(shortcuts))).toBe(tried(createParser()));
});

test('a rule that comes before the text rule also sees plain text', () => {
  const parser = createParser().use(shortcuts);
  parser.inline.ruler.before('text', 'shout', (state) => {
    state.pending += state.src[state.pos++].toUpperCase();
    return true;
  });
  expect(parser.renderInline('plain')).toBe('PLAIN');
});
