// How PHP turns a value into text, a number or a truth.
import { Html, isPage, isRecord } from 'picoglot';
import { arrayOf, isArray } from './array.js';

const LEADING_NUMBER = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*/i;

export const isNull = (value: unknown): value is null | undefined => value === null || value === undefined;

/** Markup counts as the text that it holds. */
export const unwrap = (value: unknown): unknown => (value instanceof Html ? value.html : value);

/** What a capture or a macro gives. Markup is always true, so Twig makes none of empty text. */
export const markup = (html: string): Html | '' => html && new Html(html);

/** In PHP, what a plugin gives is plain text, and so false when it is empty. */
export const fromPlugin = (value: unknown): unknown => (value instanceof Html && !value.html ? '' : value);

/** With 14 digits, which hides the errors of binary fractions. */
function numberText(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NAN' : value > 0 ? 'INF' : '-INF';
  const rounded = Number(value.toPrecision(14));
  const [digits = '', exponent = ''] = rounded.toExponential().split('e');
  if (Number(exponent) >= -4 && Number(exponent) < 14) return String(rounded);
  return `${digits.includes('.') ? digits : `${digits}.0`}E${exponent}`;
}

export function text(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(value);
  if (value === true) return '1';
  if (!value || typeof value === 'function') return '';
  return isArray(value) ? 'Array' : (value as { toString(): string }).toString();
}

/** The number that a text is as a whole, if it is one. */
export function numericValue(value: string): number | undefined {
  return LEADING_NUMBER.exec(value)?.[0].length === value.length ? Number(value) : undefined;
}

export function number(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string' || value instanceof Html)
    return Number(LEADING_NUMBER.exec(String(value))?.[0] ?? 0);
  return Number(isTrue(value));
}

export const integer = (value: unknown): number => Math.trunc(number(value));

export function isTrue(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value) && value !== '0';
  if (value instanceof Html || isPage(value)) return true;
  if (value instanceof Map) return value.size > 0;
  return isRecord(value) ? Object.keys(value).length > 0 : arrayOf(value)?.size !== 0;
}

/** Twig's `is empty`, for which zero is something. */
export const isEmpty = (value: unknown): boolean =>
  value !== 0 && unwrap(value) !== '0' && !isTrue(unwrap(value));

export function round(value: number, precision: number, method = 'common'): number {
  const factor = 10 ** precision;
  if (method === 'ceil' || method === 'floor') return Math[method](value * factor) / factor;
  if (method !== 'common') throw new Error('The method of round must be common, ceil or floor.');
  // Halves go away from zero, also those that a binary fraction falls just short of.
  return (Math.sign(value) * Math.round(Number(Math.abs(value * factor).toPrecision(15)))) / factor;
}
