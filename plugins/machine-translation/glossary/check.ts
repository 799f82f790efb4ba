import { PicoglotError, type Report, type Site } from 'picoglot';
import type { Document } from '../../translate/index.js';
import type { Glossary, Term } from '../contract.js';
import { glossaryOf } from './glossary.js';
import { readGlossary } from './read.js';

export const describeMiss = ({ term, translation, keep }: Term): string =>
  keep
    ? `The glossary keeps "${term}" as it is, but the translation lacks it.`
    : `The glossary translates "${term}" as "${translation}", which the translation lacks.`;

function checkDocument({ units }: Document, glossary: Glossary, report: Report): void {
  for (const { kind, state, certain, before, source, translation, syntax, file, line } of units) {
    // A stale translation is held to the text that it was made from.
    const original = state === 'done' ? source : before;
    if (kind === 'code' || !certain || !original || !translation) continue;
    for (const term of glossary.missedIn(original, translation, syntax)) {
      const hint = term.keep ? undefined : 'If its word is right too, add that to the glossary.';
      report({ code: 'glossary-term', file, line: line ?? undefined, message: describeMiss(term), hint });
    }
  }
}

export async function checkGlossary(site: Site, report: Report): Promise<void> {
  const { keep, entries, problems } = await readGlossary(site);
  for (const problem of problems) report(problem);
  if (keep.length + entries.length === 0) return;
  const engine = await site.api('Translate').engine();
  for (const { code } of site.api('MultiLanguage').all) {
    for (const summary of engine.summaries(code)) {
      if (summary.state === 'missing') continue;
      const glossary = await glossaryOf(site, summary);
      try {
        const document = glossary.isEmpty ? undefined : engine.document(code, summary.id);
        if (document) checkDocument(document, glossary, report);
      } catch (error) {
        if (!(error instanceof PicoglotError)) throw error;
        report(error);
      }
    }
  }
}
