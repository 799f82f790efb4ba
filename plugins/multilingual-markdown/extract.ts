// Takes languages out of a text and leaves Markdown. Every output is made from that, so all agree.
import type { MarkdownIt, Token } from 'markdown-it';
import { MARKS_ON } from './block-rules.js';
import { headingGroups, languageOf, readOutline, type Block, type Outline } from './blocks.js';
import { Lines } from './lines.js';
import { writeMark } from './mark.js';

export interface Manuscript extends Outline {
  readonly lines: readonly string[];
}

interface Extraction {
  keeps: (language: string) => boolean;
  /** `page` drops only the language from marks, and keeps the line numbers of top-level blocks. */
  format: 'kramdown' | 'markdown' | 'page';
  /** For `markdown`, in which a heading and its translations become one. */
  headingSeparator?: string;
}

interface Surroundings {
  parent: Block | undefined;
  quotes: number;
  /** How many list items open on the parent's first line, itself included. */
  markers: number;
}

const isType = (block: Block | undefined, pattern: RegExp): boolean => pattern.test(block?.token.type ?? '');
const LIST = /^(?:bullet_list|ordered_list|dl)_open$/;
const ITEM = /^(?:list_item|dd|footnote_reference)_open$/;

/** Whether `below` would become part of `above` with only blank lines between them. */
function wouldJoin({ token: above }: Block, { token: below }: Block): boolean {
  if (below.type === 'code_block') return above.type === 'code_block' || LIST.test(above.type);
  return LIST.test(above.type) && above.type === below.type && above.markup === below.markup;
}

