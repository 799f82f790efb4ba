// Parts of a site that have a host of their own. Routes stay the same on every host; only URLs differ.
import type { HostClaim } from '../plugin.js';

const isBelow = (folder: string, route: string): boolean =>
  folder === '' || route === folder || route.startsWith(`${folder}/`);
const join = (folder: string, route: string): string =>
  folder && route ? `${folder}/${route}` : folder || route;

export class Hosts {
  /** Base URLs, each once. */
  readonly all: readonly string[];
  /** The longest route first. */
  readonly #claims: readonly HostClaim[];

  constructor(claims: readonly HostClaim[]) {
    this.#claims = claims.toSorted((a, b) => b.route.length - a.route.length);
    this.all = [...new Set(claims.map(({ host }) => host))];
  }

  /** The base URL that a Host header stands for, if it is one of these. */
  named(header: string): string | undefined {
    const host = header.toLowerCase().replace(/\.?(?::(?:80|443))?$/, '');
    return this.all.find((base) => base.split('/')[2] === host);
  }

  /** Where a route lives. Nothing for one that every host has. */
  placeOf(route: string, isFile = false): { baseUrl: string; path: string } | undefined {
    // The theme and the assets lie at the root too, and browsers want them from the page's own host.
    const claim = this.#claims.find((each) => isBelow(each.route, route) && (each.route !== '' || !isFile));
    if (!claim) return undefined;
    const path = claim.keepsRoute ? route : route.slice(claim.route.length).replace(/^\//, '');
    return { baseUrl: claim.host, path };
  }

  /** The route that a path names on a host, unless it names something that all hosts share. */
  routeOn(baseUrl: string, path: string): string {
    const own = this.#claims.filter(({ host }) => host === baseUrl);
    if (own.some(({ route, keepsRoute }) => keepsRoute && isBelow(route, path))) return path;
    return join(own.find(({ keepsRoute }) => !keepsRoute)?.route ?? '', path);
  }
}
