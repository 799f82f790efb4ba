import { memoize, type Page, type Site } from 'picoglot';
import type { Language } from '../../multi-language/index.js';
import { Post, TermRecord, isPost, type Term, type TermKind } from './records.js';

/** The records of one language in one snapshot. Only listed pages ever get in. */
class Catalog {
  /** The dated pages, newest first. */
  readonly posts: readonly Post[];
  /** The others, in the site's order. */
  readonly pages: readonly Post[];
  readonly #byPage = new Map<Page, Post>();
  readonly #terms: Partial<Record<TermKind, readonly TermRecord[]>> = {};
  #byId?: ReadonlyMap<number, Post>;
  #bySlug?: ReadonlyMap<string, Post>;

  constructor(
    private readonly site: Site,
    private readonly language: Language,
  ) {
    for (const page of site.api('MultiLanguage').pages(language))
      if (page.listed) this.#byPage.set(page, new Post(page, site, this.#recordOf));
    const all = [...this.#byPage.values()];
    this.posts = all
      .filter(({ page }) => isPost(page))
      .sort((a, b) => Number(b.published) - Number(a.published));
    this.pages = all.filter(({ page }) => !isPost(page));
  }

  postsAmong(pages: readonly Page[]): Post[] {
    return pages.flatMap((page) => (isPost(page) && this.#byPage.get(page)) || []);
  }

  postOf(page: Page): Post | undefined {
    return this.#byPage.get(page);
  }

  byId(id: number): Post | undefined {
    return (this.#byId ??= this.#index((post) => post.id)).get(id);
  }

  bySlug(slug: string): Post | undefined {
    return (this.#bySlug ??= this.#index((post) => post.page.slug)).get(slug);
  }

  /** Those of every language, by slug. A tag may be unused, but an author has written something. */
  terms(kind: TermKind): readonly TermRecord[] {
    const { site } = this;
    return (this.#terms[kind] ??= site.has('Taxonomy')
      ? [...site.api('Taxonomy').terms(kind).values()]
          .sort((a, b) => (a.slug < b.slug ? -1 : 1))
          .map(this.#recordOf)
          .filter((record) => kind === 'tag' || record.usedIn.length > 0)
      : []);
  }

  readonly #recordOf = memoize((term: Term) => new TermRecord(term, this.site, this.language));

  #index<Key>(keyOf: (post: Post) => Key): Map<Key, Post> {
    return new Map([...this.#byPage.values()].reverse().map((post) => [keyOf(post), post]));
  }
}

const catalogsOf = memoize((site: Site) => memoize((language: Language) => new Catalog(site, language)));

export const catalogOf = (site: Site, language: Language): Catalog => catalogsOf(site)(language);
