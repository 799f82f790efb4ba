// Which route goes to which folder of an export.
import type { Problem } from '../errors.js';
import type { Outcome } from '../render/outcome.js';
import { isErrorFile } from '../route.js';
import type { Snapshot } from '../site/snapshot.js';

export interface Job {
  route: string;
  /** On a site with several hosts: the one to render for, and the path there. */
  place?: { baseUrl: string; path: string };
}

export const keyOf = ({ route, place }: Job): string => (place ? `${place.baseUrl} ${route}` : route);

/** What all hosts share, such as the theme's files, is written for each. */
export function jobsFor(route: string, snapshot: Snapshot): Job[] {
  const { hosts } = snapshot.table;
  if (hosts.all.length === 0) return [{ route }];
  const own = hosts.placeOf(route);
  return hosts.all.flatMap((baseUrl) => {
    if (own?.baseUrl === baseUrl) return [{ route, place: own }];
    const there = snapshot.routeOn(baseUrl, route);
    return there.route === route && !there.isOnWrongHost ? [{ route, place: { baseUrl, path: route } }] : [];
  });
}

export function fileNameOf(
  { route, place }: Job,
  { page, file, headers }: Outcome,
  { table }: Snapshot,
): string {
  const path = place?.path ?? route;
  const isHtmlName = /\.html?$/.test(route);
  const isDocument = page
    ? !isErrorFile(route) && !(isHtmlName && table.index.isFileLike(route))
    : !file && headers['content-type']?.startsWith('text/html') && !isHtmlName;
  const name = path === '' ? 'index.html' : isDocument ? `${path.replace(/\/$/, '')}/index.html` : path;
  return place ? `${new URL(place.baseUrl).host.replace(':', '_')}/${name}` : name;
}

export const clash = (name: string, winner: string, loser: string): Problem => ({
  code: 'export-clash',
  file: name,
  message: `Both /${winner} and /${loser} are written to this file, so /${loser} is left out.`,
});

/** A page and a file such as `about/index.html` would be written to one place. The page gets it. */
export function withoutClashes(routes: readonly string[], problems: Problem[]): string[] {
  const known = new Set(routes);
  return routes.filter((route) => {
    const folder = /^(?:(.*)\/)?index\.html$/.exec(route);
    const rival = folder?.[1] ?? '';
    if (!folder || !known.has(rival)) return true;
    problems.push(clash(route, rival, route));
    return false;
  });
}
