// `**Note: **`, with a space inside the marks, is strong in Pico and literal asterisks in CommonMark.
import type { MarkdownIt, StateCore, Token } from 'markdown-it';

const LEFT_OVER = /(?<!\*)\*\*([^*]+)\*\*(?!\*)/;

function split(token: Token, state: StateCore): Token[] {
  if (token.type !== 'text' || !token.content.includes('**')) return [token];
  return token.content.split(LEFT_OVER).flatMap((content, index) => {
    const text = Object.assign(new state.Token('text', '', 0), { content, level: token.level });
    return index % 2
      ? [new state.Token('strong_open', 'strong', 1), text, new state.Token('strong_close', 'strong', -1)]
      : [text];
  });
}

export function paddedStrong(parser: MarkdownIt): void {
  // Before escaped asterisks are joined with the text around them.
  parser.core.ruler.before('text_join', 'padded_strong', (state) => {
    for (const block of state.tokens) {
      if (block.children?.some(({ type, content }) => type === 'text' && content.includes('**'))) {
        block.children = block.children.flatMap((token) => split(token, state));
      }
    }
  });
}
