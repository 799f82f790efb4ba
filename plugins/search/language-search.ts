import { memoize, type Page, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import type { Found } from './browser/text-index.js';
import { PageIndex, type Corpus, type PageDocument } from './page-index.js';
import { inSlices } from './slices.js';
import { visibleText } from './visible-text.js';

/** A page is read anew when the config changes, so its text holds for every snapshot that has the page. */
const documents = new WeakMap<Page, PageDocument>();

/** The search of one language in one snapshot. */
class LanguageSearch implements Corpus {
  readonly code: string;
  readonly pages: readonly Page[];
  readonly #site: Site;
  #index: PageIndex | undefined;

  constructor(site: Site, language: Language) {
    const pages = site.api('MultiLanguage').pages(language);
    this.#site = site;
    this.code = language.code;
    this.pages = pages.filter((page) => page.listed && site.find(page.route) === page);
  }

  documentOf(page: Page): PageDocument {
    let document = documents.get(page);
    if (!document) documents.set(page, (document = { page, ...visibleText(page, this.#site) }));
    return document;
  }

  ready(): Promise<void> {
    return (this.#index ??= PageIndex.for(this)).ready(this);
  }

  search(query: string): Found<PageDocument> {
    return (this.#index ??= PageIndex.for(this)).search(this, query);
  }

  /** Goes through the pages' texts in the order of their routes. It takes no index. */
  async mapTexts<Result>(convert: (document: PageDocument) => Result): Promise<Result[]> {
    const pages = this.pages.toSorted((a, b) => (a.route < b.route ? -1 : 1));
    const results: Result[] = [];
    await inSlices(() => {
      const page = pages[results.length];
      if (page) results.push(convert(this.documentOf(page)));
      return page !== undefined;
    });
    return results;
  }
}

const searchesOf = memoize((site: Site) =>
  memoize((language: Language) => new LanguageSearch(site, language)),
);

export const searchOf = (site: Site, language: Language): LanguageSearch => searchesOf(site)(language);
