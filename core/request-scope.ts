import { AsyncLocalStorage } from 'node:async_hooks';
import type { RequestContext } from './plugin.js';

const scope = new AsyncLocalStorage<RequestContext | undefined>();

/** The request in progress, for getters on objects that requests share. */
export const currentRequest = (): RequestContext | undefined => scope.getStore();

let rendering = 0;
// While the scope is on, Node tracks every tick and write, also those of cached responses, which need none.
const idle = setTimeout(() => rendering === 0 && scope.disable(), 250).unref();

export async function inRequest<T>(ctx: RequestContext, work: () => Promise<T>): Promise<T> {
  rendering++;
  try {
    return await scope.run(ctx, work);
  } finally {
    if (--rendering === 0) idle.refresh();
  }
}

export function inRequestNow<T>(ctx: RequestContext, work: () => T): T {
  idle.refresh();
  return scope.run(ctx, work);
}

/**
 * Where a request keeps what is memoized by it. In a WeakMap, a value that refers to its key would carry the
 * request and its HTML into the old generation of the heap.
 */
export const MEMOIZED = Symbol('memoized');

/**
 * Computes once per object (a site, a page list, a page, a file) and keeps the result as long as the object.
 * `compute` runs outside any request, so one visitor's Host header cannot end up in what others see.
 */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new WeakMap<object, Value>();
  return (key) => {
    const own = (key as { [MEMOIZED]?: Map<object, Value> })[MEMOIZED];
    const store = own ?? results;
    const name = own ? results : key;
    const known = store.get(name);
    if (known !== undefined || store.has(name)) return known as Value;
    const value = scope.run(undefined, compute, key);
    store.set(name, value);
    return value;
  };
}
