// Lays the blocks of the original, its copy and the translation side by side.
// By itself, since a server whose site has copies loads it at the start.
import { diffArrays } from 'diff/lib/diff/array.js';
import { align, type Match } from '../text/align.js';
import { isText, type Block, type Segmented } from '../text/blocks.js';
import { lengthOfBlock, lengthScore, similarity, translationScore } from '../text/likeness.js';
import type { Notes } from '../tracking/copies.js';
import { idMaker } from '../tracking/hash.js';

/** Without `copy` the block is new, and without `original` it has been removed. */
export interface Row {
  original?: Block | undefined;
  copy?: Block | undefined;
  translation?: Block | undefined;
  certain: boolean;
  /** The notes say what the translation is. */
  isPinned?: boolean;
}

/** A pair that is less likely than this is shown to a person. */
const CERTAIN = 0.95;
/** So is one that has this much against it, where both texts are long enough for that to tell. */
const [MISFIT, TELLING_LENGTH] = [-1.5, 40];
/** The odds against a block that has no counterpart, and against a translation for one that is new. */
const [UNPAIRED, ALREADY_TRANSLATED] = [-4.5, -3];
const MOST_EDITS = 2000;

/** The block that the translation was made from. */
export const baseOf = (row: Row): Block => (row.copy ?? row.original) as Block;

/** Between two stretches that are the same: which block became which. One that only moved became none. */
function revise(before: readonly Block[], after: readonly Block[], moved: ReadonlySet<string>): Row[] {
  const matches = align(before.length, after.length, {
    pair(left, right) {
      const [a, b] = [before[left], after[right]] as [Block, Block];
      if (a.key === b.key) return 12;
      const share = moved.has(a.key) || moved.has(b.key) ? undefined : similarity(a, b);
      return share === undefined ? -Infinity : 10 * share - 1;
    },
    skipLeft: () => -1,
    skipRight: () => -1,
  });
  const rows: Row[] = [];
  let next = 0;
  const addUpTo = (end: number): void => {
    for (; next < end; next++) rows.push({ original: after[next], certain: true });
  };
  for (const [left, { right }] of matches.entries()) {
    addUpTo(right);
    rows.push({ copy: before[left], original: right < 0 ? undefined : after[next++], certain: true });
  }
  addUpTo(after.length);
  return rows;
}

export function compare(copy: Segmented, original: Segmented): Row[] {
  const keysOf = ({ blocks }: Segmented): string[] => blocks.map(({ key }) => key);
  const [before, after] = [keysOf(copy), keysOf(original)];
  const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!parts) return revise(copy.blocks, original.blocks, new Set());
  const removed = new Set(parts.flatMap((part) => (part.removed ? part.value : [])));
  const moved = new Set(
    parts.flatMap((part) => (part.added ? part.value.filter((key) => removed.has(key)) : [])),
  );

  const stretches: Row[][] = [];
  let [left, right, leftEnd, rightEnd] = [0, 0, 0, 0];
  for (const { added, removed: isRemoved, count } of [...parts, { added: false, removed: false, count: 0 }]) {
    if (isRemoved) leftEnd += count;
    else if (added) rightEnd += count;
    else {
      stretches.push(revise(copy.blocks.slice(left, leftEnd), original.blocks.slice(right, rightEnd), moved));
      const same = copy.blocks.slice(leftEnd, leftEnd + count);
      stretches.push(
        same.map((block, at) => ({ copy: block, original: original.blocks[rightEnd + at], certain: true })),
      );
      [left, right] = [(leftEnd += count), (rightEnd += count)];
    }
  }
  return stretches.flat();
}

export function idsOf(blocks: readonly Block[]): string[] {
  const idOf = idMaker();
  return blocks.map(({ key }) => idOf(key));
}

/** How much longer the translation runs. A short page says little of that, so it is drawn towards the usual. */
function ratioOf(pairs: readonly (readonly [number, number])[]): number {
  const logs = pairs
    .map(([source, translation]) => Math.log((translation + 6) / (source + 6)))
    .sort((a, b) => a - b);
  const median = ((logs[logs.length >> 1] ?? 0) + (logs[(logs.length - 1) >> 1] ?? 0)) / 2;
  return Math.exp((median * logs.length + 0.1) / (logs.length + 1));
}

