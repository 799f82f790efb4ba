import type { Page, RequestContext } from 'picoglot';
import { textOf } from './records.js';

const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** What the address would lead to in a link of the page: with placeholders, and files that lie beside it. */
function asLinked(address: string, ctx: RequestContext, page: Page | undefined): string {
  const link = ctx.markdown(`[_](<${address.replace(/[<>\\]/g, '\\$&')}>)`, { page, inline: true });
  return /^<a href="([^"]*)"/.exec(link)?.[1]?.replaceAll('&amp;', '&') ?? address;
}

/** For a header or a setting. A path that names no file beside the page starts at the base URL. */
export function absoluteUrl(value: unknown, ctx: RequestContext, page?: Page): string | null {
  const written = textOf(value);
  if (written === null || /^https?:\/\/[^%]*$/i.test(written)) return written;
  const address = asLinked(written, ctx, page);
  const { baseUrl } = ctx;
  if (address.startsWith('//') && URL.canParse(address, baseUrl)) return new URL(address, baseUrl).href;
  if (ELSEWHERE.test(address)) return address;
  const basePath = baseUrl.replace(/^.*?\/\/[^/]*/, '');
  const path = address.startsWith(`${basePath}/`) ? address.slice(basePath.length) : address;
  return `${baseUrl}/${path.replace(/^\.?\//, '')}`;
}
