// What filters and sorts read. Records belong to one snapshot, and work out each value when it is first needed.
import { isRecord, toSwitch, toText, type Page, type PluginApis, type Site } from 'picoglot';
import type { Language } from '../../multi-language/index.js';
import { idOf } from './ids.js';

export type Term = ReturnType<PluginApis['Taxonomy']['of']>[number];
export type TermKind = Term['kind'];

export const isPost = (page: Page): boolean => page.time !== '';

/** Nothing if the header is absent or no date. */
export function headerTime(page: Page, name: string, site: Site): number | undefined {
  const written = toText(page.header(name));
  return written ? site.dates.parse(written, { locale: page.dateStyle?.locale }) : undefined;
}

const publishedAt = ({ time }: Page): number | null => (time === '' ? null : time);

const timeOr = (page: Page, header: string, site: Site): number | null =>
  headerTime(page, header, site) ?? publishedAt(page);

/** Null for a value that is absent, blank or no text. */
export const textOf = (value: unknown): string | null => toText(value).trim() || null;

/** The first of `names` that a map from a user's file has, in any letter case. */
export function entryOf(values: unknown, ...names: string[]): unknown {
  const entries = Object.entries(isRecord(values) ? values : {});
  for (const name of names) {
    const found = entries.find(
      ([key, value]) => value !== null && value !== '' && key.toLowerCase() === name,
    );
    if (found) return found[1];
  }
  return undefined;
}

export class Post {
  readonly published: number | null;
  #id?: number;
  #created?: number | null;
  #updated?: number | null;
  #featured?: boolean;
  readonly #terms: Partial<Record<TermKind, readonly TermRecord[]>> = {};

  constructor(
    readonly page: Page,
    private readonly site: Site,
    private readonly recordOf: (term: Term) => TermRecord,
  ) {
    this.published = publishedAt(page);
  }

  /**
   * From the set's pid, as a page without one of its own shares that of the page at the same path. Where one
   * language uses a pid twice, the second page is no member of the set.
   */
  get id(): number {
    if (this.#id === undefined) {
      const { page } = this;
      const set = this.site.api('MultiLanguage').translations(page);
      this.#id = set?.pages.get(page.language) === page ? idOf('post', set.pid) : idOf('file', page.id);
    }
    return this.#id;
  }

  get created(): number | null {
    return (this.#created ??= timeOr(this.page, 'created', this.site));
  }

  get updated(): number | null {
    return (this.#updated ??= timeOr(this.page, 'updated', this.site));
  }

  get featured(): boolean {
    return (this.#featured ??= toSwitch(this.page.header('featured')) ?? false);
  }

  terms(kind: TermKind): readonly TermRecord[] {
    const { site } = this;
    return (this.#terms[kind] ??= site.has('Taxonomy')
      ? site.api('Taxonomy').of(this.page, kind).map(this.recordOf)
      : []);
  }
}

/** A tag or an author, in one language. */
export class TermRecord {
  readonly id: number;
  readonly details: ReturnType<Term['details']>;
  #created?: number | null;
  #postsCount?: number;
  #usedIn?: readonly Language[];

  constructor(
    readonly term: Term,
    private readonly site: Site,
    private readonly language: Language,
  ) {
    this.id = idOf(term.kind, term.slug);
    this.details = term.details(language);
  }

  get postsCount(): number {
    return (this.#postsCount ??= this.term.pages(this.language).filter(isPost).length);
  }

  /** The languages in which a page has it. Only they have a list of its pages. */
  get usedIn(): readonly Language[] {
    const { all } = this.site.api('MultiLanguage');
    return (this.#usedIn ??= all.filter((language) => this.term.pages(language).length > 0));
  }

  get route(): string | undefined {
    const { language, term, site } = this;
    const preferred = [language, site.api('MultiLanguage').default].find(
      (each) => term.pages(each).length > 0,
    );
    const listing = preferred ?? this.usedIn[0];
    return listing && term.route(listing);
  }

  /** As its data file says, else when it was first used in any language. */
  get created(): number | null {
    if (this.#created === undefined) {
      const written = textOf(entryOf(this.details, 'created_at', 'created'));
      this.#created = (written ? this.site.dates.parse(written) : undefined) ?? this.#firstUse();
    }
    return this.#created;
  }

  #firstUse(): number | null {
    let first = Infinity;
    for (const language of this.usedIn) {
      for (const page of this.term.pages(language))
        first = Math.min(first, timeOr(page, 'created', this.site) ?? first);
    }
    return first === Infinity ? null : first;
  }
}
