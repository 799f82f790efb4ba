import fc from 'fast-check';
import { PicoglotError, parseYaml } from 'picoglot';
import { expect, test } from 'vitest';

const read = (text) => parseYaml(text).value;
const failure = (text) => {
  try {
    return parseYaml(text, { file: 'a.yml' });
  } catch (error) {
    return error;
  }
};

test.each([
  ['%D %T', '%D %T'],
  ['%B %d, %Y   # a comment', '%B %d, %Y'],
  ['%base_url%/a#b', '%base_url%/a#b'],
  ['@home', '@home'],
  ['`code` first', '`code` first'],
  ['Menu: winter', 'Menu: winter'],
  ['Ends with:', 'Ends with:'],
  ['[Draft] Plans', '[Draft] Plans'],
  ['"Quoted" and more', '"Quoted" and more'],
  ['*bold* start', '*bold* start'],
  ['* users', '* users'],
  ['!important note', '!important note'],
  ['& more', '& more'],
  ['- dash', '- dash'],
  ['> quote', '> quote'],
  ['{name} wrote', '{name} wrote'],
  ['[%a%, @b]', ['%a%', '@b']],
  ['%a\n  goes on', '%a goes on'],
  ['1.10', '1.10'],
  ['010', '010'],
  ['1e3', '1e3'],
  ['12345678901234567890', '12345678901234567890'],
  ['12:30', '12:30'],
  ['2020-05-03', '2020-05-03'],
  ['no', 'no'],
  ['42', 42],
  ['-1.5', -1.5],
  ['TRUE', true],
  ['false', false],
  ['~', null],
  ['', null],
  ['"42"', '42'],
  ['!!str 42', '42'],
])('a: %s', (written, value) => {
  expect(read(`a: ${written}\nb: 1`)).toEqual({ a: value, b: 1 });
});

test('mending one value leaves the others as they were', () => {
  const sound =
    'block: |\n  a: %b\n  c: d: e\nlist:\n  - x: 1\n    y: "a: b"\n  - http://a.example/b\n  -\n    z: 2\nflow: [a,\n  b]\nbase: &base\n  k: v\ncopy: *base\nmap: { a: "b" }\nurl:x: y\n';
  expect(read(`${sound}loose:\n  - %a\n  - k: @b`)).toEqual({ ...read(sound), loose: ['%a', { k: '@b' }] });
});

test('of two equal keys the first wins, with a warning that gives the line', () => {
  const problems = [];
  const { value } = parseYaml('a: 1\nb: %x\na: 2', {
    file: 'a.yml',
    report: (problem) => problems.push(problem),
  });
  expect(value).toEqual({ a: 1, b: '%x' });
  expect(problems).toMatchObject([{ code: 'yaml-duplicate-key', file: 'a.yml', line: 3 }]);
});

test.each(['Title:A\nPlacing:10', 'Title: A\nPlacing:10'])('%j needs no space after the colon', (text) => {
  expect(read(text)).toEqual({ Title: 'A', Placing: 10 });
});

test.each(['a:\n\tb: 1\n\tc:\n\t\t- d', 'a:\n\u00a0\u00a0b:\u00a01\n\u00a0\u00a0c: [d]'])(
  '%j reads as with plain spaces',
  (text) => {
    expect(read(text)).toEqual({ a: { b: 1, c: ['d'] } });
  },
);

test('merge keys give defaults', () => {
  expect(read('a: &a {x: 1, y: 1}\nb:\n  <<: *a\n  y: 2').b).toEqual({ x: 1, y: 2 });
});

test('lines are known by path', () => {
  const { lineOf } = parseYaml('# c\na: %x\nb:\n  - one\n  - k: v\n    m: w\n');
  expect([['a'], ['b', 1, 'm'], ['b', 0], ['b', 'nothing'], ['c']].map(lineOf)).toEqual([
    2,
    6,
    4,
    3,
    undefined,
  ]);
});

test('__proto__ is a key like any other', () => {
  const value = read('__proto__:\n  polluted: true');
  expect([Object.keys(value), value.polluted]).toEqual([['__proto__'], undefined]);
});

test('a syntax error names the file and the line', () => {
  expect(failure('a: 1\nb: [x,\n')).toMatchObject({ code: 'yaml-syntax', file: 'a.yml', line: 2 });
  expect(failure('a: 1\n---\nb: 2')).toMatchObject({ code: 'yaml-syntax', line: 3 });
});

test('deep nesting and alias bombs are refused', () => {
  expect(failure(`a: ${'['.repeat(5000)}${']'.repeat(5000)}`)).toMatchObject({ code: 'yaml-limit' });
  const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  expect(failure(`a0: &a0 x\n${levels.join('\n')}`)).toMatchObject({ code: 'yaml-limit' });
});

test('any text gives a value or our own error', () => {
  const piece = fc.constantFrom(
    ...'a|b: |: |\n|\n  |- |[|]|{|}|"|\'|%|@|&x |*x|!t |#|,|>|? |<<: |\t|\\|é'.split('|'),
    '|',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
      const result = failure(pieces.join(''));
      return result instanceof PicoglotError || 'value' in result;
    }),
  );
});

test('JSON reads as itself', () => {
  const json = fc.dictionary(
    fc.stringMatching(/^\w+$/),
    fc.oneof(fc.string(), fc.integer(), fc.array(fc.string())),
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(json, (value) => void expect(read(JSON.stringify(value, null, '\t'))).toEqual(value)),
  );
});
