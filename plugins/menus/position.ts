// Finds the reader's place in a long menu without asking each item whether it is active.
import { memoize, type RequestContext } from 'picoglot';
import type { Target } from './item.js';

interface Nested extends Target {
  readonly children?: readonly Nested[];
}

/** For each route, the first item that leads there by itself or through a child. */
const positionsIn = memoize((items: readonly Nested[]) => {
  const positions = new Map<string, number>();
  const add = ({ route, fragment, children = [] }: Nested, at: number): void => {
    if (route !== undefined && !fragment && !positions.has(route)) positions.set(route, at);
    for (const child of children) add(child, at);
  };
  items.forEach(add);
  return positions;
});

/** The index of the item for the current page, or for the nearest folder above it. */
export function menuPosition({ page, site }: RequestContext, items: readonly Nested[]): number | undefined {
  if (!page || page.isErrorPage) return undefined;
  const positions = positionsIn(items);
  for (const names = page.route.split('/'); names.length > 0; names.pop()) {
    const route = names.join('/');
    const at = positions.get(route);
    if (at === undefined) continue;
    // Every page lies below its language's home.
    return route === page.route || site.api('MultiLanguage').split(route)?.slug !== '' ? at : undefined;
  }
  return undefined;
}
