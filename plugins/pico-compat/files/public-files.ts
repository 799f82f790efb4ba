// A Pico installation is a web server's document root, so its pages link to files all over it.
// This names the files that may be public. The core's gate judges each, and what a link leads to.
import fs from 'node:fs';
import path from 'node:path';
import { memoize, toText, type RequestContext, type Site } from 'picoglot';
import { isInstallation } from '../installation.js';
import { AT_ROOT_ONLY, DOCUMENT, HTML, IN_FOLDERS_ONLY, MEDIA, NEVER_SENT, WELL_KNOWN } from './kinds.js';

/** The core serves what is public in assets, themes and plugins. */
const CLOSED_FOLDERS = 'config content content-sample vendor lib plugins language themes cache'.split(' ');
const EXPORT_MARK = '.picoglot-export.json';

const closedFolders = memoize(({ root, config, contentDir, folders }: Site) =>
  [...CLOSED_FOLDERS, ...Object.values(folders), contentDir, config.assets_dir, toText(config.language_dir)]
    .map((dir) => path.resolve(root, dir))
    .filter((dir) => dir !== root)
    .map((dir) => path.join(dir, path.sep).toLowerCase()),
);

function isOpenFolder(site: Site, route: string): boolean {
  if (route === '.') return true;
  const dir = path.join(site.root, route, path.sep);
  if (NEVER_SENT.test(route) || closedFolders(site).some((each) => dir.toLowerCase().startsWith(each)))
    return false;
  // An export that lies inside the site must not end up in the next one.
  return !fs.existsSync(dir + EXPORT_MARK) && isOpenFolder(site, path.posix.dirname(route));
}

/** By its name alone. */
function mayBePublic(site: Site, route: string): boolean {
  if (WELL_KNOWN.test(route)) return true;
  const isKnownKind = [MEDIA, DOCUMENT, HTML, IN_FOLDERS_ONLY, AT_ROOT_ONLY].some((kind) => kind.test(route));
  return isKnownKind && isInstallation(site) && !NEVER_SENT.test(route) && !/^\/|\\/.test(route);
}

export function publicFile(site: Site, route: string): { file: string } | undefined {
  if (!mayBePublic(site, route) || !isOpenFolder(site, path.posix.dirname(route))) return undefined;
  // A name may be stored in either Unicode form.
  const spellings = new Set([route, route.normalize('NFD')].map((name) => path.join(site.root, name)));
  const file = [...spellings].find((each) => site.publishable(each));
  return file === undefined ? undefined : { file };
}

/** A route that always passes. These folders are not watched, so a kept answer would outlive a file's arrival. */
export function expectFile(ctx: RequestContext): undefined {
  if (mayBePublic(ctx.site, ctx.path) && !publicFile(ctx.site, ctx.path)) ctx.noCache();
}

export function publicRoutes(site: Site): string[] {
  const entries = fs.readdirSync(site.root, { withFileTypes: true });
  const below = entries
    .filter((entry) => isInstallation(site) && entry.isDirectory() && isOpenFolder(site, entry.name))
    .flatMap(({ name }) => [...site.files(name).keys()].map((file) => `${name}/${file}`));
  return [...entries.map(({ name }) => name), ...below]
    .map((route) => route.normalize())
    .filter((route) => publicFile(site, route))
    .sort();
}
