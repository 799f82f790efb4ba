// What shows beside a field: suggestions, glossary terms and problems. Nothing here writes.
import type { Site } from 'picoglot';
import type { Suggestion as EngineSuggestion } from '../../translate/index.js';
import type { Findings, Hints, Input, Suggestion } from '../browser/protocol.js';
import { Refusal } from '../refusal.js';
import { forEngine, openDocument, unitOf } from './sheets.js';

const MOST_SUGGESTIONS = 4;

const machineOf = (site: Site) =>
  site.has('MachineTranslation') ? site.api('MachineTranslation') : undefined;

export const providerOf = (site: Site): string | undefined => machineOf(site)?.provider;

const describe = ({ text, forms, from, origin }: EngineSuggestion): Suggestion => ({
  texts: forms ?? { other: text },
  from,
  isMachine: origin === 'machine',
});

export async function hintsFor(site: Site, request: Input<'hints'>): Promise<Hints> {
  const { engine, document } = await openDocument(site, request);
  const unit = unitOf(document, request.unit);
  const glossary = await machineOf(site)?.glossary(document);
  return {
    suggestions: engine
      .suggestions(request.language, unit)
      .filter(({ text }) => text !== unit.translation)
      .slice(0, MOST_SUGGESTIONS)
      .map(describe),
    terms: glossary?.termsIn(unit.source ?? '', unit.syntax) ?? [],
  };
}

export async function checkText(site: Site, request: Input<'check'>): Promise<Findings> {
  const { engine, document } = await openDocument(site, request);
  const unit = unitOf(document, request.unit);
  const glossary = await machineOf(site)?.glossary(document);
  const missed = glossary?.missedIn(unit.source ?? '', request.texts.other ?? '', unit.syntax) ?? [];
  return {
    problems: engine.checkMarkup(unit, forEngine(unit, request.texts)).map(({ message }) => message),
    missedTerms: missed.map(({ term }) => term),
  };
}

export async function askMachine(site: Site, request: Input<'machine'>): Promise<Suggestion> {
  const { document } = await openDocument(site, request);
  const machine = machineOf(site);
  if (!machine?.provider) throw new Refusal(422, 'provider_missing', 'The config names no provider.');
  return describe(await machine.draft(unitOf(document, request.unit), document));
}
