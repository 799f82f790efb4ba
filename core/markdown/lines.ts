import type { StateBlock } from 'markdown-it';

/** Where a line's text starts, after its indent. */
export const startOf = (state: StateBlock, line: number): number =>
  (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);

export const textOf = (state: StateBlock, line: number): string =>
  state.src.slice(startOf(state, line), state.eMarks[line]);

export const indentOf = (state: StateBlock, line: number): number => state.sCount[line] ?? 0;
