// A header between `+++` lines, as Hugo and Zola write it.
import { createRequire } from 'node:module';
import type * as Toml from 'smol-toml';
import { PicoglotError, messageOf } from '../../errors.js';
import { checkLimits, countLines, unclosed, type HeaderBlock } from './block.js';

const OPENING = /^\s*\+\+\+[ \t]*\n/;
const CLOSING = /^[ \t]*\+\+\+[ \t]*$/gm;
const TABLE_OR_KEY = /^\s*(?:\[\[?([^[\]]+)\]\]?\s*(?:#.*)?$|((?:"[^"]*"|'[^']*'|[\w. -])+)=)/;

let toml: typeof Toml | undefined;

/** Dates are text, as in a YAML header, so that the site's zone applies to those without one. */
function plain(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString().replace('.000', '');
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(plain);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

const keysOf = (written: string): string[] =>
  Array.from(
    written.matchAll(/"([^"]*)"|'([^']*)'|[\w-]+/g),
    ([bare, double, single]) => double ?? single ?? bare,
  );

/** The parser keeps no positions. This finds the line that names most of a path, counting from 0. */
function findLine(source: string, path: readonly PropertyKey[]): number | undefined {
  const wanted = path.filter((step) => typeof step === 'string');
  let [table, best, bestDepth]: [string[], number | undefined, number] = [[], undefined, 0];
  let isInText = false;
  for (const [at, line] of source.split('\n').entries()) {
    const [, tableName, key] = (!isInText && TABLE_OR_KEY.exec(line)) || [];
    if (line.split(/"""|'''/).length % 2 === 0) isInText = !isInText;
    if (tableName) table = keysOf(tableName);
    else if (!key) continue;
    const keys = [...table, ...keysOf(key ?? '')].slice(0, wanted.length);
    if (keys.length > bestDepth && keys.every((each, depth) => each === wanted[depth]))
      [best, bestDepth] = [at, keys.length];
  }
  return best;
}

export function tomlHeader(text: string, file: string): HeaderBlock | undefined {
  const start = OPENING.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  CLOSING.lastIndex = start;
  const closing = CLOSING.exec(text);
  const source = text.slice(start, closing?.index ?? start + 200);
  // Between two such lines there may as well be a motto.
  if (source.trim() && !/^\s*["']?[\w.-]+["']?\s*[=:]/m.test(source)) return undefined;
  if (!closing) throw unclosed(file, '+++');
  checkLimits(source, file);

  const firstLine = countLines(text, start) + 1;
  const { parse } = (toml ??= createRequire(import.meta.url)('smol-toml') as typeof Toml);
  try {
    return {
      format: 'toml',
      value: plain(
        parse(source.replace(/^([\w.-]+)[\u00a0\u202f ]*=[\u00a0\u202f ]*/gm, '$1 = '), {
          integersAsBigInt: 'asNeeded',
        }),
      ),
      lineOf(path) {
        const line = findLine(source, path);
        return line === undefined ? undefined : firstLine + line;
      },
      source,
      end: closing.index + closing[0].length + 1,
    };
  } catch (cause) {
    const reason = messageOf(cause).replace(/^Invalid TOML document: |\n.*/gs, '');
    const line = firstLine + ((cause as { line?: number }).line ?? 1) - 1;
    const hint = 'Between +++ lines, write name = "value".';
    throw new PicoglotError(
      { code: 'toml-syntax', file, line, message: `Invalid TOML: ${reason}.`, hint },
      { cause },
    );
  }
}
