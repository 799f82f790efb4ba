// From an address as an author writes it to the URL that a reader gets.
import path from 'node:path';
import { unescape } from 'node:querystring';
import type { Page, RequestContext } from 'picoglot';
import { pageExtensionOf } from './content-files.js';
import { fileFor, missingFileFor, pageFor, pageWithPid, routeForBareLink, routeFromTop } from './targets.js';

/** `dead` says why the address leads nowhere. Nothing at all means that it stays as written. */
export type Resolution = { url: string } | { dead: string } | undefined;

const PARTS = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s;
const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** The part of an absolute or root-relative address that lies below the site's base URL. */
function belowBase(address: string, { baseUrl }: RequestContext): string | undefined {
  const base = ELSEWHERE.test(address) ? baseUrl : baseUrl.replace(/^.*?\/\/[^/]*/, '');
  if (ELSEWHERE.test(address) && !ELSEWHERE.test(base)) return undefined;
  return `${address}/`.startsWith(`${base}/`) ? address.slice(base.length + 1) : undefined;
}

function lacksSlash(address: string, ctx: RequestContext): boolean {
  const below = address.endsWith('/') ? undefined : belowBase(address, ctx);
  if (below === undefined) return false;
  const route = unescape(below).normalize();
  return Boolean(ctx.site.find(route)) || !path.posix.extname(route);
}

export function resolve(written: string, ctx: RequestContext, page: Page | undefined): Resolution {
  const { site } = ctx;
  const isPid = /^pid:/i.test(written);
  const isElsewhere = !isPid && ELSEWHERE.test(written);
  const hasHosts = site.config.language_domains !== undefined;
  if (isElsewhere && !site.config.trailing_slash && !hasHosts) return undefined;
  const [, address = '', query, fragment = ''] = PARTS.exec(written) ?? [];
  if (!address) return undefined;
  const suffix = written.slice(address.length);
  const name = unescape(address).normalize();
  const toPage = (route: string): Resolution => ({ url: ctx.link(route, query) + fragment });

  if (isPid) {
    const route = pageWithPid(name.slice(4), ctx, page);
    return route === undefined ? { dead: `No page has the pid "${name.slice(4)}".` } : toPage(route);
  }
  const isRelative = !isElsewhere && !name.startsWith('/');
  if (!isElsewhere && pageExtensionOf(name, site)) {
    const route = pageFor(name, ctx, page);
    if (route !== undefined) return toPage(route);
    return isRelative ? { dead: `The link to ${name} leads to no published page.` } : undefined;
  }
  if (isRelative) {
    const file = fileFor(name, site, page) ?? missingFileFor(name, site, page);
    if (file !== undefined) return { url: ctx.fileUrl(file) + suffix };
    // Braces are a template's, which another step may yet fill in.
    if (!page || !site.conventions.resolvesLinks || /[{}]/.test(name)) return undefined;
    const route = routeForBareLink(name, ctx, page);
    const isFile = /\.[a-z]\w*$/i.test(route) && !site.find(route);
    return isFile ? { url: ctx.fileUrl(route) + suffix } : toPage(route);
  }
  if (!isElsewhere && site.conventions.resolvesLinks) {
    const asWritten = belowBase(name, ctx)?.replace(/\/$/, '');
    const route =
      asWritten === '' || (asWritten && site.resolve(asWritten)) ? undefined : routeFromTop(name, ctx, page);
    if (route !== undefined) return toPage(route);
  }
  // `/fr/about` is at another address where French has a host of its own.
  const below = hasHosts ? unescape(belowBase(address, ctx) ?? '').replace(/\/$/, '') : '';
  if (below && site.api('MultiLanguage').split(below)?.language.prefix && site.find(below))
    return toPage(below);
  return site.config.trailing_slash && lacksSlash(address, ctx) ? { url: `${address}/${suffix}` } : undefined;
}
