import type { Page } from 'picoglot';
import type { Found } from '../browser/engine/ranking.js';
import { atOnce, type Steps } from '../browser/engine/steps.js';
import { TextIndex, type TextDocument } from '../browser/engine/text-index.js';
import { inSlices } from './slices.js';
import { toolsFor } from './stemmers.js';

export interface PageDocument extends TextDocument {
  readonly page: Page;
}

/** One snapshot's pages in one language. */
export interface Corpus {
  readonly code: string;
  readonly pages: readonly Page[];
  /** The same object for as long as the page's text is the same. */
  documentOf(page: Page): Steps<PageDocument>;
}

/** A page belongs to one site and outlives its reloads, so it leads the next snapshot to the same index. */
const owners = new WeakMap<Page, PageIndex>();

/** An index that snapshots share. Before each search it is brought in line with the snapshot that asks. */
export class PageIndex {
  readonly #texts: TextIndex<PageDocument>;
  readonly #documents = new Map<Page, PageDocument>();
  #update: { corpus: Corpus; steps: Steps } | undefined;
  /** The adding or removing of one page, which must be finished even if another snapshot takes over. */
  #edit: Steps | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  static for({ code, pages }: Corpus): PageIndex {
    for (const page of pages) {
      const owner = owners.get(page);
      if (owner && owner.#texts.tools.language === code) return owner;
    }
    return new PageIndex(code);
  }

  private constructor(code: string) {
    this.#texts = new TextIndex(toolsFor(code));
  }

  /** Snapshots take turns, or each would undo the other's slices. */
  ready(corpus: Corpus): Promise<void> {
    const turn = this.#queue.then(() => inSlices(this.#follow(corpus)));
    this.#queue = turn.catch(() => undefined);
    return turn;
  }

  search(corpus: Corpus, query: string): Found<PageDocument> {
    atOnce(this.#follow(corpus));
    return this.#texts.search(query);
  }

  /** All that is under way is kept in the fields, so a search can finish what `ready` has begun. */
  *#follow(corpus: Corpus): Steps {
    try {
      for (; ; yield) {
        if (this.#edit?.next().done === false) continue;
        if (this.#update?.corpus !== corpus) this.#update = { corpus, steps: this.#changes(corpus) };
        if (this.#update.steps.next().done) return;
      }
    } catch (error) {
      // Steps that have thrown look finished.
      this.#update = undefined;
      throw error;
    }
  }

  *#changes(corpus: Corpus): Steps {
    const wanted = new Set(corpus.pages);
    for (const page of this.#documents.keys()) {
      if (wanted.has(page)) continue;
      this.#remove(page);
      yield;
    }
    for (const page of corpus.pages) {
      const document = yield* corpus.documentOf(page);
      if (this.#documents.get(page) === document) continue;
      this.#remove(page);
      yield;
      this.#add(document);
      yield;
    }
  }

  #add(document: PageDocument): void {
    this.#edit = this.#texts.add(document);
    this.#documents.set(document.page, document);
    owners.set(document.page, this);
  }

  #remove(page: Page): void {
    const document = this.#documents.get(page);
    this.#edit = document && this.#texts.remove(document);
    this.#documents.delete(page);
    owners.delete(page);
  }
}
