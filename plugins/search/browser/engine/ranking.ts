// The search itself. It runs on the server's index, and in the browser on the pieces of an exported one.
import type { Wanted } from './marks.js';
import { documentOf, fieldOf, isTitle, phrasePostings, valueOf, type Postings } from './postings.js';
import { parseQuery, type QueryWord, type Spellings } from './query.js';
import { resolve, type Vocabulary } from './vocabulary.js';
import { halvesOf } from './words.js';

/** Documents are known by their numbers. The length of a field is the number of different terms in it. */
export interface Index extends Vocabulary {
  readonly size: number;
  /** The summed lengths of all titles, and of all texts. */
  readonly totals: { readonly title: number; readonly text: number };
  lengthOf(field: number): number;
  postingsOf(term: string): Postings;
  /** By route. */
  compare(a: number, b: number): number;
}

export interface Found<Item> {
  readonly documents: readonly Item[];
  readonly wanted: Wanted;
}

/** A part of a query: a phrase, or the terms that a word stands for, best first. */
interface Part {
  phrase?: string;
  choices: { term?: string; postings: Postings; weight: number }[];
}

type Hits = Map<number, { document: number; score: number; inTitle: boolean }>;

const TITLE_BOOST = 6;
/** The parameters of BM25+. */
const [K, B, DELTA] = [1.2, 0.7, 0.5];

/** On fewer pages than this, a word is scored however common it is. */
const MIN_COMMON = 200;

const spreadOf = ({ choices }: Part): number =>
  choices.reduce((sum, { postings }) => sum + postings.length, 0);

const wordPart = (word: QueryWord, index: Index): Part => ({
  choices: Array.from(resolve(word, index), ([term, weight]) => ({
    term,
    weight,
    postings: index.postingsOf(term),
  })),
});

function phrasePart([phrase, other]: Spellings, index: Index): Part {
  const postings = phrasePostings(phrase, (term) => index.postingsOf(term));
  if (postings.length === 0 && other !== undefined) return phrasePart([other], index);
  return { phrase, choices: [{ postings, weight: 1 }] };
}

/** Gives a function that scores any one of the postings. */
function scorerOf(postings: Postings, index: Index): (posting: number) => number {
  const { size, totals } = index;
  const rarity = (fields: number): number => Math.log(1 + (size - fields + 0.5) / (fields + 0.5));
  const titles = postings.reduce((count, posting) => count + Number(isTitle(fieldOf(posting))), 0);
  const title = { worth: TITLE_BOOST * rarity(titles), usualLength: totals.title / size };
  const text = { worth: rarity(postings.length - titles), usualLength: totals.text / size };
  return (posting) => {
    const field = fieldOf(posting);
    const count = valueOf(posting);
    const { worth, usualLength } = isTitle(field) ? title : text;
    return (
      worth * (DELTA + (count * (K + 1)) / (count + K * (1 - B + (B * index.lengthOf(field)) / usualLength)))
    );
  };
}

/** Keeps those of the `earlier` hits that also hold `part`. A field scores for the first choice that it holds. */
function narrow(earlier: Hits | undefined, part: Part, index: Index): Hits {
  // Beside a rarer word, one that most pages hold says little about any of them.
  const isCommon = earlier && spreadOf(part) > Math.max(MIN_COMMON, index.size / 2);
  const hits: Hits = new Map();
  const scored = new Set<number>();
  for (const { postings, weight } of part.choices) {
    const scoreOf = scorerOf(postings, index);
    for (const posting of postings) {
      const field = fieldOf(posting);
      const document = documentOf(field);
      const before = earlier?.get(document);
      if ((earlier && !before) || scored.has(field)) continue;
      scored.add(field);
      let hit = hits.get(document);
      if (!hit) hits.set(document, (hit = { document, score: before?.score ?? 0, inTitle: false }));
      if (isTitle(field)) hit.inTitle = weight === 1 && (before?.inTitle ?? true);
      if (isTitle(field) || !isCommon) hit.score += weight * scoreOf(posting);
    }
  }
  return hits;
}

/** The documents that hold every part of the query, best first, and what to mark in them. */
export function search(query: string, index: Index): Found<number> {
  const parts = parseQuery(query).map((part) =>
    'spellings' in part ? phrasePart(part.spellings, index) : wordPart(part, index),
  );
  let hits: Hits | undefined;
  for (const part of parts.toSorted((a, b) => spreadOf(a) - spreadOf(b))) hits = narrow(hits, part, index);

  // Rounded, because browsers differ in the last digits of a logarithm.
  const ranked = [...(hits?.values() ?? [])];
  for (const hit of ranked) hit.score = Math.fround(hit.score);
  ranked.sort(
    (a, b) =>
      Number(b.inTitle) - Number(a.inTitle) || b.score - a.score || index.compare(a.document, b.document),
  );
  const terms = new Set(parts.flatMap(({ choices }) => choices.map(({ term }) => term)));
  const isWanted = (word: string): boolean => terms.has(index.analyse(word).term);
  return {
    documents: ranked.map(({ document }) => document),
    wanted: {
      hasWord: (word) => isWanted(word) || halvesOf(word).some(isWanted),
      phrases: parts.flatMap(({ phrase }) => phrase ?? []),
    },
  };
}
