// An index in memory: the server's of one language, and the highlighter's of one page.
import { countIn, pairAt, postingOf, seek, titleOf, type Postings } from './postings.js';
import { search, type Found, type Index } from './ranking.js';
import type { Steps } from './steps.js';
import { analyse, type Analysis, type LanguageTools } from './vocabulary.js';
import { WordList } from './word-list.js';
import { STRETCH_LENGTH, runsOf, stretchesOf, wordsOf } from './words.js';

export interface TextDocument {
  /** Unique. It breaks ties. */
  readonly route: string;
  readonly title: string;
  readonly text: string;
}

interface Term {
  readonly name: string;
  readonly postings: number[];
}

/** A word as it is written. It goes with the last document that uses it. */
interface Word extends Analysis {
  readonly written: string;
  readonly filed: Term;
  uses: number;
  lastUser: number;
}

/** What a document added, so that it can be taken out again. */
interface Entry<Item> {
  readonly item: Item;
  readonly number: number;
  readonly words: Word[];
  readonly terms: Term[];
  readonly lengths: [title: number, text: number];
}

/** New words are stemmed, which takes far longer than counting. */
const WORDS_PER_STEP = 1000;

/** Documents are numbered from 0 as they come. Finish each `add` or `remove` before the next, and before a search. */
export class TextIndex<Item extends TextDocument> implements Index {
  readonly totals = { title: 0, text: 0 };
  readonly #byItem = new Map<Item, Entry<Item>>();
  readonly #byNumber = new Map<number, Entry<Item>>();
  readonly #terms = new Map<string, Term>();
  readonly #written = new Map<string, Word>();
  readonly #words = new WordList();
  #added = 0;

  constructor(readonly tools: LanguageTools) {}

  *add(item: Item): Steps {
    const entry: Entry<Item> = { item, number: this.#added++, words: [], terms: [], lengths: [0, 0] };
    this.#byItem.set(item, entry);
    this.#byNumber.set(entry.number, entry);
    yield* this.#addField(item.title, titleOf(entry.number), entry);
    this.totals.title += entry.lengths[0] = entry.terms.length;
    yield* this.#addField(item.text, titleOf(entry.number) + 1, entry);
    this.totals.text += entry.lengths[1] = entry.terms.length - entry.lengths[0];
  }

  /** Takes the very object that was added. */
  *remove(item: Item): Steps {
    const entry = this.#byItem.get(item);
    if (!entry) return;
    this.#byItem.delete(item);
    this.#byNumber.delete(entry.number);
    this.totals.title -= entry.lengths[0];
    this.totals.text -= entry.lengths[1];
    const [from, to] = [postingOf(titleOf(entry.number), 0), postingOf(titleOf(entry.number + 1), 0)];
    for (const [at, { name, postings }] of entry.terms.entries()) {
      const start = seek(postings, from);
      postings.splice(start, seek(postings, to) - start);
      if (postings.length === 0) this.#terms.delete(name);
      if (at % WORDS_PER_STEP === 0) yield;
    }
    for (const [at, word] of entry.words.entries()) {
      if (--word.uses === 0 && this.#written.delete(word.written)) this.#words.remove(word.folded, word.term);
      if (at % WORDS_PER_STEP === 0) yield;
    }
  }

  search(query: string): Found<Item> {
    const { documents, wanted } = search(query, this);
    return { documents: documents.flatMap((number) => this.#byNumber.get(number)?.item ?? []), wanted };
  }

  /** All terms and folded words. */
  keys(): Set<string> {
    return new Set([...this.#terms.keys(), ...this.#words.all()]);
  }

  get size(): number {
    return this.#byItem.size;
  }

  lengthOf(field: number): number {
    return this.#byNumber.get(field >> 1)?.lengths[field % 2] ?? 0;
  }

  postingsOf(term: string): Postings {
    return this.#terms.get(term)?.postings ?? [];
  }

  compare(a: number, b: number): number {
    return (this.#byNumber.get(a)?.item.route ?? '') < (this.#byNumber.get(b)?.item.route ?? '') ? -1 : 1;
  }

  analyse(word: string): Analysis {
    return this.#written.get(word) ?? analyse(word, this.tools);
  }

  hasTerm(term: string): boolean {
    return this.#terms.has(term);
  }

  termsOf(folded: string): readonly string[] {
    return this.#words.termsOf(folded);
  }

  wordsStartingWith(prefix: string): string[] {
    return this.#words.startingWith(prefix);
  }

  wordsOfLength(least: number, most: number): string[] {
    return this.#words.ofLength(least, most);
  }

  *#addField(text: string, field: number, entry: Entry<Item>): Steps {
    let position = 0;
    for (const stretch of stretchesOf(text)) {
      const words = wordsOf(stretch);
      for (let at = 0; at < words.length; at += WORDS_PER_STEP) {
        this.#addWords(words.slice(at, at + WORDS_PER_STEP), field, entry);
        yield;
      }
      const runs = runsOf(stretch);
      for (let at = 0; at < runs.length; at += STRETCH_LENGTH) {
        this.#addRuns(runs.slice(at, at + STRETCH_LENGTH + 1), position + at, field, entry);
        yield;
      }
      position += runs.length + 1;
    }
  }

  #addWords(words: string[], field: number, entry: Entry<Item>): void {
    for (const written of words) {
      const word = this.#written.get(written) ?? this.#newWord(written);
      if (countIn(word.filed.postings, field)) entry.terms.push(word.filed);
      if (word.lastUser === entry.number) continue;
      word.lastUser = entry.number;
      word.uses++;
      entry.words.push(word);
    }
  }

  /** Counts each character and notes where each pair stands, so a phrase is found wherever its words end. */
  #addRuns(runs: string, position: number, field: number, { terms }: Entry<Item>): void {
    const start = postingOf(field, 0);
    for (let at = 0; at < Math.min(runs.length, STRETCH_LENGTH); at++) {
      if (runs[at] === ' ') continue;
      const single = this.#term(runs.charAt(at));
      if (countIn(single.postings, field)) terms.push(single);
      if ((runs[at + 1] ?? ' ') === ' ') continue;
      const pair = this.#term(pairAt(runs, at));
      if ((pair.postings.at(-1) ?? -1) < start) terms.push(pair);
      pair.postings.push(start + position + at);
    }
  }

  #term(name: string): Term {
    let term = this.#terms.get(name);
    if (!term) this.#terms.set(name, (term = { name, postings: [] }));
    return term;
  }

  #newWord(piece: string): Word {
    // A copy, as a piece of a string keeps the whole of it alive.
    const written = Array.from(piece).join('');
    const { folded, term } = analyse(written, this.tools);
    const word = { written, folded, term, filed: this.#term(term), uses: 0, lastUser: -1 };
    this.#written.set(written, word);
    this.#words.add(folded, term);
    return word;
  }
}
