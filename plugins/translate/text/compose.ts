// The one way to change a page's body: says what its blocks are to be, and gets the smallest edits for it.
import { applyEdits, type Edit } from 'picoglot';
import { sourceOf, type Block, type Segmented, type Span } from './blocks.js';
import { fold } from './words.js';

/** One block of the new body. */
export interface Part {
  /** The block that stands there now. Nothing for a new one. */
  block?: Block | undefined;
  /** Its counterpart in the original, which says how far it stands from its neighbours. */
  model?: Block | undefined;
  /** The block is written anew from `model`. True for every new block. */
  fromModel?: boolean;
  /** In place of what stands in front of the model's text, such as another bullet. */
  lead?: string | undefined;
  /** New words for spans of the block, or of the model with `fromModel`. */
  texts: ReadonlyMap<Span, string>;
}

const shapeOf = ({ block, model, fromModel }: Part): Block | undefined => (fromModel ? model : block);

/** A span's text as it has to be written in its place. */
function escaped(text: string, span: Span, page: string): string {
  if (span.kind !== 'alt' || span.syntax !== 'html') return text;
  return page[span.start - 1] === "'" ? text.replaceAll("'", '&#39;') : text.replaceAll('"', '&quot;');
}

function spanEdits({ text: page }: Segmented, block: Block, texts: Part['texts']): Edit[] {
  return block.spans.flatMap((span) => {
    const text = texts.get(span);
    if (text === undefined || text === span.text) return [];
    const lead = /^(?:[ \t>]|(?:[-+*:]|\d+[.)])[ \t])*/.exec(page.slice(block.start, span.start))?.[0] ?? '';
    const indent = block.path.includes('note') ? '    ' : lead.replace(/[^\t>]/g, ' ');
    return {
      start: span.start,
      end: span.end,
      text: escaped(text, span, page).replaceAll('\n', `\n${indent}`),
    };
  });
}

function written(part: Part, model: Block, original: Segmented): string {
  const edits = spanEdits(original, model, part.texts);
  if (part.lead !== undefined)
    edits.push({ start: model.start, end: model.start + part.lead.length, text: part.lead });
  const moved = edits.map(({ start, end, text }) => ({
    start: start - model.start,
    end: end - model.start,
    text,
  }));
  return applyEdits(sourceOf(original, model), moved);
}

/** Of the gaps between two blocks, the one that parts them most: an empty line, a lone `>`, or none. */
function widestGap({ text, blocks }: Segmented, from: Block, to: Block): string {
  const gaps = blocks
    .slice(from.index, to.index)
    .map(({ end, index }) => text.slice(end, blocks[index + 1]?.start));
  const width = (gap: string): number => (gap === '\n' ? 0 : 1 / (1 + (gap.match(/>/g)?.length ?? 0)));
  return gaps.reduce((widest, gap) => (width(gap) > width(widest) ? gap : widest), gaps[0] ?? '\n\n');
}

function gapBetween(first: Part, second: Part, page: Segmented, original: Segmented): string {
  const isKept = first.block && second.block;
  const [from, to] = isKept ? [first.block, second.block] : [first.model, second.model];
  if (from && to && from.index < to.index) return widestGap(isKept ? page : original, from, to);
  const [a, b] = [shapeOf(first), shapeOf(second)];
  return (a?.list && b?.list) || (a?.kind === 'row' && b?.kind === 'row') ? '\n' : '\n\n';
}

/** Leaves out the line ends at either end that are there already. */
function narrowed(edit: Edit, page: string): Edit {
  let { start, end, text } = edit;
  while (start < end && text.endsWith('\n') && page[end - 1] === '\n')
    [end, text] = [end - 1, text.slice(0, -1)];
  while (start < end && text.startsWith('\n') && page[start] === '\n')
    [start, text] = [start + 1, text.slice(1)];
  return { start, end, text };
}

/** `parts` must hold the blocks that stay in the order that they have. */
export function compose(page: Segmented, original: Segmented, parts: readonly Part[]): Edit[] {
  const edits: Edit[] = [];
  let previous: Part | undefined;
  let fresh: Part[] = [];
  /** Writes all that is between the last block that stays and the next. */
  const bridge = (next: Part | undefined): void => {
    const [from, to] = [previous?.block?.index ?? -1, next?.block?.index ?? page.blocks.length];
    if (fresh.length === 0 && to === from + 1) return;
    const run = [previous, ...fresh, next].filter((part) => part !== undefined);
    const pieces = run.map((part, at) => {
      const before = run[at - 1];
      const text = part.block || !part.model ? '' : written(part, part.model, original);
      return (before ? gapBetween(before, part, page, original) : '') + text;
    });
    const start = previous?.block?.end ?? page.blocks[0]?.start ?? page.text.length;
    const end = next?.block?.start ?? page.blocks.at(-1)?.end ?? page.text.length;
    const isFirst = page.blocks.length === 0;
    const opening = isFirst && /[^\n]$/.test(page.text) ? '\n' : '';
    edits.push(narrowed({ start, end, text: opening + pieces.join('') + (isFirst ? '\n' : '') }, page.text));
  };
  for (const part of parts) {
    const { block, model } = part;
    if (!block) {
      fresh.push(part);
      continue;
    }
    bridge(part);
    [previous, fresh] = [part, []];
    if (part.fromModel && model)
      edits.push({ start: block.start, end: block.end, text: written(part, model, original) });
    else edits.push(...spanEdits(page, block, part.texts));
  }
  bridge(undefined);
  return edits;
}

/** Whether `result` has just the blocks that `parts` asked for, so that no text has broken out of its block. */
export function isAsComposed(result: Segmented, parts: readonly Part[]): boolean {
  const bare = (text: string): string => fold(text).replace(/\s+|&quot;|&#39;|["']/g, '');
  return (
    result.blocks.length === parts.length &&
    parts.every((part, at) => {
      const [wanted, found] = [shapeOf(part), result.blocks[at]];
      if (wanted?.kind !== found?.kind || wanted?.spans.length !== found?.spans.length || !wanted || !found)
        return false;
      if (!part.fromModel && part.texts.size === 0) return wanted.key === found.key;
      return (
        (part.fromModel === true || wanted.path === found.path) &&
        wanted.spans.every(
          (span, index) => bare(part.texts.get(span) ?? span.text) === bare(found.spans[index]?.text ?? ''),
        )
      );
    })
  );
}
