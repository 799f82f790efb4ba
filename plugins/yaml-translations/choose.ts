import type { Entry } from './nodes.js';

const normalize = (code: string): string => code.toLowerCase().replaceAll('_', '-');
const baseOf = (code: string): string => normalize(code).split('-', 1)[0] ?? '';

function scriptOf(code: string): string | undefined {
  try {
    return new Intl.Locale(normalize(code)).maximize().script;
  } catch {
    return undefined;
  }
}

/** The exact language, else the same base language. Entries without a value are passed over. */
export function entryFor(entries: readonly Entry[], code: string): Entry | undefined {
  const base = baseOf(code);
  const related = entries.filter((entry) => entry.shown && baseOf(entry.language) === base);
  const exact = related.find((entry) => normalize(entry.language) === normalize(code));
  if (exact ?? related.length < 2) return exact ?? related[0];
  // A reader of zh-TW is better served by zh-Hant than by zh.
  const script = scriptOf(code);
  const legible = related.filter((entry) => scriptOf(entry.language) === script);
  return legible.find((entry) => normalize(entry.language) === base) ?? legible[0] ?? related[0];
}

/** What the others are translations of: `default`, else the first. */
export const originalOf = (entries: readonly [Entry, ...Entry[]]): Entry =>
  entryFor(entries, 'default') ?? entries.find((entry) => entry.shown) ?? entries[0];
