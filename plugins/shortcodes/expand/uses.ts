// Finds every tag of a parsed text, in order and with its line, also those that stand in HTML.
import type { Token } from 'markdown-it';
import { parsedOf } from '../syntax/rules.js';
import { tagsIn, uncomment, type Tag } from '../syntax/tag.js';

export interface Use {
  readonly tag: Tag;
  /** From 0, in the parsed text. */
  readonly line: number;
  /** The inline token that holds it. Nothing for a block. */
  readonly holder?: Token;
  /** It was cut out of HTML, and what it makes goes back in as it is. */
  readonly inHtml: boolean;
  /** The other tag of its pair. */
  partner?: Token;
}

export type Uses = Map<Token, Use>;

const VERBATIM = /<!--[^]*?(?:-->|$)|<(pre|code|script|style|textarea)\b[^]*?(?:<\/\1|$)/gi;
const CODE_TAG = /^<(\/?)(?:code|pre|samp|kbd)\b/i;

export const linesIn = (text: string): number => text.split('\n').length - 1;

export const copyOf = (token: Token, fields: Partial<Token>): Token =>
  Object.assign(Object.create(Object.getPrototypeOf(token) as object) as Token, token, fields);

/** Pieces of HTML are marked, so that they can be joined again once the tags between them are replaced. */
export const PIECE = 'piece';

function cutHtml(token: Token, firstLine: number, holder: Token | undefined, uses: Uses): Token[] {
  const html = token.content;
  if (!html.includes('{{')) return [token];
  const pieces: Token[] = [];
  let [done, line] = [0, firstLine];
  const take = (end: number, type: string): Token => {
    const content = html.slice(done, end);
    const piece = copyOf(token, { type, content, info: PIECE, map: token.map && [line, token.map[1]] });
    [done, line] = [end, line + linesIn(content)];
    pieces.push(piece);
    return piece;
  };
  for (const [at, tag] of tagsIn(html.replace(VERBATIM, (code) => ' '.repeat(code.length)))) {
    take(at, token.type);
    const use = { tag, line, holder, inHtml: true };
    uses.set(take(at + tag.written.length, 'shortcode'), use);
  }
  take(html.length, token.type);
  return pieces;
}

function findInline(holder: Token, firstLine: number, uses: Uses): Token[] {
  let [done, line, codeDepth] = [0, firstLine, 0];
  const lineAt = (offset: number): number => {
    if (offset > done) [done, line] = [offset, line + linesIn(holder.content.slice(done, offset))];
    return line;
  };
  return (holder.children ?? []).flatMap((token) => {
    if (token.type === 'html_inline') {
      const slash = CODE_TAG.exec(token.content)?.[1];
      if (slash !== undefined) codeDepth = Math.max(0, codeDepth + (slash ? -1 : 1));
      if (codeDepth > 0 || !token.content.includes('{{')) return token;
      return cutHtml(token, lineAt(holder.content.indexOf(token.content, done)), holder, uses);
    }
    if (token.type === 'image') token.children = findInline(token, line, uses);
    const { tag, offset = 0 } = token.type === 'shortcode' ? parsedOf(token) : {};
    if (tag && codeDepth > 0) token.type = 'text';
    else if (tag) uses.set(token, { tag, line: lineAt(offset), holder, inHtml: false });
    return token;
  });
}

/** The tokens come back with HTML cut into pieces around its tags. */
export function findUses(tokens: readonly Token[]): { tokens: Token[]; uses: Uses } {
  const uses: Uses = new Map();
  let line = 0;
  const cut = tokens.flatMap((token) => {
    line = token.map?.[0] ?? line;
    if (token.type === 'html_block') return cutHtml(token, line, undefined, uses);
    if (token.type === 'inline' && token.content.includes('{{'))
      token.children = findInline(token, line, uses);
    const { tag } = token.type === 'shortcode' ? parsedOf(token) : {};
    if (tag) uses.set(token, { tag, line, inHtml: false });
    return token;
  });
  return { tokens: cut, uses };
}

/** Hugo runs shortcodes in code too, so its users comment them out there, and expect the marks to vanish. */
export function uncommentCode(tokens: readonly Token[]): void {
  for (const token of tokens) {
    if (token.children) uncommentCode(token.children);
    else if (/^(?:fence|code_|html_)/.test(token.type)) token.content = uncomment(token.content);
  }
}
