// How well a page answers a search, in the order that visitors of a Pico site know.
// The bundled Search would find other pages: it wants every word, stems them, and leaves out hidden pages.
import { toText, type Page } from 'picoglot';

/** Zero for a page that is no result. */
export type Score = (page: Page) => number;

const PHRASE_IN_TITLE = 5;
const BODY_WEIGHT = 0.2;
const COMMON_WORD_WEIGHT = 0.2;
/** For a whole word, the start of one and the middle of one. Only the best kind in a text counts. */
const FIT_WEIGHTS = [1, 0.5, 0.05];
const MOST_HITS = 3;
/** Each word costs a pass over all text. */
const MOST_WORDS = 16;

const EDGE = /(?<=[\p{L}\p{N}_])(?![\p{L}\p{N}_])|(?<![\p{L}\p{N}_])(?=[\p{L}\p{N}_])/uy;

function isWordEdge(text: string, position: number): boolean {
  EDGE.lastIndex = position;
  return EDGE.test(text);
}

const patternOf = (term: string): RegExp => new RegExp(term.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'giu');

/** How often the text has the term, in the order of `FIT_WEIGHTS`. */
function hitsIn(text: string, term: RegExp): [whole: number, start: number, middle: number] {
  const hits: [number, number, number] = [0, 0, 0];
  for (const { index, 0: found } of text.matchAll(term)) {
    const [starts, ends] = [isWordEdge(text, index), isWordEdge(text, index + found.length)];
    if (starts) hits[ends ? 0 : 1]++;
    else if (!ends) hits[2]++;
    if (hits[0] === MOST_HITS) break;
  }
  return hits;
}

function fit(text: string, term: RegExp): number {
  const hits = hitsIn(text, term);
  const best = hits.findIndex((count) => count > 0);
  return Math.min(hits[best] ?? 0, MOST_HITS) * (FIT_WEIGHTS[best] ?? 0);
}

/** Common words count only in a search that has no others. */
export function ranked(terms: string, commonWords: readonly string[]): Score {
  const all = terms.split(/\s+/, MOST_WORDS);
  const rare = all.filter((word) => !commonWords.includes(word.toLowerCase()));
  const [words, weight] =
    rare.length > 0 ? [rare.map(patternOf), 1] : [all.map(patternOf), COMMON_WORD_WEIGHT];
  const phrase = patternOf(terms);
  return ({ title, raw_content: body }) =>
    hitsIn(toText(title), phrase)[0] > 0
      ? PHRASE_IN_TITLE
      : words.reduce(
          (sum, word) => sum + (fit(toText(title), word) + fit(body, word) * BODY_WEIGHT) * weight,
          0,
        );
}

/** The first versions looked for the whole phrase, and kept the site's order. */
export function unranked(terms: string): Score {
  const phrase = patternOf(terms);
  return ({ title, raw_content: body }) =>
    Number(toText(title).search(phrase) >= 0 || body.search(phrase) >= 0);
}
