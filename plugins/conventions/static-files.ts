// A folder whose files are served at the root of the site, as Hugo's static/ is.
import path from 'node:path';
import { memoize, type Address, type Site, type Target, type Visit } from 'picoglot';

function findFiles(site: Site): Address[] {
  const name = site.config.static_dir ?? site.conventions.staticFolder;
  if (!name) return [];
  const dir = path.resolve(site.root, name);
  if (
    `${site.contentDir}${path.sep}`.startsWith(path.join(dir, path.sep)) ||
    `${site.root}${path.sep}`.startsWith(path.join(dir, path.sep))
  ) {
    const message = 'static_dir holds the pages or the site itself, so nothing is served from it.';
    site.report({
      code: 'config-doubtful',
      message,
      hint: 'Name a folder of its own.',
      ...site.placeOf('static_dir'),
    });
    return [];
  }
  const isInContent = dir.startsWith(path.join(site.contentDir, path.sep));
  const isPage = (file: string): boolean =>
    site.conventions.extensions.some((each) => file.toLowerCase().endsWith(each));
  // Scripts for other servers may hold passwords.
  return [
    ...site.files(dir),
    ...[...site.files(path.join(dir, '.well-known'))].map(
      ([file, source]) => [`.well-known/${file}`, source] as const,
    ),
  ]
    .filter(([route]) => !/\.(?:php\d?|phtml)$/i.test(route) && !(isInContent && isPage(route)))
    .map(([route, file]) => ({ route, file: file.path, place: { file: file.label } }));
}

export const staticFiles = memoize(findFiles);

const routesOf = memoize((site: Site) => new Set(staticFiles(site).map(({ route }) => route)));

/** By a redirect, so that the file's relative links work with and without a slash. */
export function staticIndex(route: string, { site }: Visit): Target | undefined {
  const index = `${route}/index.html`;
  return routesOf(site).has(index) ? { redirect: index, status: 302 } : undefined;
}
