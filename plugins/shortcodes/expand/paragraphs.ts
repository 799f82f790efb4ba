// A <p> cannot hold a block, so a paragraph is split around a shortcode that makes one.
import type { Token } from 'markdown-it';
import { copyOf } from './uses.js';

const BLOCK_TAG =
  /<(?:address|article|aside|blockquote|details|dialog|div|dl|dd|dt|fieldset|figure|footer|form|h[1-6]|header|hr|li|main|menu|nav|ol|p|pre|search|section|table|ul)[\s/>]/i;
const UNSEEN = /^<(?:!--|script|style|link|meta)/i;

/** Whether the HTML has no place in a paragraph. Nothing at all needs none. */
export const isBlockHtml = (html: string): boolean => !html || BLOCK_TAG.test(html);

/** Whether the HTML, standing by itself, needs a paragraph around it. */
export const isPhrase = (html: string): boolean => !isBlockHtml(html) && !UNSEEN.test(html);

const isBreak = ({ type }: Token): boolean => type.endsWith('break');
const isBlank = (token: Token): boolean => isBreak(token) || (token.type === 'text' && !token.content.trim());

function split(open: Token, inline: Token, standsAlone: (token: Token) => boolean): Token[] {
  const blocks: Token[] = [];
  const [first = 0, end = 0] = inline.map ?? open.map ?? [];
  let run: Token[] = [];
  let [line, runLine, depth] = [first, first, 0];

  const endRun = (): void => {
    const children = run.slice(0, run.findLastIndex((token) => !isBlank(token)) + 1);
    run = [];
    const [head, tail] = [children[0], children.at(-1)];
    if (!head || !tail) return;
    if (head.type === 'text') head.content = head.content.trimStart();
    if (tail.type === 'text') tail.content = tail.content.trimEnd();
    const close = copyOf(open, { type: 'paragraph_close', nesting: -1, attrs: null, map: null });
    blocks.push(
      copyOf(open, { map: [runLine, end] }),
      copyOf(inline, { children, map: [runLine, end] }),
      close,
    );
  };

  for (const token of inline.children ?? []) {
    depth += token.nesting;
    if (isBreak(token)) line++;
    if (depth === 0 && standsAlone(token)) {
      endRun();
      const type = token.type === 'html_inline' ? 'html_block' : token.type;
      blocks.push(Object.assign(token, { type, block: true, map: [line, line + 1] }));
    } else if (run.length > 0 || !isBlank(token)) {
      if (run.length === 0) runLine = line;
      run.push(token);
    }
  }
  endRun();
  return blocks;
}

/** Makes blocks of the tokens in paragraphs that `standsAlone` picks. */
export function liftFromParagraphs(
  tokens: readonly Token[],
  standsAlone: (token: Token) => boolean,
): Token[] {
  let skipUntil = 0;
  return tokens.flatMap((token, at) => {
    if (at < skipUntil) return [];
    const inline = token.type === 'paragraph_open' ? tokens[at + 1] : undefined;
    if (!inline?.children?.some(standsAlone)) return token;
    // A footnote's last paragraph goes on with its link back.
    const goesOn = tokens[at + 2]?.type !== 'paragraph_close';
    skipUntil = at + (goesOn ? 2 : 3);
    return [...split(token, inline, standsAlone), ...(goesOn ? [token] : [])];
  });
}
