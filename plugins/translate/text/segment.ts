// The segmenter: markdown-it says what the blocks are, and this finds where their words stand in the text.
import type { MarkdownIt, Token } from 'markdown-it';
import type { Syntax } from '../contract.js';
import type { MarkMeta } from './block-rules.js';
import type { Block, Segmented, Span } from './blocks.js';
import { TARGET, hasWords } from './pieces.js';
import { cellsIn, textsIn, trimmed, type Range } from './ranges.js';
import { fold, unwrap } from './words.js';

const CONTAINERS: Partial<Record<string, string>> = {
  blockquote: 'quote',
  bullet_list: 'list',
  ordered_list: 'steps',
  list_item: '',
  dd: 'definition',
  footnote_reference: 'note',
  admonition: 'callout',
  table: '',
};
const LONE_IMAGE = new RegExp(String.raw`^\[?!\[([^[\]]*)\]${TARGET}(?:\]${TARGET})?$`, 'd');
const HEADING_END = /(?:[ \t]#+)?[ \t]*\{ ?[#.:][^{}]*\}$/;
const TASK = /^\[[ xX]\] +(?=\S)/;

interface Container {
  type: string;
  path: string;
  first?: Block;
}

class Segmenter {
  readonly blocks: Block[] = [];
  /** By the line of the body, from 0. */
  readonly #starts: number[];
  readonly #containers: Container[] = [];
  readonly #openMarks = new Map<string, Block[]>();
  #nextLine = 0;

  constructor(
    private readonly text: string,
    private readonly bodyStart: number,
    private readonly bodyLine: number,
    private readonly parser: MarkdownIt,
  ) {
    this.#starts = [bodyStart];
    for (let at = bodyStart; (at = text.indexOf('\n', at) + 1) > 0;) this.#starts.push(at);
  }

  run(): void {
    const tokens: Token[] = [];
    this.parser.block.parse(this.text.slice(this.bodyStart), this.parser, {}, tokens);
    for (const [at, token] of tokens.entries()) {
      if (token.nesting !== 0) this.#follow(token);
      const [first, end] = token.map ?? [-1, -1];
      if (first < this.#nextLine) continue;
      if (token.type === 'inline') this.#inline(token, first, tokens[at - 1]);
      else if (token.type === 'tr_open') this.#row(first);
      else if (token.type === 'html_block') this.#html(token, first, end);
      else if (token.type === 'mark') this.#mark(token.meta as MarkMeta, first, end);
      else if (token.type === 'hr') this.#add('mark', first, end, [], '---');
      else if (token.type === 'fence') this.#add('code', first, end, [], `${token.info}\n${token.content}`);
      else if (token.type === 'code_block') this.#add('code', first, end, [], token.content || undefined);
    }
    this.#fillUpTo(this.#starts.length);
  }

  #follow({ type, nesting, meta, map }: Token): void {
    const name = type.slice(0, type.lastIndexOf('_'));
    const step = CONTAINERS[name];
    if (step === undefined) return;
    if (nesting < 0) return void this.#containers.pop();
    if (map) this.#fillUpTo(map[0]);
    const label = (meta as { label?: string } | null)?.label ?? '';
    const path = (this.#containers.at(-1)?.path ?? '') + (step && `${step}${label}/`);
    this.#containers.push({ type: name, path });
  }

  #startOf = (line: number): number => this.#starts[line] ?? this.text.length;
  #endOf = (line: number): number => (this.#starts[line + 1] ?? this.text.length + 1) - 1;
  #lineAt = (line: number): string => this.text.slice(this.#startOf(line), this.#endOf(line));
  #isBlank = (line: number): boolean => /^[ \t>]*$/.test(this.#lineAt(line));

  /** Lines that leave no token behind, such as the addresses of links. */
  #fillUpTo(end: number): void {
    while (this.#nextLine < end) {
      const line = this.#nextLine++;
      if (!this.#isBlank(line)) this.#add('mark', line, line + 1, []);
    }
  }

  #add(kind: Block['kind'], first: number, end: number, spans: Span[], marks?: string): Block {
    this.#fillUpTo(first);
    while (end > first + 1 && this.#isBlank(end - 1)) end--;
    this.#nextLine = end;
    const [start, stop] = [this.#startOf(first), this.#endOf(end - 1)];
    const containers = this.#containers;
    const path = containers.at(-1)?.path ?? '';
    const parts = spans.map((span) => (span.hasWords ? '' : fold(span.text)));
    const frame = `${path}${kind} ${marks ?? this.#around(spans, start, stop)}\0${parts.join('\0')}`;
    const opensItem = containers.at(-1)?.type === 'list_item' && !containers.at(-1)?.first;
    const block: Block = {
      kind,
      path,
      index: this.blocks.length,
      start,
      end: stop,
      line: first + this.bodyLine,
      spans,
      frame,
      key: frame + spans.map((span) => fold(span.text)).join('\0'),
      parent: containers.findLast(({ type, first: head }) => head && this.#isHead(type, head))?.first,
      list: opensItem ? containers.at(-2) : undefined,
    };
    for (const container of containers) container.first ??= block;
    this.blocks.push(block);
    return block;
  }

  #isHead(type: string, first: Block): boolean {
    if (type === 'blockquote') return first.kind === 'callout';
    return type !== 'bullet_list' && type !== 'ordered_list';
  }

  /** A block's text without its spans, and without what only puts it into a list or a quote. */
  #around(spans: readonly Span[], start: number, end: number): string {
    const parts = [...spans, { start: end }].map((span, at) =>
      this.text.slice(spans[at - 1]?.end ?? start, span.start),
    );
    return parts
      .join('\0')
      .replace(/^(?:[ \t>]|(?:[-+*]|\d+[.)])[ \t])+|\n[ \t>]*/g, '')
      .replace(/[ \t]+/g, '');
  }

  #span(kind: Span['kind'], syntax: Syntax, { start, end }: Range, from: number, written?: string): Span {
    let line = from;
    while (this.#endOf(line) < start) line++;
    const text =
      written === undefined
        ? unwrap(this.text.slice(start, end).replace(/[ \t]*\n[ \t>]*/g, '\n'))
        : unwrap(written, this.parser.options.breaks);
    return { kind, syntax, start, end, line: line + this.bodyLine, text, hasWords: hasWords(text, syntax) };
  }

  #inline({ content }: Token, first: number, opening: Token | undefined): void {
    const isHeading = opening?.type === 'heading_open';
    const isItem = this.#containers.at(-1)?.type === 'list_item';
    const marks = isHeading ? HEADING_END.exec(content) : isItem ? TASK.exec(content) : null;
    const written = marks ? content.replace(isHeading ? HEADING_END : TASK, '') : content;
    const lines = written.split('\n');
    const last = first + lines.length - 1;
    const [head = '', tail = ''] = [lines[0], lines.at(-1)?.replace(/^[ \t]+/, '')];
    // A paragraph's lines end where the file's do, whatever stands in front of them.
    const find = (part: string, line: number): number => {
      const source = this.#lineAt(line);
      const from = isHeading
        ? (/^[^#]*#+/.exec(opening.markup.startsWith('#') ? source : '')?.[0].length ?? 0)
        : 0;
      const at = isHeading ? source.indexOf(part, from) : source.lastIndexOf(part);
      return at < 0 ? NaN : this.#startOf(line) + at;
    };
    const range = { start: find(head, first), end: find(tail, last) + tail.length };
    const end = Math.max(last + 1, isHeading ? (opening.map?.[1] ?? 0) : 0);
    if (!written || Number.isNaN(range.start + range.end)) return void this.#add('mark', first, end, []);

    if (isHeading) {
      const span = this.#span('heading', 'markdown', range, first, written);
      return void this.#add('heading', first, end, [span], opening.tag + (marks?.[0].trim() ?? ''));
    }
    const alt =
      written.includes('![') && LONE_IMAGE.exec(this.text.slice(range.start, range.end))?.indices?.[1];
    if (alt) {
      const inside = trimmed(this.text, range.start + alt[0], range.start + alt[1]);
      return void this.#add('image', first, end, [this.#span('alt', 'markdown', inside, first)]);
    }
    const span = this.#span(isItem ? 'item' : 'paragraph', 'markdown', range, first, written);
    this.#add('paragraph', first, end, [span], marks?.[0].trim() ?? '');
  }

  #row(line: number): void {
    const table = this.#containers.at(-1);
    const lead = table?.path ? /^(?:[ \t>]|(?:[-+*]|\d+[.)])[ \t])*/.exec(this.#lineAt(line))?.[0].length : 0;
    const cells = cellsIn(this.text, this.#startOf(line) + (lead ?? 0), this.#endOf(line));
    const isHead = !table?.first;
    const spans = cells.map((cell) => this.#span('cell', 'markdown', cell, line));
    const row = this.#add('row', line, line + 1, spans, isHead ? 'head' : '');
    if (!isHead) return;
    const alignments = this.#lineAt(line + 1).match(/:?-+:?/g) ?? [];
    row.partner = this.#add('mark', line + 1, line + 2, [], alignments.join('|').replace(/-+/g, '-'));
    row.partner.partner = row;
  }

  #html({ content }: Token, first: number, end: number): void {
    const lead = Math.max(0, this.#lineAt(first).lastIndexOf(content.trim().split('\n', 1)[0] ?? ''));
    let line = first;
    const spans = textsIn(this.text, this.#startOf(first) + lead, this.#endOf(end - 1)).map((range) => {
      const span = this.#span(range.isAlt ? 'alt' : 'html', 'html', range, line);
      line = span.line - this.bodyLine;
      return span;
    });
    this.#add('html', first, end, spans);
  }

  #mark({ title, opens, closes }: MarkMeta, first: number, end: number): void {
    const range = title && trimmed(this.text, this.bodyStart + title[0], this.bodyStart + title[1]);
    const spans = range ? [this.#span('callout', 'markdown', range, first)] : [];
    const isCallout = range !== undefined || opens === ':::' || /^[\s>]*\[!/.test(this.#lineAt(first));
    const block = this.#add(isCallout ? 'callout' : 'mark', first, end, spans);
    const waiting = this.#openMarks.get(opens ?? closes ?? '') ?? [];
    if (opens) this.#openMarks.set(opens, waiting).get(opens)?.push(block);
    const opening = closes && waiting.pop();
    if (opening) [opening.partner, block.partner] = [block, opening];
  }
}

/** `parser` needs the `blockRules`. `bodyStart` is where a page's header ends. */
export function segment(text: string, parser: MarkdownIt, bodyStart = 0): Segmented {
  const bodyLine = text.slice(0, bodyStart).split('\n').length;
  const segmenter = new Segmenter(text, bodyStart, bodyLine, parser);
  segmenter.run();
  return { text, bodyStart, blocks: segmenter.blocks };
}
