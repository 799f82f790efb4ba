// Bare URLs with a scheme become links. File names and mail addresses stay text, as in Pico.
import type { MarkdownIt, StateInline } from 'markdown-it';

const SCHEME = /(?<![a-z\d])(?:https?|ftp)$/i;
/** Chinese and Japanese put no space after a URL, so their punctuation ends it. */
const REST =
  /:\/\/[^\s<>"`\u2018-\u201f\u2026\u3000-\u3004\u3008-\u303f\uff01-\uff0f\uff1a-\uff20\uff3b-\uff40\uff5b-\uff65«»،؛؟]{1,2000}/y;
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Leaves out the sentence's own punctuation, and brackets that the URL did not open. */
export function withoutPunctuation(url: string): string {
  const unopened = new Map(
    Object.entries(OPENERS).map(([closer, opener]) => [
      closer,
      url.split(closer).length - url.split(opener).length,
    ]),
  );
  for (let end = url.length; ; end--) {
    const last = url.charAt(end - 1);
    const surplus = unopened.get(last) ?? 0;
    if (surplus > 0) unopened.set(last, surplus - 1);
    else if (!/[.,;:!?'*_~\\]/.test(last)) return url.slice(0, end);
  }
}

function rule(state: StateInline, silent: boolean): boolean {
  if (silent || state.linkLevel > 0 || !state.src.startsWith('://', state.pos)) return false;
  const scheme = SCHEME.exec(state.src.slice(Math.max(0, state.pos - 6), state.pos))?.[0];
  REST.lastIndex = state.pos;
  const rest =
    scheme && withoutPunctuation(REST.exec(state.src)?.[0].slice(0, state.posMax - state.pos) ?? '');
  if (!scheme || !rest || rest.length <= 3 || state.pending.length < scheme.length) return false;

  state.pending = state.pending.slice(0, -scheme.length);
  state.push('link_open', 'a', 1).attrSet('href', state.md.normalizeLink(scheme + rest));
  state.push('text', '', 0).content = scheme + rest;
  state.push('link_close', 'a', -1);
  state.pos += rest.length;
  return true;
}

export function autoLink(parser: MarkdownIt): void {
  parser.inline.ruler.after('text', 'auto_link', rule);
}
