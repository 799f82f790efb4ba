// The comparisons of PHP 8.
import { isPage } from 'picoglot';
import { arrayOf, isArray, type PhpArray } from './array.js';
import { DateTime } from './date-time.js';
import { isNull, isTrue, numericValue, text, unwrap } from './values.js';

const order = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

/** Spares the full test for most text, which cannot be a number by its first character. */
const asNumber = (value: unknown): number | undefined =>
  typeof value === 'number'
    ? value
    : typeof value === 'string' && value.charCodeAt(0) <= 57
      ? numericValue(value)
      : undefined;

function compareArrays(a: PhpArray, b: PhpArray): number {
  if (a.size !== b.size) return order(a.size, b.size);
  for (const [key, value] of a.entries()) {
    const other = b.get(key);
    const result = other === undefined ? 1 : compare(value, other);
    if (result) return result;
  }
  return 0;
}

/** `<=>`, and with it `==`, `<` and the rest. */
export function compare(left: unknown, right: unknown): number {
  if (left === right) return 0;
  const a = unwrap(left);
  const b = unwrap(right);
  if (typeof a !== 'string' || typeof b !== 'string') {
    if (isNull(a) && typeof b === 'string') return order('', b);
    if (isNull(b) && typeof a === 'string') return order(a, '');
    if (isNull(a) || isNull(b) || typeof a === 'boolean' || typeof b === 'boolean')
      return order(isTrue(a), isTrue(b));
    if (isPage(a) && isPage(b)) return order(a.id, b.id);
    if (a instanceof DateTime && b instanceof DateTime) return order(a.timestamp, b.timestamp);
    if (isArray(a) !== isArray(b)) return isArray(a) ? 1 : -1;
    const [first, second] = [arrayOf(a), arrayOf(b)];
    if (first && second) return compareArrays(first, second);
  }
  const x = asNumber(a);
  const y = x === undefined ? undefined : asNumber(b);
  return y === undefined ? order(text(a), text(b)) : order(x, y);
}

/** `===` */
export function isSame(left: unknown, right: unknown): boolean {
  if ((unwrap(left) ?? null) === (unwrap(right) ?? null)) return true;
  if (isPage(left) && isPage(right)) return left.id === right.id;
  const [a, b] = [arrayOf(left), arrayOf(right)];
  if (!a || a.size !== b?.size) return false;
  return a.values.every((value, at) => a.keyAt(at) === b.keyAt(at) && isSame(value, b.values[at]));
}

export function contains(collection: unknown, item: unknown): boolean {
  const [whole, part] = [unwrap(collection), unwrap(item)];
  if (typeof whole !== 'string') return arrayOf(whole)?.values.some((each) => !compare(part, each)) ?? false;
  return (typeof part === 'string' || typeof part === 'number') && whole.includes(text(part));
}
