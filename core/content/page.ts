import type { Meta, Page, PageDraft } from '../plugin.js';
import { currentRequest } from '../request-scope.js';
import { toSwitch } from '../values.js';
import { splitHeader } from './header/split.js';
import { neighbour, treeOf } from './navigation.js';
import { encodeRoute, isPrivate, routeOf } from '../route.js';

/** Pico's headers and their `meta` keys. */
export const KNOWN_HEADERS: Readonly<Record<string, string>> = {
  Title: 'title',
  Description: 'description',
  Author: 'author',
  Date: 'date',
  'Formatted Date': 'date_formatted',
  Time: 'time',
  Robots: 'robots',
  Template: 'template',
  Hidden: 'hidden',
};
const EMPTY_META = Object.fromEntries(Object.values(KNOWN_HEADERS).map((key) => [key, '']));
const META_FIELDS = ['title', 'description', 'author', 'date', 'date_formatted'] as const;

/** That is in the year 5138, so a larger `Time` is in milliseconds. */
const MOST_SECONDS = 1e11;

const isTimestamp = (value: unknown): value is number =>
  Number.isInteger(value) && Math.abs(Number(value)) < MOST_SECONDS * 1000;
const isOn = (value: unknown): boolean => Boolean(value) && (toSwitch(value) ?? true);
const sameName = (a: string, b: string): boolean =>
  a.length === b.length && a.toLowerCase() === b.toLowerCase();

/**
 * One object serves every request. What differs between requests (the host in `url`, the neighbours in the
 * reader's list) is read from the request in progress, so that no request has to copy the site's pages.
 */
class SitePage {
  raw_content = '';
  file: Page['file'];
  bodyLine = 1;
  dateStyle: Page['dateStyle'];
  /** The time of a page whose `Time` header means something else, such as `30 minutes`. */
  declare timeOfDate?: number | '';
  restricted = false;
  /** A route that a plugin set. It lapses with the id, so that a copy under another id has its own. */
  placement: { id: string; route: string } | undefined;

  constructor(
    public id: string,
    public meta: Meta,
  ) {}

  get route(): string {
    return this.placement?.id === this.id ? this.placement.route : routeOf(this.id);
  }
  set route(given: string) {
    const route = given.normalize().replace(/^\/+|\/+$/g, '');
    this.placement = route === routeOf(this.id) ? undefined : { id: this.id, route };
  }
  get url(): string {
    return currentRequest()?.link(this.placement ? this.route : this.id) ?? `/${encodeRoute(this.route)}`;
  }
  get time(): number | '' {
    const { time } = this.meta;
    if (!isTimestamp(time)) return this.timeOfDate ?? '';
    return Math.abs(time) < MOST_SECONDS ? time : Math.floor(time / 1000);
  }
  set time(value: number | '') {
    if (this.meta.time === '' || isTimestamp(this.meta.time)) this.meta.time = value;
    else this.timeOfDate = value;
  }
  get hidden(): boolean {
    return this.restricted || isOn(this.meta.hidden) || isPrivate(this.id);
  }
  get draft(): boolean {
    return isOn(this.header('draft')) || toSwitch(this.header('published')) === false;
  }
  get isErrorPage(): boolean {
    return this.id === '404' || this.id.endsWith('/404');
  }
  get listed(): boolean {
    return !this.hidden && !this.isErrorPage && !this.draft;
  }

  // For templates, as in Pico.
  get content(): string | undefined {
    const ctx = currentRequest();
    return ctx?.page?.id === this.id ? ctx.html : undefined;
  }
  get previous_page(): Page | null {
    const ctx = currentRequest();
    return ctx ? neighbour(ctx.pages, asPage(this), -1) : null;
  }
  get next_page(): Page | null {
    const ctx = currentRequest();
    return ctx ? neighbour(ctx.pages, asPage(this), 1) : null;
  }
  get tree_node(): unknown {
    const ctx = currentRequest();
    return ctx && treeOf(ctx.pages).get(this.route);
  }

  header(name: string): unknown {
    for (const key in this.meta) {
      if (sameName(key, name) && this.meta[key] !== '' && this.meta[key] !== null) return this.meta[key];
    }
    return undefined;
  }

  lineOf(name: string): number | undefined {
    if (!this.file) return undefined;
    // Parsed again, as keeping every page's positions would cost more memory than its headers.
    const { header, lineOf } = splitHeader(this.file.text(), this.file.label);
    const key = Object.keys(header).find((written) => sameName(written, name));
    return key === undefined ? undefined : lineOf([key]);
  }

  toJSON(): Record<string, unknown> {
    const { file, bodyLine, dateStyle, timeOfDate, placement, restricted, ...fields } = Object.fromEntries(
      Object.entries(this),
    );
    const fromMeta = Object.fromEntries(META_FIELDS.map((key) => [key, this.meta[key]]));
    return { id: this.id, url: this.url, ...fromMeta, time: this.time, hidden: this.hidden, ...fields };
  }
}

for (const key of META_FIELDS) {
  Object.defineProperty(SitePage.prototype, key, {
    get(this: SitePage) {
      return this.meta[key];
    },
    set(this: SitePage, value: unknown) {
      this.meta[key] = value;
    },
  });
}

// The fields from `meta`, and those that plugins declare, are beyond what the class can show the compiler.
const asPage = (page: SitePage): Page => page as unknown as Page;

export const isPage = (value: unknown): value is Page => value instanceof SitePage;

/** Takes `meta` as it is; it must hold the known keys. */
export const newPage = (id: string, meta: Meta): Page => asPage(new SitePage(id, meta));

/** A page with a `meta` of its own, from a page, a spread copy of one or a few fields. */
export function pageFrom({ id, meta, ...fields }: PageDraft): Page {
  const page = newPage(id, { ...EMPTY_META, ...meta });
  // Reflect.set passes over the computed fields, where an assignment would throw.
  for (const [key, value] of Object.entries(fields)) Reflect.set(page, key, value);
  if (Object.hasOwn(fields, 'hidden')) page.meta.hidden = fields.hidden;
  return page;
}

export function freezePage(page: Page): Page {
  // A plugin in JavaScript may set it to whatever a header holds.
  if (typeof page.restricted !== 'boolean') page.restricted = Boolean(page.restricted as unknown);
  Object.freeze(page.meta);
  return Object.freeze(page);
}
