import type { RequestContext, Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';

export const SLUG = 'search';
export const INDEX_FOLDER = 'search-index';
export const MANIFEST = 'index';
export const ASSETS = 'plugins/search';

export const pageRoute = (site: Site, language: Language): string =>
  site.api('MultiLanguage').route(language, SLUG);
export const answersRoute = (site: Site, language: Language): string => `${pageRoute(site, language)}.json`;
export const textsRoute = ({ code }: Language): string => `search_${code}.json`;
export const indexRoute = (site: Site, language: Language, name = MANIFEST): string =>
  site.api('MultiLanguage').route(language, `${INDEX_FOLDER}/${name}.json`);

/** What follows the base URL, with `start` in its place. All of the URL, if it leads to another host. */
export const rebased = (url: string, { baseUrl }: RequestContext, start = ''): string =>
  `${url}/`.startsWith(`${baseUrl}/`) ? start + url.slice(baseUrl.length) : url;

/** A language that only a page's header names has no routes, so its readers search the default one. */
export function languageOf(ctx: RequestContext): Language {
  const languages = ctx.site.api('MultiLanguage');
  const current = languages.current(ctx);
  return languages.all.includes(current) ? current : languages.default;
}

/** A form drops the query of its action, so without `rewrite_url` the route still goes in the path. */
export function formUrl(ctx: RequestContext): string {
  const route = pageRoute(ctx.site, languageOf(ctx));
  return ctx.site.config.rewrite_url ? ctx.link(route) : ctx.fileUrl(route);
}
