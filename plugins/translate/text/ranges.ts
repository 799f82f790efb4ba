// Where the words stand in a table's row and in HTML.
import { TAG, hasWords } from './pieces.js';

export interface Range {
  start: number;
  end: number;
  isAlt?: boolean;
}

export function trimmed(text: string, start: number, end: number): Range {
  while (end > start && ' \t\n'.includes(text.charAt(end - 1))) end--;
  while (start < end && ' \t\n'.includes(text.charAt(start))) start++;
  return { start, end };
}

export function cellsIn(text: string, from: number, to: number): Range[] {
  const row = trimmed(text, from, to);
  const cells: Range[] = [];
  let start = row.start;
  const marks = text.slice(row.start, row.end).matchAll(/\\.|(?<!`)(`+)[^`]+\1(?!`)|\|/g);
  for (const { 0: mark, index } of marks) {
    if (mark !== '|') continue;
    if (index > 0) cells.push(trimmed(text, start, row.start + index));
    start = row.start + index + 1;
  }
  return start < row.end ? [...cells, trimmed(text, start, row.end)] : cells;
}

const INLINE = new Set(
  'a abbr b bdi bdo big br cite code data del dfn em font i img ins kbd mark q rp rt ruby s samp small span strike strong sub sup time tt u var wbr'.split(
    ' ',
  ),
);
const WORDLESS = String.raw`<!--[^]*?(?:-->|$)|<[?!][^>]*>|<(script|style|pre|textarea|svg|math)(?=[\s>])[^]*?(?:<\/\1\s*>|$)`;
const TAGS = new RegExp(`${WORDLESS}|${TAG}`, 'gi');
const ALT = /\salt\s*=\s*(?:"([^"]*)"|'([^']*)')/dgi;

/** Each run of text between tags that lay a page out, and the alt texts of images that stand in none. */
export function textsIn(text: string, from: number, to: number): Range[] {
  const found: Range[] = [];
  const take = (start: number, end: number): void => {
    const run = trimmed(text, start, end);
    const written = text.slice(run.start, run.end);
    if (hasWords(written.replace(/\n[ \t>]*/g, ' '), 'html')) return void found.push(run);
    for (const { indices } of written.matchAll(ALT)) {
      const [first, last] = indices?.[1] ?? indices?.[2] ?? [0, 0];
      if (last > first) found.push({ ...trimmed(text, run.start + first, run.start + last), isAlt: true });
    }
  };
  let start = from;
  for (const { 0: tag, index } of text.slice(from, to).matchAll(TAGS)) {
    if (INLINE.has(/^<\/?([\w:-]+)/.exec(tag)?.[1]?.toLowerCase() ?? '')) continue;
    take(start, from + index);
    start = from + index + tag.length;
  }
  take(start, to);
  return found;
}
