// The index of one language, on the server and in the browser.
import type MiniSearch from 'minisearch';
import type { Wanted } from './marks.js';
import { parseQuery, type Spellings } from './query.js';
import { Vocabulary, type LanguageTools } from './vocabulary.js';
import { keysOf, runsOf, wordsOf } from './words.js';

export interface TextDocument {
  /** Unique. It breaks ties. */
  readonly route: string;
  readonly title: string;
  readonly text: string;
}

export interface Found<Item> {
  readonly documents: readonly Item[];
  readonly wanted: Wanted;
}

/** A part of a query, as the terms that stand for it. */
interface Part {
  weights: Map<string, number>;
  phrase?: string;
}

type Hits<Item> = Map<Item, { document: Item; score: number; inTitle: boolean }>;
type Field = (typeof FIELDS)[number];
type Analysed<Item> = { id: Item } & Record<Field, string[]>;

const FIELDS = ['title', 'text'] as const;
const BOOSTS = { title: 6, text: 1 };

/** BM25 hardly tells more repeats apart, and each one costs a walk through MiniSearch's tree. */
const MAX_REPEATS = 5;

/** On fewer pages than this, a word is scored however common it is. */
const MIN_COMMON = 200;

/** MiniSearch tries a node's branches one by one, so thousands of first characters would slow every step. */
const termOfKey = (key: string): string => `#${(key.codePointAt(0) ?? 0).toString(16)}${key.slice(1)}`;

export class TextIndex<Item extends TextDocument> {
  readonly #library: MiniSearch<Analysed<Item>>;
  readonly #vocabulary: Vocabulary;
  /** By document: the runs of its title and of its text. */
  readonly #runs = new Map<Item, Record<Field, string>>();
  /** How many fields hold a term, for starting a search at its rarest word. */
  readonly #spread = new Map<string, number>();

