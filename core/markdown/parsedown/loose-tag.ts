// `<a href="x"target="y">` and the like: tags that browsers read, and that CommonMark would show as text.
import type { MarkdownIt, StateInline } from 'markdown-it';

const TAG = /<([a-z][\w-]*)\s+[\w:-]+=(?:[^<>"']|"[^"<]*"|'[^'<]*')*>/iy;

function rule(state: StateInline, silent: boolean): boolean {
  TAG.lastIndex = state.pos;
  const [written, name] = TAG.exec(state.src) ?? [];
  if (!written || state.pos + written.length > state.posMax) return false;
  if (!silent) {
    state.push('html_inline', '', 0).content = written;
    if (name?.toLowerCase() === 'a') state.linkLevel++;
  }
  state.pos += written.length;
  return true;
}

export function looseTag(parser: MarkdownIt): void {
  parser.inline.ruler.after('html_inline', 'loose_tag', rule);
}
