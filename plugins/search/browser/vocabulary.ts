import type SearchableMap from 'minisearch/SearchableMap';
import type { QueryWord } from './query.js';
import { MAX_WORD_LENGTH, fold, lowerCase } from './words.js';

export type Stem = (word: string) => string;

/** Handed in, as the server and the browser load packages in different ways. */
export interface LanguageTools {
  SearchableMap: typeof SearchableMap;
  language: string;
  stem: Stem | undefined;
}

interface Entry {
  readonly folded: string;
  readonly term: string;
  uses: number;
}

const MIN_PREFIX = 2;
const MAX_TERMS = 50;
const GUESS_WEIGHT = 0.4;

const typosAllowed = (word: string): number =>
  word.length < 4 || /\d/.test(word) ? 0 : word.length < 8 ? 1 : 2;
const withSwaps = (word: string): string[] =>
  Array.from(
    word.slice(1),
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
const shortestFirst = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : 1);

/**
 * The words in use, and the terms (folded stems) that they are indexed under. Prefixes and typos are looked
 * up among the words, since "installat" begins "installation" but not its stem "instal".
 */
export class Vocabulary {
  readonly #language: string;
  readonly #stem: Stem | undefined;
  /** By the word as written. Counted, so that a word goes with the last text that used it. */
  readonly #written = new Map<string, Entry>();
  /** Lists of the same entries, by the folded word. */
  readonly #folded: SearchableMap<Entry[]>;
  readonly #termUses = new Map<string, number>();

  constructor({ SearchableMap, language, stem }: LanguageTools) {
    this.#language = language;
    this.#stem = stem;
    this.#folded = new SearchableMap();
  }

  /** Returns the word's term. */
  add(word: string): string {
    let entry = this.#written.get(word);
    if (!entry) {
      // A copy, as a piece of a string keeps the whole of it alive.
      const written = Array.from(word).join('');
      entry = this.#analyse(written);
      this.#written.set(written, entry);
      this.#folded.fetch(entry.folded, () => []).push(entry);
      this.#termUses.set(entry.term, (this.#termUses.get(entry.term) ?? 0) + 1);
    }
    entry.uses++;
    return entry.term;
  }

  /** Undoes one `add`, and returns the same term. */
  remove(word: string): string {
    const entry = this.#written.get(word);
    if (!entry) throw new Error(`"${word}" was never added.`);
    if (--entry.uses > 0) return entry.term;
    this.#written.delete(word);
    const others = this.#folded.get(entry.folded)?.filter((other) => other !== entry) ?? [];
    if (others.length > 0) this.#folded.set(entry.folded, others);
    else this.#folded.delete(entry.folded);
    const uses = (this.#termUses.get(entry.term) ?? 0) - 1;
    if (uses > 0) this.#termUses.set(entry.term, uses);
    else this.#termUses.delete(entry.term);
    return entry.term;
  }

  isAmong(word: string, terms: ReadonlySet<string>): boolean {
    const entry = this.#written.get(word);
    return entry !== undefined && terms.has(entry.term);
  }

  /** The terms that a word of a query stands for, with their weights. Typos are the last resort. */
  resolve({ word, isLast }: QueryWord): Map<string, number> {
    const { folded, term } = this.#analyse(word);
    const exact = [...(this.#termUses.has(term) ? [term] : []), ...this.#termsOf([folded])];
    const completes = isLast && folded.length >= MIN_PREFIX;
    let guesses = completes ? this.#termsOf([...this.#folded.atPrefix(folded).keys()]) : [];
    for (let typos = 1; typos <= typosAllowed(folded) && exact.length + guesses.length === 0; typos++)
      guesses = this.#termsOf([...this.#folded.fuzzyGet(folded, typos).keys(), ...withSwaps(folded)]);

    const weights = new Map(exact.map((each) => [each, 1]));
    for (const each of guesses) if (!weights.has(each)) weights.set(each, exact.length ? GUESS_WEIGHT : 1);
    return weights;
  }

  /** In an order that does not depend on when the words were added. */
  #termsOf(foldedWords: string[]): string[] {
    const terms = new Set<string>();
    for (const word of foldedWords.sort(shortestFirst)) {
      for (const term of (this.#folded.get(word) ?? []).map((entry) => entry.term).sort()) terms.add(term);
      if (terms.size >= MAX_TERMS) break;
    }
    return [...terms];
  }

  #analyse(word: string): Entry {
    const lower = lowerCase(word.slice(0, MAX_WORD_LENGTH), this.#language) || word;
    const folded = fold(lower);
    return { folded, term: (this.#stem && fold(this.#stem(lower))) || folded, uses: 0 };
  }
}
