import { createRequire } from 'node:module';
import type MiniSearch from 'minisearch';
import type SearchableMap from 'minisearch/SearchableMap';
import type { Page } from 'picoglot';
import { TextIndex, type Found, type TextDocument } from './browser/text-index.js';
import { inSlices } from './slices.js';
import { algorithmOf, loadStemmer } from './stemmers.js';

export interface PageDocument extends TextDocument {
  readonly page: Page;
}

/** One snapshot's pages in one language. */
export interface Corpus {
  readonly code: string;
  readonly pages: readonly Page[];
  documentOf(page: Page): PageDocument;
}

// Not imported, so that a site loads the library on its first search and `find` can still be synchronous.
const require = createRequire(import.meta.url);

/** A page belongs to one site and outlives its reloads, so it leads the next snapshot to the same index. */
const owners = new WeakMap<Page, PageIndex>();

/** An index that snapshots share. Before each search it is brought in line with the snapshot that asks. */
export class PageIndex {
  readonly #code: string;
  readonly #texts: TextIndex<PageDocument>;
  readonly #documents = new Map<Page, PageDocument>();
  #update: { corpus: Corpus; steps: Iterator<void> } | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  static for({ code, pages }: Corpus): PageIndex {
    for (const page of pages) {
      const owner = owners.get(page);
      if (owner && owner.#code === code) return owner;
    }
    return new PageIndex(code);
  }

  private constructor(code: string) {
    const algorithm = algorithmOf(code);
    this.#code = code;
    this.#texts = new TextIndex(require('minisearch') as typeof MiniSearch, {
      SearchableMap: require('minisearch/SearchableMap') as typeof SearchableMap,
      language: code,
      stem: algorithm === undefined ? undefined : loadStemmer(algorithm),
    });
  }

  /** Snapshots take turns, or each would undo the other's slices. */
  ready(corpus: Corpus): Promise<void> {
    const turn = this.#queue.then(() => inSlices(() => this.#step(corpus)));
    this.#queue = turn.catch(() => undefined);
    return turn;
  }

  search(corpus: Corpus, query: string): Found<PageDocument> {
    while (this.#step(corpus));
    return this.#texts.search(query);
  }

  /** Adds or removes one page. False when nothing is left to do. */
  #step(corpus: Corpus): boolean {
    if (this.#update?.corpus !== corpus) this.#update = { corpus, steps: this.#changes(corpus) };
    return !this.#update.steps.next().done;
  }

  *#changes(corpus: Corpus): Generator<void> {
    const wanted = new Set(corpus.pages);
    for (const [page, document] of this.#documents) {
      if (wanted.has(page)) continue;
      this.#texts.remove(document);
      this.#documents.delete(page);
      owners.delete(page);
      yield;
    }
    for (const page of corpus.pages) {
      if (this.#documents.has(page)) continue;
      const document = corpus.documentOf(page);
      this.#texts.add(document);
      this.#documents.set(page, document);
      owners.set(page, this);
      yield;
    }
  }
}
