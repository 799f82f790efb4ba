// How our values behave in a Nunjucks template: as a Pico theme's author expects them to.
import nunjucks from 'nunjucks';
import { comparator } from '../../compare.js';
import { pagesById } from '../../content/navigation.js';
import { isPage } from '../../content/page.js';
import { Html } from '../../html.js';
import type { BoundHelper, Page } from '../../plugin.js';
import { currentRequest } from '../../request-scope.js';
import { isRecord, toText } from '../../values.js';
import { unlessFile } from '../collections.js';

const { SafeString } = nunjucks.runtime;

const isPageList = (value: unknown): value is Page[] => Array.isArray(value) && isPage(value[0]);

export const toTemplate = (value: unknown): unknown =>
  value instanceof Html ? new SafeString(value.html) : unlessFile(value);
const fromTemplate = (value: unknown): unknown => (value instanceof SafeString ? new Html(value.val) : value);

/** `pages["blog/x"]`, and maps. Nothing where the usual lookup applies. */
export function lookUp(target: unknown, key: unknown): unknown {
  if (target instanceof Map) return target.get(key);
  return typeof key === 'string' && key !== 'length' && isPageList(target)
    ? pagesById(target).get(key)
    : undefined;
}

export function callHelper(helper: BoundHelper, args: unknown[]): unknown {
  const last = args.at(-1);
  if (!isRecord(last) || !last.__keywords) return toTemplate(helper(args.map(fromTemplate)));
  const named = Object.entries(last).flatMap(([key, value]) =>
    key === '__keywords' ? [] : [[key, fromTemplate(value)] as const],
  );
  return toTemplate(helper(args.slice(0, -1).map(fromTemplate), Object.fromEntries(named)));
}

function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object') return false;
  if (Array.isArray(value) || value instanceof SafeString) return value.length === 0;
  return value instanceof Map ? value.size === 0 : isRecord(value) && Object.keys(value).length === 0;
}

function valuesOf(value: unknown): unknown {
  if (value instanceof Map) return [...value.values()];
  return isRecord(value) ? Object.values(value) : value;
}

/** What a loop over a page meets. */
export const fieldsOf = (value: unknown): unknown =>
  isPage(value) ? Object.fromEntries(Object.entries(value).filter(([key]) => key !== 'file')) : value;

function entriesOf(value: unknown): unknown {
  if (isPageList(value)) return value.map((page) => [page.id, page]);
  return Array.isArray(value) && !Array.isArray(value[0]) ? [...value.entries()] : fieldsOf(value);
}

export const loopAt = (index0: number, length: number): object => ({
  index: index0 + 1,
  index0,
  revindex: length - index0,
  revindex0: length - index0 - 1,
  first: index0 === 0,
  last: index0 === length - 1,
  length,
});

/** The filters that compile.ts puts around conditions and loops. */
export const OPERANDS = {
  $condition: (value: unknown): unknown => !isEmpty(value) && value,
  $values: valuesOf,
  $entries: entriesOf,
};

function readerOf(attribute: unknown): (item: unknown) => unknown {
  const keys = attribute === undefined ? [] : toText(attribute).split('.');
  return (item) =>
    keys.reduce((value, key) => unlessFile((Object(value) as Record<string, unknown>)[key]), item);
}

/** Nunjucks' own `groupby`, with our way of reading an attribute. */
export const groupBy: BoundHelper = ([list, attribute]) => {
  const keyOf = readerOf(attribute);
  const groups = new Map<string, unknown[]>();
  for (const item of (valuesOf(list) ?? []) as unknown[]) {
    const key = String(keyOf(item));
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return Object.fromEntries(groups);
};

/** Nunjucks' own `sort`, but by the reader's collation. */
export const sort: BoundHelper = ([list, reverse, , attribute], named = {}) => {
  const keyOf = readerOf(named.attribute ?? attribute);
  const compare = comparator(currentRequest()?.locale);
  const direction = (named.reverse ?? reverse) ? -1 : 1;
  return [...((valuesOf(list) ?? []) as unknown[])].sort((a, b) => direction * compare(keyOf(a), keyOf(b)));
};

/** Nunjucks' filters for lists, which know no maps. */
export const LIST_FILTERS = [
  'first',
  'last',
  'join',
  'reverse',
  'batch',
  'slice',
  'sum',
  'select',
  'reject',
  'selectattr',
  'rejectattr',
];
