import { distance as editDistance } from 'fastest-levenshtein';

/** A hint that names the candidate nearest to a mistyped name, if one is near. */
export function suggest(
  name: string,
  candidates: Iterable<string>,
  mostEdits = Math.max(2, name.length / 3),
): string | undefined {
  let best: string | undefined;
  let limit = mostEdits;
  for (const candidate of candidates) {
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance <= limit) [best, limit] = [candidate, distance - 1];
  }
  return best && `Did you mean "${best}"?`;
}
