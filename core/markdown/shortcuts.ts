// Quicker ways to the very tokens that markdown-it makes; a test holds them against its own.
import createParser, { type MarkdownIt, type StateBlock, type StateInline } from 'markdown-it';

/** Up to the next character at which an inline rule may start. */
const PLAIN_RUN = /[^\n!#$%&*+\-:<=>@[\\\]^_`{}~]*/y;

function endOfPlainRun(source: string, start: number): number {
  PLAIN_RUN.lastIndex = start;
  PLAIN_RUN.test(source);
  return PLAIN_RUN.lastIndex;
}

function plainText(state: StateInline, silent: boolean): boolean {
  const start = state.pos;
  state.pos = Math.min(endOfPlainRun(state.src, start), state.posMax);
  if (!silent) state.pending += state.src.slice(start, state.pos);
  return state.pos > start;
}

/** Fills in the tables of lines. The library looks at every character for that, where most can be skipped. */
function findLines(state: StateBlock, source: string): void {
  const { bMarks, eMarks, tShift, sCount, bsCount } = state;
  for (const table of [bMarks, eMarks, tShift, sCount, bsCount]) table.pop();
  const add = (start: number, end: number, indent: number, columns: number): void => {
    bMarks.push(start);
    eMarks.push(end);
    tShift.push(indent);
    sCount.push(columns);
    bsCount.push(0);
  };
  for (let start = 0; ;) {
    let [at, columns] = [start, 0];
    for (; source[at] === ' ' || source[at] === '\t'; at++)
      columns += source[at] === ' ' ? 1 : 4 - (columns % 4);
    if (at >= source.length) break;
    const found = source.indexOf('\n', at);
    const end = found < 0 ? source.length : found;
    add(start, end, at - start, columns);
    start = end + 1;
  }
  add(source.length, source.length, 0, 0);
  [state.src, state.lineMax] = [source, bMarks.length - 1];
}

export function shortcuts({ block, inline }: MarkdownIt): void {
  inline.ruler.at('text', plainText);

  // Most headings, cells and list items are plain from end to end, and need no parser state.
  const parseInline = inline.parse.bind(inline);
  inline.parse = (source, parser, env, tokens) => {
    if (!source || endOfPlainRun(source, 0) < source.length || inline.ruler.getRules('')[0] !== plainText)
      return parseInline(source, parser, env, tokens);
    const token = new createParser.Token('text', '', 0);
    token.content = source;
    tokens.push(token);
  };

  block.State = class extends block.State {
    constructor(...[source, ...rest]: ConstructorParameters<typeof block.State>) {
      super('', ...rest);
      findLines(this, source);
    }
  };
}
