import fc from 'fast-check';
import { Html, PicoglotError } from 'picoglot';
import { expect, test } from 'vitest';
import { plainText } from '../../../plugins/strings/pieces.js';
import { sprintf } from '../../../plugins/strings/sprintf.js';

const format = (text, ...args) => plainText(sprintf(text, args));

test.each([
  ['%s and %s', ['a', 'b'], 'a and b'],
  ['%2$s %1$s %2$s %s', ['a', 'b'], 'b a b a'],
  ['100%%', [], '100%'],
  ["[%5s][%-5s][%'*5s][%05s][%.2s]", ['ab', 'ab', 'ab', 'ab', 'abc'], '[   ab][ab   ][***ab][000ab][ab]'],
  ['[%05d][%+d][%-05d][%d][%ld]', [-12, 3, 12, '12.9 kg', 'x'], '[-0012][+3][12   ][12][0]'],
  ['%d', ['9007199254740993'], '9007199254740993'],
  ['%b %o %x %X %c %u', [5, 8, 255, 255, 65, -1], '101 10 ff FF A 18446744073709551615'],
  ['%f %.2f %06.1f %.0f %.0f %.2f', [1.5, 1.005, -2.25, 2.5, 3.5, 0.125], '1.500000 1.00 -002.2 2 4 0.12'],
  ['%.1f', [1e21], '1000000000000000000000.0'],
  ['%e %.1E', [1234.5, 0.00012], '1.234500e+3 1.2E-4'],
  ['%g %g %g %G', [100000, 1000000, 0.0001, 0.00001234], '100000 1.0e+6 0.0001 1.234E-5'],
  ['[%*d][%.*f][%2$*1$d]', [4, 7, 1, 2.26], '[   7][2.3][   7]'],
  ['[%s][%s][%s]', [true, false, null], '[1][][]'],
])('as PHP: %s', (text, args, expected) => {
  expect(format(text, ...args)).toBe(expected);
});

test('widths and precisions count characters', () => {
  expect(format('[%3s][%.1s]', 'é', '😀x')).toBe('[  é][😀]');
});

test('a stray percent sign and a missing argument stay as written', () => {
  expect(format('100% sure, 5%! %')).toBe('100% sure, 5%! %');
  expect(format('%s %s %0$s', 'a')).toBe('a %s %0$s');
});

test('an absurd width is an error', () => {
  expect(() => format('%999999999999d', 1)).toThrow(/width above the limit/);
});

test('any format and arguments give a bounded text or our own error', () => {
  const part = fc.constantFrom(..."%%%%$$*.-+ 0'1279lbcdeEfFgGhHosuxXq😀\n", '99999999999999999999', '%1$');
  const text = fc.array(part, { maxLength: 16 }).map((parts) => parts.join(''));
  const value = fc.oneof(fc.double(), fc.integer(), fc.string(), fc.anything(), fc.constant(new Html('<b>')));
  fc.assert(
    fc.property(text, fc.array(value, { maxLength: 4 }), (written, args) => {
      let result;
      try {
        result = format(written, ...args);
      } catch (error) {
        expect(error).toBeInstanceOf(PicoglotError);
        return;
      }
      expect(result.length).toBeLessThan(20_000);
    }),
    { numRuns: 3000 },
  );
});
