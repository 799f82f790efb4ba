import { toLocale } from './locale.js';
import { toText } from './values.js';

const collators = new Map<string | undefined, Intl.Collator>();

function collatorFor(locale: string | undefined): Intl.Collator {
  let collator = collators.get(locale);
  if (!collator) collators.set(locale, (collator = new Intl.Collator(toLocale(locale) ?? 'en')));
  return collator;
}

function toNumber(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  return typeof value === 'string' && /^-?\d+(?:\.\d+)?$/.test(value) ? Number(value) : NaN;
}

/** Orders numbers by size, also where they are written as text, and all other text as `locale` does. */
export function comparator(locale: string | undefined): (a: unknown, b: unknown) => number {
  const collator = collatorFor(locale);
  return (a, b) => {
    const difference = toNumber(a) - toNumber(b);
    return Number.isNaN(difference) ? collator.compare(toText(a), toText(b)) : difference;
  };
}

export const compareCodeUnits = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
