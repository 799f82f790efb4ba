// The index on a static host. A search runs on the pieces at hand, which note the ones that it lacked. Those are
// fetched together and it runs again, until it lacks none. So the ranking need not know that there are pieces.
import {
  INDEX_VERSION,
  unpack,
  type Manifest,
  type PageRow,
  type SpellingRow,
  type Table,
  type TermRow,
} from './piece-format.js';
import { isTitle, type Postings } from './postings.js';
import { search, type Index } from './ranking.js';
import { pageAmong, resultsOf, type Answer } from './results.js';
import { atOnce } from './steps.js';
import { analyse, type Analysis, type LanguageTools } from './vocabulary.js';

export class PieceIndex implements Index {
  readonly size: number;
  readonly totals = { title: 0, text: 0 };
  readonly #manifest: Manifest;
  readonly #fetch: (name: string) => Promise<unknown>;
  readonly #requests = new Map<string, Promise<unknown>>();
  readonly #pieces = new Map<string, unknown>();
  readonly #lacking = new Set<string>();
  readonly #analyses = new Map<string, Analysis>();

  constructor(
    manifest: Manifest,
    readonly tools: LanguageTools,
    fetchPiece: (name: string) => Promise<unknown>,
  ) {
    if (manifest.version !== INDEX_VERSION)
      throw new Error('The search index was written for another script.');
    [this.#manifest, this.#fetch] = [manifest, fetchPiece];
    this.size = manifest.lengths.length / 2;
    for (const [field, length] of manifest.lengths.entries())
      this.totals[isTitle(field) ? 'title' : 'text'] += length;
  }

  /** After a failed download, start afresh with a new manifest: the site may have been exported again. */
  async answer(query: string, page: string | undefined): Promise<Answer> {
    const { documents, wanted } = await this.#complete(() => search(query, this));
    const { shown, ...counts } = pageAmong(documents, page);
    const rows = await this.#complete(() => shown.map((number) => this.#page(number)));
    const pages = rows.filter((row) => row !== undefined).map(([url, title, text]) => ({ url, title, text }));
    return { ...counts, results: atOnce(resultsOf(pages, wanted)) };
  }

  lengthOf(field: number): number {
    return this.#manifest.lengths[field] ?? 0;
  }

  postingsOf(term: string): Postings {
    return unpack(this.#row(term)?.[2] ?? []);
  }

  compare(a: number, b: number): number {
    return a - b;
  }

  analyse(word: string): Analysis {
    let analysis = this.#analyses.get(word);
    if (!analysis) this.#analyses.set(word, (analysis = analyse(word, this.tools)));
    return analysis;
  }

  hasTerm(term: string): boolean {
    return Boolean(this.#row(term)?.[2].length);
  }

  termsOf(folded: string): readonly string[] {
    return this.#row(folded)?.[1] ?? [];
  }

  wordsStartingWith(prefix: string): string[] {
    return this.#rows<string, TermRow>(this.#manifest.terms, prefix, `${prefix}\uffff`)
      .filter(([key, terms]) => terms.length > 0 && key.startsWith(prefix))
      .map(([key]) => key);
  }

  wordsOfLength(least: number, most: number): string[] {
    // What looks like a typo may be in a piece that is still to come.
    if (this.#lacking.size > 0) return [];
    return this.#rows<number, SpellingRow>(this.#manifest.spellings, least, most)
      .filter(([length]) => length >= least && length <= most)
      .flatMap(([, words]) => words.split('\n'));
  }

  #row(key: string): TermRow | undefined {
    return this.#rows<string, TermRow>(this.#manifest.terms, key, key).find((row) => row[0] === key);
  }

  #page(number: number): PageRow | undefined {
    const { pages } = this.#manifest;
    const first = 'starts' in pages ? (pages.starts.findLast((start) => start <= number) ?? 0) : 0;
    return this.#rows<number, PageRow>(pages, number, number)[number - first];
  }

  /** All rows of the pieces that may hold the keys from `least` to `most`, as far as they are at hand. */
  #rows<Key, Row>(table: Table<Key, Row>, least: Key, most: Key): Row[] {
    if ('rows' in table) return table.rows;
    const pieceOf = (key: Key): number => table.starts.findLastIndex((start) => start <= key);
    return table.pieces.slice(Math.max(pieceOf(least), 0), pieceOf(most) + 1).flatMap((name) => {
      if (!this.#pieces.has(name)) this.#lacking.add(name);
      return (this.#pieces.get(name) ?? []) as Row[];
    });
  }

  async #complete<Result>(work: () => Result): Promise<Result> {
    for (;;) {
      this.#lacking.clear();
      const result = work();
      if (this.#lacking.size === 0) return result;
      await Promise.all(Array.from(this.#lacking, (name) => this.#load(name)));
    }
  }

  async #load(name: string): Promise<void> {
    if (!this.#requests.has(name)) this.#requests.set(name, this.#fetch(name));
    this.#pieces.set(name, await this.#requests.get(name));
  }
}
