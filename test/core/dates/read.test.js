import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datesIn } from '../../../core/dates/index.js';

const utc = datesIn('UTC');
const iso = (time) => time && new Date(time * 1000).toISOString().replace(/(T00:00)?:00\.000Z|\.000Z/, '');
// A Wednesday.
const now = () => Date.UTC(2024, 0, 31, 15, 30) / 1000;

test.each([
  ...[
    '2020-05-03',
    '2020/5/3',
    '2020.05.03',
    '20200503',
    '3-5-2020',
    '03.05.2020',
    '3. 5. 2020',
    '3.5.20',
    '05/03/2020',
    '5/3/20',
    '20-05-03',
  ],
  ...[
    '3 May 2020',
    'May 3rd, 2020',
    'Sunday, the 3rd of May 2020',
    'MAY 3 2020',
    '03-May-20',
    '2020-May-03',
    'Sun May 3 2020',
    '3May2020',
  ],
  ...[
    '2020年5月3日',
    '2020년 5월 3일',
    '２０２０－０５－０３',
    '٢٠٢٠/٠٥/٠٣',
    '2020\u201305\u201303',
    '@1588464000',
    '1588464000',
    ' 2020-05-03\u00a0',
  ],
])('%s is 3 May 2020', (text) => {
  expect(iso(utc.parse(text))).toBe('2020-05-03');
});

test.each([
  ['15/08/2019', '2019-08-15'],
  ['2020-05', '2020-05-01'],
  ['Sept. 2020', '2020-09-01'],
  ['1969-07-20', '1969-07-20'],
  ['2021-02-30', '2021-03-02'],
  ['2020-05-03T09:05:07Z', '2020-05-03T09:05:07'],
  ['2020-05-03T09:05:07.123+02:00', '2020-05-03T07:05:07'],
  ['2020-05-03 9:00:00 -0530', '2020-05-03T14:30'],
  ['03-05-2020T00:01', '2020-05-03T00:01'],
  ['May 3, 2020 at 12:15 am', '2020-05-03T00:15'],
  ['3pm, 3 May 2020', '2020-05-03T15:00'],
  ['Sun, 03 May 2020 09:00:00 EST', '2020-05-03T14:00'],
  ['2020-05-03 09:00 Europe/Paris', '2020-05-03T07:00'],
  ['2020-05-03 09:00 GMT+2', '2020-05-03T07:00'],
  ['20200503T090507Z', '2020-05-03T09:05:07'],
  ['2020:05:03 09:05:07', '2020-05-03T09:05:07'],
  ['2020-05-03 9.30', '2020-05-03T09:30'],
  ['03.05.2020, 9.30pm', '2020-05-03T21:30'],
  ['Sun May  3 09:05:07 2020 +0200', '2020-05-03T07:05:07'],
  ['Sun May 03 2020 09:05:07 GMT+0200 (CEST)', '2020-05-03T07:05:07'],
  ['2020-05-03 UTC', '2020-05-03'],
])('%s is %s', (text, expected) => {
  expect(iso(utc.parse(text))).toBe(expected);
});

test.each([
  ['fr', 'jeudi 15 août 2019'],
  ['fr', '15 AOUT 2019'],
  ['fr', '15 August 2019'],
  ['de', 'Do., 15. August 2019'],
  ['es', '15 de agosto de 2019'],
  ['pt_BR.UTF-8', 'quinta-feira, 15 de agosto de 2019'],
  ['ru', '15 августа 2019 г.'],
  ['pl', '15 sierpnia 2019'],
  ['tr', '15 Ağustos 2019'],
  ['ar', '١٥ أغسطس ٢٠١٩'],
  ['hi', '15 अगस्त 2019'],
  ['hu', '2019. augusztus 15.'],
  ['vi', '15 tháng 8, 2019'],
])('in %s, %s is 15 August 2019', (locale, text) => {
  expect(iso(utc.parse(text, { locale }))).toBe('2019-08-15');
});

test('a weekday that is spelled like a month does not count as one', () => {
  expect(iso(utc.parse('mar. 3 déc. 2019', { locale: 'fr' }))).toBe('2019-12-03');
  expect(iso(utc.parse('mar, 3 dic 2019', { locale: 'es' }))).toBe('2019-12-03');
  expect(iso(utc.parse('3 mar 2019', { locale: 'es' }))).toBe('2019-03-03');
});

test.each([
  '',
  'soon',
  '2020',
  '3 May',
  '2020-13-01',
  '31/31/2020',
  '2020-05-03 25:00',
  'today',
  '15 août 2019',
  '1 2 3 May 2020',
])('"%s" is no date', (text) => {
  expect(utc.parse(text)).toBeUndefined();
});

test("a date without a zone is in the site's, also around a change of clocks", () => {
  const paris = datesIn('Europe/Paris');
  const dates = ['2021-01-15', '2021-07-15', '2021-03-28 02:30', '2021-03-28 12:00', '2021-10-31 02:30'];
  expect(dates.map((text) => iso(paris.parse(text)))).toEqual([
    '2021-01-14T23:00',
    '2021-07-14T22:00',
    '2021-03-28T01:30',
    '2021-03-28T10:00',
    '2021-10-31T00:30',
  ]);
});

test.each([
  ['now', '2024-01-31T15:30'],
  ['yesterday', '2024-01-30'],
  ['tomorrow noon', '2024-02-01T12:00'],
  ['+1 day', '2024-02-01T15:30'],
  ['-1 week', '2024-01-24T15:30'],
  ['2 hours ago', '2024-01-31T13:30'],
  ['+1 month', '2024-03-02T15:30'],
  ['last day of next month', '2024-02-29T15:30'],
  ['first day of last month', '2023-12-01T15:30'],
  ['next Thursday', '2024-02-01'],
  ['next Wednesday', '2024-02-07'],
  ['last wed', '2024-01-24'],
  ['monday this week', '2024-01-29'],
  ['Sunday last week', '2024-01-28'],
  ['Wednesday', '2024-01-31'],
  ['2020-05-03 +1 day', '2020-05-04'],
  ['2020-05-03 10:00 +10 days', '2020-05-13T10:00'],
  ['3 May', '2024-05-03'],
  ['09:15', '2024-01-31T09:15'],
])('%s is %s', (text, expected) => {
  expect(iso(utc.parse(text, { now }))).toBe(expected);
});

test('a full date does not read the clock', () => {
  expect(utc.parse('2020-05-03', { now: () => expect.unreachable() })).toBe(1588464000);
});

test('any text gives a time or nothing', () => {
  const piece = fc.constantFrom(
    ...'0|1|12|31|2020|999999|-|/|.|:| |T|Z|+|pm|May|next |day|years|ago|first day of |年|@|a/b'.split('|'),
  );
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 12 }),
      fc.constantFrom(undefined, 'fr', 'x_'),
      (pieces, locale) => {
        const time = datesIn('America/Sao_Paulo').parse(pieces.join(''), { now, locale });
        return time === undefined || Number.isFinite(time);
      },
    ),
  );
});

test('what is written can be read back, in any zone', () => {
  const zone = fc.constantFrom('UTC', 'Europe/Paris', 'Asia/Kathmandu', 'Australia/Lord_Howe');
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 4e9 }), zone, (time, name) => {
      const dates = datesIn(name);
      return dates.parse(dates.format(time, { format: '%a, %d %B %Y %T %z' })) === time;
    }),
  );
});
