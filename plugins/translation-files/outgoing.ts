// Chooses the entries of an export, and what a translator is told about each.
import path from 'node:path';
import type { Document, Engine, Suggestion, Unit } from '../translate/index.js';
import { slotsOf, textOfForm, withoutOuterBreaks, type Outgoing, type Slot } from './entries.js';

export interface Context {
  engine: Engine;
  /** The glossary's advice for a text. */
  termsIn(slot: Slot): string[];
}

const KINDS: Partial<Record<Unit['kind'], string>> = {
  header: 'Header',
  heading: 'Heading',
  paragraph: 'Paragraph',
  item: 'List item',
  cell: 'Table cell',
  callout: 'Title of a callout',
  alt: 'Description of an image',
  html: 'Text in HTML',
  string: 'Theme string',
  value: 'Value',
};
const NAMED = new Set<Unit['kind']>(['header', 'string', 'value']);
const SAMPLE_NUMBERS = [...Array(102).keys(), 1_000_000, 1.5];

export const needsWork = (unit: Unit): boolean => unit.state !== 'done' || unit.waiting !== null;

function placeOf({ kind, heading }: Unit): string {
  const name = KINDS[kind] ?? kind;
  const relation = NAMED.has(kind) ? '' : kind === 'heading' ? 'after ' : 'under ';
  return heading ? `${name} ${relation}"${heading}"` : name;
}

function describeForm(form: string, language: string): string {
  const rules = new Intl.PluralRules(language);
  const samples = SAMPLE_NUMBERS.filter((number) => rules.select(number) === form).slice(0, 4);
  return `Plural form "${form}"${samples.length > 0 ? `, as for ${samples.join(', ')}` : ''}`;
}

/** The bundled theme lies outside the site, and where it is installed is no business of a translator's. */
export const nameToShow = (file: string): string =>
  path.isAbsolute(file) || file.startsWith('..') ? file.split(/[\\/]/).slice(-4).join('/') : file;

const originOf = ({ origin, from }: Suggestion): string =>
  origin === 'machine' ? `machine translation by ${from}` : nameToShow(from);

function toOutgoing(slot: Slot, { language, sourceLanguage }: Document, context: Context): Outgoing {
  const { unit, form } = slot;
  const found = needsWork(unit) ? context.engine.suggestions(language, unit) : [];
  const suggestions = found.slice(0, 3).map((each) => ({
    text: withoutOuterBreaks(textOfForm(each.text, each.forms, form) ?? ''),
    origin: originOf(each),
  }));
  const target = slot.translation ?? suggestions[0]?.text ?? '';
  const taken = needsWork(unit) ? suggestions.find(({ text }) => text === target) : undefined;
  const isFromDefault = sourceLanguage === context.engine.site.api('MultiLanguage').default.code;
  const notes = [
    placeOf(unit),
    !isFromDefault && `The original's language is ${sourceLanguage}.`,
    form && describeForm(form, language),
    !unit.certain && 'This translation may belong to another paragraph, so a change to it is refused.',
    taken && `The text is a suggestion: ${taken.origin}`,
    ...context.termsIn(slot),
  ];
  return {
    ...slot,
    line: unit.kind === 'string' ? null : unit.sourceLine,
    target,
    finished: !needsWork(unit) && unit.certain,
    suggestions: suggestions.filter(({ text }) => text !== target),
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

export const entriesOf = (document: Document, context: Context, { all }: { all: boolean }): Outgoing[] =>
  slotsOf(document)
    .filter(({ unit }) => all || needsWork(unit))
    .map((slot) => toOutgoing(slot, document, context));
