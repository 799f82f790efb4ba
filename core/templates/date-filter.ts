import { isNamedStyle } from '../dates/index.js';
import type { RequestContext } from '../plugin.js';
import { toText } from '../values.js';

/** A footer that prints the year should not expire every second. Every zone's day starts on a quarter hour. */
function resolutionOf(format: string): number {
  const showsTime = format.includes('%')
    ? /%\W?[cMrRsSTX]/.test(format)
    : !isNamedStyle(format) && /[BcirsUuv]/.test(format);
  return showsTime ? 1 : 900;
}

export function dateFilter(value: unknown, ctx: RequestContext, given?: unknown): string {
  const { dates } = ctx.site;
  const { locale } = ctx.dateStyle;
  const format = toText(given) || ctx.dateStyle.format;
  const now = (): number => ctx.now(resolutionOf(format));
  const time =
    typeof value === 'number'
      ? value
      : value instanceof Date
        ? value.getTime() / 1000
        : dates.parse(toText(value), { locale, now });
  if (time === undefined) return '';
  return format.includes('%') || isNamedStyle(format)
    ? dates.format(time, { format, locale })
    : dates.formatPhp(time, { format, locale });
}