const idOf = (block: Block): string | undefined =>
  block.attributes.get('id') ?? /\{ ?#([\p{L}\p{N}_:-]+) ?\}$/u.exec(block.inline?.content ?? '')?.[1];

/** `parser` must have the block rules. */
export function readManuscript(text: string, parser: MarkdownIt, languageKey = 'lang'): Manuscript {
  const tokens: Token[] = [];
  parser.block.parse(text, parser, { [MARKS_ON]: true }, tokens);
  return { ...readOutline(tokens, languageKey), lines: text.split('\n') };
}

class Extractor {
  readonly #lines: Lines;

  constructor(
    private readonly manuscript: Manuscript,
    private readonly options: Extraction,
  ) {
    this.#lines = new Lines(manuscript.lines);
  }

  run(): string {
    const { blocks, strays } = this.manuscript;
    for (const stray of strays) this.#lines.replaceMark(stray, '');
    const kept = this.#siblings(blocks, { parent: undefined, quotes: 0, markers: 0 });
    const anchors = this.options.format === 'page' ? kept.map((block) => this.#lines.firstKept(block)) : [];
    return this.#lines.join(new Set(anchors));
  }

  /** A list or quote goes with the last of its blocks. */
  #isKept(block: Block): boolean {
    const language = languageOf(block, this.manuscript);
    if (language && !this.options.keeps(language)) return false;
    const { children, token } = block;
    return (
      children.length === 0 || token.type === 'html_block' || children.some((each) => this.#isKept(each))
    );
  }

  #siblings(blocks: readonly Block[], around: Surroundings): Block[] {
    const lines = this.#lines;
    const { parent } = around;
    // The first and last line of an HTML block hold its tags.
    const margin = parent?.token.type === 'html_block' ? 1 : 0;
    const first = parent ? (parent.token.map?.[0] ?? parent.start) + margin : 0;
    const limit = parent ? lines.endOf(parent) - margin : this.manuscript.lines.length;

    const kept = new Set(blocks.filter((block) => this.#isKept(block)));
    for (const block of blocks) {
      if (kept.has(block)) this.#block(block, around);
      else lines.remove(Math.max(block.start, first), Math.min(lines.endOf(block), limit));
    }
    for (const group of headingGroups(blocks, this.manuscript)) this.#headings(group, kept);

    let above: Block | undefined;
    for (const block of kept) {
      if (above) this.#separate(above, block, around);
      else if (lines.hasRemoved(first, block.start + 1)) this.#promote(block, first, around);
      above = block;
    }
    const rest = above ? lines.endOf(above) : first;
    if (lines.hasRemoved(rest, limit)) lines.removeBlanks(rest, limit);
    return [...kept];
  }

  #block(block: Block, { parent, quotes, markers }: Surroundings): void {
    for (const mark of this.options.format === 'kramdown' ? [] : block.marks) {
      const others = new Map(this.options.format === 'page' ? mark.attributes : []);
      others.delete(this.manuscript.languageKey);
      this.#lines.replaceMark(mark, others.size > 0 ? writeMark(others) : '');
    }
    if (block.children.length === 0) return;
    this.#siblings(block.children, {
      parent: block,
      quotes: quotes + Number(block.token.type === 'blockquote_open'),
      markers: (parent?.start === block.start ? markers : 0) + Number(isType(block, ITEM)),
    });
  }

  /** The id of a heading and its translations is shared, whichever of them it is written at. */
  #headings(group: readonly Block[], kept: Set<Block>): void {
    const { format, headingSeparator = '' } = this.options;
    const left = group.filter((heading) => kept.has(heading));
    const [first, ...others] = left;
    if (!first) return;
    const id = left.some(idOf) ? undefined : group.map(idOf).find(Boolean);
    if (id && format !== 'markdown') {
      const indent = /^[ \t>]*/.exec(this.manuscript.lines[first.end - 1] ?? '')?.[0] ?? '';
      this.#lines.insertAfter(first.end - 1, indent + writeMark(new Map([['id', id]])));
    }
    if (format !== 'markdown' || others.length === 0) return;
    const text = left.map(({ inline }) => inline?.content.replaceAll('\n', ' ')).join(headingSeparator);
    const line = this.#lines.firstKept(first);
    const indent =
      /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])(?= ))*/.exec(this.manuscript.lines[line] ?? '')?.[0] ?? '';
    this.#lines.replace(line, first.end, `${indent}${'#'.repeat(Number(first.token.tag[1]))} ${text}`);
    for (const heading of others) {
      this.#lines.remove(heading.start, heading.end);
      kept.delete(heading);
    }
  }

  /** Makes a block the first of its parent: it takes over the list marker, or the list's first number. */
  #promote(block: Block, first: number, { parent, markers }: Surroundings): void {
    const lines = this.#lines;
    lines.removeBlanks(first, block.start);
    const line = lines.firstKept(block);
    const number = parent?.token.type === 'ordered_list_open' ? parent.children[0]?.token.info : undefined;
    if (number && block !== parent?.children[0])
      lines.edit(line, (text) =>
        text.replace(/\d+([.)])/, (old, dot: string) => (number + dot).padEnd(old.length)),
      );
    if (!parent || !isType(parent, ITEM) || !lines.hasRemoved(parent.start, parent.start + 1)) return;
    lines.moveMarkers(parent.start, line, markers);
  }

  /** Where lines went from between two blocks, leaves just what keeps the two apart. */
  #separate(above: Block, below: Block, { parent, quotes }: Surroundings): void {
    const lines = this.#lines;
    const end = lines.endOf(above);
    if (!lines.hasRemoved(end - 1, below.start + 1)) return;
    const hadBlank = lines.removeBlanks(end, below.start);
    const indent = lines.indentOf(below, quotes);
    const isTight = isType(parent, LIST) || (isType(parent, ITEM) && isType(below, LIST));
    const isMarked = this.options.format === 'kramdown' && above.marks.at(-1)?.line === end - 1;
    if (wouldJoin(above, below) && !isMarked) {
      const ending = this.options.format === 'markdown' ? '<!-- -->' : '{:}';
      lines.insertAfter(
        end - 1,
        (below.token.type === 'code_block' ? indent.replace(/(?: {4}|\t)$/, '') : indent) + ending,
      );
    }
    if (hadBlank || !isTight) lines.insertAfter(end - 1, indent.trimEnd());
  }
}

export const extract = (manuscript: Manuscript, options: Extraction): string =>
  new Extractor(manuscript, options).run();
