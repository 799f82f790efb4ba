import { LRUCache } from 'lru-cache';
import { comparator, memoize } from 'picoglot';
import { quote, refusing, unknownKey } from '../api-error.js';
import { commaList } from './comma-list.js';

export type SortKey<Item> = (item: Item) => number | string | null;

/** By key name, most significant first. */
type Order<Item> = ReadonlyMap<string, { read: SortKey<Item>; sign: 1 | -1 }>;

const ORDERS_KEPT = 16;

export function parseSort<Item>(text: string, known: ReadonlyMap<string, SortKey<Item>>): Order<Item> {
  const refuse = refusing('sort', text);
  const order = new Map<string, { read: SortKey<Item>; sign: 1 | -1 }>();
  for (const { item, offset } of commaList(text)) {
    const [name = ''] = item.split(/\s/, 1);
    const read = known.get(name) ?? refuse(offset, unknownKey(name, known.keys()));
    const direction = item.slice(name.length).trimStart();
    if (!/^(?:asc|desc|)$/i.test(direction))
      refuse(offset + item.length - direction.length, `expected ASC or DESC, but found ${quote(direction)}.`);
    if (!order.has(name)) order.set(name, { read, sign: /^asc$/i.test(direction) ? 1 : -1 });
  }
  return order;
}

/** Stable. Null comes last in either direction, and text is compared as `locale` does. */
function sort<Item>(items: readonly Item[], order: Order<Item>, locale: string): Item[] {
  const compareText = comparator(locale);
  const columns = [...order.values()].map(({ read, sign }) => ({ values: items.map(read), sign }));
  const compare = (first: number, second: number): number => {
    for (const { values, sign } of columns) {
      const a = values[first];
      const b = values[second];
      if (a === b) continue;
      if (a === null || b === null) return a === null ? 1 : -1;
      const difference = typeof a === 'number' && typeof b === 'number' ? a - b : compareText(a, b);
      if (difference) return sign * difference;
    }
    return 0;
  };
  return [...items.keys()].sort(compare).map((index) => items[index] as Item);
}

const ordersOf = memoize(
  (_: readonly unknown[]) => new LRUCache<string, readonly unknown[]>({ max: ORDERS_KEPT }),
);

/** The latest orders of a list are kept for as long as the list is. */
export function sorted<Item>(items: readonly Item[], order: Order<Item>, locale: string): readonly Item[] {
  const name = [locale, ...[...order].map(([key, { sign }]) => `${key} ${sign}`)].join();
  let result = ordersOf(items).get(name);
  if (!result) ordersOf(items).set(name, (result = sort(items, order, locale)));
  return result as readonly Item[];
}
