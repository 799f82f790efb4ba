// The redirects that a site asks for: in its config, and in the headers of its pages.
import path from 'node:path';
import { unescape } from 'node:querystring';
import { isRecord, toText, type Address, type Page, type Site } from 'picoglot';

const HEADERS = ['aliases', 'redirect_from'];
const HAS_HOST = /^(?:https?:)?\/\//i;

type Place = NonNullable<Address['place']>;

/** An address copied from the browser has the host and the base path. */
function toRoute(written: string, { config }: Site): string {
  const base = config.base_url?.replace(/^.*?\/\/[^/]*|\/$/g, '') ?? '';
  const local = unescape(
    written.replace(/^(?:https?:)?\/\/[^/]*/i, '').replace(/^%base_url%[/?]?/, '/'),
  ).normalize();
  const below = base && `${local}/`.startsWith(`${base}/`) ? local.slice(base.length) : local;
  return below.replace(/\/+/g, '/').replace(/(?:^|\/)index\.html$|^\/|\/$/g, '');
}

function refuse(site: Site, message: string, place: Place): [] {
  site.report({ code: 'redirect-invalid', message, ...place });
  return [];
}

function addressOf(site: Site, route: string, redirect: string, place: Place): Address[] {
  return /[?#*\\\p{Cc}]|(?:^|\/)\./u.test(route)
    ? refuse(
        site,
        `"/${route}" cannot redirect: an old address has no ?, #, * or name that starts with a dot.`,
        place,
      )
    : [{ route, redirect, place }];
}

export function configuredAddresses(site: Site): Address[] {
  const { redirects } = site.config;
  if (redirects === undefined) return [];
  if (!isRecord(redirects))
    return refuse(
      site,
      'redirects must be a map from old addresses to new ones, such as "/old: /new".',
      site.placeOf('redirects'),
    );
  return Object.entries(redirects).flatMap(([old, value]) => {
    const [target, place] = [toText(value).trim(), site.placeOf('redirects', old)];
    if (!target || (/^[a-z][a-z\d+.-]*:/i.test(target) && !HAS_HOST.test(target)))
      return refuse(site, `The new address of ${old} must be a path such as /new, or a URL.`, place);
    const [, name = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(target) ?? [];
    return addressOf(
      site,
      toRoute(old, site),
      HAS_HOST.test(target) ? target : toRoute(name, site) + rest,
      place,
    );
  });
}

const aliasesOf = (page: Page, header: string): string[] =>
  [page.header(header) ?? []]
    .flat()
    .flatMap((item) => toText(item).split(/, +/))
    .map((alias) => alias.trim())
    .filter(Boolean);

export function aliasAddresses(site: Site): Address[] {
  const { default_language: first } = site.config;
  const pages = [...site.pages, ...site.restrictedPages]
    .filter((page) => HEADERS.some((header) => page.header(header) !== undefined))
    .filter((page) => site.resolve(page.route)?.page === page)
    .sort((a, b) => Number(b.language === first) - Number(a.language === first));
  const owners = new Map<string, Page>();

  return pages.flatMap((page) =>
    HEADERS.flatMap((header) =>
      aliasesOf(page, header).flatMap((alias) => {
        const isBeside = site.conventions.name === 'hugo' && !alias.startsWith('/') && !HAS_HOST.test(alias);
        let route = toRoute(isBeside ? path.posix.join('/', page.route, '..', alias) : alias, site);
        // A translation often has its original's header. Its old address is then the one in its own language.
        const owner = owners.get(route);
        if (owner && owner.language !== page.language && site.has('MultiLanguage')) {
          const languages = site.api('MultiLanguage');
          route = languages.route(languages.of(page), languages.split(route)?.slug ?? route);
        }
        if (route === page.route) return [];
        if (!owners.has(route)) owners.set(route, page);
        const place = {
          file: page.file?.label,
          // Only a report needs it, and finding it parses the header again.
          get line() {
            return page.lineOf(header);
          },
        };
        return addressOf(site, route, page.route, place);
      }),
    ),
  );
}
