// Finds marks while the parser finds blocks, which is how a mark in code stays text.
import type { MarkdownIt, StateBlock, Token } from 'markdown-it';
import { readMark, type Attributes } from './mark.js';

/** The key of `env` that turns the rules on for one text. */
export const MARKS_ON = Symbol('marks are read');

interface MarkLine {
  written: string;
  attributes: Attributes;
  /** Whether a blank line comes before it, and whether one comes after. */
  startsRun: boolean;
  endsRun: boolean;
}

/** HTML with `markdown="1"` is many tokens. This gives the first of them the extent of all. */
export const htmlExtents = new WeakMap<Token, { tokens: number; lines: number }>();
export const markLines = new WeakMap<Token, MarkLine>();

function startsWith(state: StateBlock, line: number, character: string): boolean {
  const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  return (
    state.src[start] === character &&
    state.env[MARKS_ON] === true &&
    (state.sCount[line] ?? 0) - state.blkIndent < 4
  );
}

function markRule(state: StateBlock, line: number, limit: number, silent: boolean): boolean {
  if (!startsWith(state, line, '{')) return false;
  const text = state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
  const mark = readMark(text);
  if (mark?.written !== text.trimEnd()) return false;
  if (silent) return true;
  state.line = line + 1;
  const token = state.push('language_mark', '', 0);
  token.map = [line, line + 1];
  markLines.set(token, {
    ...mark,
    startsRun: line === 0 || state.isEmpty(line - 1),
    endsRun: line + 1 >= limit || state.isEmpty(line + 1),
  });
  return true;
}

function extentRule(state: StateBlock, line: number, limit: number): boolean {
  if (!startsWith(state, line, '<')) return false;
  const first = state.tokens.length;
  const rules = state.md.block.ruler.getRules('');
  const isRead = rules.slice(rules.indexOf(extentRule) + 1).some((rule) => rule(state, line, limit, false));
  const token = state.tokens[first];
  if (token?.type === 'html_block')
    htmlExtents.set(token, { tokens: state.tokens.length - first, lines: state.line - line });
  return isRead;
}

export function blockRules(parser: MarkdownIt): void {
  const { ruler } = parser.block;
  ruler.before('table', 'language_mark', markRule, { alt: ['paragraph', 'reference', 'blockquote', 'list'] });
  ruler.before('table', 'html_extent', extentRule);
}
