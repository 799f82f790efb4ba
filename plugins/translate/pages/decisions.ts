// Turns steps into what is to happen to each block, with all that follows from them.
import { PicoglotError } from 'picoglot';
import { isText, type Block } from '../text/blocks.js';
import { frameStateOf, stateOf, type Comparison } from './comparison.js';
import { baseOf, type Row } from './rows.js';
import type { Slot } from './slots.js';

export function impossible(message: string): never {
  throw new PicoglotError({ code: 'change-impossible', message });
}

export class Decisions {
  /** New words, or null to keep those that are there. */
  readonly texts = new Map<Slot, string | null>();
  /** In these rows the translation takes the original's shape: it gains the block, loses it or has it rewritten. */
  readonly followed = new Set<Row>();
  /** In these rows the copy does. */
  readonly accepted = new Set<Row>();
  readonly #rows = new Map<Block | undefined, Row>();

  constructor(private readonly comparison: Comparison) {
    for (const row of comparison.rows.keys())
      for (const block of [row.copy, row.original]) if (block) this.#rows.set(block, row);
  }

  write(row: Row, slot: Slot, text: string): void {
    this.texts.set(slot, text);
    if (!slot.translation) this.follow(row);
    else if (!slot.copy?.hasWords) this.accept(row);
  }

  keep(row: Row, slot: Slot | undefined): void {
    if (slot?.original) this.texts.set(slot, null);
    if (!slot?.original || !slot.copy?.hasWords) this.accept(row);
  }

  /** What a block cannot stand without. One that goes takes only its other end along. */
  #needs(row: Row): Row[] {
    const { parent, partner } = row.original ?? baseOf(row);
    return [row.original ? parent : undefined, partner].flatMap((block) => this.#rows.get(block) ?? []);
  }

  accept(row: Row): void {
    if (this.accepted.has(row)) return;
    this.accepted.add(row);
    for (const other of this.#needs(row))
      if (row.original ? !other.copy : !other.original) this.accept(other);
  }

  /** The translator has not made the block their own, as by translating the comments in some code. */
  #isUntouched({ original, copy, translation }: Row): boolean {
    return !translation || translation.frame === copy?.frame || translation.frame === original?.frame;
  }

  follow(row: Row): void {
    if (this.followed.has(row)) return;
    if (row.original && isText(row.original) && !this.#isUntouched(row))
      impossible("The block's markup differs from the original's, so it has to be changed in the file.");
    this.followed.add(row);
    this.accept(row);
    for (const other of this.#needs(row))
      if (row.original ? !other.translation : !other.original) this.follow(other);
  }

  /** Code, and whatever else needs no translator. */
  followCode(): void {
    for (const row of this.comparison.rows.keys()) {
      const state = frameStateOf(row);
      if (state === 'done' || this.accepted.has(row) || !row.certain || !this.#isUntouched(row)) continue;
      const isMissing = (other: Row): boolean => !other.translation && !this.followed.has(other);
      const bringsWords = this.#needs(row).some(
        (other) => isText(baseOf(other)) && (row.original ? isMissing(other) : !other.original),
      );
      const losesWords = isText(baseOf(row)) && (state === 'added' || this.#losesWords(row));
      if (bringsWords || losesWords) continue;
      if (state === 'changed' && !row.translation) this.accept(row);
      else this.follow(row);
    }
  }

  #losesWords(row: Row): boolean {
    const slots = this.comparison.rows.get(row) ?? [];
    return slots.some((slot) => !slot.original && slot.translation?.hasWords && slot.flag !== 'untranslated');
  }

  get hasTextLeft(): boolean {
    const slots = [...this.comparison.rows.values()].flat();
    return slots.some((slot) => slot.original?.hasWords && stateOf(slot) !== 'done' && !this.texts.has(slot));
  }

  /** Only at the end, as a paragraph that has moved is wanted as a suggestion until then. */
  followRemovals(): void {
    for (const [row, slots] of this.comparison.rows) {
      if (this.accepted.has(row) || !row.certain || slots.some(({ certain }) => !certain)) continue;
      if (row.original ? this.#losesWords(row) && this.#isUntouched(row) : isText(baseOf(row)))
        this.follow(row);
    }
  }
}
