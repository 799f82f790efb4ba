import type { MarkdownIt, StateBlock } from 'markdown-it';

/** `#Heading`, without the plain space that CommonMark asks for. */
function rule(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  if (state.src[start] !== '#' || (state.sCount[line] ?? 0) - state.blkIndent >= 4) return false;
  const marks = /^#{1,6}(?=[^ \t\n#])/.exec(state.src.slice(start, start + 7))?.[0];
  if (!marks) return false;
  if (silent) return true;

  const end = state.skipSpacesBack(state.eMarks[line] ?? 0, start);
  state.line = line + 1;
  const open = state.push('heading_open', `h${marks.length}`, 1);
  const inline = state.push('inline', '', 0);
  state.push('heading_close', open.tag, -1).markup = open.markup = marks;
  open.map = [line, line + 1];
  inline.map = [line, line + 1];
  inline.content = state.src.slice(start + marks.length, state.skipCharsBack(end, 0x23, start)).trim();
  inline.children = [];
  return true;
}

export function tightHeading(parser: MarkdownIt): void {
  parser.block.ruler.after('heading', 'tight_heading', rule, {
    alt: ['paragraph', 'reference', 'blockquote'],
  });
}
