// A code fence straight below a list item belongs to it, however little it is indented.
import type { MarkdownIt, StateBlock } from 'markdown-it';
import { memoize } from '../../request-scope.js';
import { indentOf, startOf, textOf } from '../lines.js';

const MARKER = /^(?:[*+-]|\d{1,9}[.)]) {1,4}(?=\S)/;
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;

/** By depth, the line up to which all is read, so that a long run of short lists is not read once for each. */
const readUpTo = memoize((_: StateBlock) => new Map<number, number>());

/** Makes no token. It counts such lines as indented, and leaves the list to markdown-it. */
function rule(state: StateBlock, first: number, limit: number): false {
  if (!/[\d*+-]/.test(state.src.charAt(startOf(state, first))) || !MARKER.test(textOf(state, first)))
    return false;
  const known = readUpTo(state);
  if (first < (known.get(state.level) ?? 0)) return false;
  let needed = 0;
  let line = first;
  for (; line < limit; line++) {
    if (state.isEmpty(line)) continue;
    const [text, indent] = [textOf(state, line), indentOf(state, line)];
    const marker = line === first || indent < needed ? MARKER.exec(text)?.[0] : undefined;
    const fence = FENCE.exec(text)?.[0];
    if (indent < state.blkIndent || (!marker && indent < needed && (!fence || state.isEmpty(line - 1))))
      break;
    if (marker) needed = indent + marker.length;
    if (!fence) continue;

    let last = line + 1;
    while (last < limit && !textOf(state, last).startsWith(fence)) last++;
    if (last === limit) break;
    for (let inside = line; indent < needed && inside <= last; inside++)
      state.sCount[inside] = Math.max(indentOf(state, inside), needed);
    line = last;
  }
  known.set(state.level, line);
  return false;
}

export function lazyFence(parser: MarkdownIt): void {
  parser.block.ruler.before('list', 'lazy_fence', rule);
}
