// The URLs under which the check looks at a site: each page on the host where visitors find it.
import { routeOfUrl } from '../render/request.js';
import { encodeRoute } from '../route.js';
import type { Snapshot } from '../site/snapshot.js';

/** Stands in where the config names no host. The name is reserved, so no real link has it. */
const SOME_ORIGIN = 'http://site.invalid';

export class Addressing {
  readonly #mainBase: string;
  readonly #bases: readonly [baseUrl: string, root: URL][];

  constructor(private readonly snapshot: Snapshot) {
    const { site, table } = snapshot;
    this.#mainBase = new URL(site.config.base_url ?? '/', SOME_ORIGIN).href.replace(/\/+$/, '');
    this.#bases = [...table.hosts.all, this.#mainBase].map((base) => [base, new URL(`${base}/`)]);
  }

  baseOf(route: string): string {
    return this.snapshot.table.hosts.placeOf(route)?.baseUrl ?? this.#mainBase;
  }

  urlOf(route: string): string {
    const { site, table } = this.snapshot;
    const { rewrite_url: rewrites, trailing_slash: slash } = site.config;
    const path = encodeRoute(table.hosts.placeOf(route)?.path ?? route);
    return `${this.baseOf(route)}/${path && !rewrites ? '?' : ''}${path}${path && rewrites && slash ? '/' : ''}`;
  }

  /** Nothing for a URL of another site. */
  routeOf(url: URL): string | undefined {
    const [base, root] =
      this.#bases.find(
        ([, { host, pathname }]) => url.host === host && `${url.pathname}/`.startsWith(pathname),
      ) ?? [];
    if (base === undefined || !root) return undefined;
    const written = url.pathname.slice(root.pathname.length);
    const path = routeOfUrl(written, url.search.slice(1)) ?? written;
    return this.snapshot.table.hosts.all.includes(base) ? this.snapshot.routeOn(base, path).route : path;
  }
}
