// The pairs that are noted, so that the aligner does not decide them.
import type { Unit } from '../contract.js';
import type { Block } from '../text/blocks.js';
import type { Kept, Notes } from '../tracking/copies.js';
import type { Comparison } from './comparison.js';
import { impossible } from './decisions.js';
import type { PageText } from './page-text.js';
import type { RowPart } from './parts.js';
import { baseOf, compare, idsOf, pairUp, type Row } from './rows.js';
import type { Place } from './units.js';

/** New words may mislead the aligner. Where they would, the pairs that are known now are noted. */
export function pairsToNote(
  original: PageText,
  copy: PageText,
  translation: PageText,
  parts: Record<'copy' | 'translation', RowPart[]>,
): Notes['pairs'] {
  const written = new Map(parts.translation.map(({ row }, at) => [row, translation.body.blocks[at]]));
  const formerRows = new Map(parts.copy.map(({ row }, at) => [copy.body.blocks[at], row]));
  for (const row of written.keys()) if (row && !row.copy) formerRows.set(row.original, row);
  const passages = idsOf(translation.body.blocks);
  const pairs: Record<string, string | null> = {};
  // A pair that is noted can shift its neighbours, so this goes on until all are as they were.
  for (let hasGrown = true; hasGrown;) {
    const rows = compare(copy.body, original.body);
    pairUp(rows, translation.body.blocks, Object.keys(pairs).length > 0 ? pairs : undefined);
    hasGrown = false;
    for (const [at, id] of idsOf(rows.map(baseOf)).entries()) {
      const row = rows[at] as Row;
      const former = formerRows.get(baseOf(row));
      const block = written.get(former);
      if (!former?.certain || id in pairs || (row.certain && row.translation === block)) continue;
      pairs[id] = block ? (passages[block.index] ?? null) : null;
      hasGrown = true;
    }
  }
  return Object.keys(pairs).length > 0 ? pairs : undefined;
}

/** The notes with pairs that a person has chosen. A passage that is taken leaves its former unit. */
export function withPairs(
  comparison: Comparison,
  places: ReadonlyMap<string, Place>,
  chosen: readonly (readonly [Unit, string | null])[],
): Kept {
  const { kept, translation } = comparison.versions;
  const rows = [...comparison.rows.keys()];
  const [ids, passages] = [idsOf(rows.map(baseOf)), idsOf(translation.body.blocks)];
  let pairs = Object.entries(kept.notes.pairs ?? {}).filter(([id]) => ids.includes(id));
  for (const [unit, passage] of chosen) {
    const row = places.get(unit.id)?.row ?? impossible('A header is paired by its name.');
    const block: Block | undefined = translation.body.blocks[passages.indexOf(passage ?? '')];
    if (passage !== null && !block) impossible('The translation has no such passage any more.');
    const id = ids[rows.indexOf(row)] ?? '';
    pairs = [
      ...pairs.filter(([other, taken]) => other !== id && (taken === null || taken !== passage)),
      [id, passage],
    ];
  }
  return { copy: kept.copy, notes: { ...kept.notes, pairs: Object.fromEntries(pairs) } };
}