  constructor(Library: typeof MiniSearch, language: LanguageTools) {
    this.#vocabulary = new Vocabulary(language);
    this.#library = new Library({
      fields: [...FIELDS],
      // Documents arrive as lists of terms, and queries as single terms. MiniSearch only hands a field on.
      stringifyField: (terms) => terms as string,
      tokenize: (terms) => terms as unknown as string[],
      processTerm: (term) => term,
      searchOptions: { tokenize: (term) => [term], boost: BOOSTS },
    });
  }

  add(document: Item): void {
    const runs = { title: runsOf(document.title), text: runsOf(document.text) };
    this.#runs.set(document, runs);
    this.#library.add(this.#analyse(document, 1));
  }

  /** Takes the very object that was added. */
  remove(document: Item): void {
    this.#library.remove(this.#analyse(document, -1));
    this.#runs.delete(document);
  }

  /** The documents that hold every part of the query, best first, and what to mark in them. */
  search(query: string): Found<Item> {
    const parts = parseQuery(query).map((part): Part =>
      'spellings' in part ? this.#phrasePart(part.spellings) : { weights: this.#vocabulary.resolve(part) },
    );
    let hits: Hits<Item> | undefined;
    for (const part of parts.toSorted((a, b) => this.#spreadOfPart(a) - this.#spreadOfPart(b)))
      hits = this.#narrow(hits, part);

    // Rounded, because MiniSearch's running averages keep a trace of the order of edits.
    const ranked = [...(hits?.values() ?? [])];
    for (const hit of ranked) hit.score = Math.fround(hit.score);
    ranked.sort(
      (a, b) =>
        Number(b.inTitle) - Number(a.inTitle) ||
        b.score - a.score ||
        (a.document.route < b.document.route ? -1 : 1),
    );
    const terms = new Set(parts.flatMap(({ weights }) => [...weights.keys()]));
    return {
      documents: ranked.map((hit) => hit.document),
      wanted: {
        hasWord: (word) => this.#vocabulary.isAmong(word, terms),
        phrases: parts.flatMap(({ phrase }) => phrase ?? []),
      },
    };
  }

  /** Keeps those of the `earlier` hits that also hold `part`. */
  #narrow(earlier: Hits<Item> | undefined, part: Part): Hits<Item> {
    const hits: Hits<Item> = new Map();
    if (earlier?.size === 0) return hits;
    const admit = (document: Item, inTitle: boolean) => {
      const hit = earlier?.get(document) ?? { document, score: 0, inTitle };
      hit.inTitle &&= inTitle;
      hits.set(document, hit);
      return hit;
    };
    for (const [document, score, weight] of this.#scores('title', part, earlier))
      admit(document, weight === 1).score += score;

    // A word that most pages hold says little about any of them, and scoring them all is what takes time.
    const isCommon =
      earlier && this.#spreadOfPart(part) > Math.max(MIN_COMMON, this.#library.documentCount / 2);
    for (const [document, score] of this.#scores('text', part, earlier, isCommon))
      (hits.get(document) ?? admit(document, false)).score += score;
    return hits;
  }

  /** The score of the first of the part's terms that each document has in the field. */
  #scores(field: Field, { weights, phrase }: Part, among: Hits<Item> | undefined, isUnscored = false) {
    const scores: [document: Item, score: number, weight: number][] = [];
    const seen = new Set<Item>();
    // A boost of 0 has MiniSearch pass over a document.
    const boostDocument = (document: Item): number => {
      if (among && !among.has(document)) return 0;
      if (weights.size > 1 && seen.size === seen.add(document).size) return 0;
      if (phrase && !this.#runs.get(document)?.[field].includes(phrase)) return 0;
      if (isUnscored) scores.push([document, 0, 0]);
      return isUnscored ? 0 : 1;
    };
    for (const [term, weight] of weights) {
      if (seen.size === (among?.size ?? this.#library.documentCount)) break;
      for (const { id, score } of this.#library.search(term, { fields: [field], boostDocument }))
        scores.push([id as Item, score * weight, weight]);
    }
    return scores;
  }

  /** A phrase is looked for among the documents that hold its rarest key. */
  #phrasePart([best, other]: Spellings): Part {
    const isUsed = (phrase: string): boolean =>
      [...this.#runs.values()].some(({ title, text }) => text.includes(phrase) || title.includes(phrase));
    const phrase = other === undefined || isUsed(best) ? best : other;
    const terms = keysOf(phrase).map(termOfKey);
    const rarest = terms.reduce((a, b) => (this.#spreadOf(b) < this.#spreadOf(a) ? b : a));
    return { weights: new Map([[rarest, 1]]), phrase };
  }

  #spreadOfPart({ weights }: Part): number {
    return [...weights.keys()].reduce((sum, term) => sum + this.#spreadOf(term), 0);
  }

  #spreadOf(term: string): number {
    return this.#spread.get(term) ?? 0;
  }

  /** The document as MiniSearch takes it. Counts its words in (`change` is 1) or out (-1). */
  #analyse(document: Item, change: 1 | -1): Analysed<Item> {
    const analysed: Analysed<Item> = { id: document, title: [], text: [] };
    for (const field of FIELDS) {
      const repeats = new Map<string, number>();
      const terms = analysed[field];
      const count = (term: string): void => {
        const seen = repeats.get(term) ?? 0;
        repeats.set(term, seen + 1);
        if (seen < MAX_REPEATS) terms.push(term);
      };
      for (const word of wordsOf(document[field]))
        count(change > 0 ? this.#vocabulary.add(word) : this.#vocabulary.remove(word));
      for (const key of keysOf(this.#runs.get(document)?.[field] ?? '')) count(termOfKey(key));
      for (const term of repeats.keys()) {
        const spread = this.#spreadOf(term) + change;
        if (spread > 0) this.#spread.set(term, spread);
        else this.#spread.delete(term);
      }
    }
    return analysed;
  }
}
