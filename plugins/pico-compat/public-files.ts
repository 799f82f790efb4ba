// A Pico installation is a web server's document root, so its pages link to files all over it.
import fs from 'node:fs';
import path from 'node:path';
import { memoize, toText, type Site } from 'picoglot';

/** What browsers and crawlers look for at the root of any site. */
const WELL_KNOWN =
  /^(?:(?:favicon|apple-touch-icon|android-chrome|mstile|web-app-manifest)[\w-]*\.(?:ico|png|svg|gif)|[\w-]+\.webmanifest|manifest\.json|browserconfig\.xml|robots\.txt)$/i;
const MEDIA =
  /\.(?:a?png|jpe?g|gif|webp|avif|svg|ico|bmp|tiff?|mp[34]|m4[av]|webm|og[agv]|opus|wav|flac|mov|vtt|woff2?|[ot]tf|eot|css)$/i;
const DOCUMENT = /\.(?:pdf|epub|html?|ics|vcf|gpx|kml|od[pst]|(?:doc|xls|ppt)x?|rtf)$/i;
/** At the root, other files of these types belong to build tools, or are backups. */
const IN_FOLDERS_ONLY = /\/.*\.(?:m?js|txt|zip)$/i;
const AT_ROOT_ONLY =
  /^(?:(?:humans|ads|llms|security)\.txt|sitemap[\w-]*\.xml|BingSiteAuth\.xml|sw\.js|service-worker\.js)$/i;

/** The core serves what is public in assets, themes and plugins. */
const CLOSED_FOLDERS = 'config content content-sample vendor lib plugins language themes cache'.split(' ');
const HIDDEN = /(?:^|\/)(?:\.|(?:node_modules|vendor)(?:\/|$))|\.ph(?:p\d?|tml)\./i;
const EXPORT_MARK = '.picoglot-export.json';

function realPathOf(file: string): string | undefined {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return undefined;
  }
}

const layoutOf = memoize(({ root: given, config, contentDir }: Site) => {
  const root = realPathOf(given) ?? given;
  const closed = [...CLOSED_FOLDERS, contentDir, config.assets_dir, toText(config.language_dir)]
    .map((dir) => realPathOf(path.resolve(root, dir)) ?? path.resolve(root, dir))
    .filter((dir) => dir !== root)
    .map((dir) => path.join(dir, path.sep).toLowerCase());
  return { root, closed, isPico: fs.existsSync(path.join(root, 'index.php')) };
});

function isOpenFolder(site: Site, route: string): boolean {
  if (route === '.') return true;
  const { root, closed } = layoutOf(site);
  const dir = path.join(root, route, path.sep);
  if (HIDDEN.test(route) || closed.some((each) => dir.toLowerCase().startsWith(each))) return false;
  // An export that lies inside the site must not end up in the next one.
  return !fs.existsSync(dir + EXPORT_MARK) && isOpenFolder(site, path.posix.dirname(route));
}

/** By its name alone. */
export function mayBePublic(site: Site, route: string): boolean {
  if (WELL_KNOWN.test(route)) return true;
  const isKnownType = [MEDIA, DOCUMENT, IN_FOLDERS_ONLY, AT_ROOT_ONLY].some((type) => type.test(route));
  return isKnownType && layoutOf(site).isPico && !HIDDEN.test(route);
}

/** A link counts only if it leads to a file that is public by itself, or to a picture or the like in the assets. */
export function findPublicFile(site: Site, route: string): string | undefined {
  if (!mayBePublic(site, route) || !isOpenFolder(site, path.posix.dirname(route))) return undefined;
  const { root } = layoutOf(site);
  const file = realPathOf(path.join(root, route)) ?? realPathOf(path.join(root, route.normalize('NFD')));
  if (!file?.startsWith(root + path.sep) || !fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    return undefined;
  const target = path.relative(root, file).replaceAll(path.sep, '/');
  const isAsset = /^(?:assets|themes)\//.test(target) && MEDIA.test(target) && !HIDDEN.test(target);
  return isAsset || (mayBePublic(site, target) && isOpenFolder(site, path.posix.dirname(target)))
    ? file
    : undefined;
}

export function publicRoutes(site: Site): string[] {
  const names = fs.readdirSync(site.root).sort();
  const folders = layoutOf(site).isPico ? names.filter((name) => isOpenFolder(site, name)) : [];
  const below = folders
    .filter((name) => fs.lstatSync(path.join(site.root, name)).isDirectory())
    .flatMap((name) => [...site.files(name).keys()].map((file) => `${name}/${file}`));
  return [...names, ...below]
    .map((route) => route.normalize())
    .filter((route) => findPublicFile(site, route));
}
