// Finds the reader's place in a long menu without asking each item whether it is active.
import { memoize, type RequestContext } from 'picoglot';
import type { MenuItem } from './item.js';

/** For each route, the first item that leads there by itself or through a child. */
const positionsIn = memoize((items: readonly Partial<MenuItem>[]) => {
  const positions = new Map<string, number>();
  const add = ({ route, fragment, children = [] }: Partial<MenuItem>, at: number): void => {
    if (route !== undefined && !fragment && !positions.has(route)) positions.set(route, at);
    for (const child of children) add(child, at);
  };
  items.forEach(add);
  return positions;
});

/** The index of the item for the current page or for the nearest folder above it, else 0. */
export function menuPosition({ page }: RequestContext, items: unknown): number {
  if (!page || !Array.isArray(items)) return 0;
  const positions = positionsIn(items);
  for (const names = page.route.split('/'); names.length > 0; names.pop()) {
    const at = positions.get(names.join('/'));
    if (at !== undefined) return at;
  }
  return 0;
}
