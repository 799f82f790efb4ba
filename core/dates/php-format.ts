import { strftime, type Moment } from './strftime.js';
import { DAY, calendarOf } from './zone.js';

/** The letters of PHP's date() that strftime has too. */
// prettier-ignore
const AS_STRFTIME: Record<string, string> = {
  d: '%d', D: '%a', j: '%-d', l: '%A', N: '%u', w: '%w', W: '%V', F: '%B', m: '%m', M: '%b', n: '%-m',
  o: '%G', Y: '%Y', y: '%y', a: '%P', A: '%p', g: '%-I', G: '%-H', h: '%I', H: '%H', i: '%M', s: '%S',
  u: '000000', v: '000', O: '%z', T: '%Z', U: '%s',
};

function ordinalSuffix(day: number): string {
  return day > 10 && day < 14 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th');
}

const OTHERS: Record<string, (moment: Moment) => string | number | undefined> = {
  S: ({ wall }) => ordinalSuffix(wall.getUTCDate()),
  z: ({ wall }) => calendarOf(wall).ordinal - 1,
  t: ({ wall }) => calendarOf(wall).daysInMonth,
  L: ({ wall }) => Number(calendarOf(wall).isInLeapYear),
  B: ({ time }) => String(Math.floor(((((time + 3600) % DAY) + DAY) % DAY) / 86.4)).padStart(3, '0'),
  e: ({ zone }) => zone.name,
  I: ({ time, zone }) => Number(zone.isSummerTime(time)),
  P: ({ time, zone }) => zone.offsetText(time, ':'),
  p: ({ time, zone }) => (zone.offset(time) ? zone.offsetText(time, ':') : 'Z'),
  Z: ({ time, zone }) => zone.offset(time),
  c: (moment) => formatPhp('Y-m-d\\TH:i:sP', { ...moment, locale: undefined }),
  r: (moment) => formatPhp('D, d M Y H:i:s O', { ...moment, locale: undefined }),
};

export function formatPhp(format: string, moment: Moment): string {
  return format.replace(/\\(.)|[a-zA-Z]/gs, (letter, escaped: string | undefined) => {
    if (escaped !== undefined) return escaped;
    const shared = AS_STRFTIME[letter];
    return shared ? strftime(shared, moment) : String(OTHERS[letter]?.(moment) ?? letter);
  });
}
