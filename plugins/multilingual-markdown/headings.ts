import type { StateCore, Token } from 'markdown-it';
import type { Block } from './blocks.js';

function span(state: StateCore, { inline }: Block, attributes: Token['attrs']): Token[] {
  const open = Object.assign(new state.Token('span_open', 'span', 1), { attrs: attributes });
  return [open, ...(inline?.children ?? []), new state.Token('span_close', 'span', -1)];
}

/** Makes one heading of each group, with a span per language. */
export function mergeHeadings(
  state: StateCore,
  groups: readonly Block[][],
  { languageKey, headingSeparator }: { languageKey: string; headingSeparator: string },
): void {
  const merged = new Set<Token | undefined>();
  for (const group of groups) {
    const [first, ...others] = group;
    if (!first?.inline) continue;
    const own = group.map(({ token }) => token.attrs?.splice(0) ?? []);
    const children = group.flatMap((heading, at) => {
      // The heading takes the first id and every class. A second id stays with its language.
      const kept = (own[at] ?? []).filter(([name, value]) => {
        if (name === 'class') first.token.attrJoin(name, value);
        else if (name === languageKey || name === 'dir' || first.token.attrIndex(name) >= 0) return true;
        else first.token.attrSet(name, value);
        return false;
      });
      const separator = Object.assign(new state.Token('text', '', 0), { content: headingSeparator });
      return [...(at > 0 ? [separator] : []), ...span(state, heading, kept)];
    });
    first.inline.content = group.map(({ inline }) => inline?.content).join(headingSeparator);
    first.inline.children = children;
    for (const { token, inline, lastToken } of others) merged.add(token).add(inline).add(lastToken);
  }
  state.tokens = state.tokens.filter((token) => !merged.has(token));
}
