// `[name]: url` straight below a paragraph. CommonMark asks for a blank line, and leaves its links as text.
import type { MarkdownIt, StateBlock } from 'markdown-it';

const DEFINITION = /^\[[^[\]^][^[\]]*\]: *\S+(?: +["'(].+["')])? *$/;

/** Only ends the paragraph; markdown-it's own rule then reads the line. */
function rule(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  return silent && state.src[start] === '[' && DEFINITION.test(state.src.slice(start, state.eMarks[line]));
}

export function tightReference(parser: MarkdownIt): void {
  parser.block.ruler.after('reference', 'tight_reference', rule, { alt: ['paragraph'] });
}