function match(
  rows: readonly Row[],
  blocks: readonly Block[],
  pins: ReadonlyMap<number, number>,
  ratio: number,
): Match[] {
  const taken = new Set(pins.values());
  return align(rows.length, blocks.length, {
    pair(left, right) {
      if (pins.has(left) || taken.has(right)) return pins.get(left) === right ? 20 : -Infinity;
      const [{ copy, original }, block] = [rows[left], blocks[right]] as [Row, Block];
      const asCopy = copy ? translationScore(copy, block, ratio) : -Infinity;
      if (!original || original.key === copy?.key) return asCopy;
      // The translation may have been brought up to date by hand.
      return Math.max(asCopy, translationScore(original, block, ratio) + (copy ? -1 : ALREADY_TRANSLATED));
    },
    skipLeft: (left) =>
      pins.has(left) || !rows[left]?.copy ? 0 : rows[left].original ? UNPAIRED : UNPAIRED / 2,
    skipRight: (right) => (taken.has(right) ? 0 : UNPAIRED),
  });
}

/**
 * Two paragraphs may be paired only because each is what was left over. And one that was split in two, or two
 * that were joined, pair well enough, but must not be overwritten.
 */
function doubtMisfits(rows: readonly Row[], blocks: readonly Block[], ratio: number): void {
  const paired = new Set(rows.map(({ translation }) => translation));
  const lengthOf = (block: Block | undefined): number =>
    block?.kind === 'paragraph' ? lengthOfBlock(block) : 0;
  for (const [at, row] of rows.entries()) {
    const { translation, copy } = row;
    if (translation?.kind !== 'paragraph' || !copy || row.isPinned || copy.key === translation.key) continue;
    const [expected, found] = [lengthOfBlock(copy) * ratio, lengthOfBlock(translation)];
    const fit = lengthScore(expected, found);
    const scores = [copy, row.original ?? copy].map((source) => translationScore(source, translation, ratio));
    if (Math.min(expected, found) > TELLING_LENGTH && Math.max(...scores) < MISFIT) row.certain = false;
    for (const step of [-1, 1]) {
      const [stray, neighbour] = [blocks[translation.index + step], rows[at + step]];
      if (!paired.has(stray) && lengthScore(expected, found + lengthOf(stray)) > fit + 0.5)
        row.certain = false;
      if (
        neighbour &&
        !neighbour.translation &&
        lengthScore(expected + lengthOf(neighbour.copy) * ratio, found) > fit + 0.5
      )
        row.certain = neighbour.certain = false;
    }
  }
}

function pinsOf(rows: readonly Row[], blocks: readonly Block[], pairs: Notes['pairs']): Map<number, number> {
  if (!pairs) return new Map();
  const passages = idsOf(blocks);
  return new Map(
    idsOf(rows.map(baseOf)).flatMap((id, left): [number, number][] => {
      const right = passages.indexOf(pairs[id] ?? '');
      return pairs[id] === null || right >= 0 ? [[left, right]] : [];
    }),
  );
}

/** Gives each row its block of the translation. */
export function pairUp(rows: readonly Row[], blocks: readonly Block[], pairs?: Notes['pairs']): void {
  const isVerbatim =
    rows.length === blocks.length && rows.every(({ copy }, at) => copy?.key === blocks[at]?.key);
  if (isVerbatim && !pairs) return rows.forEach((row, at) => (row.translation = blocks[at]));

  const pins = pinsOf(rows, blocks, pairs);
  const total = (all: readonly (Block | undefined)[]): number =>
    all.reduce((sum, block) => sum + (block ? lengthOfBlock(block) : 0), 0);
  const guess = ratioOf([[total(rows.map(({ copy }) => copy)), total(blocks)]]);
  const first = match(rows, blocks, pins, guess);
  const ratio = ratioOf(
    first.flatMap(({ right }, left) => {
      const [source, translation] = [rows[left]?.copy, blocks[right]];
      const tells = source && translation && isText(source) && source.key !== translation.key;
      return tells ? [[lengthOfBlock(source), lengthOfBlock(translation)] as const] : [];
    }),
  );
  const matches = Math.abs(Math.log(ratio / guess)) < 0.05 ? first : match(rows, blocks, pins, ratio);
  for (const [left, row] of rows.entries()) {
    const { right, probability } = matches[left] as Match;
    row.isPinned = pins.has(left);
    row.translation = blocks[pins.get(left) ?? right];
    const isUnannounced = !row.copy && row.translation && row.translation.key !== row.original?.key;
    row.certain = row.isPinned || (probability >= CERTAIN && !isUnannounced);
  }
  doubtMisfits(rows, blocks, ratio);
}
