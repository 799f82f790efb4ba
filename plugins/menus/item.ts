// Items are shared by all requests, so what depends on the request is read from the one in progress.
import { currentRequest, type RequestContext } from 'picoglot';

/** Where an item leads. A heading for other items has neither `route` nor `href`. */
export interface Target {
  /** A place on this site. */
  readonly route?: string;
  /** With `route`: without the `?`. */
  readonly query?: string;
  /** With `route`: with the `#`. */
  readonly fragment?: string;
  /** Any other address, as written. */
  readonly href?: string;
}

export interface MenuItem extends Target {
  readonly title: string;
  readonly children: readonly MenuItem[];
  /** For the request in progress. Empty for a heading. */
  readonly url: string;
  /** Whether the current page is this one, lies below it, or makes a child active. */
  readonly active: boolean;
}

export function urlOf({ route, query, fragment = '', href = '' }: Target, ctx: RequestContext): string {
  if (route === undefined) return href;
  const isFile = /\.[a-z]\w*$/i.test(route) && !ctx.site.find(route);
  return (isFile ? ctx.fileUrl(route) + (query ? `?${query}` : '') : ctx.link(route, query)) + fragment;
}

function leadsHere({ route, fragment }: Target, { page, site }: RequestContext): boolean {
  if (route === undefined || fragment || !page || page.isErrorPage) return false;
  if (route === '') return page.slug === '';
  if (page.route === route) return true;
  // Every page lies below its language's home.
  return page.route.startsWith(`${route}/`) && site.api('MultiLanguage').split(route)?.slug !== '';
}

const PER_REQUEST: PropertyDescriptorMap & ThisType<MenuItem> = {
  url: {
    enumerable: true,
    get(this: MenuItem) {
      const ctx = currentRequest();
      return ctx ? urlOf(this, ctx) : (this.href ?? '');
    },
  },
  active: {
    enumerable: true,
    get(this: MenuItem) {
      const ctx = currentRequest();
      return Boolean(ctx && leadsHere(this, ctx)) || this.children.some((child) => child.active);
    },
  },
};

const NO_CHILDREN = Object.freeze([]);

export const menuItem = (fields: Target & { title: string; children?: readonly MenuItem[] }): MenuItem =>
  Object.freeze(Object.defineProperties({ children: NO_CHILDREN, ...fields }, PER_REQUEST) as MenuItem);
