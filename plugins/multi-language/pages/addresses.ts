// The entries of the address table that languages bring.
import type { HostClaim, Site, Target, Visit } from 'picoglot';
import { folderLanguage, isUnprefixed } from '../layout/paths.js';

/** A file that answers at a second address has to say where it is at home. */
function sameAs(route: string, site: Site): Target | undefined {
  const target = site.resolve(route);
  return target?.file ? { ...target, ownRoute: target.ownRoute ?? route } : target;
}

export function resolveRoute(route: string, visit: Visit): Target | undefined {
  const { site } = visit;
  const languages = site.api('MultiLanguage');
  const named = folderLanguage(route, site.config);
  if (named && isUnprefixed(named, site.config)) return { redirect: route.replace(/^[^/]*\/?/, '') };

  if (route === '') {
    const language = languages.preferred(visit);
    return language.prefix ? site.resolve(language.prefix) : undefined;
  }
  const place = languages.split(route);
  if (!place?.language.prefix) return undefined;
  // `/pt-BR` reaches the folder `pt_br`.
  const spelled = languages.route(place.language, place.slug);
  if (spelled !== route) return sameAs(spelled, site);
  if (place.slug === '') {
    const page = languages.home(place.language);
    return page && { page };
  }
  // `%language_base_url%/about` also reaches a page that keeps its language in a header, not in a folder.
  const page = site.find(place.slug) ?? site.restrictedPages.find((each) => each.route === place.slug);
  return page?.language === place.language.code && page.slug === page.route ? { page } : undefined;
}

export function hostClaims(site: Site): HostClaim[] {
  const { language_domains: domains, base_url: baseUrl } = site.config;
  if (!domains || !Object.values(domains).some(Boolean)) return [];
  const languages = site.api('MultiLanguage');
  const originOf = (code: string): string | undefined =>
    domains[code] ? new URL(domains[code]).origin : undefined;
  const ownBase =
    baseUrl && /^https?:/i.test(baseUrl) ? new URL(baseUrl).href.replace(/\/+$/, '') : undefined;
  const shared = originOf(languages.default.code) ?? ownBase;
  const taken = new Map<string, string>();

  return languages.all.flatMap(({ code, prefix }): HostClaim[] => {
    const refuse = (message: string, hint: string): [] => {
      site.report({
        code: 'language-domain',
        severity: 'error',
        message,
        hint,
        ...site.placeOf('language_domains'),
      });
      return [];
    };
    const own = originOf(code);
    const rival = own && taken.get(own);
    if (rival) refuse(`${rival} and ${code} have the same host, ${own}.`, 'Give each a host of its own.');
    if (own && !rival) {
      taken.set(own, code);
      return [{ route: prefix, host: own }];
    }
    return shared
      ? [{ route: prefix, host: shared, keepsRoute: prefix !== '' }]
      : refuse(`The language ${code} has no host.`, 'Set base_url, or give the default language a domain.');
  });
}
