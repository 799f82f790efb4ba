// Edits of a Markdown text, line by line, that keep the quotes and lists around them intact.
import type { Block, Mark } from './blocks.js';

const BLANK = /^[\s>]*$/;
const ITEM_MARKER = /[ \t>]*(?:[-+*:~]|\d{1,9}[.)]|\[\^[^\]]*\]:)[ \t]{0,4}/y;

export class Lines {
  readonly #written: readonly string[];
  readonly #lines: (string | undefined)[];
  readonly #inserted = new Map<number, string[]>();
  readonly #markersFrom = new Map<number, number>();

  constructor(written: readonly string[]) {
    this.#written = written;
    this.#lines = [...written];
  }

  /** A list's range takes in the blank lines after it. This leaves them out. */
  endOf({ start, end }: Block): number {
    while (end > start + 1 && BLANK.test(this.#written[end - 1] ?? '')) end--;
    return end;
  }

  remove(start: number, end: number): void {
    this.#lines.fill(undefined, start, end);
  }

  replace(start: number, end: number, text: string): void {
    this.remove(start, end);
    this.#lines[start] = text;
  }

  replaceMark({ line, written }: Mark, replacement: string): void {
    const text = this.#lines[line];
    const at = text?.lastIndexOf(written) ?? -1;
    if (text === undefined || at < 0) return;
    const [before, after] = [text.slice(0, at), text.slice(at + written.length)];
    const rest = (before + after.trimStart()).trimEnd();
    this.#lines[line] = replacement ? before + replacement + after : BLANK.test(rest) ? undefined : rest;
  }

  hasRemoved(start: number, end: number): boolean {
    return this.#lines.slice(Math.max(start, 0), end).includes(undefined);
  }

  /** Returns whether there were any. */
  removeBlanks(start: number, end: number): boolean {
    let found = false;
    for (let line = start; line < end; line++) {
      if (!BLANK.test(this.#lines[line] ?? 'removed')) continue;
      this.#lines[line] = undefined;
      found = true;
    }
    return found;
  }

  insertAfter(line: number, text: string): void {
    this.#inserted.set(line, [...(this.#inserted.get(line) ?? []), text]);
  }

  /** What stands in front of a block's own text on its first line: as many `>` as `quotes`, and spaces. */
  indentOf({ start }: Block, quotes: number): string {
    return new RegExp(`^(?:[^>]*>){${quotes}}[ \\t]*`).exec(this.#written[start] ?? '')?.[0] ?? '';
  }

  /** Puts the first `count` list markers of a removed line in front of another. */
  moveMarkers(from: number, to: number, count: number): void {
    // An item further in has brought those of the items around it along.
    if (this.#markersFrom.get(to) === from) return;
    this.#markersFrom.set(to, from);
    const source = this.#written[from] ?? '';
    let end = (ITEM_MARKER.lastIndex = 0);
    for (let left = count; left > 0 && ITEM_MARKER.test(source); left--) end = ITEM_MARKER.lastIndex;
    this.edit(to, (text) => source.slice(0, end) + text.slice(Math.min(end, text.search(/[^ \t>]|$/))));
  }

  firstKept({ start, end }: Block): number {
    while (start < end - 1 && this.#lines[start] === undefined) start++;
    return start;
  }

  edit(line: number, change: (text: string) => string): void {
    const text = this.#lines[line];
    if (text !== undefined) this.#lines[line] = change(text);
  }

  /** Blank lines are added in front of the `anchors`, so that these keep their numbers. */
  join(anchors: ReadonlySet<number>): string {
    const result: string[] = [];
    for (const [line, text] of this.#lines.entries()) {
      while (anchors.has(line) && result.length < line) result.push('');
      if (text !== undefined) result.push(text);
      result.push(...(this.#inserted.get(line) ?? []));
    }
    return `${result.join('\n').trimEnd()}\n`;
  }
}
