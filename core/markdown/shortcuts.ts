// Quicker ways to the very tokens that markdown-it makes; a test holds them against its own.
import createParser, { type MarkdownIt, type StateInline, type Token } from 'markdown-it';

/**
 * The published build sets a token's fields through a helper that V8 cannot optimise, which takes a quarter of
 * the parsing time. These are the same fields in the same order, on the same prototype.
 */
function Fields(this: Token, type: string, tag: string, nesting: Token['nesting'], level: number): void {
  this.map = null;
  this.level = level;
  this.children = null;
  this.content = this.markup = this.info = '';
  this.block = this.hidden = false;
  this.type = type;
  this.tag = tag;
  this.attrs = null;
  this.nesting = nesting;
  this.meta = null;
}
Fields.prototype = createParser.Token.prototype;
const QuickToken = Fields as unknown as new (...fields: Parameters<typeof Fields>) => Token;

/** Up to the next character at which an inline rule may start. */
const PLAIN_RUN = /[^\n!#$%&*+\-:<=>@[\\\]^_`{}~]*/y;

function endOfPlainRun(source: string, start: number): number {
  PLAIN_RUN.lastIndex = start;
  PLAIN_RUN.test(source);
  return PLAIN_RUN.lastIndex;
}

function plainText(state: StateInline, silent: boolean): boolean {
  const start = state.pos;
  state.pos = Math.min(endOfPlainRun(state.src, start), state.posMax);
  if (!silent) state.pending += state.src.slice(start, state.pos);
  return state.pos > start;
}

export function shortcuts({ block, inline }: MarkdownIt): void {
  inline.ruler.at('text', plainText);

  // Most headings, cells and list items are plain from end to end, and need no parser state.
  const parseInline = inline.parse.bind(inline);
  inline.parse = (source, parser, env, tokens) => {
    if (!source || endOfPlainRun(source, 0) < source.length || inline.ruler.getRules('')[0] !== plainText)
      return parseInline(source, parser, env, tokens);
    const token = new QuickToken('text', '', 0, 0);
    token.content = source;
    tokens.push(token);
  };

  block.State = class extends block.State {
    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      const token = new QuickToken(type, tag, nesting, this.level + Math.min(nesting, 0));
      token.block = true;
      this.level += nesting;
      this.tokens.push(token);
      return token;
    }
  };

  inline.State = class extends inline.State {
    override pushPending(): Token {
      const token = new QuickToken('text', '', 0, this.pendingLevel);
      [token.content, this.pending] = [this.pending, ''];
      this.tokens.push(token);
      return token;
    }

    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      if (nesting !== 0) return super.push(type, tag, nesting);
      if (this.pending) this.pushPending();
      const token = new QuickToken(type, tag, 0, (this.pendingLevel = this.level));
      this.tokens.push(token);
      this.tokens_meta.push(undefined);
      return token;
    }
  };
}
