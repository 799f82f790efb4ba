// Chinese and Japanese put no spaces between words, so a wrapped line must not show as one.
import type { MarkdownIt, Token } from 'markdown-it';

const LETTER = String.raw`[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Bopomofo}\u3000-\u303f\u30fb\u30fc\uff01-\uff60]`;
const [AT_END, AT_START] = [new RegExp(`${LETTER}$`, 'u'), new RegExp(`^${LETTER}`, 'u')];

/** Looks past the marks of emphasis and links. */
function textBeside(tokens: readonly Token[], at: number, step: 1 | -1): string {
  let next = at + step;
  while (
    tokens[next] &&
    (tokens[next]?.nesting !== 0 || (tokens[next]?.type === 'text' && !tokens[next]?.content))
  )
    next += step;
  const { type, content = '' } = tokens[next] ?? {};
  return type === 'text' || type === 'code_inline' ? content : '';
}

export function cjkBreaks({ renderer: { rules } }: MarkdownIt): void {
  const { softbreak } = rules;
  rules.softbreak = (tokens, at, options, ...rest) =>
    !options.breaks &&
    AT_END.test(textBeside(tokens, at, -1).slice(-2)) &&
    AT_START.test(textBeside(tokens, at, 1))
      ? ''
      : (softbreak?.(tokens, at, options, ...rest) ?? '\n');
}
