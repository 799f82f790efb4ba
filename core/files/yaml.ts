import { EVENT_ID, SCALAR_STYLE, YAMLException, getScalarValue, parseEvents } from 'js-yaml';
import type { Event, ScalarEvent } from 'js-yaml';
import { PicoglotError } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { DataDocument, Report } from '../plugin.js';
import { isRecord, setOwn } from '../values.js';
import { readFlatYaml } from './flat-yaml.js';
import { ODD_COLON, TIGHT_ENTRY, quoteLooseValues } from './loose-yaml.js';

export interface YamlOptions {
  file?: string;
  /** The line of the file on which the source starts. */
  firstLine?: number;
  report?: Report;
  /** Top-level keys whose values are text even where they read `true` or `null`. */
  textKeys?: RegExp;
  /** Whether errors speak of JSON. The default goes by the file's extension. */
  isJson?: boolean;
  /** Reads `2.50` as a number, as is the default for JSON. Else it stays text, and prints as it was typed. */
  numbers?: boolean;
}

const isJson = ({ isJson: given, file = '' }: YamlOptions): boolean => given ?? /\.json$/i.test(file);

/** Up to the 15 digits that a number is sure to keep. */
const JSON_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?(?:e[+-]?\d{1,2})?$/i;

/** Without `numbers`, a number is one only if it prints as it was typed, so `1.10` and `010` stay text. */
function resolvePlain(text: string, options: YamlOptions, asText = false): unknown {
  if (text.length > 24 || (asText && text !== '~')) return text;
  if (/^-?\d/.test(text)) {
    const isNumber =
      String(Number(text)) === text || ((options.numbers ?? isJson(options)) && JSON_NUMBER.test(text));
    return isNumber ? Number(text) : text;
  }
  if (/^(?:true|false)$/i.test(text)) return text.length === 4;
  return /^(?:null|~|)$/i.test(text) ? null : text;
}

/** Builds values from the parser's events, which gives us the lines, the scalars as typed and the limits. */
class Builder {
  /** Offsets of keys and items, by the JSON of their path. Filled only on demand. */
  offsets: Map<string, number> | undefined;
  #at = 1;
  #values = 0;
  #aliased = 0;
  #anchors: Map<string, { value: unknown; size: number }> | undefined;
  #lineStarts: number[] | undefined;

  constructor(
    private readonly source: string,
    private readonly events: Event[],
    private readonly options: YamlOptions,
  ) {}

  document(): unknown {
    if (this.events.length === 0) return null;
    const value = this.#node([]);
    const more = this.events.slice(this.#at).find((event) => this.#offsetOf(event) >= 0);
    if (more) throw this.#error('yaml-syntax', 'The file holds more than one YAML document.', more);
    return value;
  }

  lineAt(offset: number): number {
    const starts = (this.#lineStarts ??= [
      0,
      ...Array.from(this.source.matchAll(/\n/g), ({ index }) => index + 1),
    ]);
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + (this.options.firstLine ?? 1);
  }

  #node(path: string[], asText = false): unknown {
    const event = this.events[this.#at++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return null;
    const anchor = event.anchorStart < 0 ? '' : this.source.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(anchor, event);

    const before = this.#values++;
    let value: unknown;
    if (event.type === EVENT_ID.SCALAR) value = this.#scalar(event, asText);
    else value = event.type === EVENT_ID.SEQUENCE ? this.#list(path) : this.#map(path);
    if (anchor) (this.#anchors ??= new Map()).set(anchor, { value, size: this.#values - before });
    return value;
  }

  #scalar(event: ScalarEvent, asText: boolean): unknown {
    const text = getScalarValue(this.source, event);
    if (event.style !== SCALAR_STYLE.PLAIN) return text;
    const tag = event.tagStart < 0 ? '' : this.source.slice(event.tagStart, event.tagEnd);
    // We know no tags of our own, so `!important note` is text.
    if (tag && !tag.startsWith('!!')) return `${tag} ${text}`.trim();
    return tag === '!!str' ? text : resolvePlain(text, this.options, asText);
  }

