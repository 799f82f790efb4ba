// The parser's tokens as a tree of blocks, each with the marks that belong to it.
import type { Token } from 'markdown-it';
import { htmlExtents, markLines } from './block-rules.js';
import { addAttribute, normalizeCode, readMark, type Attributes } from './mark.js';

export interface Mark {
  readonly line: number;
  readonly written: string;
  readonly attributes: Attributes;
}

export interface Block {
  readonly token: Token;
  /** The text of a heading or paragraph. */
  readonly inline: Token | undefined;
  readonly lastToken: Token;
  readonly children: Block[];
  readonly marks: Mark[];
  readonly attributes: Attributes;
  /** The first line and the one after the last, marks included. */
  start: number;
  end: number;
}

export interface Outline {
  readonly blocks: Block[];
  /** Marks that touch no block. */
  readonly strays: Mark[];
  /** The attribute that names the language. */
  readonly languageKey: string;
}

const CONTAINER = /^(?:blockquote|bullet_list|ordered_list|list_item|dl|dd|footnote_reference)_open$/;

export const languageOf = (block: Block, { languageKey }: Outline): string =>
  block.attributes.get(languageKey)?.trim() ?? '';

function attach(block: Block, mark: Mark): void {
  block.marks.push(mark);
  for (const [name, value] of mark.attributes) addAttribute(block.attributes, name, value);
  block.start = Math.min(block.start, mark.line);
  block.end = Math.max(block.end, mark.line + 1);
}

/** Takes the marks out of `# Title {: lang="de"}` and `- {: lang="de"} Item`. */
function takeMarkInText(block: Block): void {
  const { token, inline, children } = block;
  if (token.type === 'heading_open' && inline?.content.endsWith('}')) {
    const at = inline.content.lastIndexOf(' {:') + 1;
    const mark = at > 0 ? readMark(inline.content.slice(at)) : undefined;
    if (!mark || at + mark.written.length < inline.content.length) return;
    inline.content = inline.content.slice(0, at).trimEnd();
    attach(block, { ...mark, line: block.start + inline.content.split('\n').length - 1 });
  } else if (token.type === 'list_item_open' && children[0]?.token.type === 'paragraph_open') {
    const text = children[0].inline;
    const mark = text?.map?.[0] === block.start ? readMark(text.content) : undefined;
    if (!text || !mark) return;
    text.content = text.content.slice(mark.written.length).trimStart();
    attach(block, { ...mark, line: block.start });
  }
}

/** The index after the block that opens at `first`. */
function endOfBlock(tokens: readonly Token[], first: number, token: Token): number {
  let at = first + (htmlExtents.get(token)?.tokens ?? 1);
  for (let depth: number = token.nesting; depth > 0 && at < tokens.length; at++)
    depth += tokens[at]?.nesting ?? 0;
  return at;
}

function readBlock(tokens: readonly Token[], first: number, token: Token, outline: Outline): [Block, number] {
  const next = endOfBlock(tokens, first, token);
  const extent = htmlExtents.get(token);
  const hasChildren = extent ?? CONTAINER.test(token.type);
  const children = hasChildren ? readSiblings(tokens, first + 1, next - 1, outline) : [];
  const start = token.map?.[0] ?? children[0]?.start ?? 0;
  const end = Math.max(extent ? start + extent.lines : (token.map?.[1] ?? 0), children.at(-1)?.end ?? 0);
  const inline = token.nesting === 1 && tokens[first + 1]?.type === 'inline' ? tokens[first + 1] : undefined;
  const lastToken = tokens[next - 1] ?? token;
  const block = { token, inline, lastToken, children, marks: [], attributes: new Map(), start, end };
  takeMarkInText(block);
  return [block, next];
}

function readSiblings(tokens: readonly Token[], first: number, limit: number, outline: Outline): Block[] {
  const blocks: Block[] = [];
  let waiting: Mark[] = [];
  for (let at = first, token; at < limit && (token = tokens[at]);) {
    const found = markLines.get(token);
    if (!found) {
      const [block, next] = readBlock(tokens, at, token, outline);
      for (const mark of waiting) attach(block, mark);
      blocks.push(block);
      [at, waiting] = [next, []];
      continue;
    }
    at++;
    const mark = { ...found, line: token.map?.[0] ?? 0 };
    const above = blocks.at(-1);
    const touches = above?.end === mark.line && !found.startsRun;
    // Where the block above has its language already, a second one is meant for the block below.
    const isSecond = above && languageOf(above, outline) && mark.attributes.has(outline.languageKey);
    if (touches && !(isSecond && !found.endsRun)) attach(above, mark);
    else waiting.push(mark);
    if (found.endsRun) for (const stray of waiting.splice(0)) outline.strays.push(stray);
  }
  for (const stray of waiting) outline.strays.push(stray);
  return blocks;
}

/** A mark belongs to the block right above it, else to the one right below. */
export function readOutline(tokens: readonly Token[], languageKey: string): Outline {
  const outline: Outline = { blocks: [], strays: [], languageKey };
  return { ...outline, blocks: readSiblings(tokens, 0, tokens.length, outline) };
}

export function* allBlocks(blocks: readonly Block[]): Generator<Block> {
  for (const block of blocks) {
    yield block;
    yield* allBlocks(block.children);
  }
}

/** Runs of headings of one level, each in another language: one heading and its translations. */
export function headingGroups(siblings: readonly Block[], outline: Outline): Block[][] {
  const groups: Block[][] = [];
  let group: Block[] = [];
  const seen = new Set<string>();
  for (const block of siblings) {
    const language = block.token.type === 'heading_open' ? normalizeCode(languageOf(block, outline)) : '';
    if (!language || seen.has(language) || group[0]?.token.tag !== block.token.tag) {
      group = [];
      seen.clear();
    }
    if (!language) continue;
    if (group.push(block) === 1) groups.push(group);
    seen.add(language);
  }
  return groups;
}
