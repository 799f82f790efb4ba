// An HTML block ends at its closing tag, as in Pico, and not at the first blank line, as in CommonMark.
import type { MarkdownIt, StateBlock } from 'markdown-it';
import { memoize } from '../../request-scope.js';
import { findTags, type Tag } from '../html-tags.js';
import { startOf, textOf } from '../lines.js';
import { isInMarkdownElement, pushHtml } from './markdown-attribute.js';

/** A line that starts with one of these is a paragraph. */
const TEXT_LEVEL = new Set(
  'a abbr acronym b bdi bdo big br cite code del dfn em font i ins kbd mark marquee nobr q rp rt ruby s samp small span strike strong sub sup time tt u var wbr'.split(
    ' ',
  ),
);
/** What ends at a fixed mark, whatever it holds. */
const VERBATIM: [RegExp, RegExp][] = [
  [/^<!--/, /-->/],
  [/^<(?:script|style|textarea)(?:[\s>]|$)/i, /<\/(?:script|style|textarea)>/i],
  [/^<\?/, /\?>/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [/^<![a-z]/i, />/],
];

const tagsOf = memoize((state: StateBlock) => findTags(state.src));

/** The line after the first one that `isLast`, or after the last one in the current list item or quote. */
function scan(state: StateBlock, first: number, limit: number, isLast: (line: number) => boolean): number {
  let line = first;
  while (
    !isLast(line) &&
    line + 1 < limit &&
    (state.isEmpty(line + 1) || (state.sCount[line + 1] ?? 0) >= state.blkIndent)
  )
    line++;
  return line + 1;
}

function endOfElement(state: StateBlock, tag: Tag, first: number, limit: number): number {
  if (!tag.closing) return scan(state, first, limit, (line) => tag.isClosing || state.isEmpty(line + 1));
  const tags = tagsOf(state);
  let { end } = tag.closing;
  return scan(state, first, limit, (line) => {
    // In `</div><div>`, the block goes on.
    while (end <= (state.eMarks[line] ?? 0)) {
      const next = tags.get(state.skipSpaces(end));
      if (!next) return true;
      end = (next.closing ?? next).end;
    }
    return false;
  });
}

function rule(
  withMarkdown: boolean,
  state: StateBlock,
  first: number,
  limit: number,
  silent: boolean,
): boolean {
  const start = startOf(state, first);
  if (state.src[start] !== '<' || (state.sCount[first] ?? 0) - state.blkIndent >= 4) return false;
  const text = textOf(state, first);
  const mark = VERBATIM.find(([opening]) => opening.test(text))?.[1];
  const tag = mark ? undefined : tagsOf(state).get(start);
  // An image in front of text belongs to the paragraph.
  const leadsText =
    tag?.isVoid && tag.name !== 'hr' && !/^\s*$/.test(state.src.slice(tag.end, state.eMarks[first]));
  if (!mark && (!tag || TEXT_LEVEL.has(tag.name) || leadsText)) return false;
  if (silent) return true;

  // Without Extra, Pico does not look for the closing tag.
  if (tag && !withMarkdown) state.line = scan(state, first, limit, (line) => state.isEmpty(line + 1));
  else if (tag && !tag.isVoid) state.line = endOfElement(state, tag, first, limit);
  else if (tag) state.line = scan(state, first, limit, (line) => (state.eMarks[line] ?? 0) >= tag.end);
  else state.line = scan(state, first, limit, (line) => Boolean(mark?.test(textOf(state, line))));
  pushHtml(state, state.getLines(first, state.line, state.blkIndent, true), first, withMarkdown && !mark);
  return true;
}

/** For the other dialect: only an element that asks for it with `markdown="1"` is read in this way. */
export function markdownElements(parser: MarkdownIt): void {
  const asks = (state: StateBlock, line: number): boolean =>
    state.src[startOf(state, line)] === '<' && /^<[^<>]*\smarkdown=["']?1/i.test(textOf(state, line));
  parser.block.ruler.before(
    'html_block',
    'markdown_element',
    (state, first, limit, silent) =>
      (asks(state, first) || isInMarkdownElement(state)) && rule(true, state, first, limit, silent),
  );
}

export function htmlBlock(parser: MarkdownIt, withMarkdown: boolean): void {
  parser.block.ruler.at('html_block', rule.bind(undefined, withMarkdown), {
    alt: ['paragraph', 'reference', 'blockquote'],
  });
}
