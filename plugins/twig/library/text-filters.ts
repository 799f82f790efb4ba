import { PhpArray, arrayOf } from '../php/array.js';
import { sprintf } from '../php/format.js';
import { stripTags } from '../php/strip-tags.js';
import { integer, isEmpty, isNull, text } from '../php/values.js';
import { named, type Builtins } from './builtin.js';

const BLANKS = ' \t\n\r\0\v';

/** PHP counts code points. Text without any pair of surrogates can stand for its own characters. */
export const charactersOf = (value: string): string | string[] =>
  /[\uD800-\uDBFF]/.test(value) ? Array.from(value) : value;

function trim(value: string, mask = BLANKS, side = 'both'): string {
  if (!['both', 'left', 'right'].includes(side))
    throw new Error('The side of trim must be left, right or both.');
  const spans = [...mask.matchAll(/(.)\.\.(.)|./gs)].map(([mark, from = mark, to = mark]) => ({ from, to }));
  const isMasked = (mark: string): boolean => spans.some(({ from, to }) => mark >= from && mark <= to);
  let [start, end] = [0, value.length];
  if (side !== 'right') while (start < end && isMasked(value.charAt(start))) start++;
  if (side !== 'left') while (end > start && isMasked(value.charAt(end - 1))) end--;
  return value.slice(start, end);
}

export const spaceless = (html: string): string => trim(html.replace(/>[ \t-\r]+</g, '><'));

/** The longest match wins, and nothing is replaced twice. */
function replace(value: unknown, from: unknown, to: unknown): string {
  const [sources, targets] = [Array.from(text(from)), Array.from(text(to))];
  const entries =
    arrayOf(from)?.entries() ?? sources.slice(0, targets.length).map((mark, at) => [mark, targets[at]]);
  const pairs = new Map(entries.map(([key, item]) => [text(key), text(item)]));
  const keys = [...pairs.keys()].filter(Boolean).sort((a, b) => b.length - a.length);
  if (keys.length === 0) return text(value);
  const pattern = new RegExp(keys.map((key) => key.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'), 'g');
  return text(value).replace(pattern, (found) => pairs.get(found) ?? found);
}

function split(value: string, delimiter: string, limit: number | undefined): string[] {
  if (!delimiter) return value.match(new RegExp(`.{1,${Math.max(limit ?? 1, 1)}}`, 'gsu')) ?? [''];
  const parts = value.split(delimiter);
  if (limit === undefined || limit >= parts.length) return parts;
  if (limit < 0) return parts.slice(0, limit);
  const whole = Math.max(limit, 1) - 1;
  return [...parts.slice(0, whole), parts.slice(whole).join(delimiter)];
}

const capitalize = (value: string): string =>
  value.replace(/^(.)(.*)$/su, (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase());

export const textFilters: Builtins = {
  upper: (value) => text(value).toUpperCase(),
  lower: (value) => text(value).toLowerCase(),
  capitalize: (value) => capitalize(text(value)),
  // A word goes on over apostrophes and the like.
  title: (value) => text(value).replace(/\p{Cased}[\p{Cased}\p{Case_Ignorable}]*/gu, capitalize),
  trim: named(['character_mask', 'side'], (value, mask, side = 'both') =>
    trim(text(value), isNull(mask) ? BLANKS : text(mask), text(side)),
  ),
  spaceless: (value) => spaceless(text(value)),
  // Its input is escaped on the way in: see compile/calls.ts.
  nl2br: (value) => text(value).replace(/\r\n|\n\r|[\r\n]/g, '<br />$&'),
  striptags: named(['allowable_tags'], (value, allowed) =>
    stripTags(text(value), (arrayOf(allowed)?.values ?? [allowed]).map(text).join(' ')),
  ),
  replace: named(['from', 'to'], replace),
  split: named(['delimiter', 'limit'], (value, delimiter, limit) => {
    return new PhpArray(split(text(value), text(delimiter), isNull(limit) ? undefined : integer(limit)));
  }),
  format: (format, ...args) => sprintf(text(format), args),
  default: named(['default'], (value, fallback = '') => (isEmpty(value) ? fallback : value)),
};
