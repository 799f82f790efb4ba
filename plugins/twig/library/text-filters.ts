import { Html } from 'picoglot';
import type { TwingSynchronousExecutionContext } from 'twing';
import { PhpArray, arrayOf } from '../php/array.js';
import { integer, isEmpty, isNull, text } from '../php/values.js';
import { stock } from '../twing.js';
import { named, type Builtins } from './builtin.js';
import { escape } from './escape.js';

const BLANKS = ' \t\n\r\0\v';
/** As in PHP, a tag that is never closed takes the rest of the text with it. */
const TAG = /<!--.*?(?:-->|$)|<(?!\s)(?:[^>"']+|"[^"]*"?|'[^']*'?)*>?/gs;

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

function stripTags(value: unknown, allowed: unknown): string {
  const names = text(arrayOf(allowed)?.values.map(text).join(' ') ?? allowed).toLowerCase();
  const kept = new Set<string | undefined>(names.match(/[\w:-]+/g));
  return text(value).replace(TAG, (tag) =>
    kept.size && kept.has(/^<\/?([\w:-]+)/.exec(tag)?.[1]?.toLowerCase()) ? tag : '',
  );
}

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
  spaceless: (value) => new Html(spaceless(text(value))),
  nl2br(value) {
    const html = value instanceof Html ? value.html : escape(text(value), 'html');
    return new Html(html.replace(/\r\n|\n\r|[\r\n]/g, '<br />$&'));
  },
  striptags: named(['allowable_tags'], stripTags),
  replace: named(['from', 'to'], replace),
  split: named(['delimiter', 'limit'], (value, delimiter, limit) => {
    return new PhpArray(split(text(value), text(delimiter), isNull(limit) ? undefined : integer(limit)));
  }),
  format(...args) {
    const sprintf = stock().filters.get('format')?.callable;
    const result: unknown = sprintf?.({} as TwingSynchronousExecutionContext, ...args.map(text));
    if (typeof result !== 'string')
      throw new Error(`The format "${text(args[0])}" does not fit its arguments.`);
    return result;
  },
  default: named(['default'], (value, fallback = '') => (isEmpty(value) ? fallback : value)),
};
