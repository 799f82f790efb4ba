import type { StateBlock } from 'markdown-it';

/** Parses a text as blocks of the current document, as if it stood from `line` on. */
export function parseNested(state: StateBlock, text: string, line: number): void {
  const first = state.tokens.length;
  state.md.block.parse(text, state.md, state.env, state.tokens);
  for (const token of state.tokens.slice(first)) {
    token.level += state.level;
    token.map &&= [token.map[0] + line, token.map[1] + line];
  }
}
