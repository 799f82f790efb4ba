// What the editors of YAML, JSON and TOML have in common.
import { isRecord, type DataDocument } from 'picoglot';
import type { Path } from '../../yaml-translations/index.js';
import type { HeaderValue } from '../contract.js';

export interface ValueChange {
  /** Of a map, or of a list with `append`. */
  path: Path;
  values: Readonly<Record<string, HeaderValue>>;
  /** The key next to which new keys go. Without it, they end the header or the file. */
  beside?: string | undefined;
  /** In braces, new keys go after `beside`, and not in front of it. */
  after?: true;
  /** The values make a new item at the end of the list. */
  append?: true;
}

export interface Parsed extends DataDocument {
  body: string;
  format: 'yaml' | 'toml' | 'json' | undefined;
  unreadLine?: number | undefined;
}

export const QUOTED = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*'`;

export const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce(
    (value, step) =>
      Object.hasOwn(Object(value) as object, step) ? (value as Record<string, unknown>)[step] : undefined,
    root,
  );

export function mapAt(root: unknown, path: Path): Record<string, unknown> {
  const found = valueAt(root, path);
  return isRecord(found) ? found : {};
}

/** JSON's spelling, which YAML and TOML read too. They refuse some characters that JSON leaves bare. */
export const quote = (value: NonNullable<HeaderValue>): string =>
  typeof value === 'object'
    ? `[${value.map(quote).join(', ')}]`
    : JSON.stringify(value).replace(
        /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
        (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );

/** Where the list or map that opens at `start` ends. */
export function endOfBrackets(text: string, start: number): number {
  const marks = new RegExp(String.raw`(?<![\p{L}\p{N}])(?:${QUOTED})|(?<=\s)#.*|[[\]{}]`, 'gu');
  marks.lastIndex = start;
  for (let depth = 0, mark; (mark = marks.exec(text));) {
    if ('[{'.includes(mark[0])) depth++;
    else if (']}'.includes(mark[0]) && --depth === 0) return marks.lastIndex;
  }
  return text.length;
}

/** Lines are counted from 1. */
export class Lines {
  readonly #starts: number[];

  constructor(private readonly text: string) {
    this.#starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  start(line: number): number {
    return this.#starts[line - 1] ?? this.text.length;
  }

  at(line: number): string {
    return this.text.slice(this.start(line), this.start(line + 1)).replace(/\n$/, '');
  }

  end(line: number): number {
    return this.start(line) + this.at(line).length;
  }
}
