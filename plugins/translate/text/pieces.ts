// Cuts a line of text into words and markup, without losing a character.
import type { Piece, Syntax } from '../contract.js';

export const TAG = String.raw`<\/?[a-zA-Z][\w:-]*(?=[\s/>])(?:[^<>"']|"[^"]{0,2000}"|'[^']{0,2000}')*>`;
export const COMMENT = String.raw`<!--[^]{0,5000}?-->`;
export const ADDRESS = String.raw`\b(?:(?:https?|ftp):\/\/|www\.)[^\s<>\]]*[^\s<>\].,;:!?)'"*_。，、]|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+`;
/** Hugo's shortcodes, Liquid's and Vue's tags, and Pico's `%name%`, which `%C3%A9` in an address is not. */
export const PLACEHOLDER = String.raw`\{\{[^]{0,2000}?\}\}|\{%[^]{0,2000}?%\}|%(?![\dA-F]{2})[a-zA-Z_][\w.-]*%`;
export const STRING_PLACEHOLDER = String.raw`\*|\{[\p{L}\p{N}_.-]+\}|%(?:\d+\$)?[-+0]*\d*(?:\.\d+)?[bcdeEfFgGosuxX]`;
/** What follows a link's text: `(address "title")` or `[label]`, and any `{.class}`. */
export const TARGET = String.raw`(?:\((?:\{\{[^]{0,2000}?\}\}|\\.|[^()\\]|\([^()]{0,500}\)){0,2000}?\)|\[[^[\]]{0,200}\])(?: ?\{[#.:][^{}]{0,200}\})?`;

const ENTITY = String.raw`&(?:#\d+|#[xX][\da-fA-F]+|[a-zA-Z][a-zA-Z\d]{1,30});`;
const CODE_ELEMENT = String.raw`<(?<element>code|kbd|samp|var|tt)\b[^<>]*>[^]{0,2000}?<\/\k<element>>`;
const EVERYWHERE = `${PLACEHOLDER}|${COMMENT}|${CODE_ELEMENT}|(?<tag>${TAG})|${ADDRESS}|${ENTITY}`;
const MARKDOWN = [
  String.raw`(?<!\x60)(?<ticks>\x60+)(?!\x60)[^]{0,5000}?(?<!\x60)\k<ticks>(?!\x60)`,
  String.raw`\\[!-/:-@[-\x60{-~\n]| {2,9}\n|\[\^[^\s[\]]+\]|\{[#.:][^{}]{0,200}\}|<[a-zA-Z][\w+.-]+[:@][^\s<>]*>`,
  String.raw`(?<![\w$])\$(?=[^\s\d$])[^$\n]{0,200}[^\s$]\$(?![\w$])`,
  String.raw`(?<bracket>!?\[)|(?<target>\](?:${TARGET})?)|(?<run>\*+|_+|~~)`,
].join('|');

const PATTERNS: Record<Syntax, RegExp> = {
  markdown: new RegExp(`${EVERYWHERE}|${MARKDOWN}`, 'gu'),
  html: new RegExp(EVERYWHERE, 'gu'),
  plain: new RegExp(
    String.raw`${EVERYWHERE}|\x60[^\x60]+\x60|(?<bracket>\[)|(?<target>\](?:${TARGET})?)`,
    'gu',
  ),
  string: new RegExp(`${EVERYWHERE}|%%|${STRING_PLACEHOLDER}`, 'gu'),
};
const MAY_HOLD_MARKUP = /[{%<@&`\\\n[$*_~]|:\/\/|www\./;

interface Draft {
  type: Piece['type'];
  text: string;
  pair?: number;
}

/** Marks that may open a pair wait here, by what would close them. Until then they are text or atoms. */
class Pairs {
  readonly #waiting = new Map<string, Draft[]>();
  #count = 0;

  wait(name: string, piece: Draft): void {
    const stack = this.#waiting.get(name) ?? [];
    this.#waiting.set(name, stack);
    stack.push(piece);
  }

  drop(name: string): Draft | undefined {
    return this.#waiting.get(name)?.pop();
  }

  close(name: string, piece: Draft): boolean {
    const opening = this.drop(name);
    if (!opening) return false;
    Object.assign(opening, { type: 'open', pair: ++this.#count });
    Object.assign(piece, { type: 'close', pair: this.#count });
    return true;
  }
}

function readEmphasis(piece: Draft, before: string, after: string, pairs: Pairs): void {
  const isWord = (character: string): boolean => /[\p{L}\p{N}]/u.test(character);
  const isUnderscore = piece.text.startsWith('_');
  const mayOpen = /\S/.test(after) && !(isUnderscore && isWord(before));
  const mayClose = /\S/.test(before) && !(isUnderscore && isWord(after));
  if (!mayOpen && !mayClose) piece.type = 'text';
  else if (!(mayClose && pairs.close(piece.text, piece)) && mayOpen) pairs.wait(piece.text, piece);
}

function readMark(match: RegExpExecArray, pairs: Pairs): Draft {
  const { 0: text, index, input, groups: { tag, bracket, target, run } = {} } = match;
  const piece: Draft = { type: bracket || target === ']' ? 'text' : 'atom', text };
  if (run) readEmphasis(piece, input[index - 1] ?? '', input[index + text.length] ?? '', pairs);
  else if (bracket) pairs.wait('[', piece);
  else if (target === ']') pairs.drop('[');
  else if (target) pairs.close('[', piece);
  else if (tag) {
    const name = `<${/[\w:-]+/.exec(tag)?.[0].toLowerCase() ?? ''}`;
    if (tag.startsWith('</')) pairs.close(name, piece);
    else if (!tag.endsWith('/>')) pairs.wait(name, piece);
  }
  return piece;
}

export function splitMarkup(text: string, syntax: Syntax): Piece[] {
  if (!MAY_HOLD_MARKUP.test(text)) return text ? [{ type: 'text', text }] : [];
  const [drafts, pairs] = [[] as Draft[], new Pairs()];
  let done = 0;
  for (const match of text.matchAll(PATTERNS[syntax])) {
    drafts.push({ type: 'text', text: text.slice(done, match.index) }, readMark(match, pairs));
    done = match.index + match[0].length;
  }
  drafts.push({ type: 'text', text: text.slice(done) });

  const pieces: Draft[] = [];
  for (const draft of drafts) {
    const last = pieces.at(-1);
    if (draft.type === 'text' && last?.type === 'text') last.text += draft.text;
    else if (draft.text) pieces.push(draft);
  }
  return pieces as Piece[];
}

/** What a reader sees, more or less. */
export const wordsOf = (text: string, syntax: Syntax): string =>
  splitMarkup(text, syntax)
    .map((piece) => (piece.type === 'text' ? piece.text : piece.type === 'atom' ? ' ' : ''))
    .join('');

export const hasWords = (text: string, syntax: Syntax): boolean =>
  /^\p{L}+ /u.test(text) || /\p{L}/u.test(wordsOf(text, syntax));
