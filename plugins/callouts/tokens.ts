// The tokens that all three spellings of a callout share.
import type { StateBlock, StateCore, Token } from 'markdown-it';
import type { Kind } from './kinds.js';

export interface Callout {
  kind: Kind;
  /** Markdown. Without it the kind's own title is shown, and with an empty one none. */
  title?: string;
  fold?: 'open' | 'closed';
}

/** The tokens before and after the body of a callout that takes up the lines in `map`. */
export function frame(
  state: StateBlock | StateCore,
  { kind, title, fold }: Callout,
  map: [number, number],
  level: number,
): { head: Token[]; tail: Token } {
  const make = (type: string, tag: string, nesting: Token['nesting'], fields: Partial<Token>): Token =>
    Object.assign(new state.Token(type, tag, nesting), { block: true, level }, fields);
  const [tag, titleTag] = fold ? ['details', 'summary'] : ['div', 'p'];

  const open = make('callout_open', tag, 1, { map, info: kind.style });
  open.attrSet('class', `callout callout-${kind.style}`);
  // ARIA allows no role on <details>.
  if (!fold) open.attrSet('role', 'note');
  if (fold === 'open') open.attrSet('open', '');
  const tail = make('callout_close', tag, -1, {});
  if (title === '' && !fold) return { head: [open], tail };

  const firstLine = (): [number, number] => [map[0], map[0] + 1];
  // The label is marked as hidden only so that the renderer breaks no line in front of it.
  const text = title
    ? make('inline', '', 0, { content: title, children: [], map: firstLine(), level: level + 2 })
    : make('callout_label', '', 0, { info: kind.label, hidden: true, level: level + 2 });
  const titleOpen = make('callout_title_open', titleTag, 1, { map: firstLine(), level: level + 1 });
  titleOpen.attrSet('class', 'callout-title');
  const titleClose = make('callout_title_close', titleTag, -1, { level: level + 1 });
  return { head: [open, titleOpen, text, titleClose], tail };
}

/** A line without its indentation. */
export const textOf = (state: StateBlock, line: number): string =>
  state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]).trimEnd();

/** How far a line is indented within the current list item or quote. */
export const indentOf = (state: StateBlock, line: number): number =>
  (state.sCount[line] ?? 0) - state.blkIndent;

export const firstCharacterOf = (state: StateBlock, line: number): string | undefined =>
  state.src[(state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)];

/** Parses the lines from `first` up to `end` as the body of a callout, indented by `indent` more. */
export function parseBody(state: StateBlock, first: number, end: number, indent: number): void {
  const { parentType, lineMax, blkIndent, level } = state;
  Object.assign(state, {
    parentType: 'callout',
    lineMax: end,
    blkIndent: blkIndent + indent,
    level: level + 1,
  });
  state.md.block.tokenize(state, first, end);
  Object.assign(state, { parentType, lineMax, blkIndent, level });
}

/** The blocks that a callout ends, even with no blank line before it. */
export const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
