// The tags of a site, or its authors.
import { isRecord, memoize, toText, type Page, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import { hasDotlessI, slugOf } from './slug.js';

export const KINDS = ['tag', 'author'] as const;
export type Kind = (typeof KINDS)[number];

export interface Term {
  readonly kind: Kind;
  readonly slug: string;
  /** Its entry in the data file. The name falls back to the spelling in the pages. */
  details(language: Language): { name: string; [key: string]: unknown };
  /** The listed pages that have it, newest first. */
  pages(language: Language): readonly Page[];
  route(language: Language): string;
}

interface Use {
  name: string;
  pages: Page[];
}

const COMMA = /[,，、،]/;
const NO_PAGES = Object.freeze([]);

/** Sites that come from other generators write `author: { name: Kim }`. */
const nameOf = (item: unknown): string => toText(isRecord(item) ? item.name : item);

const namesIn = (header: unknown): string[] =>
  Array.isArray(header) || isRecord(header) ? [header].flat().map(nameOf) : toText(header).split(COMMA);

export class Vocabulary {
  readonly #site: Site;
  readonly #terms = new Map<string, Term>();
  readonly #slugs = new Map<string, string>();
  #all: ReadonlyMap<string, Term> | undefined;

  constructor(
    site: Site,
    readonly kind: Kind,
  ) {
    this.#site = site;
  }

  /** Those of listed pages and those in the data file. */
  get all(): ReadonlyMap<string, Term> {
    const languages = this.#site.api('MultiLanguage');
    return (this.#all ??= new Map(
      languages.all
        .flatMap((language) => [...this.described(language).keys(), ...this.usedIn(language).keys()])
        .map((slug) => [slug, this.term(slug)]),
    ));
  }

  /** The names that a page's header gives, by slug. */
  namedBy(page: Page): Map<string, string> {
    const named = new Map<string, string>();
    for (const name of this.#namesOf(page)) {
      const slug = this.slugIn(this.#site.api('MultiLanguage').of(page.original ?? page), name);
      if (!named.has(slug)) named.set(slug, name);
    }
    return named;
  }

  /** The data file can keep a foreign name, such as API, from being read by the language's rules of case. */
  slugIn(language: Language, name: string): string {
    const common = this.#slugs.get(name) ?? slugOf(name);
    this.#slugs.set(name, common);
    if (!hasDotlessI(language.code)) return common;
    const [own, described] = [slugOf(name, language.code), this.described(language)];
    return described.has(common) && !described.has(own) ? common : own;
  }

  /** From the slug that a name has in other languages to the one in this, where they differ. */
  respelledIn(language: Language): Map<string, string> {
    const slugs = new Map<string, string>();
    if (!hasDotlessI(language.code)) return slugs;
    const uses = this.usedIn(language);
    for (const page of this.#site.api('MultiLanguage').pages(language))
      for (const name of page.listed ? this.#namesOf(page) : [])
        if (!uses.has(slugOf(name))) slugs.set(slugOf(name), this.slugIn(language, name));
    return slugs;
  }

  /** The entries of the data file, by slug. */
  readonly described = memoize((language: Language): ReadonlyMap<string, Record<string, unknown>> => {
    const site = this.#site;
    const file = site.has('SiteData') ? site.api('SiteData').file(`${this.kind}s`, language.code) : undefined;
    if (!file || file.value === null) return new Map();
    if (!isRecord(file.value)) {
      const message = `The file must be a map by slug, such as "kim: { name: Kim }".`;
      site.report({ code: 'taxonomy-invalid', severity: 'error', message, ...file.placeOf() });
      return new Map();
    }
    return new Map(
      Object.entries(file.value).map(([key, entry]) => [
        slugOf(key, language.code),
        isRecord(entry) ? entry : { name: entry },
      ]),
    );
  });

  readonly usedIn = memoize((language: Language): ReadonlyMap<string, Use> => {
    const uses = new Map<string, Use>();
    for (const page of this.#site.api('MultiLanguage').pages(language)) {
      const named = this.namedBy(page);
      if (named.size === 0 || !page.listed) continue;
      for (const [slug, name] of named) {
        const use = uses.get(slug) ?? { name, pages: [] };
        uses.set(slug, use);
        use.pages.push(page);
      }
    }
    return uses;
  });

  /** `written` is the name for want of one in the data file; without it, the pages are searched for one. */
  entry(slug: string, language: Language, written?: string): ReturnType<Term['details']> {
    const entry = this.described(language).get(slug);
    return { ...entry, name: toText(entry?.name) || (written ?? this.#spelling(slug, language)) };
  }

  term(slug: string): Term {
    let term = this.#terms.get(slug);
    if (!term) {
      term = {
        kind: this.kind,
        slug,
        details: (language) => this.entry(slug, language),
        pages: (language) => {
          const use = this.usedIn(language).get(slug);
          return use ? this.#newestFirst(use) : NO_PAGES;
        },
        route: (language) => this.#site.api('MultiLanguage').route(language, `${this.kind}/${slug}`),
      };
      this.#terms.set(slug, term);
    }
    return term;
  }

  readonly #newestFirst = memoize(({ pages }: Use) =>
    Object.freeze(this.#site.api('Pagination').newestFirst(pages)),
  );

  #spelling(slug: string, language: Language): string {
    const languages = this.#site.api('MultiLanguage');
    const using = [language, languages.default, ...languages.all].find((each) => this.usedIn(each).has(slug));
    return (using && this.usedIn(using).get(slug)?.name) ?? slug;
  }

  #namesOf(page: Page): string[] {
    const written = this.kind === 'tag' ? namesIn(page.header('tags')) : this.#authorsOf(page);
    return written.map((name) => name.trim()).filter(Boolean);
  }

  /** One name may hold a comma ("King, Jr."), so `Author` is split only into authors that the data file knows. */
  #authorsOf(page: Page): string[] {
    const author = page.header('author');
    if (author === undefined) return namesIn(page.header('authors'));
    const names = namesIn(author);
    if (Array.isArray(author) || names.length === 1) return names;
    const language = this.#site.api('MultiLanguage').default;
    const known = this.described(language);
    return names.every((name) => known.has(this.slugIn(language, name))) ? names : [toText(author)];
  }
}

export const vocabulariesOf = memoize((site: Site) => ({
  tag: new Vocabulary(site, 'tag'),
  author: new Vocabulary(site, 'author'),
}));
