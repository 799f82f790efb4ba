// `::: tip Title` up to `:::`, as in VitePress, and `:::tip[Title]`, as in Docusaurus and Starlight.
import type { MarkdownIt, StateBlock, Token } from 'markdown-it';
import { NOTE, kindOf } from './kinds.js';
import { INTERRUPTS, firstCharacterOf, frame, indentOf, parseBody, textOf } from './tokens.js';

const OPENER = /^(:{3,})[ \t]*([a-z][\w-]*)(?=$|[\s[{])(.*)$/i;
const CLOSER = /^:{3,}$/;
const FENCE = /^(?:(?:[-+*]|\d{1,9}[.)])[ \t]+)?(`{3,}(?!.*`)|~{3,})(.*)$/;
/** `{open}`, `{.wide}` or `{icon="heart"}`, and not a title's own `{name}`. */
const ATTRIBUTES = /\{ ?(?:open\b|no-title\b|[.#]|[\w-]+=)[^{}]*\}$/;
/** Keeps the search for a closing line from reading the whole page once per opening line. */
const DEEPEST = 16;

/** The line that closes the container, or else the first line outside its list item or quote. */
function findEnd(
  state: StateBlock,
  first: number,
  limit: number,
  colons: number,
): [line: number, closes: boolean] {
  const open = [colons];
  let fence = '';
  let line = first + 1;
  for (; line < limit && open.length <= DEEPEST; line++) {
    if (state.isEmpty(line)) continue;
    if (indentOf(state, line) < 0) break;
    const text = textOf(state, line);
    const [, marks, info] = FENCE.exec(text) ?? [];
    if (fence) {
      if (!info && text.startsWith(fence)) fence = '';
    } else if (marks) fence = marks;
    else if (!CLOSER.test(text)) {
      const inner = OPENER.exec(text)?.[1];
      if (inner && indentOf(state, line) < 4) open.push(inner.length);
    } else if (indentOf(state, line) < 4) {
      const alike = open.lastIndexOf(text.length);
      if (alike >= 0) open.length = alike;
      else if (text.length > (open.at(-1) ?? 0)) open.pop();
      if (open.length === 0) return [line, true];
    }
  }
  return [line, false];
}

/** For `::: code-group` and the like, which group blocks and say nothing themselves. */
function plainFrame(state: StateBlock, name: string, map: [number, number]): { head: Token[]; tail: Token } {
  const fields = { block: true, level: state.level };
  const open = Object.assign(new state.Token('container_open', 'div', 1), fields, { map });
  open.attrSet('class', `container-${name}`);
  return { head: [open], tail: Object.assign(new state.Token('container_close', 'div', -1), fields) };
}

function rule(state: StateBlock, first: number, limit: number, silent: boolean): boolean {
  if (firstCharacterOf(state, first) !== ':' || indentOf(state, first) >= 4) return false;
  const [, colons, name = '', rest = ''] = OPENER.exec(textOf(state, first)) ?? [];
  if (!colons) return false;
  const kind = kindOf(name);
  const [end, closes] = findEnd(state, first, limit, colons.length);
  if (!kind && !closes) return false;
  if (silent) return true;

  const attributes = ATTRIBUTES.exec(rest)?.[0] ?? '';
  const written = rest.slice(0, rest.length - attributes.length).trim();
  const isBracketed = rest.startsWith('[') ? written.endsWith(']') : /^\[[^\]]*\]$/.test(written);
  const title = (isBracketed ? written.slice(1, -1).trim() : written) || undefined;
  const fold = kind?.label === 'details' ? (/^\{ ?open\b/.test(attributes) ? 'open' : 'closed') : undefined;
  const map: [number, number] = [first, closes ? end + 1 : end];
  const callout = {
    kind: kind ?? NOTE,
    title: title ?? (attributes.includes('no-title') ? '' : undefined),
    fold,
  } as const;
  const { head, tail } =
    (kind ?? title) ? frame(state, callout, map, state.level) : plainFrame(state, name, map);

  state.tokens.push(...head);
  parseBody(state, first + 1, end, 0);
  state.tokens.push(tail);
  state.line = map[1];
  return true;
}

export function containers(parser: MarkdownIt): void {
  parser.block.ruler.before('table', 'callout_container', rule, INTERRUPTS);
}
