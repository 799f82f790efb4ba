// Counts the words that a reader sees, from the Markdown, as rendering a whole language to filter by it is too slow.
import { setImmediate } from 'node:timers/promises';
import { memoize, type Page } from 'picoglot';

/** No pattern scans past the next place where it could start, so hostile text stays linear. */
const NOT_PROSE = new RegExp(
  [
    String.raw`<!--[^]*?(?:-->|$(?![^]))`,
    String.raw`<(script|style)\b[^]*?(?:</\1>|$(?![^]))`,
    String.raw`</?[a-z][a-z\d-]*(?:\s[^<>]*)?/?>`,
    // An image's text, a footnote's mark, a link's target, and the definitions of links and abbreviations.
    String.raw`!\[[^[\]]*(?=\])|\[\^[^[\]\s]+\]`,
    String.raw`\](?:\([^()\n]*(?:\([^()\n]*\)[^()\n]*)*\)|\[[^[\]\n]*\])`,
    String.raw`^ {0,3}\*?\[[^[\]\n]+\]:.*`,
    // A list item's number, and attributes.
    String.raw`^[ \t>]*\d{1,9}[.)](?=\s)|\{[:#.][^{}\n]*\}`,
    String.raw`&(?:nbsp|amp|lt|gt|[mn]dash|hellip|copy|[lr]aquo|times|middot|[lr]arr|#\w+);`,
  ].join('|'),
  'gim',
);
/** Code is shown as it is written, so nothing in it is markup. */
const CODE = /^[ \t>]*(`{3,}(?!`)|~{3,}(?!~))[^`\n]*\n([^]*?)(?:^[ \t>]*\1|$(?![^]))|`([^`\n]+)`/gm;

/** Scripts that are written without spaces between words. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u30fc\uff70\uff9e\uff9f]+/gu;
/** It runs on through ASCII punctuation, so `don't`, `3.14` and a URL are one word each. */
const SPACED_WORD = /[\p{L}\p{N}][!-{}~\p{L}\p{N}\p{M}\p{Cf}’·]*/gu;

/** Intl.Segmenter takes far worse than linear time, so it gets short pieces. */
const PIECE_LENGTH = 256;
/** Words that start this close to a cut are read again with the next piece. */
const OVERLAP = 32;

let segmenter: Intl.Segmenter | undefined;

function countUnspaced(run: string): number {
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  let count = 0;
  for (let start = 0; start < run.length;) {
    const piece = run.slice(start, start + PIECE_LENGTH);
    const isCut = start + piece.length < run.length;
    for (const { index, segment, isWordLike } of segmenter.segment(piece)) {
      if (isCut && index > PIECE_LENGTH - OVERLAP) break;
      start += segment.length;
      if (isWordLike) count++;
    }
  }
  return count;
}

function countText(text: string): number {
  let count = 0;
  const spaced = text.replace(UNSPACED, (run) => {
    count += countUnspaced(run);
    return ' ';
  });
  while (SPACED_WORD.test(spaced)) count++;
  return count;
}

export function countWords(markdown: string): number {
  let inCode = 0;
  const prose = markdown.replace(CODE, (_, _fence, block?: string, span?: string) => {
    inCode += countText(block ?? span ?? '');
    return ' ';
  });
  return inCode + countText(prose.replace(NOT_PROSE, ' '));
}

export const wordsOf = memoize((page: Page) => countWords(page.raw_content));

/** How long counting may keep other requests waiting. */
const STEP_MILLISECONDS = 10;

/** Counts a whole list ahead of a filter or sort that needs it. */
export const countAhead = memoize(async (posts: readonly { page: Page }[]) => {
  let pause = performance.now() + STEP_MILLISECONDS;
  for (const { page } of posts) {
    wordsOf(page);
    if (performance.now() > pause) {
      await setImmediate();
      pause = performance.now() + STEP_MILLISECONDS;
    }
  }
});
