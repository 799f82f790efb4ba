// Where a term stands. A posting is one number: a field of a document in its high bits, and a value in its low
// ones. So a list in ascending order is sorted by document, by field and by value, and takes 8 bytes an entry.

/** The value is a count, or in the list of a pair of characters, a position. */
export type Postings = readonly number[];

const VALUES = 2 ** 26;

/** BM25 hardly tells more repeats apart. */
const MAX_REPEATS = 5;

/** Fields are numbered through the index: each document's title, then its text. */
export const titleOf = (document: number): number => document * 2;
export const documentOf = (field: number): number => field >> 1;
export const isTitle = (field: number): boolean => field % 2 === 0;

export const postingOf = (field: number, value: number): number => field * VALUES + value;
export const fieldOf = (posting: number): number => (posting / VALUES) | 0;
export const valueOf = (posting: number): number => posting & (VALUES - 1);

/** No word begins with `#`. */
export const pairAt = (runs: string, at: number): string => `#${runs.slice(at, at + 2)}`;

/** Counts a use in `field`, which no field of the list may follow. Returns whether it is the first there. */
export function countIn(postings: number[], field: number): boolean {
  const last = postings.at(-1) ?? -1;
  const none = postingOf(field, 0);
  if (last < none) postings.push(none + 1);
  else if (last < none + MAX_REPEATS) postings[postings.length - 1] = last + 1;
  return last < none;
}

/** The index of the first number that is not below `wanted`. */
export function seek(postings: Postings, wanted: number): number {
  let [low, high] = [0, postings.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((postings[middle] ?? wanted) < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How often each field holds a phrase: a single character, or pairs that follow each other. */
export function phrasePostings(phrase: string, postingsOf: (term: string) => Postings): Postings {
  if (phrase.length === 1) return postingsOf(phrase);
  const pairs = Array.from({ length: Math.ceil(phrase.length / 2) }, (_, count) => {
    const offset = Math.min(count * 2, phrase.length - 2);
    return { offset, places: postingsOf(pairAt(phrase, offset)) };
  });
  const rarest = pairs.reduce((a, b) => (b.places.length < a.places.length ? b : a));
  const others = pairs.filter((pair) => pair !== rarest);
  const found: number[] = [];
  for (const place of rarest.places) {
    const start = place - rarest.offset;
    if (others.every(({ offset, places }) => places[seek(places, start + offset)] === start + offset))
      countIn(found, fieldOf(place));
  }
  return found;
}
