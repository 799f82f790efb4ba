import { Html } from 'picoglot';
import { PhpArray, arrayOf, isSourceFile, toKey, toPlain } from './array.js';
import { text } from './values.js';

/** `target.key`, `target[key]` and, with `args`, `target.key(…)`. Undefined where there is no such thing. */
export function attributeOf(target: unknown, key: unknown, args?: readonly unknown[]): unknown {
  if (typeof target !== 'object' || target === null || target instanceof Html) return undefined;
  if (target instanceof PhpArray || Array.isArray(target)) return arrayOf(target)?.get(toKey(key));
  const name = typeof key === 'string' ? key : String(toKey(key));
  if (target instanceof Map) return target.has(name) ? target.get(name) : target.get(toKey(name));
  const value = (target as Record<string, unknown>)[name];
  if (typeof value !== 'object' && typeof value !== 'function') return value;

  // What every object inherits, and a page's file on disk, are not for templates.
  if (name in Object.prototype && !Object.hasOwn(target, name)) return undefined;
  if (isSourceFile(value)) return undefined;
  if (typeof value !== 'function') return value;
  if (!args && value.length > 0) return undefined;
  const plainArgs = args?.map((arg) => (arg instanceof Html ? text(arg) : toPlain(arg)));
  return (value.apply(target, plainArgs) as unknown) ?? null;
}
