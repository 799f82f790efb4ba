import { escapeHtml, type RequestContext } from 'picoglot';
import { isoTime } from '../seo/index.js';
import type { Entry } from './entries.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

export function urlSet(entries: readonly Entry[], ctx: RequestContext): string {
  const url = (route: string): string => escapeHtml(ctx.link(route));
  const written = new Map<Entry['alternates'], string>();
  const lines = entries.map(({ route, alternates, modified }) => {
    const links =
      written.get(alternates) ??
      alternates
        .map(([code, other]) => `<xhtml:link rel="alternate" hreflang="${code}" href="${url(other)}"/>`)
        .join('');
    written.set(alternates, links);
    const date = modified === undefined ? '' : isoTime(modified);
    return `<url><loc>${url(route)}</loc>${date && `<lastmod>${date}</lastmod>`}${links}</url>\n`;
  });
  return `${DECLARATION}<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n${lines.join('')}</urlset>\n`;
}

export function sitemapIndex(names: readonly string[], ctx: RequestContext): string {
  const lines = names.map((name) => `<sitemap><loc>${escapeHtml(ctx.fileUrl(name))}</loc></sitemap>\n`);
  return `${DECLARATION}<sitemapindex ${NAMESPACE}>\n${lines.join('')}</sitemapindex>\n`;
}
