import type { Page, RequestContext } from 'picoglot';
import { textOf } from '../records/records.js';

/** Null for a header or setting that is absent. */
export function absoluteUrl(value: unknown, ctx: RequestContext, page?: Page): string | null {
  const written = textOf(value);
  return written === null ? null : ctx.absoluteUrl(written, page);
}
