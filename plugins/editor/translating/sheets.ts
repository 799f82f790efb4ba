// The engine's documents, as the translation screen shows and changes them.
import type { Site } from 'picoglot';
import {
  loadTools,
  type Document,
  type Engine,
  type Forms,
  type Tools,
  type Unit,
} from '../../translate/index.js';
import type { Based, Input, Sheet, Target, Texts } from '../browser/protocol.js';
import { entryIn } from '../pages/entries.js';
import { Refusal, conflict, notFound } from '../refusal.js';

const STALE = ['version-changed', 'source-changed', 'translation-changed'];
const NAMED_KINDS = ['header', 'string', 'value'];

export const forEngine = (unit: Unit, texts: Texts): string | Forms =>
  unit.plural ? texts : (texts.other ?? '');

export async function openDocument(
  site: Site,
  { id, language }: Target,
): Promise<{ engine: Engine; document: Document }> {
  const engine = await site.api('Translate').engine();
  const document = engine.document(language, id);
  if (!document) throw notFound();
  return { engine, document };
}

export function unitOf(document: Document, id: string): Unit {
  const unit = document.units.find((each) => each.id === id);
  if (!unit) throw conflict();
  return unit;
}

function describeUnit(unit: Unit, tools: Tools): Sheet['units'][number] {
  const { id, basis, kind, state, before, source, translation, plural, certain, passage } = unit;
  return {
    id,
    basis,
    kind,
    state: state === 'done' && unit.waiting ? 'machine' : state,
    certain,
    passage,
    name: NAMED_KINDS.includes(kind) ? unit.heading : null,
    source: plural?.source ?? (source === null ? null : { other: source }),
    difference: before === null ? null : tools.diffWords(before, source ?? ''),
    texts: plural
      ? Object.fromEntries(plural.forms.map((form) => [form, plural.translation?.[form] ?? '']))
      : { other: translation ?? '' },
  };
}

export async function readSheet(site: Site, target: Target): Promise<Sheet> {
  const { id, language, version, kind, title, file, sourceLanguage, state, units, passages } = (
    await openDocument(site, target)
  ).document;
  const tools = await loadTools();
  return {
    ...{ id, language, version, kind, title, file, sourceLanguage, state },
    page: entryIn(site, file, language)?.id,
    units: units.map((unit) => describeUnit(unit, tools)),
    passages: units.every((unit) => unit.certain) ? [] : [...passages],
  };
}

export async function changeUnit(site: Site, request: Input<'change'>): Promise<Sheet> {
  const { id, language, version, unit, basis, change } = request;
  const { engine, document } = await openDocument(site, request);
  const action =
    change.action === 'translate'
      ? { action: change.action, text: forEngine(unitOf(document, unit), change.texts) }
      : change;
  // A removed paragraph goes only when the translator says so.
  const options = { versions: { [id]: version }, follow: 'code' } as const;
  const [refusal] = engine.apply(language, [{ document: id, unit, basis, ...action }], options).refusals;
  if (refusal)
    throw STALE.includes(refusal.code) ? conflict() : new Refusal(422, refusal.code, refusal.message);
  return readSheet(site, request);
}

export async function finish(how: 'publish' | 'stamp', site: Site, request: Based): Promise<Sheet> {
  const { engine, document } = await openDocument(site, request);
  if (document.version !== request.version) throw conflict();
  engine[how](request.language, request.id);
  return readSheet(site, request);
}
