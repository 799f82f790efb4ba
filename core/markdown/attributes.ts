// Markdown Extra's `{#id .class}` on headings, code fences, links and images. Any other braces are prose.
import type { MarkdownIt, StateCore, StateInline, Token } from 'markdown-it';

import type { Conventions } from '../plugin.js';

const NAME = String.raw`[\p{L}\p{M}\p{N}_:-]+`;
const patternsFor = (item: string, gap: string) => ({
  list: new RegExp(String.raw`\{ ?((?:${item})(?:${gap}(?:${item}))*) ?\}`, 'uy'),
  items: new RegExp(item, 'gu'),
});
/** In Pico, `{#v1.2}` is an id and a class. Elsewhere a dot is part of the id. */
const PATTERNS = {
  pico: patternsFor(`[#.]${NAME}`, ' *'),
  common: patternsFor(String.raw`#[^\s{}"'<>#]+|(?:\.${NAME})+`, ' +'),
};
type Patterns = (typeof PATTERNS)['pico'];

function listAt({ list }: Patterns, text: string, at: number): RegExpExecArray | null {
  list.lastIndex = at;
  return at < 0 ? null : list.exec(text);
}

function apply({ items }: Patterns, token: Token, list: string): void {
  for (const item of list.match(items) ?? []) {
    if (item.startsWith('#')) token.attrSet('id', item.slice(1));
    else token.attrJoin('class', item.slice(1).replaceAll('.', ' '));
  }
}

/** Moves a list at the end of `text` to `token`, and returns the rest. */
function takeTrailing(patterns: Patterns, text: string, token: Token): string {
  const at = text.endsWith('}') ? text.lastIndexOf('{') : -1;
  const match = listAt(patterns, text, at);
  if (!match || at + match[0].length !== text.length || text[at - 1] === '\\') return text;
  apply(patterns, token, match[0]);
  return text.slice(0, at).trimEnd();
}

function onBlocks(patterns: Patterns, { tokens }: StateCore): void {
  for (const [index, token] of tokens.entries()) {
    const inline = token.type === 'heading_open' ? tokens[index + 1] : undefined;
    if (token.type === 'fence') token.info = takeTrailing(patterns, token.info.trim(), token);
    if (!inline?.content.endsWith('}')) continue;
    // The closing marks of `## Title ## {#id}`.
    const rest = takeTrailing(patterns, inline.content, token);
    if (rest !== inline.content) inline.content = rest.replace(/ #{1,6}$/, '');
  }
}

function onLinks(patterns: Patterns, state: StateInline, silent: boolean): boolean {
  if (silent || state.src[state.pos] !== '{' || (state.pending && state.pending !== ' ')) return false;
  const last = state.tokens.at(-1);
  const match =
    last?.type === 'image' || last?.type === 'link_close' ? listAt(patterns, state.src, state.pos) : null;
  const target =
    match && state.tokens.findLast(({ type }) => type === (last?.type === 'image' ? 'image' : 'link_open'));
  if (!match || !target) return false;
  apply(patterns, target, match[0]);
  state.pending = '';
  state.pos += match[0].length;
  return true;
}

export function attributes(parser: MarkdownIt, dialect: Conventions['markdown']): void {
  parser.core.ruler.before('inline', 'attributes', onBlocks.bind(undefined, PATTERNS[dialect]));
  parser.inline.ruler.push('attributes', onLinks.bind(undefined, PATTERNS[dialect]));
}
