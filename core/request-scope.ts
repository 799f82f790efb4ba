import { AsyncLocalStorage } from 'node:async_hooks';
import type { RequestContext } from './plugin.js';

const scope = new AsyncLocalStorage<RequestContext | undefined>();

/** The request in progress, for getters on objects that requests share. */
export const currentRequest = (): RequestContext | undefined => scope.getStore();

export const inRequest = <T>(ctx: RequestContext | undefined, work: () => T): T => scope.run(ctx, work);

/**
 * Computes once per object (a site, a page list, a page, a file) and keeps the result as long as the object.
 * `compute` runs outside any request, so one visitor's Host header cannot end up in what others see.
 */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Value;
    const value = inRequest(undefined, () => compute(key));
    results.set(key, value);
    return value;
  };
}
