import { PhpArray, arrayOf } from '../php/array.js';
import { compare, contains } from '../php/compare.js';
import { matches } from '../php/pattern.js';
import { integer, number, numericValue, text, unwrap } from '../php/values.js';

/** A range's ends may come from a visitor. */
const LONGEST_RANGE = 1_000_000;

export function range(low: unknown, high: unknown, step: unknown = 1): PhpArray {
  const letterCode = (end: unknown): number | undefined =>
    typeof end === 'string' && numericValue(end) === undefined ? end.codePointAt(0) : undefined;
  const [firstLetter, lastLetter] = [letterCode(low), letterCode(high)];
  const isLetters = firstLetter !== undefined && lastLetter !== undefined;
  const [from, to] = isLetters ? [firstLetter, lastLetter] : [number(low), number(high)];
  const stride = Math.abs(number(step)) * (to < from ? -1 : 1);
  if (!stride) throw new Error('The step of a range cannot be 0.');
  // The allowance is for steps such as 0.1, which a binary fraction overshoots.
  const length = Math.floor((to - from) / stride + 1e-9) + 1;
  if (length > LONGEST_RANGE) throw new Error(`A range cannot have more than ${LONGEST_RANGE} items.`);
  const numbers = Array.from({ length }, (_, at) => from + at * stride);
  return new PhpArray(isLetters ? numbers.map((code) => String.fromCodePoint(code)) : numbers);
}

/** Of two arrays, their union. */
function add(a: unknown, b: unknown): unknown {
  const [left, right] = [arrayOf(a), arrayOf(b)];
  if (!left || !right) return number(a) + number(b);
  return PhpArray.from([
    ...left.entries(),
    ...right.entries().filter(([key]) => left.get(key) === undefined),
  ]);
}

function divisor(value: number): number {
  if (value === 0) throw new Error('Division by zero.');
  return value;
}

const onText =
  (test: (whole: string, part: string) => boolean) =>
  (a: unknown, b: unknown): boolean => {
    const whole = unwrap(a);
    const part = unwrap(b);
    return typeof whole === 'string' && typeof part === 'string' && test(whole, part);
  };

/** By the type of their node. */
export const OPERATORS: Record<string, (a: unknown, b: unknown) => unknown> = {
  add,
  subtract: (a, b) => number(a) - number(b),
  multiply: (a, b) => number(a) * number(b),
  divide: (a, b) => number(a) / divisor(number(b)),
  divide_and_floor: (a, b) => Math.floor(number(a) / divisor(number(b))),
  modulo: (a, b) => integer(a) % divisor(integer(b)),
  power: (a, b) => number(a) ** number(b),
  bitwise_and: (a, b) => Number(BigInt(integer(a)) & BigInt(integer(b))),
  bitwise_or: (a, b) => Number(BigInt(integer(a)) | BigInt(integer(b))),
  bitwise_xor: (a, b) => Number(BigInt(integer(a)) ^ BigInt(integer(b))),
  concatenate: (a, b) => text(a) + text(b),
  range,
  spaceship: compare,
  is_equal_to: (a, b) => compare(a, b) === 0,
  is_not_equal_to: (a, b) => compare(a, b) !== 0,
  is_less_than: (a, b) => compare(a, b) < 0,
  is_less_than_or_equal_to: (a, b) => compare(a, b) <= 0,
  is_greater_than: (a, b) => compare(b, a) < 0,
  is_greater_than_or_equal_to: (a, b) => compare(b, a) <= 0,
  is_in: (a, b) => contains(b, a),
  is_not_in: (a, b) => !contains(b, a),
  starts_with: onText((whole, part) => whole.startsWith(part)),
  ends_with: onText((whole, part) => whole.endsWith(part)),
  matches: (a, b) => Number(matches(text(a), text(b))),
};
