// A table whose head and rule differ in their number of cells. CommonMark leaves it as a paragraph of pipes.
import type { MarkdownIt, StateBlock } from 'markdown-it';
import { parseNested } from './nested.js';

const RULE_CELL = /^\s*:?-+:?\s*$/;
const cellsOf = (row: string): string[] =>
  row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/);

function rule(state: StateBlock, first: number, limit: number): boolean {
  const next = state.src[(state.bMarks[first + 1] ?? 0) + (state.tShift[first + 1] ?? 0)];
  if (
    first + 1 >= limit ||
    !next ||
    !'|-:'.includes(next) ||
    (state.sCount[first + 1] ?? 0) < state.blkIndent
  )
    return false;
  const rows = state.getLines(first, first + 2, state.blkIndent, false).split('\n');
  const [head = [], marks = []] = rows.map(cellsOf);
  if (
    head.length === marks.length ||
    !rows.every((row) => row.includes('|')) ||
    !marks.every((cell) => RULE_CELL.test(cell))
  )
    return false;

  let [end, width] = [first + 2, head.length];
  for (
    let row;
    end < limit && (row = state.getLines(end, end + 1, state.blkIndent, false)).includes('|');
    end++
  ) {
    width = Math.max(width, cellsOf(row).length);
  }
  const padded = (cells: string[], filler: string): string =>
    `|${cells.join('|')}|${filler.repeat(width - cells.length)}\n`;
  parseNested(
    state,
    padded(head, ' |') +
      padded(marks.slice(0, width), '-|') +
      state.getLines(first + 2, end, state.blkIndent, true),
    first,
  );
  state.line = end;
  return true;
}

export function raggedTable(parser: MarkdownIt): void {
  parser.block.ruler.before('lheading', 'ragged_table', rule);
}
