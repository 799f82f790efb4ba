// The day in a written date: everything but the time.
import { memoize } from '../request-scope.js';
import { dateNames, type DateNames } from './names.js';

export interface Day {
  /** Absent in `3 May`. */
  year?: number;
  month: number;
  day: number;
  /** It could also be read with day and month swapped. */
  ambiguous?: boolean;
}

const fold = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f.]/g, '');

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 70 ? 2000 : 1900);
}

function readNumeric(text: string): Day | undefined {
  const match =
    /^(\d{4})(\d\d)()(\d\d)$/.exec(text) ??
    /^(\d{4}) ?[年년] ?(\d\d?) ?([月월])(?: ?(\d\d?) ?[日일])?$/.exec(text) ??
    /^(\d{1,4}) ?[-/.] ?(\d\d?)(?: ?([-/.]) ?(\d{1,4}))?\.?$/.exec(text);
  if (!match) return undefined;
  const [, first = '', second = '', separator, third] = match;
  const [a, b] = [Number(first), Number(second)];
  if (first.length === 4) return { year: a, month: b, day: Number(third ?? 1) };
  if (first.length === 3 || !third || third.length % 2) return undefined;
  // PHP's rule: slashes are American, and dashes put a short year first.
  if (separator === '/' && a <= 12)
    return { year: fullYear(third), month: a, day: b, ambiguous: b <= 12 && a !== b };
  if (separator === '-' && third.length === 2) return { year: fullYear(first), month: b, day: Number(third) };
  return { year: fullYear(third), month: b, day: a };
}

/** Longest first, as names may hold one another. Weekdays map to 0. */
const vocabulary = memoize((names: DateNames): [string, number][] => {
  const months = [names.months, names.monthsAlone, names.monthsShort].flatMap((list) =>
    list.map((name, index): [string, number] => [fold(name), index + 1]),
  );
  const weekdays = [...names.weekdays, ...names.weekdaysShort].map((name): [string, number] => [
    fold(name),
    0,
  ]);
  return [...months, ...weekdays].sort(([a], [b]) => b.length - a.length);
});

/** Ordinal endings, and the small words of `the 3rd of May`, `3 de mayo de 2020` and `3 мая 2020 г.` */
const FILLERS =
  /^(?:st|nd|rd|th|er|re|e|o|a|the|of|on|at|le|de|del|d|den|am|um|il|el|г|года|р|року|r|roku|ngay|nam)$/;

function readNamed(text: string, locale: string | undefined): Day | undefined {
  const spaced = (words: string): string => words.replace(/\d+/g, ' $& ').replace(/[^\p{L}\p{M}\d]+/gu, ' ');
  let rest = ` ${spaced(fold(text.replaceAll('.', ' ')))} `;
  let [month, monthAt] = [0, -1];
  const whole = rest;
  for (const [name, number] of [...vocabulary(dateNames(locale)), ['sept', 9] as const]) {
    const word = ` ${spaced(name).trim()} `;
    if (!rest.includes(word)) continue;
    rest = rest.replace(word, ' ');
    // Spanish `mar` is Tuesday and March; the weekday comes first.
    if (number && whole.lastIndexOf(word) > monthAt) [month, monthAt] = [number, whole.lastIndexOf(word)];
  }
  const words = rest.split(' ').filter((word) => word && !FILLERS.test(word));
  const [first, second, extra] = words;
  if (!month || !first || extra || words.some((word) => !/^(?:\d\d?|\d{4})$/.test(word))) return undefined;
  if (first.length === 4) return { year: Number(first), month, day: Number(second ?? 1) };
  return { year: second ? fullYear(second) : undefined, month, day: Number(first) };
}

export function readDay(text: string, locale: string | undefined): Day | undefined {
  const day =
    readNumeric(text) ?? (locale ? readNamed(text, locale) : undefined) ?? readNamed(text, undefined);
  return day && day.month >= 1 && day.month <= 12 && day.day >= 1 && day.day <= 31 ? day : undefined;
}
