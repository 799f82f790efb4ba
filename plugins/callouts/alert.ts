// `> [!NOTE]`, as on GitHub, with the title and the `+` or `-` for folding that Hugo and Obsidian add.
import type { MarkdownIt, StateCore, Token } from 'markdown-it';
import { kindOf } from './kinds.js';
import { frame, type Callout } from './tokens.js';

const MARK = /^\[!([a-z]+)\]([+-]?)(?:[ \t]([^\n]*))?(?:\n|$)/i;

function read(paragraph: Token | undefined, inline: Token | undefined): Callout | undefined {
  const [, name = '', sign, title] =
    (paragraph?.type === 'paragraph_open' && MARK.exec(inline?.content ?? '')) || [];
  const kind = kindOf(name);
  const fold = sign ? (sign === '+' ? 'open' : 'closed') : undefined;
  return kind && { kind, title: title?.trim() || undefined, fold };
}

function convertQuotes(state: StateCore): void {
  if (!state.src.includes('[!')) return;
  const { tokens } = state;
  const converted: Token[] = [];
  /** For each quote that is open, the token that ends it if it is a callout. */
  const tails: (Token | undefined)[] = [];
  let resumeAt = 0;

  for (const [at, token] of tokens.entries()) {
    if (at < resumeAt) continue;
    if (token.type !== 'blockquote_open') {
      converted.push((token.type === 'blockquote_close' && tails.pop()) || token);
      continue;
    }
    const [paragraph, inline] = [tokens[at + 1], tokens[at + 2]];
    const callout = read(paragraph, inline);
    if (!callout || !paragraph?.map || !inline) {
      tails.push(undefined);
      converted.push(token);
      continue;
    }
    const [first, end] = paragraph.map;
    const { head, tail } = frame(state, callout, [first, token.map?.[1] ?? end], token.level);
    converted.push(...head);
    tails.push(tail);
    inline.content = inline.content.replace(MARK, '').trimStart();
    paragraph.map = [first + 1, end];
    inline.map = [first + 1, end];
    if (!inline.content) resumeAt = at + 4;
  }
  state.tokens = converted;
}

export function alerts(parser: MarkdownIt): void {
  parser.core.ruler.after('block', 'callout_alert', convertQuotes);
}
