// All documents of one language, with what has been worked out about them.
import { PicoglotError, type Site } from 'picoglot';
import type { Language } from '../../multi-language/index.js';
import type { Document, Suggestion, Summary, Unit } from '../contract.js';
import { StringsSource } from '../data/strings.js';
import type { ValueFile } from '../data/value-files.js';
import { ValuesSource } from '../data/values.js';
import { pageSourceOf } from '../pages/sources.js';
import { fold } from '../text/words.js';
import { setsOf } from '../tracking/originals.js';
import type { Source } from './sources.js';
import { Waiting } from './waiting.js';

/** A heading may stand on every page, and a few of its translations are enough. */
const MOST_DOCUMENTS_ASKED = 8;

function sourcesOf(site: Site, language: Language, valueFiles: readonly ValueFile[]): Source[] {
  const { code } = language;
  const pages = setsOf(site).flatMap((set) => pageSourceOf(site, set, language) ?? []);
  const strings = site.has('Strings') ? [new StringsSource(site, code)] : [];
  const values = valueFiles
    .filter(({ codes }) => codes.includes(code))
    .map((file) => new ValuesSource(site, file, code));
  return [
    ...pages.filter(({ page, original }) => page ?? !original.draft),
    ...strings.filter((source) => source.summary().sourceLanguage !== code && source.texts().length > 0),
    ...values.filter(({ nodes }) => nodes.length > 0),
  ];
}

export class Workspace {
  readonly sources: ReadonlyMap<string, Source>;
  readonly #summaries = new Map<Source, Summary>();
  /** By document: the translations of each text. */
  readonly #memories = new Map<Source, Map<string, Suggestion[]>>();
  #sourcesByText: Map<string, Source[]> | undefined;

  constructor(
    private readonly site: Site,
    readonly language: Language,
    valueFiles: readonly ValueFile[],
  ) {
    this.sources = new Map(sourcesOf(site, language, valueFiles).map((source) => [source.id, source]));
  }

  /** Call it when a document's files may have changed. */
  forget(source: Source): void {
    this.#summaries.delete(source);
    this.#memories.delete(source);
  }

  summary(source: Source): Summary {
    const { units, passages, version, ...summary } = (this.#summaries.get(source) ??
      source.summary()) as Document;
    this.#summaries.set(source, summary);
    return summary;
  }

  #read(source: Source): Document {
    return new Waiting(this.site, this.language.code).attachTo(source.open().document);
  }

  document(source: Source): Document {
    const document = this.#read(source);
    this.#summaries.delete(source);
    this.#remember(source, document);
    return document;
  }

  #remember(source: Source, { units }: Pick<Document, 'units'>): Map<string, Suggestion[]> {
    const memory = new Map<string, Suggestion[]>();
    for (const { kind, state, before, source: text, translation, certain, waiting, file, plural } of units) {
      const translated = state === 'done' ? text : before;
      if (
        kind === 'code' ||
        translated === null ||
        translation === null ||
        !certain ||
        waiting?.text === translation
      )
        continue;
      const forms = plural?.translation && { forms: plural.translation };
      memory
        .set(fold(translated), memory.get(fold(translated)) ?? [])
        .get(fold(translated))
        ?.push({ text: translation, ...forms, origin: 'site', from: file });
    }
    this.#memories.set(source, memory);
    return memory;
  }

  #memoryOf(source: Source): Map<string, Suggestion[]> {
    try {
      return this.#memories.get(source) ?? this.#remember(source, this.#read(source));
    } catch (error) {
      if (!(error instanceof PicoglotError)) throw error;
      this.site.report(error);
      return this.#remember(source, { units: [] });
    }
  }

  #sourcesWith(text: string): Source[] {
    if (!this.#sourcesByText) {
      const index = (this.#sourcesByText = new Map<string, Source[]>());
      for (const source of this.sources.values())
        for (const each of new Set(source.texts().map(fold)))
          index
            .set(each, index.get(each) ?? [])
            .get(each)
            ?.push(source);
    }
    return this.#sourcesByText.get(text) ?? [];
  }

  /** The commonest first. */
  translationsOf({ source: text, translation, plural }: Unit): Suggestion[] {
    const found = new Map<string, { suggestion: Suggestion; count: number }>();
    let asked = 0;
    for (const source of this.#sourcesWith(fold(text ?? ''))) {
      if (!source.exists) continue;
      if (++asked > MOST_DOCUMENTS_ASKED) break;
      for (const suggestion of this.#memoryOf(source).get(fold(text ?? '')) ?? []) {
        if (suggestion.text === translation || Boolean(suggestion.forms) !== Boolean(plural)) continue;
        const known = found.get(suggestion.text) ?? { suggestion, count: 0 };
        found.set(suggestion.text, { ...known, count: known.count + 1 });
      }
    }
    return [...found.values()].sort((a, b) => b.count - a.count).map(({ suggestion }) => suggestion);
  }
}
