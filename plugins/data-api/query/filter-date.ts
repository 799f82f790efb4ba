import type { RequestContext } from 'picoglot';

const EDGE_OF_PERIOD = /^(first|last)\s+day\s+of\s+((?:this|next|last|previous)\s+(month|year))$/;

/**
 * Reads a date as PHP does, but for two surprises that would silently drop posts: there, `first day of this
 * month` keeps the time of day, and `first day of this year` stays in the current month.
 */
export function filterDate(text: string, ctx: RequestContext): number | undefined {
  const { dates } = ctx.site;
  const parse = (date: string) => dates.parse(date, { now: () => ctx.now() });
  const [, edge, period = '', unit] = EDGE_OF_PERIOD.exec(text.trim().toLowerCase()) ?? [];
  if (unit !== 'year') return parse(unit ? `${text} midnight` : text);
  const year = dates.format(parse(period) ?? ctx.now(), { format: '%Y' });
  return parse(`${year}-${edge === 'first' ? '01-01' : '12-31'}`);
}
