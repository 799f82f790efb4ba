// Definition lists. Their blocks count from an indent of four, where the library counts from two.
import type { MarkdownIt, StateCore } from 'markdown-it';
import definitionLists from 'markdown-it-deflist';

function dedentCode({ tokens }: StateCore): void {
  const levels: number[] = [];
  for (const token of tokens) {
    if (token.type === 'dd_open') levels.push(token.level + 1);
    else if (token.type === 'dd_close') levels.pop();
    else if (token.type === 'code_block' && token.level === levels.at(-1))
      token.content = token.content.replace(/^ {1,2}/gm, '');
  }
}

export function definitions(parser: MarkdownIt): void {
  parser.use(definitionLists).core.ruler.after('block', 'definition_code', dedentCode);
}
