// Works out a page's new text, copy and notes for some steps. It touches no file.
import { PicoglotError, applyEdits, type Edit } from 'picoglot';
import type { ValueChange } from '../editing/changes.js';
import { editsFor } from '../editing/edits.js';
import type { Step } from '../engine/sources.js';
import { compose, isAsComposed } from '../text/compose.js';
import type { Kept, Notes } from '../tracking/copies.js';
import { headerKey } from '../tracking/hash.js';
import { Comparison, flagIdOf, flagIdsOf, frameStateOf, stateOf } from './comparison.js';
import { Decisions, impossible } from './decisions.js';
import { isSameText, type HeaderSlot, type HeaderText } from './headers.js';
import type { PageText } from './page-text.js';
import { pairsToNote } from './pairs.js';
import { Parts, type RowPart } from './parts.js';
import type { Row } from './rows.js';
import type { Flag } from './slots.js';
import type { Place } from './units.js';

export interface Revision {
  /** Of the translation's text. */
  edits: Edit[];
  kept: Kept;
  stamped: boolean;
}

/** A header's new words. Null keeps them, and nothing removes the header. */
type HeaderTexts = Map<HeaderSlot, string | null | undefined>;

function headerChange(
  page: PageText,
  own: HeaderText | undefined,
  slot: HeaderSlot,
  text: string | undefined,
): ValueChange {
  const { path, isList } = (own ?? slot.original ?? slot.copy) as HeaderText;
  const name = String(path.at(-1));
  const key = (path.length === 1 && headerKey(page.split.header, name.toLowerCase())) || name;
  const value = isList ? text?.split(/\s*[,،、，]\s*/).filter(Boolean) : text;
  return { path: path.slice(0, -1), values: { [key]: value } };
}

function decide(comparison: Comparison, places: ReadonlyMap<string, Place>, steps: readonly Step[]) {
  const [decisions, headers] = [new Decisions(comparison), new Map() as HeaderTexts];
  for (const step of steps) {
    const { header, row, slot } = places.get(step.unit.id) ?? impossible('The page has no such unit.');
    const text = step.action === 'write' && typeof step.text === 'string' ? step.text : undefined;
    if (header) headers.set(header, step.action === 'keep' ? null : text);
    else if (slot && text !== undefined) decisions.write(row, slot, text);
    else if (step.action === 'follow') decisions.follow(row);
    else decisions.keep(row, slot);
  }
  return { decisions, headers };
}

/** Changes a body, and makes sure that it has the blocks that it should. */
function rewrite(
  page: PageText,
  original: PageText,
  parts: readonly RowPart[],
): { edits: Edit[]; result: PageText } {
  const edits = compose(page.body, original.body, parts);
  const result = page.with(applyEdits(page.text, edits));
  if (result.body.bodyStart > page.body.bodyStart + 1 || !isAsComposed(result.body, parts))
    throw new PicoglotError({
      code: 'block-broken',
      message: 'The change would break its block, or one beside it.',
    });
  return { edits, result };
}

function flagsOf(
  copy: PageText,
  parts: readonly RowPart[],
  open: readonly HeaderSlot[],
): Record<Flag, string[]> {
  const flags: Record<Flag, string[]> = { untranslated: [], unchecked: [] };
  for (const header of open) if (header.flag) flags[header.flag].push(flagIdOf(header));
  if (!parts.some((part) => part.flags?.size)) return flags;
  const ids = [...flagIdsOf(copy.body).values()];
  const found = parts.flatMap(
    (part) => (part.fromModel ? part.model : part.block)?.spans.map((span) => part.flags?.get(span)) ?? [],
  );
  for (const [at, flag] of found.entries()) if (flag) flags[flag].push(ids[at] ?? '');
  return flags;
}

export function revise(
  comparison: Comparison,
  places: ReadonlyMap<string, Place>,
  steps: readonly Step[],
  follow: 'all' | 'code' | 'none',
): Revision {
  const { versions, notes: oldNotes } = comparison;
  const { original, translation } = versions;
  const { decisions, headers } = decide(comparison, places, steps);
  const isOpen = (header: HeaderSlot): boolean => stateOf(header) !== 'done' && !headers.has(header);
  if (follow !== 'none') decisions.followCode();
  if (
    follow === 'all' &&
    !decisions.hasTextLeft &&
    !comparison.headers.some((header) => header.original && isOpen(header))
  ) {
    decisions.followRemovals();
    for (const header of comparison.headers.filter(isOpen)) headers.set(header, undefined);
  }
  const open = comparison.headers.filter(isOpen);
  const isSettled = (row: Row): boolean => frameStateOf(row) === 'done' || decisions.accepted.has(row);
  const stamped = open.length === 0 && !decisions.hasTextLeft && [...comparison.rows.keys()].every(isSettled);

  const layout = new Parts(comparison, decisions);
  const parts = { translation: layout.translation(), copy: layout.copy() };
  const body = rewrite(translation, original, parts.translation);
  // A page that had no stamp was compared with today's original, and is tracked from here on.
  const stamp = stamped || !versions.stamp ? versions.originalHash() : versions.stamp;
  const changes = [...headers].flatMap(([slot, text]) =>
    text === null ? [] : headerChange(translation, slot.translation, slot, text),
  );
  changes.push({
    path: [],
    values: { [headerKey(translation.split.header, 'source_hash') ?? 'source_hash']: stamp },
  });
  const edits = [...editsFor(translation.text, translation.label, 'page', merged(changes)), ...body.edits];

  let copy = stamped ? original : rewrite(comparison.copy, original, parts.copy).result;
  const accepted = stamped
    ? []
    : [...headers.keys()].map((slot) => headerChange(copy, slot.copy, slot, slot.original?.text));
  copy = copy.with(applyEdits(copy.text, editsFor(copy.text, copy.label, 'page', merged(accepted))));

  const { untranslated, unchecked } = flagsOf(copy, parts.copy, open);
  const result = translation.with(applyEdits(translation.text, edits));
  const after = new Comparison({
    ...versions,
    translation: result,
    body: result.split.body,
    stamp,
    kept: { copy: copy.text, notes: { stamp } },
  });
  const keepsSameText = versions.isDraft && after.open.some(({ flag }) => flag === 'untranslated');
  const isAhead = !stamped && (copy.text !== comparison.copy.text || oldNotes.stamp !== undefined);
  // An address under a translated title is finished. A file in which a tool copied every text is not.
  const hasOwnHeader = after.headers.some(
    ({ original: words, translation: own }) => own && !isSameText(words, own),
  );
  const isMeantVerbatim = steps.some(({ change }) => change.action === 'keep') || (stamped && hasOwnHeader);
  const notes: Notes = {
    stamp: isAhead ? stamp : undefined,
    untranslated: untranslated.length > 0 || keepsSameText ? untranslated : undefined,
    unchecked: unchecked.length > 0 ? unchecked : undefined,
    verbatim: (after.isVerbatim && (oldNotes.verbatim ?? isMeantVerbatim)) || undefined,
    pairs: pairsToNote(original, copy, result, parts),
  };
  return { edits, kept: { copy: copy.text, notes }, stamped };
}

/** One change for each map, as two would each add their own header to a page without one. */
function merged(changes: readonly ValueChange[]): ValueChange[] {
  const byPath = new Map<string, ValueChange>();
  for (const { path, values } of changes) {
    const id = JSON.stringify(path);
    byPath.set(id, { path, values: { ...byPath.get(id)?.values, ...values } });
  }
  return [...byPath.values()];
}
