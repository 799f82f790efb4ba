// Which closing tag belongs to which opening tag.
import type { Token } from 'markdown-it';
import type { Use, Uses } from './uses.js';

/** A closing tag takes the nearest open tag of its name. Those in between turn out to be single. */
export function pairTags(uses: Uses): void {
  const open: [Token, Use][] = [];
  for (const [token, use] of uses) {
    if (use.tag.form === 'opening') open.push([token, use]);
    if (use.tag.form !== 'closing') continue;
    const at = open.findLastIndex(([, { tag }]) => tag.name === use.tag.name);
    const [opener, opening] = (at >= 0 && open.splice(at)[0]) || [];
    if (opening) [opening.partner, use.partner] = [token, opener];
  }
}

/** Whether the tokens close all that they open, and nothing else. */
export function isBalanced(tokens: readonly Token[]): boolean {
  let depth = 0;
  return tokens.every(({ nesting }) => (depth += nesting) >= 0) && depth === 0;
}

/** Moves a closing tag that ends a list's last item, or a quote, behind that list or quote. */
export function settleClosingTags(tokens: Token[], uses: Uses): void {
  const depths = new Map<Token | undefined, number>();
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    const use = uses.get(token);
    const next = tokens[at + 1];
    if (use?.tag.form === 'opening') depths.set(token, depth);
    else if (next?.nesting === -1 && depth > (depths.get(use?.partner) ?? Infinity)) {
      [tokens[at], tokens[at + 1]] = [next, token];
      depth--;
    } else depth += token.nesting;
  }
}
