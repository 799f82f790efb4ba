import { createMarkdown } from 'picoglot';
import { arrayOf, isSourceFile } from '../php/array.js';
import { DateTime } from '../php/date-time.js';
import { integer, isNull, text, unwrap } from '../php/values.js';
import { named, type Builtins } from './builtin.js';
import { escape } from './escape.js';

// prettier-ignore
export const JSON_FLAGS = {
  JSON_HEX_TAG: 1, JSON_HEX_AMP: 2, JSON_HEX_APOS: 4, JSON_HEX_QUOT: 8, JSON_FORCE_OBJECT: 16,
  JSON_UNESCAPED_SLASHES: 64, JSON_PRETTY_PRINT: 128, JSON_UNESCAPED_UNICODE: 256,
};
const HEX_FLAGS: Record<string, number> = { '<': 1, '>': 1, '&': 2, "'": 4, '\\"': 8 };

function jsonString(value: string, flags: number): string {
  const inner = JSON.stringify(value)
    .slice(1, -1)
    .replace(/\\.|[/<>&']|[^ -\x7f]/g, (part) => {
      if (part === '/') return flags & JSON_FLAGS.JSON_UNESCAPED_SLASHES ? part : '\\/';
      const code = part.charCodeAt(part.length - 1);
      const hex = code.toString(16).padStart(4, '0');
      if (code < 0x80) return flags & (HEX_FLAGS[part] ?? 0) ? `\\u${hex.toUpperCase()}` : part;
      return flags & JSON_FLAGS.JSON_UNESCAPED_UNICODE && !/[\u2028\u2029]/.test(part) ? part : `\\u${hex}`;
    });
  return `"${inner}"`;
}

export function toJson(value: unknown, flags: number, indent = '\n'): string {
  const array = arrayOf(value);
  if (!array) {
    if (isNull(value) || typeof value === 'number' || typeof value === 'boolean')
      return JSON.stringify(value ?? null);
    if (typeof value !== 'object' || value instanceof DateTime) return jsonString(text(value), flags);
    const json = JSON.stringify([value], (_, item: unknown) => (isSourceFile(item) ? undefined : item));
    return toJson((JSON.parse(json) as unknown[])[0], flags, indent);
  }
  const isList = array.isList && !(flags & JSON_FLAGS.JSON_FORCE_OBJECT);
  const isPretty = flags & JSON_FLAGS.JSON_PRETTY_PRINT && array.size > 0;
  const [inner, colon, end] = isPretty ? [`${indent}    `, ': ', indent] : ['', ':', ''];
  const items = array
    .entries()
    .map(
      ([key, item]) =>
        inner + (isList ? '' : jsonString(String(key), flags) + colon) + toJson(item, flags, inner),
    );
  return isList ? `[${items.join(',')}${end}]` : `{${items.join(',')}${end}}`;
}

function queryPairs(value: unknown, name?: string): string[] {
  const array = arrayOf(value);
  if (array)
    return array
      .entries()
      .flatMap(([key, item]) => queryPairs(item, name === undefined ? String(key) : `${name}[${key}]`));
  return isNull(value)
    ? []
    : [`${escape(name ?? '', 'url')}=${escape(value === false ? '0' : text(value), 'url')}`];
}

let decodeEntity: ((entity: string) => string) | undefined;

/** All text is Unicode here, so only the conversions from and to HTML entities are left to do. */
function convertEncoding(value: unknown, to: unknown, from: unknown): string {
  const isEntities = (encoding: unknown): boolean => /^html(?:-entities)?$/i.test(text(encoding));
  if (isEntities(to))
    return text(value).replace(/\P{ASCII}/gu, (letter) => `&#${letter.codePointAt(0) ?? 0};`);
  if (!isEntities(from)) return text(value);
  decodeEntity ??= createMarkdown({ extra: false, breaks: false, escape: false, auto_urls: false }).utils
    .unescapeAll;
  return text(value).replace(/&#?\w+;/g, decodeEntity);
}

const escapeFilter = named(['strategy', 'charset'], (value, strategy = 'html') => {
  const isText = typeof unwrap(value) === 'string';
  return isText ? escape(text(value), text(strategy)) : value;
});

export const encodingFilters: Builtins = {
  // It works by where it stands: see compile/safety.ts.
  raw: (value) => value,
  escape: escapeFilter,
  e: escapeFilter,
  url_encode: (value) => (arrayOf(value) ? queryPairs(value).join('&') : escape(text(value), 'url')),
  json_encode: named(['options'], (value, flags) => toJson(value, integer(flags))),
  convert_encoding: named(['to', 'from'], convertEncoding),
};
