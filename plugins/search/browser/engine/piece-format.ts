// The exported index. docs/search-index.md describes the format.
import { fieldOf, postingOf, valueOf, type Postings } from './postings.js';

export const INDEX_VERSION = 1;

/** A term, a folded word, or both. `terms` are those of the word, and `postings` are packed. */
export type TermRow = [key: string, terms: string[], postings: number[]];
/** The folded words of one length, a line each. */
export type SpellingRow = [length: number, words: string];
export type PageRow = [url: string, title: string, text: string];

/** The rows themselves, or the key of each piece's first row and the piece's name. */
export type Table<Key, Row> = { rows: Row[] } | { starts: Key[]; pieces: string[] };

export interface Manifest {
  version: number;
  /** Of each field. */
  lengths: number[];
  terms: Table<string, TermRow>;
  spellings: Table<number, SpellingRow>;
  /** By number, which is the order of their routes. */
  pages: Table<number, PageRow>;
}

/** Two small numbers for each posting: the step to its field, and its value, or within a field the step to it. */
export function pack(postings: Postings): number[] {
  const packed: number[] = [];
  let [lastField, lastValue] = [0, 0];
  for (const posting of postings) {
    const field = fieldOf(posting);
    const value = valueOf(posting);
    packed.push(field - lastField, field === lastField ? value - lastValue : value);
    lastField = field;
    lastValue = value;
  }
  return packed;
}

export function unpack(packed: readonly number[]): Postings {
  const postings: number[] = [];
  let last = 0;
  for (let at = 0; at < packed.length; at += 2) {
    const step = packed[at] ?? 0;
    last = (step === 0 ? last : postingOf(fieldOf(last) + step, 0)) + (packed[at + 1] ?? 0);
    postings.push(last);
  }
  return postings;
}
