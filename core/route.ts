import type { Problem } from './errors.js';

/** `blog/index` is served at `blog`, and `index` at the root. */
export const routeOf = (id: string): string =>
  id === 'index' ? '' : id.endsWith('/index') ? id.slice(0, -6) : id;

export const parentOf = (route: string): string => route.slice(0, Math.max(0, route.lastIndexOf('/')));

/** Whether a name in the path starts with `_`. Such files are never served. */
export const isPrivate = (route: string): boolean => route.startsWith('_') || route.includes('/_');

export function encodeSegment(segment: string): string {
  // Unlike encodeURIComponent, Pico also encodes what would end a Markdown link or an attribute.
  return encodeURIComponent(segment).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export const encodeRoute = (route: string): string =>
  /^[\w/.~-]*$/.test(route) ? route : route.split('/').map(encodeSegment).join('/');

/** The file that a static host sends for a missing page. Asking for it gives the folder's 404 page. */
export const ERROR_FILE = '404.html';

export const isErrorFile = (route: string): boolean =>
  route === ERROR_FILE || route.endsWith(`/${ERROR_FILE}`);

/** Whether a request can name it: it has no control character, no backslash and no `..`. */
export const isRoute = (route: string): boolean => !/[\p{Cc}\\]|(?:^|\/)\.\.?(?:\/|$)/u.test(route);

export const unroutable = (file: string): Problem => ({
  code: 'name-invalid',
  file,
  message: 'No address can have this name, so it is not served.',
  hint: 'Take backslashes, control characters and ".." out of it.',
});

/** Whether an address names a host, and so is no route. */
export const isUrl = (address: string): boolean => /^(?:[a-z][a-z\d+.-]*:)?\/\//i.test(address);
