import { readDate } from '../dates/read.js';
import { zoneNamed } from '../dates/zone.js';
import type { Config, Dates, Page, Report } from '../plugin.js';
import { toText } from '../values.js';

type Settings = Pick<Config, 'timezone' | 'locale' | 'date_format'>;

const ISO_HINT = 'Write it as year-month-day, such as 2020-05-03.';

/** Sets `time` from `date`. Returns a warning, if there is cause for one. */
export function readPageDate(
  page: Page,
  { timezone, locale }: Settings,
): { code: string; message: string } | undefined {
  const written = page.meta.date;
  const zone = zoneNamed(timezone);
  const reading = written ? readDate(toText(written), zone, page.dateStyle?.locale ?? locale) : undefined;
  page.time = reading?.time ?? '';
  if (!written || (reading && !reading.doubt)) return undefined;
  const quoted = JSON.stringify(written);
  if (!reading)
    return { code: 'date-unreadable', message: `The date ${quoted} cannot be read, and counts as none.` };
  const day = zone.toWall(reading.time).toISOString().slice(0, 10);
  return reading.doubt === 'ambiguous'
    ? {
        code: 'date-ambiguous',
        message: `The date ${quoted} is ambiguous, and was read month first, as ${day}.`,
      }
    : {
        code: 'date-overflow',
        message: `The date ${quoted} is past its month's end, and was read as ${day}.`,
      };
}

/** Settles `date`, `time` and `date_formatted`, once the plugins have had their say. */
export function settlePageDate(page: Page, settings: Settings, dates: Dates, report: Report): void {
  if (page.time === '') {
    const warning = readPageDate(page, settings);
    if (warning) report({ ...warning, file: page.file?.label, line: page.lineOf('date'), hint: ISO_HINT });
  }
  const { time } = page;
  if (time === '') {
    page.date = '';
    return;
  }
  if (typeof page.meta.date !== 'string' || !page.date) {
    page.date = dates.format(time, { format: '%F %T' }).replace(' 00:00:00', '');
  }
  page.date_formatted ||= dates.format(
    time,
    page.dateStyle ?? { format: settings.date_format, locale: settings.locale },
  );
}
