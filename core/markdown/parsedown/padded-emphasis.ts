// `**Note: **`, with a space inside the marks, is strong in Pico and literal asterisks in CommonMark.
import type { MarkdownIt, StateInline } from 'markdown-it';

type Delimiters = StateInline['delimiters'];
type Delimiter = Delimiters[number];

const [ASTERISK, UNDERSCORE] = [0x2a, 0x5f];

// Stricter than Pico about the rest, so that `2 * 3 * 4`, `*.md or *.txt` and `a__b` stay text.
const mayOpen = ({ marker, length = 0, open }: Delimiter): boolean =>
  marker === ASTERISK ? length > 1 || open : marker === UNDERSCORE && open;
function mayClose({ marker, length = 0, open, close, token }: Delimiter, { tokens }: StateInline): boolean {
  const isInWord = marker === UNDERSCORE && /^[\p{L}\p{N}]/u.test(tokens[token + 1]?.content ?? '');
  return length > 1 || (!open && !close && !isInWord);
}

/** Pairs the runs of marks that CommonMark left over, never across one of its own pairs. */
function pairLeftovers(delimiters: Delimiters, state: StateInline): void {
  if (delimiters.filter(({ end }) => end >= 0).length * 2 === delimiters.length) return;
  const closers = new Set(delimiters.map(({ end }) => end));
  const outer: Delimiters[][] = [];
  let waiting: Delimiters[] = [];
  for (let at = 0, size; at < delimiters.length; at += size) {
    const first = delimiters[at] as Delimiter;
    // The marks of a strikethrough have no length.
    size = Math.max(first.length ?? 0, 1);
    const run = delimiters.slice(at, at + size);
    let isFree = true;
    for (const [offset, { end }] of run.entries()) {
      if (end < 0 && !closers.has(at + offset)) continue;
      isFree = false;
      if (end >= 0) outer.push(waiting);
      waiting = end >= 0 ? [] : (outer.pop() ?? []);
    }
    if (!isFree || size > 3) continue;

    const match = waiting.findIndex((other) => other.length === size && other[0]?.marker === first.marker);
    if (match >= 0 && mayClose(first, state)) {
      const [openers = []] = waiting.splice(match);
      for (const [offset, opener] of openers.entries()) opener.end = at + size - 1 - offset;
    } else if (mayOpen(first)) {
      if (match >= 0) waiting.splice(match, 1);
      waiting.push(run);
    }
  }
}

export function paddedEmphasis(parser: MarkdownIt): void {
  parser.inline.ruler2.after('balance_pairs', 'padded_emphasis', (state) => {
    if (state.delimiters.length > 1) pairLeftovers(state.delimiters, state);
    for (const meta of state.tokens_meta) if (meta?.delimiters?.length) pairLeftovers(meta.delimiters, state);
  });
}
