import type { IncomingHttpHeaders } from 'node:http';
import { encodeRoute } from '../route.js';
import { PicoglotError } from '../errors.js';
import type { Page, RenderOptions, Upload } from '../plugin.js';

/** A request as rendering sees it, whether it came over HTTP or from the export. */
export interface SiteRequest {
  method: string;
  route: string;
  /** Without the `?`. */
  query: string;
  /** Without a slash at the end. */
  baseUrl: string;
  headers: IncomingHttpHeaders;
  form?: Form;
  ip?: string;
  /** The page that middleware was told of. No other restricted page is shown. */
  admitted?: Page;
  /** The route lives on another of the site's hosts, or at another path on this one. */
  isOnWrongHost?: boolean;
}

export type Form = readonly (readonly [name: string, value: string | Upload])[];

/** `?name` for a query value, else a header's name in lower case. */
export type Input = string;

export function readInput({ query, headers }: SiteRequest, input: Input): string | undefined {
  // As in PHP, the last of several values counts.
  if (input.startsWith('?'))
    return query ? new URLSearchParams(query).getAll(input.slice(1)).at(-1) : undefined;
  const value = Object.hasOwn(headers, input) ? headers[input] : undefined;
  return Array.isArray(value) ? value.join(', ') : value;
}

/** Nothing for a path that no file could have: broken escapes, control characters or `..`. */
function decodeRoute(encoded: string): string | undefined {
  let route = encoded;
  if (/[^\w/.-]/.test(route)) {
    try {
      route = decodeURIComponent(route).normalize();
    } catch {
      return undefined;
    }
    if (/[\p{Cc}\\]/u.test(route)) return undefined;
  }
  if (route.includes('//')) route = route.replace(/\/+/g, '/');
  route = route.slice(route.startsWith('/') ? 1 : 0, route.endsWith('/') ? -1 : undefined);
  return /(?:^|\/)\.\.?(?:\/|$)/.test(route) ? undefined : route;
}

/** The route of a path below the base URL. At the root, Pico's `?sub/page` names it. */
export function routeOfUrl(path: string, query: string): string | undefined {
  const route = decodeRoute(path);
  if (route !== '' && route !== 'index.php') return route;
  const [first = ''] = query.split('&', 1);
  return first.includes('=') ? '' : decodeRoute(first);
}

export function splitUrl(url: string): [path: string, query: string] {
  const mark = url.indexOf('?');
  return mark < 0 ? [url, ''] : [url.slice(0, mark), url.slice(mark + 1)];
}

/** A request that does not come over HTTP. `path` is not encoded. */
export function requestFor(
  path: string,
  query: string,
  baseUrl: string,
  { headers: given = {}, form: fields, method = fields ? 'POST' : 'GET' }: RenderOptions,
): SiteRequest {
  const route = routeOfUrl(encodeRoute(path), query);
  if (route === undefined)
    throw new PicoglotError({ code: 'route-invalid', message: `"${path}" is not a route.` });
  const headers = Object.fromEntries(
    Object.entries(given).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const form =
    fields &&
    Object.entries(fields).flatMap(([name, values]) =>
      [values].flat().map((value) => [name, value] as const),
    );
  return { method: method.toUpperCase().replace('HEAD', 'GET'), route, query, baseUrl, headers, form };
}
