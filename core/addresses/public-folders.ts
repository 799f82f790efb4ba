// The folders whose files are served by their names: assets, themes and plugins.
import path from 'node:path';
import { pageIdOf } from '../config/conventions.js';
import { isInside, statOf } from '../files/paths.js';
import { contentTypeOf } from '../media-types.js';
import type { LoadContext, PageContext } from '../plugin.js';
import { memoize } from '../request-scope.js';
import { publicDirsOf } from './site-urls.js';

interface PublicFolder {
  route: string;
  dir: string;
  allows: (name: string) => boolean;
}

const NEVER = /(?:^|\/)(?:\.|node_modules\/)|[~#]$/i;

const isSource = (name: string): boolean => /\.[cm]?ts$/i.test(name);
const isNotCode = (name: string): boolean => !/\.(?:php\d?|phtml|njk|twig)$/i.test(name);

export const isMedia = (name: string): boolean =>
  /\.(?:css|eot)$/i.test(name) ||
  (/^(?:image|font|audio|video)\//.test(contentTypeOf(path.extname(name))) && !isSource(name));

/** A theme may include a template of any name, so only what is known to be for browsers is public. */
export const isThemeAsset = (name: string): boolean =>
  (isMedia(name) || /\.(?:m?js|map|json|webmanifest|wasm|pdf|txt|xml|vtt)$/i.test(name)) &&
  !/(?:^|\/)(?:lang\/|(?:composer|package|package-lock|tsconfig)\.json$)/i.test(name);

/** A script beside a plugin may be its source, unless it lies in a folder for browsers. */
const isPluginAsset = (name: string): boolean =>
  isMedia(name) || (/^[^/]+\/public\//.test(name) && isThemeAsset(name));

export const publicFolders = memoize((site: LoadContext): PublicFolder[] => {
  const { assets, themes, plugins } = publicDirsOf(site);
  const isPage = (name: string): boolean =>
    isInside(site.contentDir, assets.dir) && pageIdOf(name, site.conventions) !== undefined;
  return [
    { ...assets, allows: (name) => isNotCode(name) && !isPage(name) },
    { ...themes, allows: isThemeAsset },
    { ...plugins, allows: isPluginAsset },
  ];
});

/** The file that a route names in one of these folders. The gate has yet to judge it. */
export function staticFileAt(site: PageContext, route: string): string | undefined {
  const folder = publicFolders(site).find((each) => route.startsWith(`${each.route}/`));
  const name = route.slice((folder?.route.length ?? 0) + 1);
  if (!folder?.allows(name) || NEVER.test(name)) return undefined;
  const ofTheme = folder.allows === isThemeAsset && name.startsWith(`${site.theme.name}/`);
  const themeFile = ofTheme ? site.theme.files.get(name.slice(site.theme.name.length + 1))?.path : undefined;
  // A name may be stored in either Unicode form.
  const onDisk = (form: string): string => path.join(folder.dir, name.normalize(form));
  return themeFile ?? ['NFC', 'NFD'].map(onDisk).find((file) => statOf(file)?.isFile());
}

/** The routes of the assets, of the theme in use and of the plugins' files. */
export function staticRoutes(site: PageContext): string[] {
  return publicFolders(site).flatMap(({ route, dir, allows }) => {
    const names =
      allows === isThemeAsset
        ? [...site.theme.files.keys()].map((name) => `${site.theme.name}/${name}`)
        : [...site.files(dir).keys()];
    return names.filter(allows).map((name) => `${route}/${name}`);
  });
}
