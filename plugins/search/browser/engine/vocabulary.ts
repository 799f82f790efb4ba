// From the words of a query to the terms (folded stems) that texts are indexed under.
import type { QueryWord } from './query.js';
import { MAX_WORD_LENGTH, fold, lowerCase } from './words.js';

export type Stem = (word: string) => string;

/** Handed in, as the server and the browser load packages in different ways. */
export interface LanguageTools {
  language: string;
  stem: Stem | undefined;
  /** The number of edits between two words. */
  distance: (a: string, b: string) => number;
}

export interface Analysis {
  readonly folded: string;
  readonly term: string;
}

/**
 * The folded words in use. Prefixes and typos are looked up among the words, since "installat" begins
 * "installation" but not its stem "instal".
 */
export interface Vocabulary {
  readonly tools: LanguageTools;
  analyse(word: string): Analysis;
  hasTerm(term: string): boolean;
  termsOf(folded: string): readonly string[];
  wordsStartingWith(prefix: string): string[];
  wordsOfLength(least: number, most: number): string[];
}

export const MIN_PREFIX = 2;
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

export function analyse(word: string, { language, stem }: LanguageTools): Analysis {
  const lower = lowerCase(word.slice(0, MAX_WORD_LENGTH), language) || word;
  const folded = fold(lower);
  return { folded, term: fold(stemOf(lower, stem)) || folded };
}

/** In an order that does not depend on when the words were added. */
function termsAmong(words: string[], vocabulary: Vocabulary): string[] {
  const terms = new Set<string>();
  for (const word of words.sort(shortestFirst)) {
    for (const term of vocabulary.termsOf(word).toSorted()) terms.add(term);
    if (terms.size >= MAX_TERMS) break;
  }
  return [...terms];
}

/** The terms of the nearest words that there are. Two swapped letters count as one typo. */
function corrections(word: string, vocabulary: Vocabulary): string[] {
  const swaps = new Set(withSwaps(word));
  for (let typos = 1; typos <= typosAllowed(word); typos++) {
    const near = vocabulary
      .wordsOfLength(word.length - typos, word.length + typos)
      .filter((other) => swaps.has(other) || vocabulary.tools.distance(word, other) <= typos);
    if (near.length > 0) return termsAmong(near, vocabulary);
  }
  return [];
}

/** The terms that a word of a query stands for, with their weights. Typos are the last resort. */
export function resolve({ forms, isLast }: QueryWord, vocabulary: Vocabulary): Map<string, number> {
  const analyses = forms.map((form) => vocabulary.analyse(form));
  const words = analyses.map(({ folded }) => folded);
  const exact = [
    ...analyses.map(({ term }) => term).filter((term) => vocabulary.hasTerm(term)),
    ...termsAmong([...words], vocabulary),
  ];
  const prefixes = words.filter((word) => isLast && word.length >= MIN_PREFIX);
  let guesses = prefixes.flatMap((prefix) => termsAmong(vocabulary.wordsStartingWith(prefix), vocabulary));
  if (exact.length + guesses.length === 0) guesses = words.flatMap((word) => corrections(word, vocabulary));

  const weights = new Map(exact.map((each) => [each, 1]));
  for (const each of guesses) if (!weights.has(each)) weights.set(each, exact.length ? GUESS_WEIGHT : 1);
  return weights;
}

/** Empty without a stemmer. The Bulgarian one throws on some words, which then count as they are. */
function stemOf(word: string, stem: Stem | undefined): string {
  try {
    return stem?.(word) ?? '';
  } catch {
    return '';
  }
}
