import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datesIn } from '../../../core/dates/index.js';

const paris = datesIn('Europe/Paris');
// Sunday 3 January 2021, 14:05:09 in Paris, which is in the last ISO week of 2020.
const TIME = 1609679109;

test.each([
  ['%a %A %b %B %h', 'Sun Sunday Jan January Jan'],
  ['%d|%e|%j|%u|%w|%m|%y|%Y|%C', '03| 3|003|7|0|01|21|2021|20'],
  ['%U %W %V %G %g', '01 00 53 2020 20'],
  ['%H|%k|%I|%l|%M|%S|%p|%P|%s', '14|14|02| 2|05|09|PM|pm|1609679109'],
  ['%D|%F|%T|%R|%r', '01/03/21|2021-01-03|14:05:09|14:05|02:05:09 PM'],
  ['%c|%x|%X', 'Sun Jan  3 14:05:09 2021|01/03/21|14:05:09'],
  ['%z %Z%n%t%%', '+0100 CET\n\t%'],
  ['%-d|%_m|%0e|%^b|%#p|%5d|%10B|%Ey|%Od', '3| 1|03|JAN|pm|00003|   January|21|03'],
  ['%Q 100%', '%Q 100%'],
  ['jS M Y', '3rd Jan 2021'],
  ['long', 'January 3, 2021'],
])('strftime %s', (format, expected) => {
  expect(paris.format(TIME, { format })).toBe(expected);
});

test.each([
  ['fr_FR.UTF-8', '%A %d %B %Y|%x', 'dimanche 03 janvier 2021|03/01/2021'],
  ['de_DE@euro', '%B', 'Januar'],
  ['de-AT', '%B', 'Jänner'],
  ['sr_RS@latin', '%B', 'januar'],
  ['ru', '%d %B|%OB', '03 января|январь'],
  ['ja', '%Y年%B%d日 %a', '2021年1月03日 日'],
  ['ar', '%d %B %Y', '03 يناير 2021'],
  ['th', '%B %Y', 'มกราคม 2021'],
  ['C', '%B', 'January'],
  ['not a locale', '%B', 'January'],
])('in %s', (locale, format, expected) => {
  expect(paris.format(TIME, { format, locale })).toBe(expected);
});

test.each([
  ['l jS \\o\\f F Y', 'Sunday 3rd of January 2021'],
  ['d D j N w z W m M n t L o y', '03 Sun 3 7 0 2 53 01 Jan 1 31 0 2020 21'],
  ['a A g G h H i s v B', 'pm PM 2 14 02 14 05 09 000 586'],
  ['e I O P p T Z U', 'Europe/Paris 0 +0100 +01:00 +01:00 CET 3600 1609679109'],
  ['c|r', '2021-01-03T14:05:09+01:00|Sun, 03 Jan 2021 14:05:09 +0100'],
])("PHP's %s", (format, expected) => {
  expect(paris.formatPhp(TIME, { format })).toBe(expected);
});

test('a time or zone that cannot be is our own error', () => {
  expect(() => paris.format(1e18, { format: '%Y' })).toThrow(expect.objectContaining({ code: 'date-range' }));
  expect(() => paris.formatPhp(0, { format: 'Y', zone: 'Mars/Base' })).toThrow(
    expect.objectContaining({ code: 'date-zone' }),
  );
});

test('any format gives text', () => {
  const piece = fc.oneof(fc.constantFrom('%', '%-', '%E', '%^9', '\\'), fc.stringMatching(/^%?[a-zA-Z]$/));
  fc.assert(
    fc.property(
      fc.array(piece),
      fc.integer({ min: -2e9, max: 8e9 }),
      fc.constantFrom(undefined, 'ja', '?'),
      (pieces, time, locale) => {
        const style = { format: pieces.join(''), locale };
        return !/undefined|NaN/.test(paris.format(time, style) + paris.formatPhp(time, style));
      },
    ),
  );
});
