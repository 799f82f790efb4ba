import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ApiError } from '../../../plugins/data-api/api-error.js';
import { FILTER_LIMITS, OPERATORS, parseFilter } from '../../../plugins/data-api/query/filter-parser.js';
import { compileFilter } from '../../../plugins/data-api/query/filter.js';

const plain = (node) =>
  node.joiner
    ? { joiner: node.joiner, operands: node.operands.map(plain) }
    : { key: node.key, operator: node.operator, value: node.value };

test.each([
  ['null', null],
  ['true', true],
  ['false', false],
  ["'true'", 'true'],
  ['nullable', 'nullable'],
  ['constructor', 'constructor'],
  ['hello-world_2', 'hello-world_2'],
  ['250', 250],
  ['-250', -250],
  ['2.5', 2.5],
  ["''", ''],
  [String.raw`'it\'s'`, "it's"],
  [String.raw`'ends in \\'`, 'ends in \\'],
  [String.raw`'a\b'`, 'a\\b'],
  ["'a & (b | c) = 週末'", 'a & (b | c) = 週末'],
])('the value %s is %j', (written, value) => {
  expect(parseFilter(`key=${written}`).value).toBe(value);
});

test.each([
  ['a=1|b=2&c=3', 8, '"&" and "|" cannot be mixed without parentheses'],
  ['a=1 & (b=2 & c=3 | d=4)', 18, 'cannot be mixed'],
  ['a=1&', 5, 'expected a key, but it ends'],
  ['a=1&&b=2', 5, 'expected a key, but found "&b=2"'],
  ['()', 2, 'expected a key'],
  ['a', 2, 'expected an operator after "a"'],
  ['a like b', 3, 'expected an operator after "a", but found "like b"'],
  ['a==1', 2, 'unknown operator "=="'],
  ['a <> 1', 3, 'unknown operator "<>"'],
  ['a~b', 2, 'unknown operator "~"'],
  ['a=', 3, 'expected a value'],
  ['a=1 b=2', 5, 'expected "&" or "|", but found "b=2"'],
  ['a=1 & (b=2', 7, '"(" is never closed'],
  ['(a=1 b', 6, 'expected "&", "|" or ")"'],
  ['a=1)', 4, '")" closes no "("'],
  ["a='b", 3, 'quote is never closed'],
  [String.raw`a='b\'`, 3, 'quote is never closed'],
  ['a="b"', 3, 'needs single quotes'],
  ['a>2022-01-01', 3, 'the value "2022-01-01" needs single quotes'],
  ['a=process.exit(1)', 3, 'needs single quotes'],
  ["a='😀' b", 7, 'expected "&" or "|"'],
])('%s is refused at %i', (text, position, cause) => {
  expect(() => parseFilter(text)).toThrow(`Invalid filter at position ${position}: `);
  expect(() => parseFilter(text)).toThrow(cause);
});

test('the limits are exact', () => {
  const nested = (depth) => `${'('.repeat(depth)}a=1${')'.repeat(depth)}`;
  expect(parseFilter(nested(FILTER_LIMITS.depth)).key).toBe('a');
  expect(() => parseFilter(nested(FILTER_LIMITS.depth + 1))).toThrow(/position 17: .* limit of 16 levels/);
  expect(parseFilter('a=1'.padEnd(FILTER_LIMITS.length)).key).toBe('a');
  expect(() => parseFilter('a=1'.padEnd(FILTER_LIMITS.length + 1))).toThrow('limit of 2000 characters');
});

const trees = (key, value) =>
  fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      fc.record({ key, operator: fc.constantFrom(...OPERATORS), value }),
      fc.record({
        joiner: fc.constantFrom('&', '|'),
        operands: fc.array(tie('node'), { minLength: 2, maxLength: 3 }),
      }),
    ),
  })).node;

function tokens(node) {
  if (node.joiner) return node.operands.flatMap((each) => [node.joiner, ...operand(each)]).slice(1);
  const { key, operator, value } = node;
  return [key, operator, typeof value === 'string' ? `'${value.replace(/['\\]/g, '\\$&')}'` : String(value)];
}
const operand = (node) => (node.joiner ? ['(', ...tokens(node), ')'] : tokens(node));

const awkward = fc.string({ unit: fc.constantFrom(..."'\\&|()=!<> \n-.a1é週😀"), maxLength: 12 });

test('any expression, written with any white space, is read back as it was', () => {
  const values = fc.oneof(
    awkward,
    fc.boolean(),
    fc.constant(null),
    fc.integer().map((number) => number / 4),
  );
  const spaces = fc.array(fc.constantFrom('', ' ', '\t', '\r\n', '\u00a0', '\u3000'), { minLength: 1 });
  fc.assert(
    fc.property(trees(fc.constantFrom('id', 'tag.slug', 'is_featured'), values), spaces, (tree, gaps) => {
      const text = ['', ...tokens(tree)].map((token, index) => token + gaps[index % gaps.length]).join('');
      expect(plain(parseFilter(text))).toEqual(tree);
    }),
  );
});

test('a filter selects what the same condition selects in JavaScript', () => {
  const small = fc.integer({ min: -2, max: 2 });
  const keys = new Map(['a', 'b'].map((key) => [key, { type: 'integer', read: (item) => item[key] }]));
  fc.assert(
    fc.property(trees(fc.constantFrom('a', 'b'), small), small, small, (tree, a, b) => {
      const text = tokens(tree).join(' ');
      const inJavaScript = new Function('a', 'b', `return ${text.replace(/ ([=&|]) /g, ' $1$1 ')}`);
      expect(compileFilter(text, keys).matches({ a, b })).toBe(inJavaScript(a, b));
    }),
  );
});

test('a damaged expression is read, or refused with a position inside it', () => {
  const sound = trees(fc.constant('id'), awkward).map((tree) => tokens(tree).join(''));
  let refusals = 0;
  fc.assert(
    fc.property(sound, fc.nat(), fc.nat(3), awkward, (text, where, removed, inserted) => {
      const cut = where % text.length;
      const damaged = text.slice(0, cut) + inserted + text.slice(cut + removed);
      try {
        parseFilter(damaged);
      } catch (error) {
        refusals++;
        expect(error).toBeInstanceOf(ApiError);
        const position = Number(/^Invalid filter at position (\d+): ./.exec(error.message)[1]);
        expect(position).toBeLessThanOrEqual([...damaged].length + 1);
      }
    }),
  );
  expect(refusals).toBeGreaterThan(0);
});
