import { memoize, type Page, type Site } from 'picoglot';
import type { Language } from '../../multi-language/index.js';
import type { Found } from '../browser/engine/ranking.js';
import type { Steps } from '../browser/engine/steps.js';
import { PageIndex, type Corpus, type PageDocument } from './page-index.js';
import { hasShortcodes, visibleText } from './visible-text.js';

/** A page is read anew when the config changes, so its text outlives a snapshot, unless it has shortcodes. */
const latest = new WeakMap<Page, PageDocument>();

/** The search of one language in one snapshot. */
class LanguageSearch implements Corpus {
  readonly code: string;
  readonly pages: readonly Page[];
  readonly #site: Site;
  readonly #documents = new Map<Page, PageDocument>();
  #index: PageIndex | undefined;

  constructor(site: Site, language: Language) {
    const pages = site.api('MultiLanguage').pages(language);
    this.#site = site;
    this.code = language.code;
    this.pages = pages.filter((page) => page.listed && site.find(page.route) === page);
  }

  *documentOf(page: Page): Steps<PageDocument> {
    const known = hasShortcodes(page) ? this.#documents.get(page) : latest.get(page);
    if (known) return known;
    const read = yield* visibleText(page, this.#site);
    const before = latest.get(page);
    const document = before?.title === read.title && before.text === read.text ? before : { page, ...read };
    latest.set(page, document);
    this.#documents.set(page, document);
    yield;
    return document;
  }

  ready(): Promise<void> {
    return (this.#index ??= PageIndex.for(this)).ready(this);
  }

  search(query: string): Found<PageDocument> {
    return (this.#index ??= PageIndex.for(this)).search(this, query);
  }

  /** In the order of their routes. It takes no index. */
  *documents(): Steps<PageDocument[]> {
    const documents = [];
    for (const page of this.pages.toSorted((a, b) => (a.route < b.route ? -1 : 1)))
      documents.push(yield* this.documentOf(page));
    return documents;
  }
}

const searchesOf = memoize((site: Site) =>
  memoize((language: Language) => new LanguageSearch(site, language)),
);

export const searchOf = (site: Site, language: Language): LanguageSearch => searchesOf(site)(language);
