// `PublishDate` and `ExpiryDate`.
import type { Dates, Page, PageContext } from '../plugin.js';
import { toText } from '../values.js';

/** When a page is public, in seconds. */
export interface Schedule {
  from?: number;
  until?: number;
}

/** Nothing for a page that is public at any time. */
export function scheduleOf(
  page: Page,
  dates: Dates,
  { conventions, report }: PageContext,
): Schedule | undefined {
  // Of a date that cannot be read, nobody can say that it allows the page to be shown.
  const read = (name: string, inDoubt: number): number | undefined => {
    const written = page.header(name);
    if (written === undefined) return undefined;
    const time = dates.parse(toText(written), { locale: page.dateStyle?.locale });
    if (time !== undefined) return time;
    report({
      code: 'date-unreadable',
      file: page.file?.label,
      line: page.lineOf(name),
      message: `${name} is ${JSON.stringify(written)}, which is no date, so the page is not published.`,
      hint: 'Write it as year-month-day, such as 2020-05-03 or 2020-05-03 09:00.',
    });
    return inDoubt;
  };
  const isAhead = conventions.futureDateSchedules && page.time !== '' && page.time > Date.now() / 1000;
  const from = read('PublishDate', Infinity) ?? (isAhead ? Number(page.time) : undefined);
  const until = read('ExpiryDate', -Infinity);
  return from === undefined && until === undefined ? undefined : { from, until };
}
