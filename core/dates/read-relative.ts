// PHP's relative dates: `yesterday`, `+1 day`, `2 weeks ago`, `next Thursday`, `first day of this year`.
import { DAY } from './zone.js';

export interface Shift {
  months: number;
  days: number;
  seconds: number;
  /** Sets the time of day, in seconds. */
  clock?: number;
  dayOfMonth?: 'first' | 'last';
  weekday?: { day: number; direction: number | 'same-week' };
}

// prettier-ignore
const UNITS: Record<string, ['months' | 'days' | 'seconds', number]> = {
  sec: ['seconds', 1], second: ['seconds', 1], min: ['seconds', 60], minute: ['seconds', 60], hour: ['seconds', 3600],
  day: ['days', 1], week: ['days', 7], fortnight: ['days', 14], month: ['months', 1], year: ['months', 12],
};
const DIRECTIONS: Record<string, number> = { next: 1, this: 0, last: -1, previous: -1 };
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

const AMOUNT = new RegExp(
  String.raw`(?:^| )([+-]? ?\d{1,6} ?|(?:next|this|last|previous) )(${Object.keys(UNITS).join('|')})s?\b`,
  'g',
);
const WEEKDAY =
  /^(?:(next|this|last|previous) )?(sun|mon|tue|wed|thu|fri|sat)(?:day|s|sday|nesday|rs?|rsday|urday)?$/;

/** Takes the relative words out of a date. */
export function splitShift(text: string): { rest: string; shift: Shift } {
  const shift: Shift = { months: 0, days: 0, seconds: 0 };
  const sign = /\bago$/i.test(text) ? -1 : 1;
  let rest = text
    .toLowerCase()
    .replace(/ ago$/, '')
    .replace(/\b(first|last) day of\b/, (_, which: 'first' | 'last') => {
      shift.dayOfMonth = which;
      return '';
    })
    .replace(AMOUNT, (_, amount: string, unit: string) => {
      const [field, size] = UNITS[unit] ?? ['days', 0];
      shift[field] += sign * size * (DIRECTIONS[amount.trim()] ?? Number(amount.replaceAll(' ', '')));
      return ' ';
    })
    .replace(/\b(?:now|today|midnight|noon|yesterday|tomorrow)\b/g, (word) => {
      if (word !== 'now') shift.clock = word === 'noon' ? DAY / 2 : (shift.clock ?? 0);
      if (word === 'yesterday' || word === 'tomorrow') shift.days += word === 'tomorrow' ? 1 : -1;
      return '';
    })
    .trim();
  const [, direction = 'this', weekday] = WEEKDAY.exec(rest) ?? [];
  if (weekday) {
    const namesWeek = /\b(?:next|this|last|previous) week\b/i.test(text);
    shift.weekday = {
      day: WEEKDAYS.indexOf(weekday),
      direction: namesWeek ? 'same-week' : (DIRECTIONS[direction] ?? 0),
    };
    shift.clock ??= 0;
    rest = '';
  }
  return { rest, shift };
}

/** Moves a wall date by the calendar. Seconds are left to the caller, as they count in real time. */
export function shiftCalendar(wall: Date, { months, days, dayOfMonth, weekday }: Shift): void {
  if (weekday?.direction === 'same-week') {
    // PHP's weeks end on Sunday.
    wall.setUTCDate(wall.getUTCDate() + (weekday.day || 7) - (wall.getUTCDay() || 7));
  } else if (weekday) {
    const ahead = (weekday.day - wall.getUTCDay() + 7) % 7;
    const step = weekday.direction < 0 ? ahead - 7 : weekday.direction > 0 ? ahead || 7 : ahead;
    wall.setUTCDate(wall.getUTCDate() + step);
  }
  const month = wall.getUTCMonth() + months;
  if (dayOfMonth === 'last') wall.setUTCMonth(month + 1, 0);
  else wall.setUTCMonth(month, dayOfMonth ? 1 : wall.getUTCDate() + days);
}
