// Which files of a site are public.
import path from 'node:path';
import { lookup } from 'mime-types';
import { isInside, labelOf, realPathOf, statOf } from '../files/paths.js';
import type { Report, Site } from '../plugin.js';
import { memoize } from '../request-scope.js';
import { assetsOf } from './site-urls.js';

interface PublicFolder {
  route: string;
  dir: string;
  allows: (name: string) => boolean;
}

const isMedia = (name: string): boolean =>
  /\.(?:css|eot)$/i.test(name) || /^(?:image|font|audio|video)\//.test(String(lookup(name)));
const isNotCode = (name: string): boolean => !/\.(?:php\d?|phtml|njk|twig)$/i.test(name);
const isSource = (name: string): boolean => /\.[cm]?ts$/i.test(name);

/** A theme may include a template of any name, so only what is known to be for browsers is public. */
const isThemeAsset = (name: string): boolean =>
  (isMedia(name) || /\.(?:m?js|map|json|webmanifest|wasm|pdf|txt|xml|vtt)$/i.test(name)) &&
  !isSource(name) &&
  !/(?:^|\/)(?:lang\/|(?:composer|package|package-lock)\.json$)/i.test(name);

/** A script beside a plugin may be its source, unless it lies in a folder for browsers. */
const isPluginAsset = (name: string): boolean =>
  (isMedia(name) && !isSource(name)) || (/^[^/]+\/public\//.test(name) && isThemeAsset(name));

const publicFolders = memoize((site: Site): PublicFolder[] => {
  const assets = assetsOf(site);
  const isPage = (name: string): boolean =>
    isInside(site.contentDir, assets.dir) && name.endsWith(site.config.content_ext);
  return [
    { ...assets, allows: (name) => isNotCode(name) && !isPage(name) },
    { route: 'themes', dir: path.join(site.root, 'themes'), allows: isThemeAsset },
    { route: 'plugins', dir: path.join(site.root, 'plugins'), allows: isPluginAsset },
  ];
});

function onDisk(site: Site, { dir, allows }: PublicFolder, name: string, report: Report): string | undefined {
  const file = path.join(dir, name);
  // A name may be stored in either Unicode form.
  const real = realPathOf(file) ?? realPathOf(path.join(dir, name.normalize('NFD')));
  if (!real || !statOf(real)?.isFile()) return undefined;
  const root = realPathOf(site.root) ?? site.root;
  const isPublic =
    isInside(realPathOf(dir) ?? dir, real) || (isInside(root, real) && allows(real) && isThemeAsset(real));
  if (isPublic && !isInside(path.join(root, 'config'), real)) return real;
  report({
    code: 'link-outside',
    file: labelOf(site.root, file),
    message: 'The link leads out of the public files, and is not served.',
  });
  return undefined;
}

/** The file that is served at a route, if any. */
export function findStaticFile(site: Site, route: string, report: Report): string | undefined {
  const folder = publicFolders(site).find((each) => route.startsWith(`${each.route}/`));
  const name = route.slice((folder?.route.length ?? 0) + 1);
  if (!folder?.allows(name) || /(?:^|\/)(?:\.|node_modules\/)|[~#]$/.test(name)) return undefined;
  const ofTheme = folder.route === 'themes' && name.startsWith(`${site.theme.name}/`);
  const themeFile = ofTheme ? site.theme.files.get(name.slice(site.theme.name.length + 1))?.path : undefined;
  return themeFile ?? onDisk(site, folder, name, report);
}

/** The routes of the assets, of the theme in use and of the plugins' files. */
export function staticRoutes(site: Site): string[] {
  return publicFolders(site).flatMap(({ route, dir, allows }) => {
    const names =
      route === 'themes'
        ? [...site.theme.files.keys()].map((name) => `${site.theme.name}/${name}`)
        : [...site.files(dir).keys()];
    return names
      .filter(allows)
      .map((name) => `${route}/${name}`)
      .filter((each) => findStaticFile(site, each, site.report));
  });
}
