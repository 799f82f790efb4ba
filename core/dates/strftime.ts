import { calendarDay, withOwnDigits, type CalendarDay } from './calendar.js';
import { toLocale } from '../locale.js';
import { dateNames, intlFormat } from './names.js';
import { calendarOf, type Zone } from './zone.js';

export interface Moment {
  time: number;
  wall: Date;
  zone: Zone;
  locale: string | undefined;
}

const hour12 = ({ wall }: Moment): number => wall.getUTCHours() % 12 || 12;
const weekFrom =
  (firstDay: number) =>
  ({ wall }: Moment) =>
    Math.floor((calendarOf(wall).ordinal + 6 - ((wall.getUTCDay() + 7 - firstDay) % 7)) / 7);

/** The value, its width and its padding. */
const NUMBERS: Record<string, [(moment: Moment) => number, number, string?]> = {
  C: [({ wall }) => Math.floor(wall.getUTCFullYear() / 100), 2],
  d: [({ wall }) => wall.getUTCDate(), 2],
  e: [({ wall }) => wall.getUTCDate(), 2, ' '],
  g: [({ wall }) => calendarOf(wall).weekYear % 100, 2],
  G: [({ wall }) => calendarOf(wall).weekYear, 1],
  H: [({ wall }) => wall.getUTCHours(), 2],
  I: [hour12, 2],
  j: [({ wall }) => calendarOf(wall).ordinal, 3],
  k: [({ wall }) => wall.getUTCHours(), 2, ' '],
  l: [hour12, 2, ' '],
  m: [({ wall }) => wall.getUTCMonth() + 1, 2],
  M: [({ wall }) => wall.getUTCMinutes(), 2],
  s: [({ time }) => time, 1],
  S: [({ wall }) => wall.getUTCSeconds(), 2],
  u: [({ wall }) => wall.getUTCDay() || 7, 1],
  U: [weekFrom(0), 2],
  V: [({ wall }) => calendarOf(wall).weekNumber, 2],
  w: [({ wall }) => wall.getUTCDay(), 1],
  W: [weekFrom(1), 2],
  y: [({ wall }) => wall.getUTCFullYear() % 100, 2],
  Y: [({ wall }) => wall.getUTCFullYear(), 1],
};

const TIME: Intl.DateTimeFormatOptions = { hour: '2-digit', minute: '2-digit', second: '2-digit' };
const localOr = (plain: string, options: Intl.DateTimeFormatOptions) => (moment: Moment) =>
  toLocale(moment.locale)
    ? intlFormat(moment.locale, options).format(moment.wall).replaceAll('\u202f', ' ')
    : strftime(plain, moment);
const dayPeriod = ({ wall, locale }: Moment) => dateNames(locale).dayPeriods[wall.getUTCHours() < 12 ? 0 : 1];
const shortMonth = ({ wall, locale }: Moment) => dateNames(locale).monthsShort[wall.getUTCMonth()];

const TEXTS: Record<string, (moment: Moment) => string | undefined> = {
  a: ({ wall, locale }) => dateNames(locale).weekdaysShort[wall.getUTCDay()],
  A: ({ wall, locale }) => dateNames(locale).weekdays[wall.getUTCDay()],
  b: shortMonth,
  B: ({ wall, locale }) => dateNames(locale).months[wall.getUTCMonth()],
  OB: ({ wall, locale }) => dateNames(locale).monthsAlone[wall.getUTCMonth()],
  c: localOr('%a %b %e %T %Y', {
    weekday: 'short',
    day: '2-digit',
    month: 'short',
    year: 'numeric',
    ...TIME,
  }),
  D: (moment) => strftime('%m/%d/%y', moment),
  F: (moment) => strftime('%Y-%m-%d', moment),
  h: shortMonth,
  n: () => '\n',
  p: dayPeriod,
  P: (moment) => dayPeriod(moment)?.toLowerCase(),
  r: (moment) => strftime('%I:%M:%S %p', moment),
  R: (moment) => strftime('%H:%M', moment),
  t: () => '\t',
  T: (moment) => strftime('%H:%M:%S', moment),
  x: localOr('%D', { day: '2-digit', month: '2-digit', year: 'numeric' }),
  X: localOr('%T', TIME),
  z: ({ time, zone }) => zone.offsetText(time, ''),
  Z: ({ time, zone }) => zone.abbreviation(time),
  '%': () => '%',
};

/** The conversions that differ in another calendar. */
const IN_CALENDAR: Record<string, (day: CalendarDay) => number | string> = {
  b: (day) => day.monthName('short'),
  B: (day) => day.monthName('long'),
  C: ({ year }) => Math.floor(year / 100),
  d: ({ day }) => day,
  e: ({ day }) => day,
  h: (day) => day.monthName('short'),
  m: ({ month }) => month,
  y: ({ year }) => year % 100,
  Y: ({ year }) => year,
};

function convert(moment: Moment, flags: string, width: number, modifier: string, letter: string) {
  const padFlag = flags.replace(/[^_0-]/g, '').at(-1);
  const day = IN_CALENDAR[letter] && calendarDay(moment.wall, moment.locale);
  const inCalendar = day && IN_CALENDAR[letter]?.(day);
  const number = NUMBERS[letter];
  if (number) {
    const [read, ownWidth, ownPad = '0'] = number;
    const pad = padFlag === undefined ? ownPad : padFlag === '0' ? '0' : ' ';
    const digits = String(inCalendar ?? read(moment)).padStart(
      padFlag === '-' ? width : Math.max(width, ownWidth),
      pad,
    );
    // Programs read a timestamp.
    return letter === 's' ? digits : withOwnDigits(digits, moment.locale);
  }
  const text = (inCalendar?.toString() ?? (TEXTS[modifier + letter] ?? TEXTS[letter])?.(moment))?.padStart(
    width,
    padFlag === '0' ? '0' : ' ',
  );
  if (flags.includes('#')) return /[pZ]/.test(letter) ? text?.toLowerCase() : text?.toUpperCase();
  return flags.includes('^') ? text?.toLocaleUpperCase(toLocale(moment.locale) ?? 'en') : text;
}

/** C's strftime with the GNU flags. A conversion that it does not know stays as written. */
export function strftime(format: string, moment: Moment): string {
  return format.replace(
    /%([-_0^#]{0,5})([1-9]\d?)?([EO]?)([a-zA-Z%])/g,
    (written, flags: string, width: string | undefined, modifier: string, letter: string) =>
      convert(moment, flags, Number(width ?? 0), modifier, letter) ?? written,
  );
}
