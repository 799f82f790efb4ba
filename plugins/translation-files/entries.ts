// What both formats hold. An entry is a unit, or one plural form of a unit.
import { PicoglotError } from 'picoglot';
import type { Document, Forms, Unit } from '../translate/index.js';

export const MAX_MEGABYTES = 64;

export interface Slot {
  /** `page:about#<unit>`, with the plural form after a space. */
  readonly key: string;
  readonly unit: Unit;
  readonly form: string | undefined;
  readonly source: string;
  readonly before: string | null;
  readonly translation: string | null;
}

export interface Outgoing extends Slot {
  /** In the document's `sourceFile`. */
  readonly line: number | null;
  readonly target: string;
  readonly finished: boolean;
  /** Those besides `target`. */
  readonly suggestions: readonly { text: string; origin: string }[];
  readonly notes: readonly string[];
}

export interface Export {
  readonly title: string;
  readonly language: string;
  readonly sourceLanguage: string;
  readonly documents: readonly { document: Document; entries: readonly Outgoing[] }[];
}

/** An XLIFF tag, by the id that the export gave it. */
export interface TagReference {
  readonly id: string;
  readonly edge: 'open' | 'close' | 'both';
}

export interface Incoming {
  readonly language: string | undefined;
  readonly key: string;
  /** `Unit.basis` at the time of the export. */
  readonly basis: string | undefined;
  /** Text from PO, text and tags from XLIFF. */
  readonly target: string | readonly (string | TagReference)[];
  readonly state: 'finished' | 'unfinished' | 'empty';
  readonly line: number;
}

/** gettext wants a text and its translation to agree in their outer line breaks, so neither gets any. */
export const withoutOuterBreaks = (text: string): string => text.replace(/^\n+|(?<!\n)\n+$/g, '');

export const textOfForm = (text: string | null, forms: Forms | null | undefined, form: string | undefined) =>
  (form && forms?.[form]) ?? text;

export function slotsOf(document: Document): Slot[] {
  const trimmed = (text: string | null) => text && withoutOuterBreaks(text);
  return document.units.flatMap((unit) => {
    if (unit.kind === 'code' || !unit.source?.trim()) return [];
    const { plural } = unit;
    return (plural?.forms ?? [undefined]).map((form) => ({
      key: `${document.id}#${unit.id}${form ? ` ${form}` : ''}`,
      unit,
      form,
      source: trimmed(textOfForm(unit.source, plural?.source, form)) ?? '',
      before: trimmed(textOfForm(unit.before, plural?.before, form)),
      translation: trimmed(textOfForm(unit.translation, plural?.translation, form)),
    }));
  });
}

export function partsOfKey(key: string): { document: string; unit: string } {
  const [, document = '', unit = ''] = /^(.*)#([^# ]*)/s.exec(key) ?? [];
  return { document, unit };
}

export const malformed = (file: string, line: number | undefined, message: string, hint?: string) =>
  new PicoglotError({
    code: 'import-malformed',
    file,
    line,
    message: `${message} Nothing was imported.`,
    hint,
  });
