import { LIMITS } from '../limits.js';
import { splitClock } from './read-clock.js';
import { readDay } from './read-day.js';
import { shiftCalendar, splitShift } from './read-relative.js';
import { DAY, type Zone } from './zone.js';

export interface DateReading {
  time: number;
  /** Why the writer may have meant another day. */
  doubt?: 'ambiguous' | 'overflow';
}

/** The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

function toAsciiDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  const zero = ZEROS.find((first) => code >= first && code < first + 10);
  return zero === undefined ? digit : String(code - zero);
}

function tidy(text: string): string {
  const plain = /^[ -~]*$/.test(text)
    ? text
    : text
        .normalize('NFKC')
        .replace(/\p{Cf}/gu, '')
        .replace(/\p{Nd}/gu, toAsciiDigit)
        .replace(/[\u2010-\u2015\u2212]/g, '-');
  return plain.replace(/\s+/g, ' ').trim();
}

/** Reads a date as PHP's strtotime does. Without `now`, only one that names its day in full. */
export function readDate(
  written: string,
  siteZone: Zone,
  locale?: string,
  now?: () => number,
): DateReading | undefined {
  if (written.length > LIMITS.dateLength) return undefined;
  const text = tidy(written);
  const timestamp = /^(?:@-?\d{1,11}|\d{9,11})$/.test(text);
  if (timestamp) return { time: Number(text.replace('@', '')) };

  const split = text ? splitClock(text) : undefined;
  if (!split) return undefined;
  const { rest, shift } = now ? splitShift(split.rest) : { rest: split.rest, shift: undefined };
  const zone = split.clock?.zone ?? siteZone;
  const day = rest ? readDay(rest, locale) : undefined;
  if (rest && !day) return undefined;

  const today = day?.year === undefined && now ? zone.toWall(now()) : undefined;
  const year = day?.year ?? today?.getUTCFullYear();
  if (year === undefined) return undefined;
  const wall = !day && today ? today : new Date(0);
  if (day) wall.setUTCFullYear(year, day.month - 1, day.day);
  const overflows = day !== undefined && wall.getUTCDate() !== day.day;

  const clock = split.clock?.seconds ?? shift?.clock;
  if (clock !== undefined) wall.setTime((Math.floor(wall.getTime() / 1000 / DAY) * DAY + clock) * 1000);
  if (shift) shiftCalendar(wall, shift);
  const time = zone.fromWall(wall) + (shift?.seconds ?? 0);
  if (!Number.isFinite(time)) return undefined;
  return { time, doubt: overflows ? 'overflow' : day?.ambiguous ? 'ambiguous' : undefined };
}
