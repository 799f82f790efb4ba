import {
  escapeHtml,
  isRecord,
  memoize,
  toText,
  type Page,
  type Plugin,
  type RequestContext,
  type Site,
} from 'picoglot';
import { hasTwigTheme } from '../installation.js';

/** A page with further or other fields. Unlike a spread copy, it keeps the getters that plugins gave it. */
export function pageWith<Fields extends object>(page: Page, fields: Fields): Page & Fields {
  return Object.create(Object.getPrototypeOf(page) as object, {
    ...Object.getOwnPropertyDescriptors(page),
    ...Object.getOwnPropertyDescriptors(fields),
  }) as Page & Fields;
}

/**
 * Most of the originals list hidden pages too, and Pico sites hide their posts just to keep them out of the menu.
 * But a page below a name with `_` is never served, and behind a login a hidden page may be a secret.
 */
export const mayList = (page: Page, { hasMiddleware }: Site): boolean =>
  !/(?:^|\/)_/.test(page.id) && !(page.hidden && hasMiddleware) && !page.restricted;

/** Derives something once from each list of pages, without those that no stand-in may list. */
export function fromListable<Value>(
  derive: (pages: readonly Page[], site: Site) => Value,
): (ctx: RequestContext) => Value {
  const bySite = memoize((site: Site) =>
    memoize((pages: readonly Page[]) =>
      derive(
        pages.filter((page) => mayList(page, site)),
        site,
      ),
    ),
  );
  return ({ site, pages }) => bySite(site)(pages);
}

/** The originals print titles as HTML, so a title may have been written with entities. */
export const titleHtml = (title: unknown): string =>
  escapeHtml(toText(title)).replace(/&amp;(?=#?\w+;)/g, '&');

/** A setting that holds a list, or one value in its place. */
export const listOf = (value: unknown): string[] =>
  (isRecord(value) ? Object.values(value) : [value ?? []].flat()).map(toText);

export const sectionOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});

/** An `onPageRendering` hook that gives names of the bundled plugins the meaning they had in Pico. */
export function inTwigTheme(
  compute: (ctx: RequestContext, variables: Record<string, unknown>) => Record<string, unknown>,
): Plugin['onPageRendering'] {
  return ({ variables }, ctx) => {
    if (hasTwigTheme(ctx.site)) Object.assign(variables, compute(ctx, variables));
  };
}

export const entriesOf = (collection: unknown): [unknown, unknown][] =>
  collection instanceof Map
    ? [...(collection as Map<unknown, unknown>)]
    : Object.entries(sectionOf(collection));

/** The items of what a template hands to a filter: a list, a map or nothing. */
export const itemsOf = (collection: unknown): readonly unknown[] =>
  Array.isArray(collection) ? collection : entriesOf(collection).map(([, item]) => item);

/** As PHP orders single values: two numbers by their size, anything else by its bytes. */
export function comparePhp(left: unknown, right: unknown): number {
  const [a, b] = [toText(left), toText(right)];
  const areNumbers = [a, b].every((text) => /^[+-]?\d+(?:\.\d+)?$/.test(text));
  return areNumbers ? Number(a) - Number(b) : Number(a > b) - Number(a < b);
}
