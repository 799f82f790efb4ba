// `!!! note "Title"` above an indented body, as in MkDocs. `???` folds it, and `???+` starts unfolded.
import type { MarkdownIt, StateBlock } from 'markdown-it';
import { NOTE, kindOf } from './kinds.js';
import { INTERRUPTS, firstCharacterOf, frame, indentOf, parseBody, textOf } from './tokens.js';

const OPENER = /^(!!!|\?\?\?\+?)[ \t]*(\p{L}[\p{L}\p{M}\d_-]*)(?=$|[\s"])(.*)$/u;
/** Words in front of a quoted title are classes for MkDocs' themes. */
const QUOTED = /^[\w \t-]*"(.*)"$|^[ \t]*'(.*)'$/;
const LAYOUT_CLASSES = /^(?:inline(?: end)?|annotate)?$/;
const FOLDS: Record<string, 'open' | 'closed'> = { '???': 'closed', '???+': 'open' };

/** The indentation of the body, and the line after it. Four spaces are the rule, but people also write two. */
function findBody(state: StateBlock, first: number, limit: number): { indent: number; end: number } {
  const own = indentOf(state, first);
  const start = state.skipEmptyLines(first + 1);
  const indent = Math.min(start < limit ? indentOf(state, start) : own, own + 4);
  let end = first + 1;
  for (let line = start; indent > own && line < limit; line = state.skipEmptyLines(line + 1)) {
    if (indentOf(state, line) < indent) break;
    end = line + 1;
  }
  return { indent, end };
}

function rule(state: StateBlock, first: number, limit: number, silent: boolean): boolean {
  const mark = firstCharacterOf(state, first);
  if ((mark !== '!' && mark !== '?') || indentOf(state, first) >= 4) return false;
  const [, marks, name = '', rest = ''] = OPENER.exec(textOf(state, first)) ?? [];
  if (!marks) return false;
  const kind = kindOf(name);
  const [, double, single] = QUOTED.exec(rest) ?? [];
  const quoted = (double ?? single)?.trim();
  const { indent, end } = findBody(state, first, limit);
  // `!!! Sold out` is prose.
  if (!kind && quoted === undefined && end === first + 1) return false;
  if (silent) return true;

  const unquoted = LAYOUT_CLASSES.test(rest.trim()) ? undefined : rest.trim();
  const title = quoted ?? (kind ? unquoted : name + (unquoted ? rest : ''));
  const { head, tail } = frame(
    state,
    { kind: kind ?? NOTE, title, fold: FOLDS[marks] },
    [first, end],
    state.level,
  );
  state.tokens.push(...head);
  parseBody(state, first + 1, end, indent);
  state.tokens.push(tail);
  state.line = end;
  return true;
}

export function admonitions(parser: MarkdownIt): void {
  parser.block.ruler.before('table', 'callout_admonition', rule, INTERRUPTS);
}
