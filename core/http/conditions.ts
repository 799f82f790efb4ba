// Conditional requests and ranges, in the order of RFC 9110 13.2.2. They apply to GET and HEAD only.
import type { IncomingHttpHeaders } from 'node:http';
import parseRange from 'range-parser';

export interface Validators {
  etag: string;
  /** An HTTP date. */
  modified?: string;
}

const opaque = (etag: string): string => etag.replace(/^W\//, '');

/** A weak comparison also matches where a proxy that compresses has made the tag weak. */
function names(list: string, etag: string, strength: 'strong' | 'weak'): boolean {
  if (list.trim() === '*') return true;
  const tags: string[] = list.match(/(?:W\/)?"[^"]*"/g) ?? [];
  return strength === 'weak'
    ? tags.map(opaque).includes(opaque(etag))
    : etag === opaque(etag) && tags.includes(etag);
}

/** NaN for anything but one date in one of HTTP's three forms, the oldest of which names no zone. */
function timeOf(date: string | undefined): number {
  const isDate = date !== undefined && /^[a-z]{3,9},? [\w -]{6,12} \d\d:\d\d:\d\d (?:GMT|\d{4})$/i.test(date);
  return isDate ? Date.parse(date.endsWith('GMT') ? date : `${date} GMT`) : NaN;
}

/** The status that takes the place of 200, if any. */
export function judgeConditions(
  request: IncomingHttpHeaders,
  { etag, modified }: Validators,
): 304 | 412 | undefined {
  const { 'if-match': wanted, 'if-none-match': held } = request;
  const hasChanged =
    wanted === undefined
      ? modified !== undefined && timeOf(modified) > timeOf(request['if-unmodified-since'])
      : !names(wanted, etag, 'strong');
  if (hasChanged) return 412;
  const isCurrent =
    held === undefined
      ? modified !== undefined && timeOf(modified) <= timeOf(request['if-modified-since'])
      : names(held, etag, 'weak');
  return isCurrent ? 304 : undefined;
}

/** The one range to send. Nothing where the whole file is the answer, as it is to several ranges. */
export function rangeOf(
  request: IncomingHttpHeaders,
  { etag, modified }: Validators,
  size: number,
): { start: number; end: number } | 'unsatisfiable' | undefined {
  const [, list] = /^bytes=([\d\s,-]+)$/i.exec(request.range ?? '') ?? [];
  const condition = request['if-range'];
  if (!list || size === 0 || (condition !== undefined && condition !== etag && condition !== modified))
    return undefined;
  // The last 500 bytes of a shorter file are all of it.
  const specs = list
    .split(',')
    .map((spec) => spec.trim())
    .filter(Boolean)
    .map((spec) => (/^-\d+$/.test(spec) && -Number(spec) > size ? '0-' : spec));
  const ranges = parseRange(size, `bytes=${specs.join(',')}`, { combine: true });
  if (ranges === -1) return 'unsatisfiable';
  return Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined;
}
