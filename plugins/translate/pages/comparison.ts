// What a translation is to be compared with, and what that comparison finds.
import { applyEdits, type Site } from 'picoglot';
import type { State, Unit } from '../contract.js';
import { isText, type Segmented, type Span } from '../text/blocks.js';
import { compose } from '../text/compose.js';
import { countWords, fold } from '../text/words.js';
import type { Kept, Notes } from '../tracking/copies.js';
import { idMaker, textHash } from '../tracking/hash.js';
import { headerSlots, isSameText, type HeaderSlot } from './headers.js';
import type { PageText } from './page-text.js';
import { compare, pairUp, type Row } from './rows.js';
import { slotsOf, type Flag, type Slot } from './slots.js';

export interface Versions {
  site: Site;
  original: PageText;
  sourceLanguage: string;
  /** Made only when asked for. */
  originalHash: () => string;
  translation: PageText;
  /** Its Markdown, and its `source_hash`. A snapshot has both, which saves reading the header again. */
  body: string;
  stamp: string;
  isDraft: boolean;
  kept: Kept;
  siblings: () => PageText[];
}

export const flagIdOf = (header: HeaderSlot): string => `header:${header.name}`;

/** The names by which the notes know a copy's spans. */
export function flagIdsOf({ blocks }: Segmented): Map<Span, string> {
  const idOf = idMaker();
  return new Map(blocks.flatMap(({ spans }) => spans.map((span) => [span, idOf(fold(span.text))] as const)));
}

export function stateOf({ original, copy, flag }: Slot | HeaderSlot): Unit['state'] {
  if (!original) return 'removed';
  if (!copy || flag === 'untranslated' || ('hasWords' in copy && !copy.hasWords)) return 'added';
  return flag || !isSameText(original, copy) ? 'changed' : 'done';
}

/** For what a block has besides its words. A block with words comes and goes with them. */
export function frameStateOf({ original, copy }: Row): Unit['state'] {
  if (original && copy) return original.frame === copy.frame ? 'done' : 'changed';
  return original ? 'added' : 'removed';
}

/** Code that the translation does not have in just this form may be what changed, and so counts as new. */
function withoutOtherCode(original: PageText, translation: PageText): PageText {
  const known = new Set(translation.body.blocks.map(({ key }) => key));
  const kept = original.body.blocks.filter(({ kind, key }) => kind !== 'code' || known.has(key));
  const parts = kept.map((block) => ({ block, texts: new Map<Span, string>() }));
  return original.with(applyEdits(original.text, compose(original.body, original.body, parts)));
}

const squeeze = (text: string): string => text.replace(/\s+/g, '');

export class Comparison {
  readonly hasCopy: boolean;
  readonly notes: Notes;
  /** The stamp is that of a version of which there is no copy, so any unit may have changed. */
  readonly isBlind: boolean;
  #copy: PageText | undefined;
  #rows: Row[] | undefined;
  #headers: HeaderSlot[] | undefined;
  #slots: Map<Row, Slot[]> | undefined;
  #isVerbatim: boolean | undefined;

  constructor(readonly versions: Versions) {
    const { original, stamp, kept, originalHash } = versions;
    const copy = kept.copy !== undefined && stamp ? original.with(kept.copy) : undefined;
    this.hasCopy = copy !== undefined && !this.#isOvertaken(copy);
    this.#copy = this.hasCopy ? copy : undefined;
    this.notes = this.hasCopy ? kept.notes : { pairs: kept.notes.pairs };
    this.isBlind = !this.hasCopy && stamp !== '' && stamp !== originalHash();
  }

  /** The original itself where there is no copy to go by. */
  get copy(): PageText {
    const { original, translation } = this.versions;
    return (this.#copy ??= this.isBlind ? withoutOtherCode(original, translation) : original);
  }

  /** The page was stamped for today's original, by hand or by a run that got no further. */
  #isOvertaken({ text, label }: PageText): boolean {
    const { original, stamp, kept, originalHash, sourceLanguage, site } = this.versions;
    if (text === original.text || kept.notes.stamp === stamp || stamp !== originalHash()) return false;
    return textHash(text, label, sourceLanguage, site) !== stamp;
  }

