// The `pages` function and the `sort_by` and `map` filters.
import { LRUCache } from 'lru-cache';
import { comparator } from '../compare.js';
import { inOrderOf, pagesBelow, treeOf } from '../content/navigation.js';
import { parentOf, routeOf } from '../route.js';
import { PicoglotError } from '../errors.js';
import { DiskFile } from '../files/source-file.js';
import type { Page, RequestContext } from '../plugin.js';
import { memoize } from '../request-scope.js';
import { isRecord, toText } from '../values.js';

const derivedLists = memoize(
  (_: readonly unknown[]) => new LRUCache<string, readonly unknown[]>({ max: 256 }),
);

/** A frozen list belongs to the snapshot, so what is derived from it is the same for every request. */
function derive<T>(list: readonly T[], key: unknown[], compute: () => T[]): readonly T[] {
  if (!Object.isFrozen(list)) return compute();
  const [known, name] = [derivedLists(list), JSON.stringify(key)];
  if (!known.has(name)) known.set(name, Object.freeze(compute()));
  return known.get(name) as readonly T[];
}

const misuse = (message: string): PicoglotError => new PicoglotError({ code: 'template-argument', message });

export function pages(
  ctx: RequestContext,
  start?: unknown,
  depth: unknown = 0,
  depthOffset: unknown = 0,
  offset: unknown = 1,
): readonly Page[] {
  let route = routeOf(toText(start).replace(/^[./]$|^\/|\/$/g, ''));
  let levels = Number(offset);
  // A negative offset starts further up.
  for (; levels < 0; levels = route ? levels + 1 : 0) route = parentOf(route);
  const [top, bottom] = [Number(depthOffset) + levels, depth === null ? Infinity : Number(depth) + levels];
  if (bottom < 0) throw misuse('pages() cannot have a negative depth.');
  if (!route && top <= 0 && bottom === Infinity) return ctx.pages;
  const node = treeOf(ctx.pages).get(route);
  if (!node) return [];
  return derive(ctx.pages, [route, top, bottom], () => {
    const found = pagesBelow(node, top, bottom);
    return top === bottom && ctx.site.conventions.naturalOrder ? inOrderOf(ctx.pages, found) : found;
  });
}

/** True, so that a template can ask whether a page has a file, and empty if it is printed. */
const A_FILE: unknown = Object.freeze(Object.create({ toString: () => '' }));

/** A page's `file` is for plugins. It would tell a template of the machine, and give it the header as written. */
export const unlessFile = (value: unknown): unknown => (value instanceof DiskFile ? A_FILE : value);

function valueAt(item: unknown, keyPath: unknown): unknown {
  let value = item;
  for (const key of [keyPath].flat()) {
    if (typeof value !== 'object' || value === null) return null;
    value =
      value instanceof Map ? value.get(key) : unlessFile((value as Record<string, unknown>)[toText(key)]);
  }
  return value ?? null;
}

function entriesOf(collection: unknown, filter: string): [unknown, unknown][] {
  if (collection instanceof Map) return [...(collection as Map<unknown, unknown>)];
  if (isRecord(collection)) return Object.entries(collection);
  throw misuse(
    `${filter} needs a list or a map, but got ${collection === undefined || collection === null ? 'nothing' : typeof collection}.`,
  );
}

export function map(collection: unknown, _: RequestContext, keyPath?: unknown): unknown {
  const pick = (item: unknown): unknown => valueAt(item, keyPath) ?? item;
  if (Array.isArray(collection)) return collection.map(pick);
  return new Map(entriesOf(collection, 'map').map(([key, item]) => [key, pick(item)]));
}

export function sortBy(
  collection: unknown,
  ctx: RequestContext,
  keyPath?: unknown,
  fallback: unknown = 'bottom',
): unknown {
  if (!['top', 'bottom', 'keep', 'remove'].includes(toText(fallback))) {
    throw misuse('The fallback of sort_by must be top, bottom, keep or remove.');
  }
  const compare = comparator(ctx.locale);
  const sort = <T>(items: readonly T[], itemOf: (entry: T) => unknown): T[] => {
    const keyed = items.map((item) => ({ item, value: valueAt(itemOf(item), keyPath) }));
    const without = keyed.filter(({ value }) => value === null).map(({ item }) => item);
    const sorted = keyed
      .filter(({ value }) => value !== null)
      .sort((a, b) => compare(a.value, b.value))
      .map(({ item }) => item);
    if (fallback === 'remove') return sorted;
    if (fallback !== 'keep') return fallback === 'top' ? [...without, ...sorted] : [...sorted, ...without];
    let next = 0;
    return keyed.map(({ item, value }) => (value === null ? item : (sorted[next++] as T)));
  };
  if (!Array.isArray(collection)) return new Map(sort(entriesOf(collection, 'sort_by'), ([, item]) => item));
  return derive<unknown>(collection, ['sort', keyPath, fallback, ctx.locale], () =>
    sort<unknown>(collection, (item) => item),
  );
}
