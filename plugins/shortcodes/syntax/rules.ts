// markdown-it rules that make each tag a `shortcode` token. They never see code, so tags in code stay text.
import type { MarkdownIt, StateBlock, StateInline, Token } from 'markdown-it';
import { memoize } from 'picoglot';
import { closedNamesIn, commentedAt, tagAt, uncomment, type Tag } from './tag.js';

/** A token's `meta`. The offset is into the content of the inline token that holds it. */
interface Parsed {
  tag?: Tag;
  offset?: number;
}

export const parsedOf = (token: Token): Parsed => (token.meta as Parsed | null) ?? {};

const MOST_LINES = 100;
const closedNames = memoize((state: StateBlock) => closedNamesIn(state.src));

/** The tag that fills the lines from `first` on, and the line after it. */
function tagOnLines(state: StateBlock, first: number, limit: number): [Tag, number] | undefined {
  let text = '';
  for (let line = first; line < Math.min(limit, first + MOST_LINES); line++) {
    const next = state.getLines(line, line + 1, state.blkIndent, false);
    text = line === first ? next.trimStart() : `${text}\n${next}`;
    if (!/[>%]\}\}/.test(next)) continue;
    const tag = tagAt(text, 0);
    return tag?.written === text.trimEnd() ? [tag, line + 1] : undefined;
  }
  return undefined;
}

/**
 * A tag with its lines to itself is a block if it is one of a pair, or if it has several lines, the last of which
 * could be taken for a quote. Any other may be a word in a sentence that happens to wrap there.
 */
function blockRule(state: StateBlock, first: number, limit: number, silent: boolean): boolean {
  const start = (state.bMarks[first] ?? 0) + (state.tShift[first] ?? 0);
  if (!state.src.startsWith('{{', start)) return false;
  const isIndented = (state.sCount[first] ?? 0) - state.blkIndent >= 4;
  const previous = state.tokens.at(-1);
  // People indent the tags inside a pair, and do not mean code by it.
  const isNested = previous?.type === 'shortcode' && previous.map?.[1] === first;
  const [tag, end = 0] = ((isNested || !isIndented) && tagOnLines(state, first, limit)) || [];
  if (!tag || !(isIndented || end > first + 1 || closedNames(state).has(tag.name))) return false;
  if (silent) return true;
  Object.assign(state.push('shortcode', '', 0), { content: tag.written, map: [first, end], meta: { tag } });
  state.line = end;
  return true;
}

function inlineRule(state: StateInline, silent: boolean): boolean {
  const { src, pos: offset } = state;
  if (!src.startsWith('{{', offset)) return false;
  const tag = tagAt(src, offset);
  const written = tag?.written ?? commentedAt(src, offset);
  if (!written || offset + written.length > state.posMax) return false;
  if (!silent && tag)
    Object.assign(state.push('shortcode', '', 0), { content: written, meta: { tag, offset } });
  else if (!silent) state.pending += uncomment(written);
  state.pos += written.length;
  return true;
}

const HTML_TAG_START = /<([a-z][\w-]*)\s(?=[^<>]{0,2000}\{\{[<%])/iy;

/** `<a href="{{< ref "a.md" >}}">` is no HTML to markdown-it, because of the quotes within quotes. */
function htmlRule(state: StateInline, silent: boolean): boolean {
  const { src, pos: start } = state;
  if (src[start] !== '<' || !state.md.options.html) return false;
  HTML_TAG_START.lastIndex = start;
  const name = HTML_TAG_START.exec(src)?.[1];
  if (!name) return false;
  let end = start + 1;
  let hasShortcode = false;
  while (end < state.posMax && src[end] !== '<' && src[end] !== '>') {
    const tag = tagAt(src, end);
    hasShortcode ||= Boolean(tag);
    end += tag?.written.length ?? 1;
  }
  if (!hasShortcode || end >= state.posMax || src[end] !== '>') return false;
  if (!silent) {
    state.push('html_inline', '', 0).content = src.slice(start, end + 1);
    if (name.toLowerCase() === 'a') state.linkLevel++;
  }
  state.pos = end + 1;
  return true;
}

export function shortcodeTokens(parser: MarkdownIt): void {
  parser.block.ruler.before('table', 'shortcode', blockRule, {
    alt: ['paragraph', 'reference', 'blockquote'],
  });
  parser.inline.ruler.after('text', 'shortcode', inlineRule);
  parser.inline.ruler.before('html_inline', 'shortcode_in_html', htmlRule);
  parser.renderer.rules.shortcode = (tokens, index) => {
    const text = parser.utils.escapeHtml(tokens[index]?.content ?? '');
    return tokens[index]?.block ? `<p>${text}</p>\n` : text;
  };
}
