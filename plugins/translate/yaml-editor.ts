// Sets single values in YAML, or in a page's header, with the smallest edit.
import { isDeepStrictEqual } from 'node:util';
import { PicoglotError, isRecord, parseYaml, splitHeader, type DataDocument } from 'picoglot';
import type { Path } from '../yaml-translations/index.js';
import { flowMapsOf } from './flow-maps.js';
import { applyEdits, type Edit } from './splice.js';

export interface Change {
  /** Of the map. */
  path: Path;
  values: Record<string, string | boolean>;
  /** The key next to which new keys go. Without it, they end the header. */
  beside?: string;
}

type Syntax = 'yaml' | 'page';

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'`;
const BLOCK_VALUE = new RegExp(String.raw`[ \t]*:([ \t]*)(${QUOTED}|(?:[^\s#]|(?<=\S)#| +(?=[^\s#]))*)`, 'y');
const FLOW_VALUE = new RegExp(String.raw`\s*:([ \t]*)(${QUOTED}|(?:[^\s,}]| +(?=[^\s,}#]))*)`, 'y');

const isPlain = (text: string): boolean =>
  /^(?!(?:true|false|null|yes|no|on|off)$)[a-z][\w./-]*$/i.test(text);
const spell = (value: string | boolean, quoted = false): string =>
  typeof value === 'string' && !quoted && isPlain(value) ? value : JSON.stringify(value);

function read(text: string, file: string, syntax: Syntax): DataDocument & { body: string } {
  if (syntax === 'yaml') return { ...parseYaml(text, { file }), body: '' };
  const { header, lineOf, body } = splitHeader(text, file);
  return { value: header, lineOf, body };
}

function mapAt(root: unknown, path: Path): Record<string, unknown> {
  const found = path.reduce((value, step) => (Object(value) as Record<string, unknown>)[step], root);
  return isRecord(found) ? found : {};
}

class Editor {
  readonly #document: ReturnType<typeof read>;
  readonly #lineStarts: number[];
  /** The YAML within the text. */
  readonly #start: number = 0;
  readonly #end: number;
  readonly #flowMapAt: ReturnType<typeof flowMapsOf>;

  constructor(
    private readonly text: string,
    file: string,
    syntax: Syntax,
  ) {
    this.#document = read(text, file, syntax);
    this.#lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    this.#end = text.length - this.#document.body.length;
    if (syntax === 'page' && this.#end > 0) {
      this.#start = text.indexOf('\n', text.search(/\S/)) + 1;
      this.#end = text.lastIndexOf('\n', this.#end - 2) + 1;
    }
    this.#flowMapAt = flowMapsOf(text.slice(this.#start, this.#end));
  }

