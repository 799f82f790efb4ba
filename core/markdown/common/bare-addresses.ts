// GitHub also links `www.example.com` and mail addresses.
import type { MarkdownIt, StateCore, Token } from 'markdown-it';
import { withoutPunctuation } from '../auto-link.js';

const ADDRESS =
  /(?<![^\s*_~(])www\.[\w-]+(?:\.[\w-]+)+[!-;=?-~]*|(?<![\w.+/:-])[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)*\.[a-z]+(?![\w-])/gi;

function linked({ content, level }: Token, { Token, md }: StateCore): Token[] {
  const tokens: Token[] = [];
  const add = (type: string, nesting: Token['nesting'], fields: Partial<Token>): void =>
    void tokens.push(Object.assign(new Token(type, nesting ? 'a' : '', nesting), { level, ...fields }));
  let done = 0;
  for (const { 0: found, index } of content.matchAll(ADDRESS)) {
    const isWeb = /^www\.[^@]*(?:\/|$)/i.test(found);
    const text = isWeb ? withoutPunctuation(found) : found;
    add('text', 0, { content: content.slice(done, index) });
    add('link_open', 1, { attrs: [['href', md.normalizeLink((isWeb ? 'http://' : 'mailto:') + text)]] });
    add('text', 0, { content: text });
    add('link_close', -1, {});
    done = index + text.length;
  }
  add('text', 0, { content: content.slice(done) });
  return tokens;
}

function rule(state: StateCore): void {
  for (const block of state.tokens) {
    if (!block.children || !/www\.|@/i.test(block.content)) continue;
    let depth = 0;
    block.children = block.children.flatMap((token) => {
      const html = token.type === 'html_inline' ? token.content : '';
      if (token.type === 'link_open' || /^<a[\s>]/i.test(html)) depth++;
      else if (token.type === 'link_close' || /^<\/a\s*>/i.test(html)) depth--;
      return depth <= 0 && token.type === 'text' ? linked(token, state) : token;
    });
  }
}

export function bareAddresses(parser: MarkdownIt): void {
  parser.core.ruler.after('inline', 'bare_addresses', rule);
}
