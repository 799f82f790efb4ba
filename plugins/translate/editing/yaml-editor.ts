// Sets single values in YAML or JSON with the smallest edit.
import { isDeepStrictEqual } from 'node:util';
import type { Edit } from 'picoglot';
import type { Path } from '../../yaml-translations/index.js';
import type { HeaderValue } from '../contract.js';
import { Lines, QUOTED, endOfBrackets, mapAt, quote, valueAt } from './changes.js';
import type { Parsed, ValueChange } from './changes.js';
import { flowMapsOf, type FlowKey } from './flow-maps.js';

type Value = NonNullable<HeaderValue>;

const BLOCK_VALUE = new RegExp(
  String.raw`[ \t\u00a0\u202f]*[:：]([ \t]*)((?:${QUOTED})(?=[ \t]*(?:#|\n|$))|(?:[^\s#]|(?<=\S)#|[^\S\n]+(?=[^\s#]))*)`,
  'y',
);
const FLOW_VALUE = new RegExp(String.raw`\s*:(\s*)(${QUOTED}|(?:[^\s,}]| +(?=[^\s,}#]))*)`, 'y');

/** What every YAML reader takes for this very text. */
const isPlain = (text: string): boolean =>
  /^(?!(?:true|false|null|yes|no|on|off|y|n)$)\p{L}(?:[\p{L}\p{M}\p{N}\p{P} ]*[\p{L}\p{M}\p{N}\p{P}])?$/iu.test(
    text,
  ) && !/[:：#[\]{}]/.test(text);
const spell = (value: Value, quoted = false): string =>
  typeof value === 'string' && !quoted && isPlain(value) ? value : quote(value);
const spellInFlow = (value: Value, quoted: boolean): string =>
  spell(value, quoted || /[, ]/.test(String(value)));

interface BlockKey {
  line: number;
  indent: string;
  end: number;
}

export class YamlEditor {
  readonly #lines: Lines;
  /** The YAML within the text. */
  readonly #start: number = 0;
  readonly #end: number;
  readonly #flowMapAt: ReturnType<typeof flowMapsOf>;

  constructor(
    private readonly text: string,
    private readonly parsed: Parsed,
    private readonly isPage: boolean,
  ) {
    this.#lines = new Lines(text);
    this.#end = text.length - parsed.body.length;
    if (isPage && this.#end > 0 && parsed.format !== 'json') {
      this.#start = text.indexOf('\n', text.search(/\S/)) + 1;
      this.#end = text.lastIndexOf('\n', this.#end - 2) + 1;
    }
    this.#flowMapAt = flowMapsOf(text.slice(this.#start, this.#end));
  }

  edits({ path, values, beside, after, append }: ValueChange): Edit[] {
    const map = append ? {} : mapAt(this.parsed.value, path);
    const entries = Object.entries(values).filter(
      ([key, value]) => !isDeepStrictEqual(valueAt(map, [key]), value),
    );
    const added = entries.flatMap(([key, value]): [string, Value][] =>
      value === undefined || Object.hasOwn(map, key) ? [] : [[key, value]],
    );
    if (append) return this.#append(path, added);
    const changed = entries.filter(([key]) => Object.hasOwn(map, key));
    const flow = this.#flowMapAt(path);
    if (flow) return this.#inFlow(flow, changed, added, { beside, after });
    const edits = changed.flatMap(([name, value]) => {
      const key = this.#keyAt(path, name);
      return key ? this.#setInBlock(key, value) : [];
    });
    const lines = added.map(([key, value]) => `${spell(key)}: ${spell(value)}`);
    return lines.length > 0 ? [...edits, ...this.#addLines(lines, path, beside)] : edits;
  }

  #valueAfter(pattern: RegExp, afterKey: number): { colon: number; start: number; end: number } {
    pattern.lastIndex = afterKey;
    const [all = '', space = '', old = ''] = pattern.exec(this.text) ?? [];
    const start = afterKey + all.length - old.length;
    const isNested = /^[[{]/.test(old) && pattern === FLOW_VALUE;
    return {
      colon: start - space.length,
      start,
      end: isNested ? endOfBrackets(this.text, start) : start + old.length,
    };
  }

  /** In the quotes that the old value had. */
  #respell(start: number, value: Value, plain: string): string {
    const old = this.text.charAt(start);
    if (old === '"') return quote(value);
    const fitsSingle = typeof value === 'string' && !/[\p{Cc}\u2028\u2029]/u.test(value);
    return old === "'" && fitsSingle ? `'${value.replaceAll("'", "''")}'` : plain;
  }

  #setInBlock(key: BlockKey, value: HeaderValue): Edit {
    const last = this.#lastLineOf(key);
    if (value === undefined)
      return { start: this.#lines.start(key.line), end: this.#lines.start(last + 1), text: '' };
    const { colon, start, end } = this.#valueAfter(BLOCK_VALUE, key.end);
    const stop = last > key.line ? Math.max(end, this.#lines.end(last)) : end;
    const dash = /^[ \t]*- /.exec(last > key.line ? this.#lines.at(key.line + 1) : '')?.[0];
    if (dash && typeof value === 'object' && value.length > 0)
      return {
        start: this.#lines.end(key.line),
        end: stop,
        text: value.map((item) => `\n${dash}${spell(item)}`).join(''),
      };
    const text = this.#respell(start, value, spell(value));
    // An empty value may have a comment after it, which needs its space.
    return start === end
      ? { start: colon, end: last > key.line ? stop : colon, text: ` ${text}` }
      : { start, end: stop, text };
  }

  #inFlow(
    flow: Map<string, FlowKey>,
    changed: [string, HeaderValue][],
    added: [string, Value][],
    { beside, after }: { beside?: string | undefined; after?: true | undefined },
  ): Edit[] {
    const removed = new Set(changed.flatMap(([name, value]) => (value === undefined ? name : [])));
    const keys = [...flow].map(([name, key]) => ({
      name,
      start: this.#start + key.start,
      value: this.#valueAfter(FLOW_VALUE, this.#start + key.end),
    }));
    const kept = keys.filter(({ name }) => !removed.has(name));
    const anchor = kept.find(({ name }) => name === beside) ?? kept.at(-1);
    const isJson = this.parsed.format === 'json' || this.text[keys[0]?.start ?? -1] === '"';
    const edits = keys.flatMap(({ name, start, value: old }, at): Edit[] => {
      const value = changed.find(([key]) => key === name)?.[1];
      if (value !== undefined)
        return [{ ...old, text: this.#respell(old.start, value, spellInFlow(value, isJson)) }];
      if (!removed.has(name)) return [];
      // A key takes the comma after it along. Past the last one that stays, it takes the one before.
      if (start < (kept.at(-1)?.start ?? 0)) return [{ start, end: keys[at + 1]?.start ?? start, text: '' }];
      return [{ start: keys[at - 1]?.value.end ?? start, end: old.end, text: '' }];
    });
    const pairs = added.map(([key, value]) => `${spellInFlow(key, isJson)}: ${spellInFlow(value, isJson)}`);
    if (pairs.length === 0) return edits;

    const start = anchor?.start ?? this.text.indexOf('{', this.#start) + 1;
    const indent = this.text.slice(Math.max(0, start - 200), start).match(/\n[ \t]*$/)?.[0] ?? ' ';
    if (after && anchor) {
      const { end } = anchor.value;
      return [...edits, { start: end, end, text: pairs.map((pair) => `,${indent}${pair}`).join('') }];
    }
    const text = pairs.join(`,${indent}`) + (anchor || !isJson ? `,${indent}` : '');
    return [{ start, end: start, text }, ...edits];
  }

  #append(path: Path, entries: [string, Value][]): Edit[] {
    const list = valueAt(this.parsed.value, path);
    const lastItem = [...path, Array.isArray(list) ? list.length - 1 : 0];
    const line = this.parsed.lineOf(lastItem) ?? 0;
    const [lead, indent = ''] = /^([ \t]*)- +/.exec(line ? this.#lines.at(line) : '') ?? [];
    if (lead) {
      const start = this.#lines.end(this.#lastLineOf({ line, indent, end: 0 }));
      const lines = entries.map(
        ([key, value], at) => `\n${at ? ' '.repeat(lead.length) : lead}${key}: ${spell(value)}`,
      );
      return [{ start, end: start, text: lines.join('') }];
    }
    const [key] = this.#flowMapAt(lastItem)?.values() ?? [];
    if (!key) return [];
    const start = endOfBrackets(this.text, this.text.lastIndexOf('{', this.#start + key.start));
    const pairs = entries.map(([name, value]) => `${quote(name)}: ${quote(value)}`);
    return [{ start, end: start, text: `, { ${pairs.join(', ')} }` }];
  }

  #keyAt(path: Path, key: string): BlockKey | undefined {
    const line = this.parsed.lineOf([...path, key]) ?? 0;
    const written = line ? this.#lines.at(line) : '';
    const lead = /^(?:[ \t]|- )*/.exec(written)?.[0] ?? '';
    const name = [key, quote(key), `'${key}'`].find((each) => written.startsWith(each, lead.length));
    if (name === undefined) return undefined;
    return {
      line,
      indent: lead.replaceAll('-', ' '),
      end: this.#lines.start(line) + lead.length + name.length,
    };
  }

  /** A value takes every line that is deeper than its key, and with `|+` the blank ones after it. */
  #lastLineOf({ line: first, indent }: BlockKey): number {
    const head = this.#lines.at(first);
    const [isScalar, keepsBlanks] = [/: *[|>]/.test(head), /: *[|>]\d?\+/.test(head)];
    let last = first;
    for (let number = first + 1; this.#lines.start(number) < this.#end; number++) {
      const line = this.#lines.at(number);
      const depth = line.search(/\S/);
      const goesOn = line.startsWith(`${indent}- `) || /^[ \t]*[\]}]/.test(line);
      if (depth >= 0 && depth <= indent.length && !goesOn) break;
      if (depth >= 0 ? isScalar || line[depth] !== '#' : keepsBlanks) last = number;
    }
    return last;
  }

  #addLines(lines: string[], path: Path, beside: string | undefined): Edit[] {
    if (beside === undefined) {
      const yaml = this.text.slice(this.#start, this.#end);
      const indent = /^\n*([ \t]*)/.exec(yaml)?.[1] ?? '';
      const text = (/[^\n]$/.test(yaml) ? '\n' : '') + lines.map((line) => `${indent}${line}\n`).join('');
      return [
        {
          start: this.#end,
          end: this.#end,
          text: this.#end > 0 || !this.isPage ? text : `---\n${text}---\n`,
        },
      ];
    }
    const key = this.#keyAt(path, beside);
    if (!key) return [];
    const start = this.#lines.end(this.#lastLineOf(key));
    return [{ start, end: start, text: lines.map((line) => `\n${key.indent}${line}`).join('') }];
  }
}
