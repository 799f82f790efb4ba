// Turns the finished entries of one document into changes for the engine.
import type { Problem } from 'picoglot';
import type { Change, Document, Engine, Forms, Unit } from '../translate/index.js';
import { partsOfKey, slotsOf, textOfForm, withoutOuterBreaks, type Incoming, type Slot } from './entries.js';
import { needsWork } from './outgoing.js';
import { hideReserved } from './po/marks.js';
import { Tags } from './xliff/tags.js';

export interface Plan {
  /** Each with the entry that it came from. */
  readonly changes: Map<Change, Incoming>;
  readonly refused: { entry: Incoming; problem: Problem }[];
  unchanged: number;
  /** Strings of which only some plural forms are finished. */
  incomplete: number;
}

interface Answer {
  entry: Incoming;
  slot: Slot;
}

/** Without the line breaks and indents that an XML formatter adds. */
const unwrapped = (text: string): string =>
  text
    .split(/[ \t]*(?<!\n[ \t]*)\n[ \t]+(?=[^\s])/)
    .join(' ')
    .trim();

/** Nothing for a text with a tag that the unit does not have. */
function textOf({ entry: { target }, slot }: Answer, engine: Engine): string | undefined {
  const { unit, form, source, translation } = slot;
  let text = typeof target === 'string' ? target : new Tags(slot, engine).toText(target);
  if (text === undefined) return undefined;
  if (typeof target !== 'string' && text.includes('\n') && !`${source}${translation ?? ''}`.includes('\n'))
    text = unwrapped(text);
  text = withoutOuterBreaks(text);
  // What the export took off, the import puts back.
  if (translation !== null && hideReserved(text) === hideReserved(translation))
    return textOfForm(unit.translation, unit.plural?.translation, form) ?? text;
  const [before, after] = (textOfForm(unit.source, unit.plural?.source, form) ?? '').split(source);
  return `${before ?? ''}${text}${after ?? ''}`;
}

type Verdict = { text: string | Forms; basis: string | undefined } | Problem | 'unchanged' | 'incomplete';

function judge(unit: Unit, answers: readonly Answer[], engine: Engine): Verdict {
  const refusal = (code: string, message: string) => ({
    code,
    file: unit.file,
    line: unit.line ?? undefined,
    message,
  });
  const present = (form: string) => textOfForm(unit.translation, unit.plural?.translation, form);
  const given = answers.map((answer) => [answer.slot.form ?? 'other', textOf(answer, engine)] as const);
  if (!needsWork(unit) && given.every(([form, text]) => text === present(form))) return 'unchanged';

  const { basis } = answers.find(({ entry }) => entry.basis !== unit.basis)?.entry ?? unit;
  if (basis === undefined && unit.translation !== null)
    return refusal(
      'basis-missing',
      'The entry has lost its picoglot-basis, so it could overwrite a later edit.',
    );
  // Where the unit has changed, its tags have too, and the engine names the real cause.
  if (given.some(([, text]) => text === undefined) && (basis ?? unit.basis) === unit.basis)
    return refusal('markup-added', 'The translation has a tag that the export did not.');

  const isDone = unit.state === 'done';
  const forms: Record<string, string> = isDone ? { ...unit.plural?.translation } : {};
  for (const [form, text = ''] of given) forms[form] = text;
  if (!isDone && unit.plural?.forms.some((form) => !(form in forms))) return 'incomplete';
  return { text: unit.plural ? forms : (forms.other ?? ''), basis };
}

export function planDocument(document: Document, entries: readonly Incoming[], engine: Engine): Plan {
  const plan: Plan = { changes: new Map(), refused: [], unchanged: 0, incomplete: 0 };
  const common = { document: document.id, action: 'translate' } as const;
  const slots = new Map(slotsOf(document).map((slot) => [slot.key, slot]));
  const byUnit = new Map<Unit, [Answer, ...Answer[]]>();
  for (const entry of entries) {
    const slot = slots.get(entry.key);
    if (slot) byUnit.set(slot.unit, [{ entry, slot }, ...(byUnit.get(slot.unit) ?? [])]);
    // The engine refuses it, and knows the line of the unit that took its place.
    else
      plan.changes.set({ ...common, unit: partsOfKey(entry.key).unit, basis: entry.basis, text: '' }, entry);
  }
  for (const [unit, answers] of byUnit) {
    const [[{ entry }], verdict] = [answers, judge(unit, answers, engine)];
    if (typeof verdict === 'string') plan[verdict]++;
    else if ('code' in verdict) plan.refused.push({ entry, problem: verdict });
    else plan.changes.set({ ...common, unit: unit.id, ...verdict }, entry);
  }
  return plan;
}