  #alias(name: string, event: Event): unknown {
    const target = this.#anchors?.get(name);
    if (!target) return `*${name}`;
    this.#values += target.size;
    this.#aliased += target.size;
    if (this.#aliased <= LIMITS.yamlAliasedValues) return target.value;
    throw this.#error(
      'yaml-limit',
      `Aliases add more than the limit of ${LIMITS.yamlAliasedValues} values.`,
      event,
    );
  }

  #list(path: string[]): unknown[] {
    const list: unknown[] = [];
    for (let event; (event = this.#nextChild());) list.push(this.#child(path, String(list.length), event));
    return list;
  }

  #map(path: string[]): Record<string, unknown> {
    const map: Record<string, unknown> = {};
    const merged: unknown[] = [];
    for (let event; (event = this.#nextChild());) {
      const key = this.#node(path, true) ?? '~';
      if (typeof key !== 'string') throw this.#error('yaml-syntax', 'A key must be plain text.', event);
      const value = this.#child(path, key, event, path.length === 0 && this.options.textKeys?.test(key));
      if (key === '<<') merged.push(value);
      else if (!Object.hasOwn(map, key)) setOwn(map, key, value);
      else {
        const message = `"${key}" is set twice; the first value counts.`;
        this.options.report?.({ code: 'yaml-duplicate-key', message, ...this.#placeOf(event) });
      }
    }
    for (const defaults of merged.flat().filter(isRecord)) {
      for (const [key, value] of Object.entries(defaults))
        if (!Object.hasOwn(map, key)) setOwn(map, key, value);
    }
    return map;
  }

  #child(path: string[], key: string, event: Event, asText = false): unknown {
    path.push(key);
    if (this.offsets && !this.offsets.has(JSON.stringify(path))) {
      this.offsets.set(JSON.stringify(path), this.#offsetOf(event));
    }
    const value = this.#node(path, asText);
    path.pop();
    return value;
  }

  #nextChild(): Event | undefined {
    const event = this.events[this.#at];
    if (event?.type !== EVENT_ID.POP) return event;
    this.#at++;
    return undefined;
  }

  #offsetOf(event: Event): number {
    if (event.type === EVENT_ID.SCALAR) return event.valueStart;
    if (event.type === EVENT_ID.ALIAS) return event.anchorStart;
    return 'start' in event ? event.start : -1;
  }

  #placeOf(event: Event): { file?: string; line: number } {
    return { file: this.options.file, line: this.lineAt(this.#offsetOf(event)) };
  }

  #error(code: string, message: string, event: Event): PicoglotError {
    return new PicoglotError({ code, message, ...this.#placeOf(event) });
  }
}

function syntaxError(error: unknown, source: string, options: YamlOptions): PicoglotError {
  const { file, firstLine = 1 } = options;
  const { reason, mark } =
    error instanceof YAMLException ? error : { reason: String(error), mark: undefined };
  const line = firstLine + Math.min(mark?.line ?? 0, source.trimEnd().split('\n').length - 1);
  if (reason.includes('maxDepth')) {
    const message = `The ${isJson(options) ? 'JSON' : 'YAML'} is nested deeper than the limit of ${LIMITS.yamlDepth} levels.`;
    return new PicoglotError({ code: 'yaml-limit', message, file, line });
  }
  if (isJson(options)) {
    const hint = 'Look for a missing comma, or a bracket or quote that is not closed.';
    return new PicoglotError({ code: 'json-syntax', message: 'Invalid JSON.', file, line, hint });
  }
  const hint = 'Look for a bracket or quote that is not closed, or uneven indentation.';
  return new PicoglotError({ code: 'yaml-syntax', message: `Invalid YAML: ${reason}.`, file, line, hint });
}

function parseLoosely(strict: string, options: YamlOptions): [string, Event[]] {
  const parse = (source: string): [string, Event[]] => [
    source,
    parseEvents(source, { maxDepth: LIMITS.yamlDepth }),
  ];
  try {
    // These are valid YAML that means something else: one long text, or keys that start with a space.
    const misleads =
      TIGHT_ENTRY.test(strict.trimStart()) ||
      ODD_COLON.test(strict) ||
      /^\u00a0|^ *[\w-]+:\u00a0/m.test(strict);
    return parse(misleads ? quoteLooseValues(strict) : strict);
  } catch {
    try {
      return parse(quoteLooseValues(strict));
    } catch (error) {
      throw syntaxError(error, strict, options);
    }
  }
}

function parseFully(text: string, options: YamlOptions): DataDocument {
  const [source, events] = parseLoosely(text, options);
  let located: Builder | undefined;
  return {
    value: new Builder(source, events, options).document(),
    lineOf(path) {
      if (!located) {
        located = new Builder(source, events, { ...options, report: undefined });
        located.offsets = new Map();
        located.document();
      }
      for (let length = path.length; length > 0; length--) {
        const offset = located.offsets?.get(JSON.stringify(path.slice(0, length).map(String))) ?? -1;
        if (offset >= 0) return located.lineAt(offset);
      }
      return undefined;
    },
  };
}

/** The one YAML reader. It takes what Pico took, keeps dates as text, and runs no tags. */
export function parseYaml(text: string, options: YamlOptions = {}): DataDocument {
  const value = readFlatYaml(text, (plain, key) =>
    resolvePlain(plain, options, key !== undefined && options.textKeys?.test(key)),
  );
  if (!value) return parseFully(text, options);
  let full: DataDocument | undefined;
  return { value, lineOf: (path) => (full ??= parseFully(text, options)).lineOf(path) };
}
