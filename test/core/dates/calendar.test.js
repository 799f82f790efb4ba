import { expect, test } from 'vitest';
import { datesIn } from '../../../core/dates/index.js';

const TIME = Date.UTC(2024, 2, 25, 9) / 1000;

test.each([
  ['fa-IR-u-ca-persian', 'long', '6 فروردین 1403'],
  ['fa-IR-u-ca-persian', '%d %B %Y', '06 فروردین 1403'],
  ['fa-IR-u-ca-persian-nu-arabext', 'Y/n/j H', '۱۴۰۳/۱/۶ ۰۹'],
  ['fa-IR-u-ca-persian-nu-arabext', 'c U', `2024-03-25T09:00:00+00:00 ${TIME}`],
  ['th-u-ca-buddhist', '%D|%x', '03/25/67|25/03/2567'],
  ['en-u-ca-hebrew', '%Y %m %d %B', '5784 07 15 Adar II'],
  ['ar-u-nu-arab', '%F', '٢٠٢٤-٠٣-٢٥'],
  ['fa', '%F', '2024-03-25'],
])('%s writes %s as %s', (locale, format, text) => {
  expect(datesIn('UTC').format(TIME, { format, locale })).toBe(text);
});

test('a header is still read in the Gregorian calendar', () => {
  expect(datesIn('UTC').parse('25 mars 2024 09:00', { locale: 'fr-u-ca-persian' })).toBe(TIME);
});
