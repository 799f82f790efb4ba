import { PicoglotError } from '../errors.js';
import type { Dates } from '../plugin.js';
import { intlFormat } from './names.js';
import { formatPhp } from './php-format.js';
import { readDate } from './read.js';
import { strftime, type Moment } from './strftime.js';
import { zoneNamed, type Zone } from './zone.js';

export const isNamedStyle = (format: string): format is 'short' | 'medium' | 'long' | 'full' =>
  /^(?:short|medium|long|full)$/.test(format);

function validZone(name: string): Zone {
  const zone = zoneNamed(name);
  if (zone.isValid) return zone;
  throw new PicoglotError({ code: 'date-zone', message: `"${name}" is not a time zone.` });
}

export function datesIn(timezone: string): Dates {
  const momentOf = (time: number, locale: string | undefined, zoneName = timezone): Moment => {
    const zone = validZone(zoneName);
    const wall = zone.toWall(Math.floor(time));
    if (!Number.isNaN(wall.getTime())) return { time: Math.floor(time), wall, zone, locale };
    throw new PicoglotError({
      code: 'date-range',
      message: `${time} is not a time that can be written as a date.`,
    });
  };
  return {
    parse: (text, { locale, now, zone = timezone } = {}) =>
      readDate(text, validZone(zone), locale, now)?.time,
    format(time, { format, locale }) {
      const moment = momentOf(time, locale);
      if (isNamedStyle(format)) return intlFormat(locale, { dateStyle: format }).format(moment.wall);
      // Up to Pico 0.8, `date_format` held the letters of PHP's date().
      return format.includes('%') ? strftime(format, moment) : formatPhp(format, moment);
    },
    formatPhp: (time, { format, locale, zone }) => formatPhp(format, momentOf(time, locale, zone)),
  };
}
