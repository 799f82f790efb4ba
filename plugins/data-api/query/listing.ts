// What every list has in common: filter, sort, limit, page and keys.
import { filterDate } from './filter-date.js';
import { compileFilter, type FilterKey } from './filter.js';
import { selectKeys } from './keys.js';
import type { Parameters } from './parameters.js';
import type { Shape, Viewer } from '../objects/shape.js';
import { PAGINATION } from '../objects/shared-objects.js';
import { parseSort, sorted, type SortKey } from './sort.js';

interface Collection<Item> {
  shape: Shape<Item>;
  filters: ReadonlyMap<string, FilterKey<Item>>;
  sorts: ReadonlyMap<string, SortKey<Item>>;
  /** Without one, the items stay in the order that they come in. */
  defaultSort?: string;
  /** A quicker way to the JSON of an item with all its keys. */
  encoder?: (viewer: Viewer) => (item: Item) => Buffer;
}

interface Listing<Item> {
  /** Whether the filter or the sort uses a key. */
  reads: (key: string) => boolean;
  pageOf: (items: readonly Item[]) => object;
}

const COMMA = Buffer.from(',');

const encodeList = (items: Buffer[], pagination: object): Buffer =>
  Buffer.concat([
    Buffer.from('{"data":['),
    ...items.flatMap((item) => [COMMA, item]).slice(1),
    Buffer.from(`],"pagination":${JSON.stringify(pagination)}}`),
  ]);

export function listing<Item>(
  collection: Collection<Item>,
  parameters: Parameters,
  viewer: Viewer,
): Listing<Item> {
  const { ctx, language } = viewer;
  const { limit, page } = parameters;
  const parseDate = (text: string) => filterDate(text, ctx);
  const filterText = parameters.text('filter');
  const filter =
    filterText === undefined ? undefined : compileFilter(filterText, collection.filters, parseDate);
  const sortText = parameters.text('sort') ?? collection.defaultSort;
  const order = sortText === undefined ? undefined : parseSort(sortText, collection.sorts);
  const keys = parameters.text('keys');
  const build = selectKeys(keys, collection.shape, viewer);
  const encode = keys === undefined && !viewer.inTemplate ? collection.encoder?.(viewer) : undefined;

  return {
    reads: (key) => [filter?.keys, order].some((used) => used?.has(key)),
    pageOf(items) {
      // Sorting comes first, as its result is kept for other filters.
      const inOrder = order ? sorted(items, order, language.code) : items;
      const matching = filter ? inOrder.filter(filter.matches) : inOrder;
      const shown = matching.slice((page - 1) * limit, page * limit);
      const pagination = selectKeys(undefined, PAGINATION, viewer)({ total: matching.length, limit, page });
      return encode ? encodeList(shown.map(encode), pagination) : { data: shown.map(build), pagination };
    },
  };
}