  edits({ path, values, beside }: Change): Edit[] {
    const map = mapAt(this.#document.value, path);
    const entries = Object.entries(values).filter(([key, value]) => map[key] !== value);
    const added = entries.filter(([key]) => !Object.hasOwn(map, key));
    const changed = entries.filter(([key]) => Object.hasOwn(map, key));
    const flow = this.#flowMapAt(path);
    if (!flow) {
      const edits = changed.flatMap(([key, value]) =>
        this.#replace(BLOCK_VALUE, this.#keyAt(path, key)?.end, value),
      );
      const lines = added.map(([key, value]) => `${key}: ${spell(value)}`);
      return lines.length > 0 ? [...edits, ...this.#addLines(lines, path, beside)] : edits;
    }
    const anchor = flow.get(beside ?? '') ?? [...flow.values()].at(-1);
    const isJson = anchor !== undefined && this.text[this.#start + anchor.start] === '"';
    const edits = changed.flatMap(([key, value]) =>
      this.#replace(FLOW_VALUE, this.#start + (flow.get(key)?.end ?? NaN), value, isJson),
    );
    const pairs = added.map(([key, value]) => `${spell(key, isJson)}: ${spell(value, isJson)}`);
    if (pairs.length === 0) return edits;
    // In front of a key is the one place that is sure to be between two entries.
    const start = anchor ? this.#start + anchor.start : this.text.indexOf('{', this.#start) + 1;
    const indent = this.text.slice(Math.max(0, start - 200), start).match(/\n[ \t]*$/)?.[0] ?? ' ';
    return [...edits, { start, end: start, text: pairs.map((pair) => `${pair},${indent}`).join('') }];
  }

  #replace(pattern: RegExp, afterKey: number | undefined, value: string | boolean, quoted = false): Edit[] {
    if (!afterKey) return [];
    pattern.lastIndex = afterKey;
    const [, space, old] = pattern.exec(this.text) ?? [];
    if (old === undefined) return [];
    const end = pattern.lastIndex;
    const text = spell(value, quoted || old.startsWith('"'));
    // An empty value may have a comment after it, which needs its space.
    if (old === '')
      return [{ start: end - (space?.length ?? 0), end: end - (space?.length ?? 0), text: ` ${text}` }];
    return [
      { start: end - old.length, end, text: old.startsWith("'") && isPlain(text) ? `'${text}'` : text },
    ];
  }

  #line(number: number): string {
    return this.text.slice(this.#lineStarts[number - 1], this.#lineStarts[number]).replace(/\n$/, '');
  }

  #keyAt(path: Path, key: string): { line: number; indent: string; end: number } | undefined {
    const line = this.#document.lineOf([...path, key]) ?? 0;
    const [all, lead = '', name] = /^([ \t-]*)["']?(\w+)["']?/.exec(line ? this.#line(line) : '') ?? [];
    if (!all || name !== key) return undefined;
    return { line, indent: lead.replaceAll('-', ' '), end: (this.#lineStarts[line - 1] ?? 0) + all.length };
  }

  #addLines(lines: string[], path: Path, beside: string | undefined): Edit[] {
    if (beside === undefined) {
      const indent = /^\n*([ \t]*)/.exec(this.text.slice(this.#start, this.#end))?.[1] ?? '';
      const text = lines.map((line) => `${indent}${line}\n`).join('');
      return [{ start: this.#end, end: this.#end, text: this.#end > 0 ? text : `---\n${text}---\n` }];
    }
    const key = this.#keyAt(path, beside);
    if (!key) return [];
    // The value takes every line that is deeper than its key, and with `|+` the blank ones after it.
    const keepsBlanks = /: *[|>]\d?\+/.test(this.#line(key.line));
    let last = key.line;
    for (let number = last + 1; (this.#lineStarts[number - 1] ?? Infinity) < this.#end; number++) {
      const line = this.#line(number);
      const depth = line.search(/\S/);
      if (depth >= 0 && depth <= key.indent.length && !line.startsWith(`${key.indent}- `)) break;
      if (depth >= 0 || keepsBlanks) last = number;
    }
    const start = (this.#lineStarts[last - 1] ?? 0) + this.#line(last).length;
    return [{ start, end: start, text: lines.map((line) => `\n${key.indent}${line}`).join('') }];
  }
}

function readsAsMeant(text: string, edited: string, changes: readonly Change[], syntax: Syntax): boolean {
  const wanted = read(text, '', syntax);
  for (const { path, values } of changes) Object.assign(mapAt(wanted.value, path), values);
  try {
    const found = read(edited, '', syntax);
    return found.body === wanted.body && isDeepStrictEqual(found.value, wanted.value);
  } catch {
    return false;
  }
}

/** The edits are tried out: they are returned only if the result reads as the old text with the changes. */
export function editsFor(text: string, file: string, syntax: Syntax, changes: readonly Change[]): Edit[] {
  const editor = new Editor(text, file, syntax);
  const edits = changes.flatMap((change) => editor.edits(change));
  if (readsAsMeant(text, applyEdits(text, edits), changes, syntax)) return edits;
  const [example] = changes.flatMap(({ values }) => Object.entries(values));
  throw new PicoglotError({
    code: 'stamp-failed',
    file,
    message: 'The YAML is written in a way that cannot be added to safely, so the file is left as it is.',
    hint: `Write it as plain "name: value" lines, or add "${example?.join(': ') ?? ''}" by hand.`,
  });
}
