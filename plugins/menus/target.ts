// What the `url` of a menu item means.
import { unescape } from 'node:querystring';
import type { Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import type { Target } from './item.js';

const ELSEWHERE = /^(?!pid:)(?:[a-z][a-z\d+.-]*:|\/\/|[#?])/i;

function routeOfPid(pid: string, site: Site, language: Language): string | undefined {
  const languages = site.api('MultiLanguage');
  const versions = languages.sets.get(pid)?.pages ?? new Map<string, never>();
  const ranked = [versions.get(language.code), versions.get(languages.default.code), ...versions.values()];
  return ranked.find((page) => page && site.find(page.route))?.route;
}

function routeOfPath(path: string, site: Site, language: Language): string {
  const languages = site.api('MultiLanguage');
  const { content_ext: extension, base_url: baseUrl = '' } = site.config;
  const name = path.replace(/^\.?\/|\/$/g, '');
  const route = (name.endsWith(extension) ? name.slice(0, -extension.length) : name).replace(
    /(?:^|\/)index$/,
    '',
  );
  const inLanguage = languages.route(language, route);
  if (!path.startsWith('/') && site.find(inLanguage)) return inLanguage;
  if (site.find(route)) return route;

  // An address copied from the browser starts with the base path.
  const base = baseUrl.replace(/^.*?\/\/[^/]*|\/$/g, '');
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
