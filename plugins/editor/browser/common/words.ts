import type { Words } from '../protocol.js';
import { Failed } from './api.js';
import { recall } from './storage.js';

export let words: Words;

export async function loadWords(): Promise<void> {
  const wanted = [recall('language') ?? [], navigator.languages].flat().map((code) => ['lang', code]);
  words = (await (await fetch(`/words?${new URLSearchParams(wanted).toString()}`)).json()) as Words;
  Object.assign(document.documentElement, { lang: words.code, dir: words.direction });
}

export const formatNumber = (number: number): string => number.toLocaleString(words.code);

/** `name` is a key of the catalogue without `editor_`. */
export const t = (name: string, values: Record<string, string | number> = {}): string =>
  (words.texts[name] ?? name).replace(/\{(\w+)\}/g, (written, key: string) => {
    const value = values[key] ?? written;
    return typeof value === 'number' ? formatNumber(value) : value;
  });

const TRANSLATED_FAILURES = ['offline', 'locked', 'conflict', 'name_taken', 'name_invalid'];

export function explain(error: unknown): string {
  if (error instanceof Failed && TRANSLATED_FAILURES.includes(error.code)) return t(error.code);
  return error instanceof Error ? error.message : String(error);
}
