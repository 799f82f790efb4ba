// Filters for arrays, some of which also take text.
import { comparator, type RequestContext } from 'picoglot';
import { PhpArray, arrayOf, toKey, toPlain, type Entry } from '../php/array.js';
import { attributeOf } from '../php/attribute.js';
import { compare } from '../php/compare.js';
import { integer, isNull, isTrue, number, numericValue, text, unwrap } from '../php/values.js';
import type { Scope } from '../scope.js';
import { named, type Builtins } from './builtin.js';
import { charactersOf } from './text-filters.js';

type Arrow = (...args: unknown[]) => unknown;

/** Nothing, as from a header that a page lacks, counts as an empty array. */
function needArray(value: unknown, filter: string): PhpArray {
  const array = isNull(value) || value === '' ? new PhpArray([]) : arrayOf(value);
  if (!array) throw new Error(`${filter} needs a list or a map, but got "${text(value).slice(0, 40)}".`);
  return array;
}

function needArrow(value: unknown, filter: string): Arrow {
  if (typeof value !== 'function') throw new Error(`${filter} needs a function, such as item => item.title.`);
  return value as Arrow;
}

function slice(value: unknown, start: unknown, length?: unknown, keepsKeys?: unknown): unknown {
  const array = arrayOf(value);
  const items = array?.values ?? charactersOf(text(value));
  const from = integer(start) < 0 ? Math.max(items.length + integer(start), 0) : integer(start);
  const count = isNull(length) ? items.length : integer(length);
  const to = Math.max(from, count < 0 ? items.length + count : from + count);
  if (array) return PhpArray[isTrue(keepsKeys) ? 'from' : 'renumbered'](array.entries(from, to));
  return typeof items === 'string' ? items.slice(from, to) : items.slice(from, to).join('');
}

function endOf(value: unknown, position: 0 | -1): unknown {
  const array = arrayOf(value);
  return array ? (array.size ? array.values.at(position) : false) : slice(value, position, 1);
}

function join(value: unknown, glue: unknown, lastGlue: unknown): string {
  const parts = (arrayOf(value)?.values ?? [value]).map(text);
  if (isNull(lastGlue) || parts.length < 2) return parts.join(text(glue));
  return parts.slice(0, -1).join(text(glue)) + text(lastGlue) + text(parts.at(-1));
}

/** A site without languages keeps the order that it had in Pico. */
function naturalOrder({ site, locale }: RequestContext): typeof compare {
  if (!site.config.languages) return compare;
  const collate = comparator(locale);
  const isWords = (value: unknown): boolean => typeof value === 'string' && numericValue(value) === undefined;
  const isScalar = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
  return (left, right) => {
    const [a, b] = [unwrap(left), unwrap(right)];
    return isScalar(a) && isScalar(b) && (isWords(a) || isWords(b)) ? collate(a, b) : compare(a, b);
  };
}

function sort(this: Scope, value: unknown, arrow: unknown): PhpArray {
  const order = isNull(arrow)
    ? naturalOrder(this.rendering.ctx)
    : (a: unknown, b: unknown) => number(needArrow(arrow, 'sort')(a, b));
  return PhpArray.from(
    needArray(value, 'sort')
      .entries()
      .sort(([, a], [, b]) => order(a, b)),
  );
}

function reverse(value: unknown, keepsKeys: unknown): unknown {
  const array = arrayOf(value);
  if (!array) return Array.from(text(value)).reverse().join('');
  return isTrue(keepsKeys) ? PhpArray.from(array.entries().reverse()) : array.reversed();
}

function merge(first: unknown, second: unknown): PhpArray {
  const [a, b] = [needArray(first, 'merge'), needArray(second, 'merge')];
  // Themes build their lists by merging one item at a time, so this case has to be quick.
  if (a.isList && b.isList) return new PhpArray(a.values.concat(b.values));
  return PhpArray.renumbered([...a.entries(), ...b.entries()]);
}

function batch(value: unknown, given: unknown, fill: unknown, keepsKeys: unknown = true): PhpArray {
  const [array, size] = [needArray(value, 'batch'), Math.ceil(number(given))];
  if (size < 1) throw new Error('The size of a batch must be at least 1.');
  const rows = Array.from({ length: Math.ceil(array.size / size) }, (_, row) => {
    const entries = array.entries(row * size, (row + 1) * size);
    const kept = isTrue(keepsKeys) ? entries : entries.map(([, item], at): Entry => [at, item]);
    let next = kept.reduce((most, [key]) => (typeof key === 'number' ? Math.max(most, key + 1) : most), 0);
    while (!isNull(fill) && kept.length < size) kept.push([next++, fill]);
    return PhpArray.from(kept);
  });
  return new PhpArray(rows);
}

/** Twig's with a function, Pico's with a key. Either way the array keeps its keys. */
function map(this: Scope, value: unknown, how: unknown): unknown {
  const array = needArray(value, 'map');
  if (typeof how === 'function')
    return new PhpArray(
      array.values.map((item, at) => (how as Arrow)(item, array.keyAt(at)) ?? null),
      array.keyAt,
    );
  const result = this.rendering.filters.get('map')?.([array.toPlain(), toPlain(how)]);
  return Array.isArray(result) && result.length === array.size ? new PhpArray(result, array.keyAt) : result;
}

function column(value: unknown, name: unknown, index: unknown): PhpArray {
  const rows = needArray(value, 'column').values.filter((row) => attributeOf(row, name) !== undefined);
  const keyOf = (row: unknown, at: number) => (isNull(index) ? at : toKey(attributeOf(row, index) ?? at));
  return PhpArray.from(rows.map((row, at) => [keyOf(row, at), attributeOf(row, name)]));
}

export const listFilters: Builtins = {
  length: (value) => arrayOf(value)?.size ?? charactersOf(text(value)).length,
  first: (value) => endOf(value, 0),
  last: (value) => endOf(value, -1),
  keys(value) {
    const array = arrayOf(value);
    return new PhpArray(array?.values.map((_, at) => array.keyAt(at)) ?? []);
  },
  slice: named(['start', 'length', 'preserve_keys'], slice),
  join: named(['glue', 'and'], join),
  sort: named(['arrow'], sort),
  reverse: named(['preserve_keys'], reverse),
  merge,
  batch: named(['size', 'fill', 'preserve_keys'], batch),
  map: named(['map_key_path'], map),
  column: named(['name', 'index'], column),
  filter: named(['arrow'], (value, arrow) => {
    const accepts = needArrow(arrow, 'filter');
    const entries = needArray(value, 'filter').entries();
    return PhpArray.from(entries.filter(([key, item]) => isTrue(accepts(item, key))));
  }),
  reduce: named(['arrow', 'initial'], (value, arrow, initial) => {
    const step = needArrow(arrow, 'reduce');
    return needArray(value, 'reduce').values.reduce((carry, item) => step(carry, item), initial);
  }),
};
