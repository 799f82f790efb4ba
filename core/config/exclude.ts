// The setting `content_exclude`.
import type { Files } from '../plugin.js';

const WILDCARDS: Record<string, string> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };

const toSource = (pattern: string): string =>
  pattern
    .normalize()
    .replace(/^\.?\/|\/$/g, '')
    .replace(/\*\*\/?|[*?]|[$()+.[\\\]^{|}]/g, (mark) => WILDCARDS[mark] ?? `\\${mark}`);

/** A pattern is a path from the content folder, and also covers all below that. */
export function without(patterns: readonly string[], files: Files): Files {
  if (patterns.length === 0) return files;
  const excluded = new RegExp(`^(?:${patterns.map(toSource).join('|')})(?:/|$)`, 'i');
  return new Map([...files].filter(([name]) => !excluded.test(name)));
}
