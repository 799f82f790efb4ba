// GitHub also strikes out `~text~`.
import type { MarkdownIt, StateInline } from 'markdown-it';

/** No character's code, so that these pair only with each other. */
const MARKER = -0x7e;

function scan(state: StateInline, silent: boolean): boolean {
  if (silent || state.src[state.pos] !== '~' || state.src[state.pos - 1] === '~') return false;
  const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true);
  if (length !== 1) return false;
  state.push('text', '', 0).content = '~';
  // Chinese, Japanese and Korean write a range as 1~5, and may have two in a sentence.
  const isRange = /\d/.test(state.src.charAt(state.pos + 1)) && /\S/.test(state.src.charAt(state.pos - 1));
  if (!isRange)
    state.delimiters.push({
      marker: MARKER,
      length: 0,
      token: state.tokens.length - 1,
      end: -1,
      open,
      close,
    });
  state.pos++;
  return true;
}

function pair({ tokens }: StateInline, delimiters: StateInline['delimiters']): void {
  for (const { marker, token, end } of delimiters) {
    const [opening, closing] = [tokens[token], tokens[delimiters[end]?.token ?? -1]];
    if (marker !== MARKER || !opening || !closing) continue;
    Object.assign(opening, { type: 's_open', tag: 's', nesting: 1, markup: '~', content: '' });
    Object.assign(closing, { type: 's_close', tag: 's', nesting: -1, markup: '~', content: '' });
  }
}

export function singleTilde({ inline }: MarkdownIt): void {
  inline.ruler.after('strikethrough', 'single_tilde', scan);
  inline.ruler2.after('strikethrough', 'single_tilde', (state) => {
    pair(state, state.delimiters);
    for (const meta of state.tokens_meta) if (meta?.delimiters) pair(state, meta.delimiters);
  });
}
