// twing runs off the end of a template whose tag is never closed, and then cannot say which one it was.
import type { Token } from './token.js';

const PAIRED = /^(?:if|for|block|set|macro|apply|autoescape|embed|spaceless|with)$/;

/** The words of each `{% … %}`. */
function* tagsIn(tokens: readonly Token[]): Iterable<Token[]> {
  let start = 0;
  for (const [at, { type }] of tokens.entries()) {
    if (type === 'TAG_START') start = at + 1;
    else if (type === 'TAG_END') yield tokens.slice(start, at);
  }
}

/** The name of the innermost tag that lacks its end tag. */
export function unclosedTag(tokens: readonly Token[]): Token | undefined {
  const open: Token[] = [];
  for (const [name, ...rest] of tagsIn(tokens)) {
    const word = String(name?.value);
    const isShort =
      word === 'block' ? rest.length > 1 : word === 'set' && rest.some(({ value }) => value === '=');
    if (name && PAIRED.test(word) && !isShort) open.push(name);
    else if (word === `end${String(open.at(-1)?.value)}`) open.pop();
    // A mistyped end tag is better told by the parser.
    else if (word.startsWith('end'))
      return open.some(({ value }) => word === `end${String(value)}`) ? open.at(-1) : undefined;
  }
  return open.at(-1);
}
