// `{{< ref "about.md#team" >}}` and `relref`: the address of a page.
import { escapeHtml, toText, type Page, type RequestContext, type Site } from 'picoglot';
import type { Shortcode, ShortcodeCall } from '../shortcode.js';
import { findPage, folderLanguage, languagesOf } from './find-page.js';

/** A reader stays in their own language where a fallback page stands in for the translation. */
function routeFor(target: Page, code: string, site: Site): string {
  const languages = languagesOf(site);
  const reader = target.language === code ? undefined : languages?.find(code);
  if (!languages || !reader || !site.has('LanguageFallback')) return target.route;
  const route = languages.route(reader, target.slug);
  return !site.find(route) && site.api('LanguageFallback').source(reader, target.slug) ? route : target.route;
}

/** The URL of the page that `address` names in `from`, in that page's language unless another is named. */
export function pageUrl(address: string, from: Page, ctx: RequestContext, code?: string): string | undefined {
  const { site } = ctx;
  const [, name = '', query, fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(address) ?? [];
  if (!name && !code) return ctx.link(from.route, query) + fragment;
  const language = code ?? folderLanguage(name, site) ?? from.language;
  const accepts = (page: Page): boolean => page.restricted || site.find(page.route) === page;
  const target = findPage(name || `pid:${from.pid}`, site, { from, language, accepts });
  return target && ctx.link(routeFor(target, language, site), query) + fragment;
}

function urlOf({ args, page, report }: ShortcodeCall, ctx: RequestContext): string {
  const address = toText(args.path ?? args[0]);
  const code = args.lang ? languagesOf(ctx.site)?.find(toText(args.lang))?.code : undefined;
  const url = pageUrl(address, page, ctx, code);
  if (url !== undefined) return url;
  report({
    code: 'link-dead',
    severity: 'error',
    message: `The link to ${address} leads to no published page.`,
  });
  return '#';
}

export const ref: Shortcode = (call, ctx) => escapeHtml(urlOf(call, ctx));

export const relref: Shortcode = (call, ctx) => {
  const url = urlOf(call, ctx);
  // A language with a host of its own cannot be reached without that host.
  const origin = /^(?:https?:)?\/\/[^/]*/.exec(ctx.baseUrl)?.[0] ?? '';
  return escapeHtml(url.startsWith(`${origin}/`) ? url.slice(origin.length) : url);
};
