import { MIN_PREFIX } from './vocabulary.js';

function addTo<Key>(groups: Map<Key, Set<string>>, key: Key, word: string): void {
  groups.set(key, (groups.get(key) ?? new Set<string>()).add(word));
}

function removeFrom<Key>(groups: Map<Key, Set<string>>, key: Key, word: string): void {
  const group = groups.get(key);
  group?.delete(word);
  if (group?.size === 0) groups.delete(key);
}

/** Folded words with their terms, grouped for finding completions and typos. */
export class WordList {
  /** A term is listed once for each written form that leads to it. */
  readonly #terms = new Map<string, string[]>();
  readonly #byStart = new Map<string, Set<string>>();
  readonly #byLength = new Map<number, Set<string>>();

  add(word: string, term: string): void {
    this.#terms.set(word, [...this.termsOf(word), term]);
    addTo(this.#byStart, word.slice(0, MIN_PREFIX), word);
    addTo(this.#byLength, word.length, word);
  }

  /** Undoes one `add`. */
  remove(word: string, term: string): void {
    const terms = this.#terms.get(word) ?? [];
    terms.splice(terms.indexOf(term), 1);
    if (terms.length > 0) return;
    this.#terms.delete(word);
    removeFrom(this.#byStart, word.slice(0, MIN_PREFIX), word);
    removeFrom(this.#byLength, word.length, word);
  }

  all(): Iterable<string> {
    return this.#terms.keys();
  }

  termsOf(word: string): readonly string[] {
    return this.#terms.get(word) ?? [];
  }

  startingWith(prefix: string): string[] {
    return [...(this.#byStart.get(prefix.slice(0, MIN_PREFIX)) ?? [])].filter((word) =>
      word.startsWith(prefix),
    );
  }

  ofLength(least: number, most: number): string[] {
    let words: string[] = [];
    for (let length = least; length <= most; length++)
      words = [...words, ...(this.#byLength.get(length) ?? [])];
    return words;
  }
}
