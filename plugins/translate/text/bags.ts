// Sets of words as sorted numbers, since the aligner compares each with dozens of others.

export type Bag = Int32Array;

function numberOf(word: string): number {
  let hash = 0;
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 16777619);
  return hash;
}

export const bagOf = (words: readonly string[] | null | undefined): Bag =>
  new Int32Array(new Set(words?.map(numberOf))).sort();

export function countShared(a: Bag, b: Bag): number {
  let count = 0;
  for (let left = 0, right = 0; left < a.length && right < b.length;) {
    const difference = (a[left] ?? 0) - (b[right] ?? 0);
    if (difference === 0) count++;
    if (difference <= 0) left++;
    if (difference >= 0) right++;
  }
  return count;
}

/** From 0 for nothing in common to 1. */
export const overlapOf = (a: Bag, b: Bag): number => (2 * countShared(a, b)) / (a.length + b.length || 1);
