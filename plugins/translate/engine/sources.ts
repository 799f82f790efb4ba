// What the engine asks of each kind of document.
import type { Change, Document, Forms, Summary, Unit } from '../contract.js';
import { shortHash } from '../tracking/hash.js';

/** A change that has passed every check that does not depend on the kind of document. */
export type Step = { readonly unit: Unit; readonly change: Change } & (
  | { readonly action: 'write'; readonly text: string | Forms; readonly isMachine: boolean }
  | { readonly action: 'keep' | 'follow' }
  | { readonly action: 'pair'; readonly passage: string | null }
);

export interface Plan {
  /** False where only what is kept in `.source` changes. */
  readonly changesFile: boolean;
  readonly stamped: boolean;
  write(): void;
}

/** A document as its files are now. */
export interface Opened {
  readonly document: Document;
  /** Whether a machine's text can go into the file without being taken for a person's. */
  takesMachineText(unit: Unit): boolean;
  /** Writes nothing. Throws a PicoglotError if the steps cannot be taken together. */
  plan(steps: readonly Step[], follow: 'all' | 'code'): Plan;
}

export interface Source {
  readonly id: string;
  /** False for a page that has not been written. */
  readonly exists: boolean;
  summary(): Summary;
  /** The original's texts, so that a suggestion is looked for only where it can be. */
  texts(): string[];
  open(): Opened;
  /** Records that the translations are current. Returns whether that changed any file. */
  stamp(): boolean;
}

const printOf = (text: string | Forms | null): string =>
  shortHash(typeof text === 'string' ? text : JSON.stringify(text)).slice(-8);

export const basisOf = (source: string | Forms | null, translation: string | Forms | null): string =>
  `${printOf(source)}.${printOf(translation)}`;

type Essentials = Pick<
  Unit,
  'id' | 'kind' | 'syntax' | 'state' | 'file' | 'source' | 'translation' | 'words'
>;

export function makeUnit(fields: Essentials & Partial<Unit>): Unit {
  const { source, translation } = fields.plural ?? fields;
  const basis = basisOf(source, translation);
  return {
    line: null,
    sourceLine: null,
    heading: null,
    before: null,
    certain: true,
    passage: null,
    waiting: null,
    basis,
    ...fields,
  };
}

export const sumOfWords = (units: readonly Unit[]): Pick<Summary, 'words' | 'wordsLeft'> => ({
  words: units.reduce((sum, { words }) => sum + words, 0),
  wordsLeft: units.reduce((sum, { words, state }) => sum + (state === 'done' ? 0 : words), 0),
});
