// A calendar or digits that a locale asks for by name, as `fa-IR-u-ca-persian-nu-arabext` does.
import { toLocale } from '../locale.js';
import { intlFormat } from './names.js';

export interface CalendarDay {
  year: number;
  month: number;
  day: number;
  monthName: (width: 'long' | 'short') => string;
}

const extensionOf = (locale: string | undefined, key: 'ca' | 'nu'): string | undefined =>
  locale?.includes('-u-')
    ? new Intl.Locale(toLocale(locale) ?? 'en')[key === 'ca' ? 'calendar' : 'numberingSystem']
    : undefined;

/** The place of a month in its year, for a calendar in which Intl gives the months only names. */
function countMonths(partsAt: (time: number) => Record<string, string>, time: number): number {
  const { year } = partsAt(time);
  let count = 0;
  for (let parts; (parts = partsAt(time)).year === year; time -= Number(parts.day) * 86_400_000) count++;
  return count;
}

/** Nothing for the Gregorian calendar. */
export function calendarDay(wall: Date, locale: string | undefined): CalendarDay | undefined {
  const calendar = extensionOf(locale, 'ca');
  if (!calendar || calendar === 'gregory' || calendar === 'iso8601') return undefined;
  const partsAt = (
    time: number,
    tag = `en-u-ca-${calendar}`,
    month: 'numeric' | 'long' | 'short' = 'numeric',
  ) => {
    const parts = intlFormat(tag, { year: 'numeric', month, day: 'numeric' }).formatToParts(time);
    return Object.fromEntries(parts.map(({ type, value }) => [type.replace('relatedYear', 'year'), value]));
  };
  const time = wall.getTime();
  const { year = '', month = '', day } = partsAt(time);
  return {
    year: Number.parseInt(year),
    month: Number.parseInt(month) || countMonths(partsAt, time),
    day: Number(day),
    monthName(width) {
      const name = partsAt(time, locale, width).month ?? '';
      return /^\p{N}*$/u.test(name) ? intlFormat(locale, { month: width }).format(time) : name;
    },
  };
}

export function withOwnDigits(text: string, locale: string | undefined): string {
  const numberingSystem = extensionOf(locale, 'nu');
  if (!numberingSystem || numberingSystem === 'latn') return text;
  const format = new Intl.NumberFormat('en', { numberingSystem });
  return text.replace(/\d/g, (digit) => format.format(Number(digit)));
}
