// The blocks that a translation and its copy are to have after some decisions.
import type { Block, Span } from '../text/blocks.js';
import type { Part } from '../text/compose.js';
import { stateOf, type Comparison } from './comparison.js';
import type { Decisions } from './decisions.js';
import type { Row } from './rows.js';
import type { Flag, Slot } from './slots.js';

export interface RowPart extends Part {
  row?: Row | undefined;
  /** For the copy: the spans of its block that still need work. */
  flags?: ReadonlyMap<Span, Flag>;
}

const BULLET = /^[ \t>]*[-+*][ \t]/;

function mapOf<Value>(
  slots: readonly Slot[],
  entry: (slot: Slot) => [Span | undefined, Value | null | undefined],
): Map<Span, Value> {
  const entries = slots.map(entry);
  return new Map(
    entries.filter((each): each is [Span, Value] => each[0] !== undefined && (each[1] ?? null) !== null),
  );
}

export class Parts {
  /** The bullets that the translation uses for the original's lists. Another would start a new list. */
  readonly #bullets = new Map<object | undefined, string | undefined>();

  constructor(
    private readonly comparison: Comparison,
    private readonly decisions: Decisions,
  ) {
    const { text } = comparison.versions.translation;
    for (const { original, translation } of comparison.rows.keys())
      if (original?.list && translation?.list)
        this.#bullets.set(
          original.list,
          BULLET.exec(text.slice(translation.start, translation.end))?.[0].at(-2),
        );
  }

  /** Whether the translation's block is written from the original's. */
  #isRewritten(row: Row): boolean {
    const isCurrent = row.translation?.frame === row.original?.frame;
    return this.decisions.followed.has(row) && row.original !== undefined && !isCurrent;
  }

  #translated(row: Row): RowPart | undefined {
    const { original: model, translation: block } = row;
    const { texts, followed } = this.decisions;
    const slots = this.comparison.rows.get(row) ?? [];
    if (model && this.#isRewritten(row)) {
      const bullet = this.#bullets.get(model.list);
      const lead =
        bullet && BULLET.exec(this.comparison.versions.original.text.slice(model.start, model.end))?.[0];
      const words = mapOf(slots, (slot) => {
        const isKept = slot.original?.hasWords && slot.flag !== 'untranslated';
        return [slot.original, texts.get(slot) ?? (isKept ? slot.translation?.text : undefined)];
      });
      return { row, block, model, fromModel: true, texts: words, lead: lead?.replace(/[-+*]/, bullet ?? '') };
    }
    if (!block || (!model && followed.has(row))) return undefined;
    const words = mapOf(slots, (slot) => {
      // The original's text that stood in for a translation is kept in its newest form.
      const standIn = slot.flag === 'untranslated' && texts.has(slot) ? slot.original?.text : undefined;
      return [slot.translation, texts.get(slot) ?? standIn];
    });
    return { row, block, model, texts: words };
  }

  /** In the translation's order, with each new block after the one that it follows in the original. */
  translation(): RowPart[] {
    const rows = new Map<Block, Row>();
    const following = new Map<Block | undefined, RowPart[]>();
    let anchor: Block | undefined;
    for (const row of this.comparison.rows.keys()) {
      if (row.translation) rows.set((anchor = row.translation), row);
      const part = !row.translation && this.#translated(row);
      if (part)
        following
          .set(anchor, following.get(anchor) ?? [])
          .get(anchor)
          ?.push(part);
    }
    const parts: RowPart[][] = [];
    let waiting = following.get(undefined) ?? [];
    for (const block of this.comparison.versions.translation.body.blocks) {
      const row = rows.get(block);
      // A new paragraph must not cut off the items or rows that only the translation has.
      const goesOn =
        !row &&
        parts.length > 0 &&
        (block.path !== '' || block.kind === 'row') &&
        waiting[0]?.model?.path === '';
      if (!goesOn) parts.push(waiting.splice(0));
      const part = row ? this.#translated(row) : { block, texts: new Map() };
      parts.push(part ? [part] : []);
      if (row) waiting = following.get(block) ?? [];
    }
    return [...parts.flat(), ...waiting];
  }

  copy(): RowPart[] {
    const { texts, accepted } = this.decisions;
    return [...this.comparison.rows].flatMap(([row, slots]): RowPart[] => {
      const { original: model, copy: block } = row;
      const fromModel = accepted.has(row);
      if (fromModel ? !model : !block) return [];
      const spanOf = (slot: Slot): Span | undefined => (fromModel ? slot.original : slot.copy);
      const getsSource = (slot: Slot): boolean =>
        this.#isRewritten(row) && (!slot.translation || slot.flag === 'untranslated');
      const flagOf = (slot: Slot): Flag | undefined => {
        if (texts.has(slot) || !spanOf(slot)?.hasWords) return undefined;
        if (getsSource(slot)) return 'untranslated';
        if (slot.flag || stateOf(slot) !== 'added') return slot.flag;
        return slot.translation?.hasWords && slot.translation.text !== slot.original?.text
          ? 'unchecked'
          : 'untranslated';
      };
      const words = mapOf(slots, (slot) => {
        const isCurrent =
          texts.has(slot) ||
          getsSource(slot) ||
          (fromModel && !(slot.copy?.hasWords && slot.original?.hasWords));
        return [spanOf(slot), (isCurrent ? slot.original : slot.copy)?.text];
      });
      return [
        {
          row,
          block,
          model,
          fromModel,
          texts: words,
          flags: mapOf(slots, (slot) => [spanOf(slot), flagOf(slot)]),
        },
      ];
    });
  }
}
