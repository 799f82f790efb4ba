import { entryFor, originalOf } from './choose.js';
import { MalformedNode, entriesOf, isMap, type Entry, type Path } from './nodes.js';

/** Deeper than any file that our reader takes. It stops an object that holds itself. */
const DEEPEST = 200;

export interface TranslationsNode {
  readonly path: Path;
  readonly entries: readonly Entry[];
  readonly original: Entry;
}

/** A copy of `value` in one language. */
export function flatten(value: unknown, code: string, path: Path = []): unknown {
  if (typeof value !== 'object') return value;
  if (path.length > DEEPEST) throw new MalformedNode(path.slice(0, 3), 'is nested without end');
  if (Array.isArray(value)) return value.map((item, at) => flatten(item, code, [...path, at]));
  if (!isMap(value)) return value;
  const entries = entriesOf(value, path);
  if (entries) {
    const entry = entryFor(entries, code) ?? originalOf(entries);
    return flatten(
      entry.value ?? '',
      code,
      entry.fields ? [...entry.path, entry.shown ?? 'text'] : entry.path,
    );
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, flatten(item, code, [...path, key])]),
  );
}

/** The outermost nodes, in the order of the file. */
export function findNodes(value: unknown, path: Path = []): TranslationsNode[] {
  if (Array.isArray(value)) return value.flatMap((item, at) => findNodes(item, [...path, at]));
  if (!isMap(value)) return [];
  const entries = entriesOf(value, path);
  if (entries) return [{ path, entries, original: originalOf(entries) }];
  return Object.entries(value).flatMap(([key, item]) => findNodes(item, [...path, key]));
}
