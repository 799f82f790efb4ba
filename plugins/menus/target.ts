// What the `url` of a menu item means.
import { unescape } from 'node:querystring';
import { memoize, type Page, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import type { Target } from './item.js';

const ELSEWHERE = /^(?!pid:)(?:[a-z][a-z\d+.-]*:|\/\/|[#?])/i;

function routeOfPid(pid: string, site: Site, language: Language): string | undefined {
  const languages = site.api('MultiLanguage');
  const versions = languages.sets.get(pid)?.pages ?? new Map<string, never>();
  const ranked = [versions.get(language.code), versions.get(languages.default.code), ...versions.values()];
  const served = ranked.find((page) => page && site.find(page.route));
  return (served ?? site.restrictedPages.find((page) => page.pid === pid))?.route;
}

/** The pages that have an address of their own, by the route that their file's path would give. */
const movedPages = memoize((site: Site): ReadonlyMap<string, Page> => {
  const languages = site.api('MultiLanguage');
  const moved = [...site.pages, ...site.restrictedPages].filter(({ pathSlug }) => pathSlug !== undefined);
  return new Map(moved.map((page) => [languages.route(languages.of(page), page.pathSlug), page]));
});

/** The page that has this route, or had it before it moved. It may be restricted. */
function pageAt(site: Site, route: string): Page | undefined {
  const { page, redirect } = site.resolve(route) ?? {};
  if (page?.route === route) return page;
  return movedPages(site).get(route) ?? (route && redirect !== undefined ? site.find(redirect) : undefined);
}

/** `blog` for `blog/index.md`. */
function withoutFileName(name: string, { conventions }: Site): string {
  const extension = conventions.extensions.find((each) => name.toLowerCase().endsWith(each)) ?? '';
  const parts = name.slice(0, name.length - extension.length).split('/');
  const last = parts.at(-1)?.toLowerCase();
  const isIndex = last === 'index' || conventions.indexNames.some((each) => each.toLowerCase() === last);
  return (isIndex ? parts.slice(0, -1) : parts).join('/');
}

function routeOfPath(path: string, site: Site, language: Language): string {
  const languages = site.api('MultiLanguage');
  const route = withoutFileName(path.replace(/^\.?\/|\/$/g, ''), site);
  const inLanguage = languages.route(language, route);
  const page = (path.startsWith('/') ? undefined : pageAt(site, inLanguage)) ?? pageAt(site, route);
  if (page) return page.route;

  // An address copied from the browser starts with the base path.
  const base = (site.config.base_url ?? '').replace(/^.*?\/\/[^/]*|\/$/g, '');
  if (base && `/${route}/`.startsWith(`${base}/`)) return route.slice(base.length);
  const inFolder = languages.split(route);
  if (inFolder) return languages.route(inFolder.language, inFolder.slug);
  return path.startsWith('/') ? route : inLanguage;
}

/** Nothing for a pid that no page has. */
export function targetOf(written: string, site: Site, language: Language): Target | undefined {
  if (ELSEWHERE.test(written)) return { href: written };
  const url = written
    .replace(/^%base_url%[/?]?/, '/')
    .replace(/^%language_base_url%\/?/, language.prefix ? `/${language.prefix}/` : '/');
  const [, encoded = '', query, fragment] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(url) ?? [];
  const path = unescape(encoded).normalize();
  const route = /^pid:/i.test(path)
    ? routeOfPid(path.slice(4), site, language)
    : routeOfPath(path, site, language);
  return route === undefined ? undefined : { route, query, fragment };
}

/** Whether it leads to a restricted page or one of its files, also by a redirect or by the site's full URL. */
export function isRestricted({ route, href = '' }: Target, site: Site): boolean {
  const base = site.config.base_url?.replace(/\/?$/, '/');
  const ownPath = base && href.startsWith(base) ? unescape(href.slice(base.length)) : undefined;
  const seen = new Set<string>();
  for (let next = route ?? ownPath; next !== undefined && !seen.has(next);) {
    seen.add(next);
    const target = site.resolve(next.replace(/\/?(?:[?#].*)?$/s, ''));
    if (target?.page?.restricted) return true;
    next = target?.redirect;
  }
  return false;
}
