import { memoize, type RequestContext, type Site } from 'picoglot';
import { alternatesOf, isIndexable, updatedAt, type Alternate } from '../seo/index.js';

/** The limits of one file, by the sitemaps protocol. The bytes leave room for the XML around the entries. */
const MOST_URLS = 50_000;
const MOST_BYTES = 49_900_000;
/** Generous: the markup of an entry with its date, and that of one alternate with its language code. */
const MARKUP_BYTES = 90;

export interface Entry {
  readonly route: string;
  /** Shared by the translations of a page. */
  readonly alternates: readonly Alternate[];
  readonly modified?: number;
}

/** The home pages that are only a list of their language's pages. */
function listedHomes(site: Site): Entry[] {
  const languages = site.api('MultiLanguage');
  return languages.all
    .filter((language) => !languages.home(language) && languages.pages(language).some((page) => page.listed))
    .filter((language) => !site.has('LanguageFallback') || !site.api('LanguageFallback').source(language, ''))
    .map(({ prefix }) => ({ route: prefix, alternates: [] }));
}

const entriesOf = memoize((site: Site): Entry[] => {
  const known = new Map<string, readonly Alternate[]>();
  const entries = listedHomes(site);
  for (const page of site.pages) {
    if (!isIndexable(page, site)) continue;
    const { route } = page;
    let alternates = known.get(route);
    if (!alternates) {
      alternates = alternatesOf(page, site);
      for (const [code, other] of alternates) if (code !== 'x-default') known.set(other, alternates);
    }
    entries.push({
      route,
      alternates,
      modified: updatedAt(page, site) ?? (page.time === '' ? undefined : page.time),
    });
  }
  return entries;
});

/** No less than the route takes once it is percent-encoded. */
const routeBytes = (route: string): number =>
  route.length + 3 * Buffer.byteLength(route.replace(/[\w.~-]+/g, ''));

const alternateBytes = memoize((alternates: readonly Alternate[]) =>
  alternates.reduce((sum, [, route]) => sum + routeBytes(route), 0),
);

/** The entries, in as many files as the limits ask for. */
export function partsOf(ctx: RequestContext): Entry[][] {
  const { site, baseUrl } = ctx;
  // A sitemap speaks only for its own host.
  const isHere = (route: string): boolean => `${ctx.link(route)}/`.startsWith(`${baseUrl}/`);
  const linkBytes = MARKUP_BYTES + Buffer.byteLength(baseUrl);
  let [part, bytes]: [Entry[], number] = [[], 0];
  const parts = [part];
  for (const entry of entriesOf(site)) {
    const { route, alternates } = entry;
    if (site.config.language_domains && !isHere(route)) continue;
    const size = (alternates.length + 1) * linkBytes + routeBytes(route) + alternateBytes(alternates);
    if (part.length === MOST_URLS || bytes + size > MOST_BYTES) {
      [part, bytes] = [[], 0];
      parts.push(part);
    }
    part.push(entry);
    bytes += size;
  }
  return parts;
}
