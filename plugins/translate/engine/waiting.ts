// Machine texts that no person has seen to yet.
import path from 'node:path';
import { isRecord, type Site } from 'picoglot';
import type { Document, Forms, Suggestion, Unit } from '../contract.js';
import { StoredMap, sourceDir } from '../tracking/stored.js';

interface Entry {
  text: string | Forms;
  provider: string;
}

const isEntry = (value: unknown): value is Entry =>
  isRecord(value) &&
  typeof value.provider === 'string' &&
  Object.values(isRecord(value.text) ? value.text : [value.text]).every((text) => typeof text === 'string');

function toSuggestion({ text, provider }: Entry): Suggestion {
  const texts = typeof text === 'string' ? { text } : { text: text.other ?? '', forms: text };
  return { ...texts, origin: 'machine', from: provider };
}

/** Of one language. A unit's id follows its source, so a text for an older source is never found. */
export class Waiting {
  readonly #stored: StoredMap<Record<string, unknown>>;
  #isChanged = false;

  constructor(site: Site, code: string) {
    this.#stored = new StoredMap(site, path.join(sourceDir(site, code), 'suggestions.json'), isRecord);
  }

  #entriesOf(id: string): Map<string, Entry> {
    const all = Object.entries(this.#stored.entries.get(id) ?? {});
    return new Map(all.filter((entry): entry is [string, Entry] => isEntry(entry[1])));
  }

  /** A text in a draft waits for as long as it stands there unchanged. */
  attachTo(document: Document): Document {
    const entries = this.#entriesOf(document.id);
    if (entries.size === 0) return document;
    const units = document.units.map((unit) => {
      const entry = entries.get(unit.id);
      const waits = unit.state !== 'done' || (document.state === 'draft' && entry?.text === unit.translation);
      return entry && waits ? { ...unit, waiting: toSuggestion(entry) } : unit;
    });
    return { ...document, units };
  }

  /** The texts in a document that a machine wrote, be it for an older source. */
  machineTexts(id: string): Set<unknown> {
    return new Set([...this.#entriesOf(id).values()].map(({ text }) => text));
  }

  /** Sets and, for `undefined`, removes texts. Those that no unit has any use for go too. */
  update({ id, units }: Pick<Document, 'id' | 'units'>, changes: ReadonlyMap<Unit, Entry | undefined>): void {
    const old = this.#entriesOf(id);
    const settled = new Set([...changes.keys()].map((unit) => unit.id));
    const inUse = new Set(
      units.filter((unit) => !settled.has(unit.id)).flatMap((unit) => [unit.id, unit.translation]),
    );
    const kept = [...old].filter(
      ([unit, { text }]) => inUse.has(unit) || (typeof text === 'string' && inUse.has(text)),
    );
    const entries = [
      ...kept,
      ...[...changes].flatMap(([unit, entry]) => (entry ? [[unit.id, entry] as const] : [])),
    ];
    if (entries.length > 0) this.#stored.entries.set(id, Object.fromEntries(entries));
    else this.#stored.entries.delete(id);
    this.#isChanged ||= old.size + entries.length > 0;
  }

  save(): void {
    if (this.#isChanged) this.#stored.save();
  }
}
