// Which files in the content folder are public, and where.
import fs from 'node:fs';
import path from 'node:path';
import type { RequestContext, RouteResponse, Site, SourceFile } from 'picoglot';

const PUBLIC_TYPES = new Set(
  [
    'apng avif bmp gif heic ico jpeg jpg jxl png svg tif tiff webp',
    'aac flac m4a m4v mid mov mp3 mp4 oga ogg ogv opus srt vtt wav webm',
    'csv doc docx epub gpx ics odg odp ods odt pdf ppt pptx rtf tsv txt vcf xls xlsx zip',
  ].flatMap((group) => group.split(' ').map((type) => `.${type}`)),
);

export const folderOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('/')));

export const isPageName = (name: string, { config }: Site): boolean =>
  name.toLowerCase().endsWith(config.content_ext.toLowerCase());

export const isPublic = (name: string, site: Site): boolean =>
  PUBLIC_TYPES.has(path.extname(name).toLowerCase()) && !/(?:^|[/\\])_/.test(name) && !isPageName(name, site);

/** A symbolic link must not publish, under a harmless name, what is private under its own. */
function leadsToPublic(file: SourceFile, site: Site): boolean {
  try {
    return isPublic(
      path.relative(fs.realpathSync.native(site.contentDir), fs.realpathSync.native(file.path)),
      site,
    );
  } catch {
    return false;
  }
}

export function publicFile(site: Site, name: string): SourceFile | undefined {
  const file = isPublic(name, site) ? site.contentFiles.get(name) : undefined;
  return file && leadsToPublic(file, site) ? file : undefined;
}

/** `en/map.png` for `fr/map.png`. */
export function inDefaultLanguage(site: Site, name: string): string | undefined {
  if (!site.has('MultiLanguage')) return undefined;
  const languages = site.api('MultiLanguage');
  const place = languages.split(name);
  return place && languages.route(languages.default, place.slug);
}

export function sendFile({ site, method, path: asked, route }: RequestContext): RouteResponse | undefined {
  if (method !== 'GET' || !isPublic(asked, site)) return undefined;
  const file = publicFile(site, route) ?? publicFile(site, inDefaultLanguage(site, route) ?? '');
  return file && { file: file.path };
}

/** A static host needs a copy of each borrowed file, so only folders that hold a translation get them. */
function* borrowedRoutes(site: Site, names: readonly string[]): Iterable<string> {
  const languages = site.api('MultiLanguage');
  const folders = new Set(site.pages.map((page) => folderOf(page.id)));
  for (const name of names) {
    const place = languages.split(name);
    for (const language of place?.language === languages.default ? languages.all : []) {
      const route = languages.route(language, place?.slug);
      if (folders.has(folderOf(route)) || folders.has(folderOf(folderOf(route)))) yield route;
    }
  }
}

export function fileRoutes(site: Site): string[] {
  const names = [...site.contentFiles.keys()].filter((name) => publicFile(site, name));
  return site.has('MultiLanguage') ? [...names, ...borrowedRoutes(site, names)] : names;
}
