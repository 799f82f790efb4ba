// A list that is indented by four spaces or a tab, straight below a line of text. CommonMark reads more text.
import type { MarkdownIt, StateBlock } from 'markdown-it';
import { indentOf, textOf } from '../lines.js';

const ITEM = /^(?:[*+-]|1\.)[ \t]+\S/;

function rule(state: StateBlock, first: number, limit: number): boolean {
  const { blkIndent } = state;
  const isDeep = (line: number): boolean => indentOf(state, line) - blkIndent >= 4;
  const otherBlocks = state.md.block.ruler.getRules('paragraph');
  let start = first + 1;
  for (; start < limit && !state.isEmpty(start); start++) {
    if (isDeep(start) && ITEM.test(textOf(state, start))) break;
    if (!isDeep(start) && otherBlocks.some((starts) => starts(state, start, limit, true))) return false;
  }
  if (start >= limit || state.isEmpty(start)) return false;

  state.md.block.tokenize(state, first, start);
  state.blkIndent = indentOf(state, start);
  state.md.block.tokenize(state, start, limit);
  state.blkIndent = blkIndent;
  return true;
}

export function indentedList(parser: MarkdownIt): void {
  parser.block.ruler.before('paragraph', 'indented_list', rule);
}
