// Pico's web server kept visitors out of content/ by that name alone, and before version 1 not at all.
// So pages link to their pictures by the path on disk.
import path from 'node:path';
import type { Address, Site } from 'picoglot';
import { isInstallation, isVersionZero } from '../installation.js';
import { DOCUMENT, MEDIA, NEVER_SENT } from './kinds.js';

/** The content folder's route, where the web server had it open. */
function openFolderOf(site: Site): string | undefined {
  const folder = path.relative(site.root, site.contentDir).replaceAll(path.sep, '/').normalize();
  if (!folder || path.isAbsolute(folder) || NEVER_SENT.test(folder)) return undefined;
  const isOpen = /^content(?:-sample)?(?:\/|$)/.test(folder) ? isVersionZero(site) : isInstallation(site);
  return isOpen ? folder : undefined;
}

const isForVisitors = (name: string): boolean =>
  [MEDIA, DOCUMENT, /\.zip$/i].some((kind) => kind.test(name)) &&
  !NEVER_SENT.test(name) &&
  !/(?:^|\/)_/.test(name);

export function contentMedia(site: Site): Address[] {
  // Links publishes the content folder's files, and an owner who turned it off wants none of them out.
  const folder = site.has('Links') ? openFolderOf(site) : undefined;
  if (folder === undefined) return [];
  const routeOf = (name: string): string =>
    site.has('MultiLanguage') ? site.api('MultiLanguage').routeOfFile(name) : name;
  return [...site.contentFiles]
    .filter(([name]) => isForVisitors(name))
    .map(([name, file]) => ({
      route: `${folder}/${name}`,
      file: file.path,
      // A login may know a hidden folder only by its pages' address.
      ownRoute: site.hasMiddleware ? routeOf(name) : undefined,
    }));
}
