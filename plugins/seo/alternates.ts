// Which pages search engines are told of, and as versions of which others.
import { unescape } from 'node:querystring';
import { toText, type Page, type Site } from 'picoglot';

export type Alternate = readonly [hreflang: string, route: string];

export const robotsOf = (page: Page): string =>
  [page.meta.robots].flat().map(toText).filter(Boolean).join(', ');

export const canonicalHeader = (page: Page): string => toText(page.header('canonical')).trim();

function namesOtherCanonical(page: Page, { config }: Site): boolean {
  const written = canonicalHeader(page);
  if (!written) return false;
  const path = written.replace('%base_url%', '').replace(config.base_url?.replace(/\/$/, '') ?? '', '');
  return unescape(path).replace(/^[/?]|\/$/g, '') !== page.route;
}

/** Whether the page is listed, open to search engines, and its own canonical. */
export const isIndexable = (page: Page, site: Site): boolean =>
  page.listed &&
  !page.original &&
  !(page.meta.robots && /\b(?:noindex|none)\b/i.test(robotsOf(page))) &&
  !namesOtherCanonical(page, site);

/** The versions of an indexable page, itself included, then `x-default`. None on a site with one language. */
export function alternatesOf(page: Page, site: Site): Alternate[] {
  const languages = site.api('MultiLanguage');
  if (languages.all.length < 2) return [];
  const own = languages.of(page).code;
  const set = languages.translations(page)?.pages;
  // Of two pages with one pid in one language, only the first is linked back to.
  const versions = set?.get(own) === page ? set : undefined;
  const routeIn = (code: string): string | undefined => {
    if (code === own) return page.route;
    const version = versions?.get(code);
    return version ? (isIndexable(version, site) ? version.route : undefined) : page.variants?.[code];
  };
  const alternates: Alternate[] = [];
  for (const { code } of languages.all) {
    const route = routeIn(code);
    if (route !== undefined) alternates.push([code, route]);
  }
  const isHome = [page, ...(versions?.values() ?? [])].some(({ slug }) => slug === '');
  // The root picks a language for the reader, unless each host has its own.
  const root = site.config.language_domains ? languages.default.home : '';
  const unmatched = isHome ? root : routeIn(languages.default.code);
  return unmatched === undefined ? alternates : [...alternates, ['x-default', unmatched]];
}
