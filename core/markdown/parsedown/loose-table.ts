// Tables that Pico reads otherwise than CommonMark, rewritten so that markdown-it reads them as Pico does.
import type { MarkdownIt, StateBlock } from 'markdown-it';
import { parseNested } from './nested.js';

const RULE_CELL = /^\s*:?-+:?\s*$/;
const cellsOf = (row: string): string[] =>
  row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/);

/** A pipe in a code span does not end its cell. */
const escapeCode = (row: string): string =>
  row.replace(/\\`|(?<!`)(`+)[^`]+\1(?!`)/g, (span) => span.replace(/(?<!\\)\|/g, '\\|'));

/** A ragged table is one whose head and rule differ in their number of cells. */
function rule(isRagged: boolean, state: StateBlock, first: number, limit: number): boolean {
  const next = state.src[(state.bMarks[first + 1] ?? 0) + (state.tShift[first + 1] ?? 0)];
  if (first + 1 >= limit || !next || !'|-:'.includes(next)) return false;
  const isInside = (line: number): boolean => {
    const indent = (state.sCount[line] ?? 0) - state.blkIndent;
    return indent >= 0 && indent < 4;
  };
  const rowAt = (line: number): string => state.getLines(line, line + 1, state.blkIndent, false);
  const written = [rowAt(first), rowAt(first + 1)];
  if (!isInside(first) || !isInside(first + 1) || !written.every((row) => row.includes('|'))) return false;
  const [head = [], marks = []] = written.map((row) => cellsOf(escapeCode(row)));
  if ((head.length !== marks.length) !== isRagged || !marks.every((cell) => RULE_CELL.test(cell)))
    return false;

  const otherBlocks = state.md.block.ruler.getRules('blockquote');
  const goesOn = (line: number): boolean =>
    line < limit &&
    !state.isEmpty(line) &&
    isInside(line) &&
    !otherBlocks.some((starts) => starts(state, line, limit, true));
  let end = first + 2;
  while (goesOn(end) && rowAt(end).includes('|')) written.push(rowAt(end++));
  const rows = written.map(escapeCode);
  // CommonMark would take a line without a pipe for one more row.
  if (!isRagged && !goesOn(end) && rows.every((row, at) => row === written[at])) return false;

  const body = rows.slice(2);
  const width = isRagged
    ? body.reduce((most, row) => Math.max(most, cellsOf(row).length), head.length)
    : head.length;
  const padded = (cells: string[], filler: string): string =>
    `|${cells.join('|')}|${filler.repeat(width - cells.length)}`;
  parseNested(state, [padded(head, ' |'), padded(marks.slice(0, width), '-|'), ...body].join('\n'), first);
  state.line = end;
  return true;
}

export function looseTable({ block: { ruler } }: MarkdownIt): void {
  ruler.before('table', 'loose_table', rule.bind(undefined, false));
  // This late, as its first line may as well start a list or a quote.
  ruler.before('lheading', 'ragged_table', rule.bind(undefined, true));
}