  /** The whole body still is the original's. A stamp without a copy is taken at its word. */
  get isVerbatim(): boolean {
    if (this.#isVerbatim !== undefined) return this.#isVerbatim;
    const { body, stamp } = this.versions;

    const isInDoubt = !this.notes.verbatim && (this.hasCopy || !stamp);
    // Few pages get past this quick look.
    const firstWord = /\S{0,12}/.exec(body.trimStart())?.[0] ?? '';
    const lastWord = body.trimEnd().slice(-12).split(/\s/).at(-1) ?? '';
    return (this.#isVerbatim =
      isInDoubt &&
      lastWord !== '' &&
      this.copy.text.trimEnd().endsWith(lastWord) &&
      this.copy.split.body.trimStart().startsWith(firstWord) &&
      squeeze(body) === squeeze(this.copy.split.body) &&
      this.copy.body.blocks.some(isText));
  }

  /** Whether a unit that reads as in the original counts as untranslated, with no note to say so. */
  get distrustsSameText(): boolean {
    return this.versions.isDraft ? !this.notes.untranslated : this.isVerbatim;
  }

  get #mayHaveFlags(): boolean {
    const { untranslated = [], unchecked = [] } = this.notes;
    return this.isBlind || untranslated.length + unchecked.length > 0 || this.distrustsSameText;
  }

  #flagOf(
    id: string,
    { copy, translation }: Slot | HeaderSlot,
    lists: Record<Flag, Set<string>>,
  ): Flag | undefined {
    if (!copy) return undefined;
    const isSame = isSameText(copy, translation);
    if (lists.untranslated.has(id) ? isSame || !translation?.text : isSame && this.distrustsSameText)
      return 'untranslated';
    if (!this.isBlind && !lists.unchecked.has(id)) return undefined;
    return translation?.text ? 'unchecked' : 'untranslated';
  }

  #lists(): Record<Flag, Set<string>> {
    return { untranslated: new Set(this.notes.untranslated), unchecked: new Set(this.notes.unchecked) };
  }

  get headers(): HeaderSlot[] {
    if (this.#headers) return this.#headers;
    const { site, original, translation, isDraft, siblings } = this.versions;
    const slots = headerSlots(site, { original, copy: this.copy, translation }, isDraft ? siblings() : []);
    const lists = this.#lists();
    return (this.#headers = slots.map((slot) => ({
      ...slot,
      flag: this.#flagOf(flagIdOf(slot), slot, lists),
    })));
  }

  get #unpairedRows(): Row[] {
    return (this.#rows ??= compare(this.copy.body, this.versions.original.body));
  }

  /** Every row with its slots, in the original's order. This aligns the translation. */
  get rows(): ReadonlyMap<Row, readonly Slot[]> {
    if (this.#slots) return this.#slots;
    const rows = this.#unpairedRows;
    pairUp(rows, this.versions.translation.body.blocks, this.notes.pairs);
    this.#slots = new Map(rows.map((row) => [row, slotsOf(row)]));
    if (!this.#mayHaveFlags) return this.#slots;
    const lists = this.#lists();
    const ids = lists.untranslated.size + lists.unchecked.size > 0 ? flagIdsOf(this.copy.body) : undefined;
    for (const slot of [...this.#slots.values()].flat())
      if (slot.copy?.hasWords) slot.flag = this.#flagOf(ids?.get(slot.copy) ?? '', slot, lists);
    return this.#slots;
  }

  /** Whether the original says anything else than what was translated. */
  get isOutdated(): boolean {
    if (this.isBlind || this.notes.unchecked?.length) return true;
    if (this.copy === this.versions.original) return false;
    const [before, after] = [this.copy.body.blocks, this.versions.original.body.blocks];
    return (
      before.length !== after.length ||
      before.some(({ key }, at) => key !== after[at]?.key) ||
      this.headers.some(({ original, copy }) => !isSameText(original, copy))
    );
  }

  /** The slots that need a translator. Only flags need the translation to be aligned. */
  get open(): (Slot | HeaderSlot)[] {
    const needsPairs = this.#mayHaveFlags;
    if (!needsPairs && this.copy === this.versions.original) return [];
    const changed = (): Row[] =>
      this.#unpairedRows.filter(({ original, copy }) => original?.key !== copy?.key);
    const slots = needsPairs ? [...this.rows.values()].flat() : changed().flatMap(slotsOf);
    return [...this.headers, ...slots.filter(({ original }) => original?.hasWords)].filter(
      (slot) => slot.original && stateOf(slot) !== 'done',
    );
  }

  get wordsLeft(): number {
    return this.open.reduce((sum, { original }) => sum + (original ? wordsIn(original) : 0), 0);
  }

  get state(): State {
    const { isDraft, stamp } = this.versions;
    if (isDraft) return 'draft';
    if (!stamp) return 'untracked';
    if (this.isVerbatim) return 'missing';
    return this.isOutdated || this.open.length > 0 ? 'outdated' : 'done';
  }
}

export const wordsIn = (part: Span | { text: string }): number =>
  countWords(part.text, 'syntax' in part ? part.syntax : 'plain');
