// A comparison as the units that tools are shown.
import { memoize, type Site } from 'picoglot';
import { formatPath } from '../../yaml-translations/index.js';
import type { Passage, Unit } from '../contract.js';
import { basisOf, makeUnit } from '../engine/sources.js';
import { isText, sourceOf, type Block, type Segmented } from '../text/blocks.js';
import { fold } from '../text/words.js';
import { idMaker, shortHash } from '../tracking/hash.js';
import { frameStateOf, stateOf, wordsIn, type Comparison } from './comparison.js';
import { headerSlots, type HeaderSlot } from './headers.js';
import type { PageText } from './page-text.js';
import { baseOf, idsOf, type Row } from './rows.js';
import type { Slot } from './slots.js';

/** What a unit stands for. A row without a slot stands for the block's frame. */
export type Place =
  { header: HeaderSlot; row?: never; slot?: never } | { header?: never; row: Row; slot?: Slot };

function textsOf(
  slot: Slot | HeaderSlot,
): Pick<Unit, 'state' | 'before' | 'source' | 'translation' | 'words'> {
  const { original, copy, translation, flag } = slot;
  const state = stateOf(slot);
  const hasBefore = state === 'removed' || (state === 'changed' && copy?.text !== original?.text);
  return {
    state,
    before: (hasBefore && copy?.text) || null,
    source: original?.text ?? null,
    translation: (flag !== 'untranslated' && translation?.text) || null,
    words: original ? wordsIn(original) : 0,
  };
}

function headerUnit(header: HeaderSlot, { versions: { original, translation } }: Comparison): Unit {
  const path = (header.original ?? header.copy)?.path ?? [];
  return makeUnit({
    id: `h${shortHash(`${header.name}\0${header.original?.text ?? ''}`)}`,
    kind: 'header',
    syntax: 'plain',
    ...textsOf(header),
    file: translation.label,
    line: translation.split.lineOf(header.translation?.path ?? path) ?? 1,
    sourceLine: (header.original && original.split.lineOf(path)) ?? null,
    heading: formatPath(path),
  });
}

/** Code that is done is listed too, as it helps to read the page. The end of a callout comes with its title. */
function showsFrame(row: Row): boolean {
  const [block, state] = [baseOf(row), frameStateOf(row)];
  if (state === 'done') return block.kind === 'code';
  return state === 'changed' || !(isText(block) || (block.partner && isText(block.partner)));
}

const lineAfter = (body: Segmented, block: Block): number =>
  block.line + sourceOf(body, block).split('\n').length;

export function passagesOf({ blocks }: Segmented): Passage[] {
  return idsOf(blocks).flatMap((id, at) => {
    const { line, spans } = blocks[at] as Block;
    return spans.length > 0 ? { id, line, text: spans.map(({ text }) => text).join(' | ') } : [];
  });
}

export function unitsOf(comparison: Comparison): Map<Unit, Place> {
  const { original, translation } = comparison.versions;
  const units = new Map<Unit, Place>(
    comparison.headers.map((header) => [headerUnit(header, comparison), { header }]),
  );
  const passages = idsOf(translation.body.blocks);
  const ids = { text: idMaker(), removed: idMaker('r'), code: idMaker('c') };
  let heading: string | null = null;
  let nextLine = translation.body.blocks[0]?.line ?? translation.split.bodyLine;
  for (const [row, slots] of comparison.rows) {
    const passage = (row.translation && passages[row.translation.index]) ?? null;
    const shared = { file: translation.label, heading, passage };
    if (showsFrame(row)) {
      const state = frameStateOf(row);
      const unit = makeUnit({
        ...shared,
        id: (row.original ? ids.code : ids.removed)(row.original?.frame ?? baseOf(row).frame),
        kind: 'code',
        syntax: 'plain',
        state,
        line: row.translation?.line ?? nextLine,
        sourceLine: row.original?.line ?? null,
        before: state !== 'done' && row.copy ? sourceOf(comparison.copy.body, row.copy) : null,
        source: row.original ? sourceOf(original.body, row.original) : null,
        translation: row.translation ? sourceOf(translation.body, row.translation) : null,
        certain: row.certain,
        words: 0,
      });
      units.set(unit, { row });
    }
    for (const slot of slots) {
      // A text that leaves a block which stays is part of the change to its frame.
      const span = row.original ? slot.original : slot.copy;
      if (!span?.hasWords) continue;
      const unit = makeUnit({
        ...shared,
        ...textsOf(slot),
        id: (row.original ? ids.text : ids.removed)(fold(span.text)),
        kind: span.kind,
        syntax: span.syntax,
        line: slot.translation?.line ?? row.translation?.line ?? nextLine,
        sourceLine: slot.original?.line ?? null,
        certain: slot.certain,
      });
      units.set(unit, { row, slot });
    }
    if (row.original?.kind === 'heading') heading = row.original.spans[0]?.text ?? null;
    if (row.translation) nextLine = lineAfter(translation.body, row.translation);
  }
  return units;
}

const wordsOfBody = memoize(({ body }: PageText) =>
  body.blocks.reduce(
    (sum, { spans }) => spans.reduce((own, span) => own + (span.hasWords ? wordsIn(span) : 0), sum),
    0,
  ),
);

/** Counted without making the units, as it is asked of every page. */
export const wordsOfPage = (site: Site, original: PageText, siblings: readonly PageText[]): number =>
  headerSlots(site, { original }, siblings).reduce(
    (sum, slot) => sum + (slot.original ? wordsIn(slot.original) : 0),
    wordsOfBody(original),
  );

/** As a unit of a page that is not there yet. */
export const unwritten = (unit: Unit): Unit => ({
  ...unit,
  line: null,
  passage: null,
  translation: null,
  basis: basisOf(unit.source, null),
});
