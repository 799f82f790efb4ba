// A list that is indented by four spaces or a tab, straight below a line of text. CommonMark reads more text.
import type { MarkdownIt, StateBlock } from 'markdown-it';
import { indentOf, textOf } from '../lines.js';

const ITEM = /^(?:[*+-]|1\.)[ \t]+\S/;

function rule(state: StateBlock, first: number, limit: number): boolean {
  const { blkIndent } = state;
  const isDeep = (line: number): boolean => indentOf(state, line) - blkIndent >= 4;
  let start = first + 1;
  while (start < limit && !state.isEmpty(start) && !(isDeep(start) && ITEM.test(textOf(state, start))))
    start++;
  if (start >= limit || state.isEmpty(start)) return false;

  const otherBlocks = state.md.block.ruler.getRules('paragraph');
  for (let line = first + 1; line < start; line++)
    if (!isDeep(line) && otherBlocks.some((starts) => starts(state, line, limit, true))) return false;
  state.md.block.tokenize(state, first, start);
  state.blkIndent = indentOf(state, start);
  state.md.block.tokenize(state, start, limit);
  state.blkIndent = blkIndent;
  return true;
}

export function indentedList(parser: MarkdownIt): void {
  parser.block.ruler.before('paragraph', 'indented_list', rule);
}
