// A mark right after a link, an image or code, as in Jekyll's `[Buy](/shop){: .button}`.
import type { StateInline } from 'markdown-it';
import { HARMLESS, readMark } from './mark.js';

export function inlineMark(state: StateInline, silent: boolean): boolean {
  if (silent || state.pending || !state.src.startsWith('{:', state.pos)) return false;
  const last = state.tokens.at(-1);
  const target =
    last?.nesting === -1
      ? state.tokens.findLast(({ type }) => type === last.type.replace('_close', '_open'))
      : last;
  const mark = readMark(state.src.slice(state.pos, state.posMax));
  if (!mark || !target || !/^(?:link_open|image|code_inline)$/.test(target.type)) return false;
  for (const [name, value] of mark.attributes) {
    if (state.md.options.html || HARMLESS.test(name))
      target[name === 'class' ? 'attrJoin' : 'attrSet'](name, value);
  }
  state.pos += mark.written.length;
  return true;
}
