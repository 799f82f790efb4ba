// Which files in the content folder are public, and where.
import path from 'node:path';
import { memoize, type Site, type Target, type Visit } from 'picoglot';

const PUBLIC_TYPES = new Set(
  [
    'apng avif bmp gif heic ico jpeg jpg jxl png svg tif tiff webp',
    'aac flac m4a m4v mid mov mp3 mp4 oga ogg ogv opus srt vtt wav webm',
    'csv doc docx epub gpx ics odg odp ods odt pdf ppt pptx rtf tsv txt vcf xls xlsx zip',
  ].flatMap((group) => group.split(' ').map((type) => `.${type}`)),
);

export const folderOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('/')));

export const languagesOf = (site: Site) =>
  site.has('MultiLanguage') ? site.api('MultiLanguage') : undefined;

export const pageExtensionOf = (name: string, { conventions }: Site): string | undefined =>
  conventions.extensions.find((extension) => name.toLowerCase().endsWith(extension));

export const isPublic = (name: string, site: Site): boolean =>
  PUBLIC_TYPES.has(path.extname(name).toLowerCase()) &&
  !/(?:^|[/\\])_/.test(name) &&
  !pageExtensionOf(name, site);

/** `name` is a path in the content folder. */
export const routeOfFile = (name: string, site: Site): string => languagesOf(site)?.routeOfFile(name) ?? name;

/** Paths on disk, by route. A file that lies at its route wins over one that a language's layout moves there. */
const filesOf = memoize((site: Site): ReadonlyMap<string, string> => {
  const files = new Map<string, string>();
  for (const [name, file] of site.contentFiles) {
    if (!isPublic(name, site)) continue;
    const route = routeOfFile(name, site);
    const isTaken = route !== name && site.contentFiles.has(route);
    if (!isTaken) files.set(route, file.path);
    else
      site.report({
        code: 'address-clash',
        file: file.label,
        message: `The address /${route} belongs to another file, so this one is left out.`,
      });
  }
  return files;
});

/** `en/map.png` for `fr/map.png`. */
export function inDefaultLanguage(site: Site, route: string): string | undefined {
  const languages = languagesOf(site);
  const place = languages?.split(route);
  return place && languages?.route(languages.default, place.slug);
}

/** The route of the public file with this path in the content folder, or with this route. */
export function publicRoute(site: Site, name: string): string | undefined {
  const route = isPublic(name, site) ? routeOfFile(name, site) : undefined;
  return route !== undefined && filesOf(site).has(route) && site.resolve(route)?.file ? route : undefined;
}

/** A language borrows the files that it lacks from the default language. */
export function resolveFile(route: string, { site }: Visit): Target | undefined {
  if (!isPublic(route, site)) return undefined;
  const files = filesOf(site);
  const ownRoute = files.has(route) ? route : (inDefaultLanguage(site, route) ?? route);
  const file = files.get(ownRoute);
  return file === undefined ? undefined : { file, ownRoute };
}

/** A static host needs a copy of each borrowed file, so only folders that hold a translation get them. */
function* borrowedRoutes(site: Site, routes: readonly string[]): Iterable<string> {
  const languages = site.api('MultiLanguage');
  const folders = new Set(site.pages.map((page) => folderOf(page.id)));
  for (const own of routes) {
    const place = languages.split(own);
    for (const language of place?.language === languages.default ? languages.all : []) {
      const route = languages.route(language, place?.slug);
      const isWanted = folders.has(folderOf(route)) || folders.has(folderOf(folderOf(route)));
      if (isWanted && site.resolve(route)?.file) yield route;
    }
  }
}

export function fileRoutes(site: Site): string[] {
  const routes = [...filesOf(site).keys()].filter((route) => site.resolve(route)?.file);
  return site.has('MultiLanguage') ? [...routes, ...borrowedRoutes(site, routes)] : routes;
}
