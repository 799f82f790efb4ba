// Where a query's words stand in a text.
import type { Steps } from './steps.js';
import { stretchesOf, tokensOf } from './words.js';

export interface Wanted {
  readonly hasWord: (word: string) => boolean;
  readonly phrases: readonly string[];
}

type Range = [start: number, end: number];

const SNIPPET_LENGTH = 180;
const LEAD_LENGTH = 50;
const CHARACTER = /.[\p{M}\u1160-\u11ff\uff9e\uff9f]*/gu;

/** Phrases are in form NFKC, and a run need not be: ｶﾞ is two characters and ガ is one. */
function phraseRanges(run: string, phrases: readonly string[]): Range[] {
  const normal = run.normalize('NFKC');
  const found: Range[] = [];
  for (const phrase of phrases) {
    for (let at = normal.indexOf(phrase); at >= 0; at = normal.indexOf(phrase, at + phrase.length))
      found.push([at, at + phrase.length]);
  }
  found.sort(([a], [b]) => a - b);
  if (normal === run || found.length === 0) return found;
  const sources = [...run.matchAll(CHARACTER)].flatMap(({ 0: written, index }) =>
    Array<Range>(written.normalize('NFKC').length).fill([index, index + written.length]),
  );
  return found.map(([start, end]) => [sources[start]?.[0] ?? 0, sources[end - 1]?.[1] ?? run.length]);
}

function* rangesOf(text: string, { hasWord, phrases }: Wanted): Generator<Range, undefined> {
  for (const { 0: token, 1: run, index } of tokensOf(text)) {
    if (run) for (const [start, end] of phraseRanges(run, phrases)) yield [index + start, index + end];
    else if (hasWord(token)) yield [index, index + token.length];
  }
}

/** Cuts a text into pieces, of which every second one is a match. */
export function splitAtMatches(text: string, wanted: Wanted): string[] {
  const pieces: string[] = [];
  let done = 0;
  for (const [start, end] of rangesOf(text, wanted)) {
    if (pieces.length === 0 || start > done) pieces.push(text.slice(done, start), text.slice(start, end));
    else pieces.push((pieces.pop() ?? '') + text.slice(done, end));
    done = Math.max(done, end);
  }
  return [...pieces, text.slice(done)];
}

/** Moves a cut to a space nearby, or at least out of a character. */
function cutNear(text: string, at: number): number {
  if (at <= 0 || at >= text.length) return Math.min(Math.max(at, 0), text.length);
  const ahead = text.slice(at, at + 20);
  return at + (ahead.includes(' ') ? ahead.indexOf(' ') : ahead.search(/[^\p{M}\p{Cs}]|$/u));
}

function* firstMatch(text: string, wanted: Wanted): Steps<number> {
  let passed = 0;
  for (const stretch of stretchesOf(text)) {
    const range = rangesOf(stretch, wanted).next().value;
    if (range) return passed + range[0];
    passed += stretch.length;
    yield;
  }
  return 0;
}

/** The surroundings of the first match, else the beginning, as `splitAtMatches` gives them. */
export function* snippetOf(text: string, wanted: Wanted): Steps<string[]> {
  const first = yield* firstMatch(text, wanted);
  const start = cutNear(text, Math.min(first - LEAD_LENGTH, text.length - SNIPPET_LENGTH));
  const end = cutNear(text, start + SNIPPET_LENGTH);
  const excerpt = text.slice(start, end).trim();
  return splitAtMatches(`${start > 0 ? '… ' : ''}${excerpt}${end < text.length ? '\u00a0…' : ''}`, wanted);
}
