import { Html } from 'picoglot';
import { findFile, findTemplate, loadTemplate, missingFile } from '../loader.js';
import { arrayOf } from '../php/array.js';
import { compare } from '../php/compare.js';
import { integer, isNull, isTrue, text } from '../php/values.js';
import type { Scope } from '../scope.js';
import { include } from '../template.js';
import { named, type Builtins } from './builtin.js';
import { JSON_FLAGS, toJson } from './encoding-filters.js';
import { escape } from './escape.js';
import { range } from './operators.js';

const ISO_DATE = 'Y-m-d\\TH:i:sP';
const MAIL_DATE = 'D, d M Y H:i:s O';
const CONSTANTS = new Map<string, unknown>(
  Object.entries({
    ...JSON_FLAGS,
    PHP_EOL: '\n',
    PHP_INT_MAX: Number.MAX_SAFE_INTEGER,
    M_PI: Math.PI,
    DATE_ATOM: ISO_DATE,
    DATE_W3C: ISO_DATE,
    DATE_RFC3339: ISO_DATE,
    DATE_ISO8601: 'Y-m-d\\TH:i:sO',
    DATE_RSS: MAIL_DATE,
    DATE_RFC1123: MAIL_DATE,
    DATE_RFC2822: MAIL_DATE,
    DATE_RFC822: 'D, d M y H:i:s O',
    'Pico::VERSION': '2.1.4',
    'Pico::VERSION_ID': 20104,
    'Pico::API_VERSION': 3,
  }),
);

export function constant(name: unknown): unknown {
  const value = CONSTANTS.get(text(name).replace(/^\\?(?:DateTime(?:Interface)?::)/, 'DATE_'));
  if (value === undefined) throw new Error(`There is no constant "${text(name)}".`);
  return value;
}

function extreme(args: readonly unknown[], direction: 1 | -1): unknown {
  const values = (args.length === 1 && arrayOf(args[0])?.values) || args;
  return values.reduce((best, value) => (direction * compare(value, best) > 0 ? value : best), values[0]);
}

function random(this: Scope, from: unknown, most: unknown): unknown {
  this.rendering.ctx.noCache();
  const below = (count: number): number => Math.floor(Math.random() * count);
  if (isNull(from) || typeof from === 'number') {
    const ends = isNull(most) ? [0, integer(from ?? 2 ** 31 - 1)] : [integer(from), integer(most)];
    return Math.min(...ends) + below(Math.max(...ends) - Math.min(...ends) + 1);
  }
  const choices = arrayOf(from)?.values ?? Array.from(text(from));
  return choices[below(choices.length)];
}

export const functions: Builtins = {
  range: named(['low', 'high', 'step'], range),
  max: (...args) => extreme(args, 1),
  min: (...args) => extreme(args, -1),
  random: named(['values', 'max'], random),
  constant,
  cycle: named(['values', 'position'], (values, position) => {
    const array = arrayOf(values);
    return array ? array.get(integer(position) % array.size) : values;
  }),
  include: named(
    // Pico has no sandbox, so the last has no effect.
    ['template', 'variables', 'with_context', 'ignore_missing', 'sandboxed'],
    function (wanted, variables, withContext = true, ignoresMissing) {
      const template = (isTrue(ignoresMissing) ? findTemplate : loadTemplate)(this, wanted);
      return template ? include(template, this, variables, !isTrue(withContext)) : '';
    },
  ),
  source: named(['name', 'ignore_missing'], function (name, ignoresMissing) {
    const file = findFile(this, text(name));
    return file || isTrue(ignoresMissing) ? (file?.text() ?? '') : missingFile(name);
  }),
  dump(...values) {
    if (!this.rendering.debug) return '';
    const flags =
      JSON_FLAGS.JSON_PRETTY_PRINT | JSON_FLAGS.JSON_UNESCAPED_SLASHES | JSON_FLAGS.JSON_UNESCAPED_UNICODE;
    const shown = values.length ? values : [Object.keys(this.toRecord())];
    return new Html(escape(shown.map((value) => `${toJson(value, flags)}\n`).join(''), 'html'));
  },
};
