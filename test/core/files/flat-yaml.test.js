import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFlatYaml } from '../../../core/files/flat-yaml.js';
import { parseYaml } from '../../../core/files/yaml.js';

const ascii = fc.integer({ min: 32, max: 126 }).map((code) => String.fromCharCode(code));
const piece = fc.constantFrom(
  'a',
  'b c',
  '1',
  '1.10',
  'true',
  'null',
  'é',
  '日本',
  ', ',
  ' ',
  '\u00a0',
  '\u3000',
  '\t',
);
const scalar = fc.string({ unit: fc.oneof({ weight: 3, arbitrary: piece }, ascii), maxLength: 5 });
const value = fc.oneof(
  scalar,
  ...['""', "''", '[]'].map(([open, close]) => scalar.map((text) => open + text + close)),
);
const line = fc
  .tuple(fc.constantFrom('title', 'a', 'b-c', 'null', 'constructor'), value)
  .map((parts) => parts.join(': '));

test('what is read without the parser is what the parser reads', () => {
  let quick = 0;
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 2 }), fc.constantFrom('', '\n'), (lines, end) => {
      const text = lines.join('\n') + end;
      if (!readFlatYaml(text, String)) return;
      quick++;
      const read = (source) => parseYaml(source, { textKeys: /^title$/ }).value;
      // A comment is enough to call for the parser.
      expect(read(text)).toStrictEqual(read(`# comment\n${text}`));
    }),
    { numRuns: Number(process.env.RUNS ?? 3000) },
  );
  expect(quick).toBeGreaterThan(0);
});

test('a usual header needs no parser, and still knows its lines', () => {
  const text = '\nTitle: "A: b"\nDate: 2020-05-03 9:00\n\nTags: [a b, 2]';
  expect(readFlatYaml(text, String)).toEqual({ Title: 'A: b', Date: '2020-05-03 9:00', Tags: ['a b', '2'] });
  expect(parseYaml(text).lineOf(['Tags', 1])).toBe(5);
});
