// The number conversions of PHP's sprintf, without padding.
import { toText } from 'picoglot';

const RADIX: Record<string, number> = { b: 2, o: 8, u: 10, x: 16, X: 16 };
const MOST_DECIMALS = 53;

/** As PHP casts: text counts up to its first character that is no part of a number. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  return Number(/^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i.exec(toText(value))?.[0] ?? 0);
}

function toInteger(value: unknown): bigint {
  const digits = typeof value === 'string' && /^[+-]?\d{1,19}$/.test(value);
  const number = toNumber(value);
  return BigInt.asIntN(
    64,
    digits ? BigInt(value) : Number.isFinite(number) ? BigInt(Math.trunc(number)) : 0n,
  );
}

/** PHP rounds a tie to the even digit, JavaScript away from zero. `exact` has all digits of the number. */
function halfToEven(rounded: string, exact: string): string {
  const [digits = '', exponent] = exact.split(/(?=e)/);
  const kept = digits.slice(0, rounded.replace(/e.*/, '').length);
  const isTie = /^\.?50*$/.test(digits.slice(kept.length));
  return isTie && /[02468]$/.test(kept) ? kept + (exponent ?? '') : rounded;
}

const scientific = (size: number, decimals: number): string =>
  halfToEven(size.toExponential(decimals), size.toExponential(100));

function fixed(size: number, decimals: number): string {
  if (size < 1e21) return halfToEven(size.toFixed(decimals), size.toFixed(100));
  return `${BigInt(size)}${(0).toFixed(decimals).slice(1)}`;
}

function general(size: number, digits: number): string {
  const [mantissa = '', exponent = ''] = scientific(size, digits - 1).split('e');
  const trimmed = (text: string): string => (text.includes('.') ? text.replace(/\.?0*$/, '') : text);
  if (Number(exponent) >= -4 && Number(exponent) < digits)
    return trimmed(fixed(size, digits - 1 - Number(exponent)));
  return `${trimmed(mantissa).replace(/^\d$/, '$&.0')}e${exponent}`;
}

function float(number: number, letter: string, precision = 6): string {
  if (Number.isNaN(number)) return 'NaN';
  const [size, decimals] = [Math.abs(number), Math.min(precision, MOST_DECIMALS)];
  const sign = number < 0 ? '-' : '';
  if (size === Infinity) return `${sign}INF`;
  if (/f/i.test(letter)) return sign + fixed(size, decimals);
  const text = /e/i.test(letter) ? scientific(size, decimals) : general(size, decimals || 1);
  return sign + (/[EGH]/.test(letter) ? text.toUpperCase() : text);
}

export function convertNumber(value: unknown, letter: string, precision?: number): string {
  if (letter === 'd') return String(toInteger(value));
  if (letter === 'c') return String.fromCharCode(Number(BigInt.asUintN(8, toInteger(value))));
  const radix = RADIX[letter];
  if (!radix) return float(toNumber(value), letter, precision);
  const digits = BigInt.asUintN(64, toInteger(value)).toString(radix);
  return letter === 'X' ? digits.toUpperCase() : digits;
}
