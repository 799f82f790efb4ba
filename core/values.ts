// Loosely typed values, as YAML files and templates hand them over.
import { Html } from './html.js';

/** A plain map of keys to values: no list, page or other instance. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** A single value as text. Empty for nothing, a list or a map. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'boolean' || value instanceof Html
    ? String(value)
    : '';
}

/** Reads `true`, `yes`, `on`, `1` and their opposites. Nothing for any other value. */
export function toSwitch(value: unknown): boolean | undefined {
  const text = toText(value).trim();
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
}

/** Assigns a key from a user's file, which may be `__proto__`. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
