// Writes the index for static hosts: a manifest, and the pieces that it names.
import { createHash } from 'node:crypto';
import {
  INDEX_VERSION,
  pack,
  type PageRow,
  type SpellingRow,
  type TermRow,
} from '../browser/engine/piece-format.js';
import type { Steps } from '../browser/engine/steps.js';
import { TextIndex, type TextDocument } from '../browser/engine/text-index.js';
import type { LanguageTools } from '../browser/engine/vocabulary.js';

export interface Pieces {
  manifest: string;
  /** By name. */
  files: ReadonlyMap<string, Buffer>;
}

/** In bytes of JSON, which gzip brings to about a third. A search takes up to ten pieces of `pages`. */
export const SIZES = { inManifest: 48_000, terms: 24_000, spellings: 12_000, pages: 14_000 };

const NAME_LENGTH = 12;
export const PIECE_NAME = new RegExp(`^[\\da-f]{${NAME_LENGTH}}$`);

type Rows = Iterable<[key: string | number, row: TermRow | SpellingRow | PageRow]>;

function* termRows(keys: readonly string[], index: TextIndex<TextDocument>): Rows {
  for (const key of keys)
    yield [key, [key, [...new Set(index.termsOf(key))].sort(), pack(index.postingsOf(key))]];
}

function* spellingRows(keys: readonly string[], index: TextIndex<TextDocument>): Rows {
  for (const length of [...new Set(keys.map((key) => key.length))].sort((a, b) => a - b)) {
    const words = index.wordsOfLength(length, length);
    if (words.length > 0) yield [length, [length, words.sort().join('\n')]];
  }
}

/** Returns the table's JSON, and adds its pieces to `files`. A row is never cut. */
function* writeTable(
  rows: Rows,
  most: number,
  mostInManifest: number,
  files: Map<string, Buffer>,
): Steps<string> {
  const groups: { start: string | number; lines: string[]; bytes: number }[] = [];
  for (const [key, row] of rows) {
    const line = JSON.stringify(row);
    const bytes = Buffer.byteLength(line);
    let group = groups.at(-1);
    if (!group || group.bytes + bytes > most) groups.push((group = { start: key, lines: [], bytes: 0 }));
    group.lines.push(line);
    group.bytes += bytes;
    yield;
  }
  if (groups.reduce((sum, { bytes }) => sum + bytes, 0) <= mostInManifest)
    return `{"rows":[${groups.flatMap(({ lines }) => lines).join(',')}]}`;

  const pieces = [];
  for (const { lines } of groups) {
    const body = Buffer.from(`[${lines.join(',')}]\n`);
    const name = createHash('sha256').update(body).digest('hex').slice(0, NAME_LENGTH);
    files.set(name, body);
    pieces.push(name);
    yield;
  }
  return JSON.stringify({ starts: groups.map(({ start }) => start), pieces });
}

/** `documents` are in the order of their routes. The same ones always give the same bytes. */
export function* writePieces(
  documents: readonly (TextDocument & { url: string })[],
  tools: LanguageTools,
  sizes = SIZES,
): Steps<Pieces> {
  const index = new TextIndex(tools);
  for (const document of documents) yield* index.add(document);
  const keys = [...index.keys()].sort();
  const lengths = Array.from({ length: documents.length * 2 }, (_, field) => index.lengthOf(field));
  const pageRows: Rows = documents.map(({ url, title, text }, number) => [number, [url, title, text]]);

  const files = new Map<string, Buffer>();
  const terms = yield* writeTable(termRows(keys, index), sizes.terms, sizes.inManifest, files);
  // Only a typo needs the spellings, so they ride along only where they are few.
  const spellings = yield* writeTable(
    spellingRows(keys, index),
    sizes.spellings,
    sizes.inManifest / 4,
    files,
  );
  const pages = yield* writeTable(pageRows, sizes.pages, sizes.inManifest, files);
  const tables = `"terms":${terms},\n"spellings":${spellings},\n"pages":${pages}`;
  return {
    manifest: `{"version":${INDEX_VERSION},"lengths":${JSON.stringify(lengths)},\n${tables}}\n`,
    files,
  };
}
