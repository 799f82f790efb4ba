// Replaces `shortcode` tokens by HTML tokens. It runs before the rules for links and images, which so see the result.
import type { StateCore, Token } from 'markdown-it';
import type { Page, Problem, RequestContext } from 'picoglot';
import { shortcodeNamed } from '../registry.js';
import { replaceEncodedTags } from '../syntax/destinations.js';
import { argumentsOf, type Tag } from '../syntax/tag.js';
import { isBalanced, pairTags, settleClosingTags } from './pairs.js';
import { isBlockHtml, isPhrase, liftFromParagraphs } from './paragraphs.js';
import { PIECE, copyOf, findUses, type Use, type Uses } from './uses.js';

export interface Surroundings {
  ctx: RequestContext;
  page: Page;
  /** Renders tokens without what later plugins do to a whole page. */
  render: (tokens: Token[], isInline: boolean) => string;
}

/** An attribute has to be whole again before the Links plugin reads it. */
function joinPieces(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    if (
      token.info === PIECE &&
      last?.info === PIECE &&
      token.type === last.type &&
      token.type !== 'shortcode'
    )
      last.content += token.content;
    else joined.push(token);
  }
  return joined;
}

class Expansion {
  /** Output that must not stay inside a paragraph. */
  readonly #blocks = new Set<Token>();

  constructor(
    private readonly state: StateCore,
    private readonly uses: Uses,
    private readonly around: Surroundings,
  ) {}

  run(tokens: Token[]): Token[] {
    pairTags(this.uses);
    let line = 0;
    for (const token of tokens) {
      line = token.map?.[0] ?? line;
      if (token.children) this.#expandInline(token, line);
    }
    const blocks = liftFromParagraphs(tokens, (token) => this.#blocks.has(token) || this.#spansBlocks(token));
    settleClosingTags(blocks, this.uses);
    const expanded = this.#expandList(blocks, false);
    for (const token of expanded) this.#leaveAsWritten(token.children ?? []);
    this.#leaveAsWritten(expanded);
    return joinPieces(expanded);
  }

  #spansBlocks(token: Token): boolean {
    const use = this.uses.get(token);
    if (!use?.partner || token.type !== 'shortcode' || !this.#isKnown(use.tag)) return false;
    return this.uses.get(use.partner)?.holder !== use.holder;
  }

  #isKnown({ name }: Tag): boolean {
    return Boolean(shortcodeNamed(name, this.around.ctx.site));
  }

  #expandInline(holder: Token, line: number): void {
    const { md } = this.state;
    for (const token of holder.children ?? []) {
      const name = token.type === 'image' ? 'src' : 'href';
      const address = token.attrs ? String(token.attrGet(name) ?? '') : '';
      if (address.includes('%7B%7B')) {
        const text = (tag: Tag): string => md.utils.unescapeAll(this.#call(tag, line, '') ?? tag.written);
        token.attrSet(name, md.normalizeLink(replaceEncodedTags(address, text)));
      }
      if (token.type.endsWith('break')) line++;
      if (token.type === 'image') this.#expandAltText(token);
    }
    holder.children = joinPieces(this.#expandList(holder.children ?? [], true));
  }

  #expandAltText(image: Token): void {
    for (const token of image.children ?? []) {
      const use = this.uses.get(token);
      if (!use) continue;
      const text = this.#call(use.tag, use.line, '')?.replace(/<[^<>]*>/g, '');
      token.type = 'text';
      if (text !== undefined) token.content = this.state.md.utils.unescapeAll(text);
    }
  }

  /** Expands single tags, and the pairs that lie wholly in this list, from the inside out. */
  #expandList(tokens: readonly Token[], isInline: boolean): Token[] {
    const done: Token[] = [];
    for (const token of tokens) {
      const use = token.type === 'shortcode' ? this.uses.get(token) : undefined;
      const opener = use?.tag.form === 'closing' ? use.partner : undefined;
      const opening = opener && this.uses.get(opener);
      const start = opener ? done.lastIndexOf(opener) : -1;
      const inner = start >= 0 ? done.slice(start + 1) : [];
      let output: Token[] | undefined;
      if (opener && opening && start >= 0 && isBalanced(inner)) {
        output = this.#replace(opener, opening, inner, isInline);
        if (output) done.length = start;
      } else if (use && !use.partner) output = this.#replace(token, use, [], isInline);
      for (const each of output ?? [token]) done.push(each);
    }
    return done;
  }

  #replace(token: Token, { tag, line, inHtml }: Use, body: Token[], isInline: boolean): Token[] | undefined {
    if (!this.#isKnown(tag)) return undefined;
    const inner = body.length > 0 ? this.around.render(body, isInline).trim() : '';
    const html = this.#call(tag, line, inner);
    if (html === undefined) return undefined;
    const type = isInline ? 'html_inline' : 'html_block';
    const made = (content: string): Token => copyOf(token, { type, content, meta: null });
    if (inHtml) return [made(html)];
    if (isInline) {
      const output = made(html);
      if (isBlockHtml(html)) this.#blocks.add(output);
      return [output];
    }
    if (isPhrase(html)) return [made(`<p>${html}</p>\n`)];
    // Where the inner HTML came through whole, its tokens stay, so that its headings get ids and are listed.
    const at = inner.startsWith('<') ? html.indexOf(inner) : -1;
    if (at < 0) return [made(html && `${html}\n`)];
    return [made(html.slice(0, at)), ...body, made(`${html.slice(at + inner.length)}\n`)];
  }

  #call(tag: Tag, line: number, inner: string): string | undefined {
    if (tag.form === 'broken' || tag.form === 'closing') return undefined;
    const { ctx, page } = this.around;
    const report = (problem: Problem): void => this.#report(problem, line);
    return shortcodeNamed(tag.name, ctx.site)?.({ args: argumentsOf(tag), inner, page, report }, ctx);
  }

  #report(problem: Problem, line: number): void {
    const { ctx, page } = this.around;
    ctx.report(problem.file ? problem : { ...problem, file: page.file?.label, line: page.bodyLine + line });
  }

  /** Unknown names are left to `check`, as a site that comes from Hugo may have thousands. */
  #leaveAsWritten(tokens: readonly Token[]): void {
    for (const token of tokens) {
      const use = token.type === 'shortcode' ? this.uses.get(token) : undefined;
      if (!use) continue;
      if (use.inHtml) token.type = token.block ? 'html_block' : 'html_inline';
      else if (!token.block) token.type = 'text';
      if (this.#isKnown(use.tag) && use.tag.form !== 'opening')
        this.#report({ code: 'shortcode-syntax', message: faultOf(use) }, use.line);
    }
  }
}

function faultOf({ tag, partner }: Use): string {
  if (tag.form === 'broken')
    return `The shortcode "${tag.name}" has a quote that is not closed, and shows as text.`;
  return partner
    ? `The two tags of the shortcode "${tag.name}" are not in the same list item, quote, cell or emphasis, and show as text.`
    : `The closing tag of the shortcode "${tag.name}" has no opening tag, and shows as text.`;
}

export function expand(state: StateCore, around: Surroundings): void {
  const { tokens, uses } = findUses(state.tokens);
  state.tokens = new Expansion(state, uses, around).run(tokens);
}
