// Sets single values in a TOML header with the smallest edit.
import { isDeepStrictEqual } from 'node:util';
import type { Edit } from 'picoglot';
import type { Path } from '../../yaml-translations/index.js';
import { endOfBrackets, mapAt, quote, valueAt, type Parsed, type ValueChange } from './changes.js';

const KEY = String.raw`(?:[\w-]+|"(?:[^"\\\n]|\\.)*"|'[^'\n]*')`;
const KEYS = String.raw`${KEY}(?:[ \t]*\.[ \t]*${KEY})*`;
const STATEMENT = new RegExp(
  String.raw`^[ \t]*(?:(?<brackets>\[\[?)[ \t]*(?<table>${KEYS})|(?<key>${KEYS})[ \t]*=[ \t]*)`,
  'gm',
);
const SCALAR = /"""(?:[^\\]|\\[^])*?"{3,5}|'''[^]*?'{3,5}|"(?:[^"\\]|\\.)*"|'[^']*'|[^#\n]*[^#\s]/y;

interface Assignment {
  lineStart: number;
  start: number;
  end: number;
}

const idOf = (path: Path): string => JSON.stringify(path);
const stepsOf = (keys: string): string[] =>
  (keys.match(new RegExp(KEY, 'g')) ?? []).map((key) => key.replace(/^["']|["']$/g, ''));

export class TomlEditor {
  readonly #assignments = new Map<string, Assignment>();
  /** Where a table's next key goes: keys after the next `[table]` would belong to that. */
  readonly #tableEnds = new Map<string, number>();

  constructor(
    private readonly text: string,
    private readonly parsed: Parsed,
  ) {
    const header = text.slice(0, text.length - parsed.body.length);
    const statements = new RegExp(STATEMENT);
    const counts = new Map<string, number>();
    let table: Path = [];
    this.#tableEnds.set(idOf(table), this.#nextLine(header.indexOf('+++')));
    for (let match; (match = statements.exec(header));) {
      const { brackets, table: name, key = '' } = match.groups ?? {};
      if (name) {
        const index = counts.get(name) ?? 0;
        counts.set(name, index + 1);
        table = brackets === '[[' ? [...stepsOf(name), index] : stepsOf(name);
      } else {
        const start = (SCALAR.lastIndex = statements.lastIndex);
        const isNested = /[[{]/.test(header.charAt(start));
        const end = isNested ? endOfBrackets(header, start) : start + (SCALAR.exec(header)?.[0].length ?? 0);
        this.#assignments.set(idOf([...table, ...stepsOf(key)]), { lineStart: match.index, start, end });
        statements.lastIndex = end;
      }
      this.#tableEnds.set(idOf(table), this.#nextLine(statements.lastIndex));
    }
  }

  #nextLine(at: number): number {
    return this.text.indexOf('\n', at) + 1;
  }

  edits({ path, values }: ValueChange): Edit[] {
    const map = mapAt(this.parsed.value, path);
    return Object.entries(values).flatMap(([key, value]): Edit[] => {
      if (isDeepStrictEqual(valueAt(map, [key]), value)) return [];
      const old = this.#assignments.get(idOf([...path, key]));
      if (value === undefined)
        return old ? [{ start: old.lineStart, end: this.#nextLine(old.end), text: '' }] : [];
      const isLiteral =
        old && this.text[old.start] === "'" && typeof value === 'string' && !/['\p{Cc}]/u.test(value);
      if (old) return [{ start: old.start, end: old.end, text: isLiteral ? `'${value}'` : quote(value) }];
      const end = this.#tableEnds.get(idOf(path));
      const line = `${/^[\w-]+$/.test(key) ? key : quote(key)} = ${quote(value)}\n`;
      return end === undefined ? [] : [{ start: end, end, text: line }];
    });
  }
}
