import { toLocale } from '../locale.js';

export interface DateNames {
  /** As they stand in a date: Russian `февраля`. */
  months: string[];
  /** As they stand alone: Russian `февраль`. */
  monthsAlone: string[];
  monthsShort: string[];
  /** From Sunday. */
  weekdays: string[];
  weekdaysShort: string[];
  dayPeriods: string[];
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** Formats a wall-clock time. Gregorian and in ASCII digits, unless the locale names others after `-u-`. */
export function intlFormat(
  locale: string | undefined,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  const tag = toLocale(locale) ?? 'en';
  const key = tag + JSON.stringify(options);
  let format = formats.get(key);
  if (!format) {
    format = new Intl.DateTimeFormat(tag, {
      ...options,
      timeZone: 'UTC',
      calendar: /-u-(?:.*-)?ca-/.test(tag) ? undefined : 'gregory',
      numberingSystem: /-u-(?:.*-)?nu-/.test(tag) ? undefined : 'latn',
    });
    formats.set(key, format);
  }
  return format;
}

function buildNames(locale: string): DateNames {
  const part = (options: Intl.DateTimeFormatOptions, type: string, time: number): string =>
    intlFormat(locale, options)
      .formatToParts(time)
      .find((piece) => piece.type === type)?.value ?? '';
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month, 15));
  const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, 1 + day));
  const alone = (month: 'long' | 'short', time: number): string => intlFormat(locale, { month }).format(time);
  // In Japanese or Chinese the month within a date is a bare number.
  const inDate = (month: 'long' | 'short', time: number): string => {
    const name = part({ month, day: 'numeric' }, 'month', time);
    return /^\d*$/.test(name) ? alone(month, time) : name;
  };
  return {
    months: months.map((time) => inDate('long', time)),
    monthsAlone: months.map((time) => alone('long', time)),
    monthsShort: months.map((time) => inDate('short', time)),
    weekdays: week.map((time) => intlFormat(locale, { weekday: 'long' }).format(time)),
    weekdaysShort: week.map((time) => intlFormat(locale, { weekday: 'short' }).format(time)),
    dayPeriods: [9, 21].map((hour) => part({ hour: 'numeric', hour12: true }, 'dayPeriod', hour * 3_600_000)),
  };
}

const names = new Map<string, DateNames>();

/** Those of the Gregorian calendar, in which headers are written. */
export function dateNames(locale: string | undefined): DateNames {
  const tag = toLocale(locale)?.replace(/-u-.*/, '') ?? 'en';
  let found = names.get(tag);
  if (!found) names.set(tag, (found = buildNames(tag)));
  return found;
}
