// Markdown Extra's `{#id .class}` on headings, code fences, links and images. Any other braces are prose.
import type { MarkdownIt, StateCore, StateInline, Token } from 'markdown-it';

const ITEM = String.raw`[#.][\p{L}\p{M}\p{N}_:-]+`;
const LIST = new RegExp(String.raw`\{ ?(${ITEM}(?: *${ITEM})*) ?\}`, 'uy');
const ITEMS = new RegExp(ITEM, 'gu');

function listAt(text: string, at: number): RegExpExecArray | null {
  LIST.lastIndex = at;
  return at < 0 ? null : LIST.exec(text);
}

function apply(token: Token, list: string): void {
  for (const item of list.match(ITEMS) ?? []) {
    if (item.startsWith('#')) token.attrSet('id', item.slice(1));
    else token.attrJoin('class', item.slice(1));
  }
}

/** Moves a list at the end of `text` to `token`, and returns the rest. */
function takeTrailing(text: string, token: Token): string {
  const at = text.endsWith('}') ? text.lastIndexOf('{') : -1;
  const match = listAt(text, at);
  if (!match || at + match[0].length !== text.length || text[at - 1] === '\\') return text;
  apply(token, match[0]);
  return text.slice(0, at).trimEnd();
}

function onBlocks({ tokens }: StateCore): void {
  for (const [index, token] of tokens.entries()) {
    const inline = token.type === 'heading_open' ? tokens[index + 1] : undefined;
    if (token.type === 'fence') token.info = takeTrailing(token.info.trim(), token);
    if (!inline?.content.endsWith('}')) continue;
    // The closing marks of `## Title ## {#id}`.
    inline.content = takeTrailing(inline.content, token).replace(/ #{1,6}$/, '');
  }
}

function onLinks(state: StateInline, silent: boolean): boolean {
  if (silent || state.src[state.pos] !== '{' || (state.pending && state.pending !== ' ')) return false;
  const last = state.tokens.at(-1);
  const match = last?.type === 'image' || last?.type === 'link_close' ? listAt(state.src, state.pos) : null;
  const target =
    match && state.tokens.findLast(({ type }) => type === (last?.type === 'image' ? 'image' : 'link_open'));
  if (!match || !target) return false;
  apply(target, match[0]);
  state.pending = '';
  state.pos += match[0].length;
  return true;
}

export function attributes(parser: MarkdownIt): void {
  parser.core.ruler.before('inline', 'attributes', onBlocks);
  parser.inline.ruler.push('attributes', onLinks);
}
