// PHP's one collection, an ordered map, as a view of our lists, maps and pages. Nothing is copied to make one.
import { Html, isPage, isRecord, memoize, type SourceFile } from 'picoglot';

export type Key = string | number;
export type Entry = readonly [Key, unknown];

const INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;

/** `"10"` and `10` are the same key. */
export function toKey(value: unknown): Key {
  if (value instanceof Html) return toKey(value.html);
  if (typeof value === 'string') return INTEGER.test(value) ? Number(value) : value;
  return typeof value === 'number' || typeof value === 'boolean' ? Math.trunc(Number(value)) : '';
}

const byPosition = (position: number): Key => position;

/** Never changed, so what is derived from one is kept with it. */
export class PhpArray {
  #positions: Map<Key, number> | undefined;
  #reversed: PhpArray | undefined;
  #plain: unknown;

  constructor(
    readonly values: readonly unknown[],
    readonly keyAt: (position: number) => Key = byPosition,
  ) {}

  /** Of two entries with one key, the first gives the place and the last the value. */
  static from(entries: Iterable<Entry>): PhpArray {
    const unique = new Map(entries);
    const keys = [...unique.keys()];
    const isList = keys.every((key, position) => key === position);
    return new PhpArray([...unique.values()], isList ? byPosition : (position) => keys[position] as Key);
  }

  /** As most of PHP's array functions do, keeps the text keys and counts the others anew. */
  static renumbered(entries: readonly Entry[]): PhpArray {
    let next = 0;
    return PhpArray.from(entries.map(([key, value]) => [typeof key === 'number' ? next++ : key, value]));
  }

  get size(): number {
    return this.values.length;
  }

  get isList(): boolean {
    return this.keyAt === byPosition || this.size === 0;
  }

  get(key: Key): unknown {
    if (this.isList) return typeof key === 'number' ? this.values[key] : undefined;
    if (!this.#positions) {
      this.#positions = new Map();
      for (let at = 0; at < this.size; at++) this.#positions.set(this.keyAt(at), at);
    }
    const position = this.#positions.get(key);
    return position === undefined ? undefined : this.values[position];
  }

  entries(start = 0, end = this.size): Entry[] {
    return this.values.slice(start, end).map((value, at) => [this.keyAt(start + at), value]);
  }

  /** `pages|reverse|slice(0, 5)` is how themes find the latest posts, so keys are only worked out when asked for. */
  reversed(): PhpArray {
    if (this.#reversed) return this.#reversed;
    const values = this.values.toReversed();
    if (Object.isFrozen(this.values)) Object.freeze(values);
    let renumbered: PhpArray | undefined;
    const keyAt = (position: number): Key => {
      const key = this.keyAt(this.size - 1 - position);
      if (typeof key === 'string') return key;
      return (renumbered ??= PhpArray.renumbered(this.entries().reverse())).keyAt(position);
    };
    const hasTextKey = !this.isList && values.some((_, position) => typeof this.keyAt(position) === 'string');
    return (this.#reversed = new PhpArray(values, hasTextKey ? keyAt : byPosition));
  }

  /** What a plugin gets: a list, a record, or a Map where a record would lose the order. */
  toPlain(): unknown {
    return (this.#plain ??= this.#convert());
  }

  #convert(): unknown {
    const isPageList = this.values.every((value, position) => {
      const key = this.keyAt(position);
      return isPage(value) && (key === value.id || typeof key === 'number');
    });
    if (isPageList) return Object.isFrozen(this.values) ? this.values : [...this.values];
    if (this.isList) return this.values.map(toPlain);
    const entries = this.entries().map(([key, value]) => [key, toPlain(value)] as const);
    const record = Object.fromEntries(entries);
    const keepsOrder = Object.keys(record).every((key, at) => key === String(this.keyAt(at)));
    return keepsOrder ? record : new Map(entries);
  }
}

export const toPlain = (value: unknown): unknown => (value instanceof PhpArray ? value.toPlain() : value);

/** By its shape, as a plugin may hand over a spread copy of a page, which is a record with a `file`. */
export const isSourceFile = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  'label' in value &&
  'path' in value &&
  typeof (value as Partial<SourceFile>).text === 'function';

function viewOfList(list: readonly unknown[]): PhpArray {
  if (!isPage(list[0])) return new PhpArray(list);
  return new PhpArray(list, (position) => {
    const page = list[position];
    return isPage(page) ? toKey(page.id) : position;
  });
}

const viewOfSharedList = memoize(viewOfList);

/** Nothing for a value that is no collection. A list of pages has their ids as its keys. */
export function arrayOf(value: unknown): PhpArray | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (value instanceof PhpArray) return value;
  if (Array.isArray(value)) return Object.isFrozen(value) ? viewOfSharedList(value) : viewOfList(value);
  if (value instanceof Set) return viewOfList([...value]);
  const fields = isPage(value) ? (value as unknown as { toJSON(): unknown }).toJSON() : value;
  const entries = fields instanceof Map ? [...fields] : isRecord(fields) ? Object.entries(fields) : undefined;
  const shown = entries?.filter(([, item]) => !isSourceFile(item));
  return shown && PhpArray.from(shown.map(([key, item]) => [toKey(key), item ?? null]));
}

export const isArray = (value: unknown): boolean =>
  value instanceof PhpArray ||
  Array.isArray(value) ||
  value instanceof Map ||
  value instanceof Set ||
  isPage(value) ||
  isRecord(value);
