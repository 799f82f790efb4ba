import path from 'node:path';
import { PicoglotError, writeFile, type Command, type Site } from 'picoglot';
import { loadTools, type Document, type Engine, type Summary } from '../translate/index.js';
import { MAX_MEGABYTES, type Export, type Outgoing, type Slot } from './entries.js';
import { entriesOf, nameToShow } from './outgoing.js';
import { complain, counted, say } from './terminal.js';

type Options = Parameters<Command['run']>[1];

async function writerFor(file: string): Promise<(contents: Export, engine: Engine) => string> {
  const extension = path.extname(file).toLowerCase();
  if (extension === '.po') return (await import('./po/write.js')).writePo;
  if (extension === '.xlf' || extension === '.xliff') return (await import('./xliff/write.js')).writeXliff;
  throw new PicoglotError({ code: 'usage', file, message: 'The name must end in .po, .xlf or .xliff.' });
}

async function glossaryNotes(site: Site, summary: Summary): Promise<(slot: Slot) => string[]> {
  if (!site.has('MachineTranslation')) return () => [];
  const glossary = await site.api('MachineTranslation').glossary(summary);
  return ({ source, unit }) =>
    glossary
      .termsIn(source, unit.syntax)
      .map(({ term, translation, keep }) =>
        keep ? `Do not translate: ${term}` : `Glossary: ${term} = ${translation}`,
      );
}

/** What no translation file can settle. */
function warnOfLeftovers({ file, units }: Document, entries: readonly Outgoing[]): void {
  const uncertain = entries.filter(({ unit }) => !unit.certain && unit.state !== 'done');
  for (const { unit } of uncertain) {
    const message = 'It is not certain which paragraph translates this one, so an import will not change it.';
    const hint = 'Pair it in picoglot edit first, or change it by hand.';
    complain('warning', { code: 'pair-uncertain', file, line: unit.line ?? undefined, message, hint });
  }
  const stale = units.find(({ state }) => state !== 'done');
  if (stale && entries.length === 0) {
    const message = 'The original only lost text or changed code, so there is nothing to export.';
    const hint = 'picoglot translate diff shows what to change.';
    complain('warning', { code: 'export-nothing', file, line: stale.line ?? undefined, message, hint });
  }
}

export async function runExport(dir: string | undefined, options: Options): Promise<number> {
  const { lang, out } = options;
  if (typeof lang !== 'string' || typeof out !== 'string') {
    const hint = 'For example: picoglot translate export --lang fr --out fr.po';
    throw new PicoglotError({ code: 'usage', message: 'Give both --lang and --out.', hint });
  }
  const write = await writerFor(out);
  const tools = await loadTools();
  const site = await tools.openSiteForTools(dir, options);
  const language = tools.languageOf(site, lang).code;
  const engine = await site.api('Translate').engine();
  const documents: Export['documents'][number][] = [];
  let unreadable = 0;
  for (const summary of engine.summaries(language)) {
    try {
      const document = engine.document(language, summary.id);
      if (!document) continue;
      const context = { engine, termsIn: await glossaryNotes(site, summary) };
      const entries = entriesOf(document, context, { all: options.all === true });
      warnOfLeftovers(document, entries);
      // Strings come from many files, so they go by the one that they are written to.
      const sourceFile = nameToShow(document.kind === 'strings' ? document.file : document.sourceFile);
      if (entries.length > 0) documents.push({ document: { ...document, sourceFile }, entries });
    } catch (error) {
      if (!(error instanceof PicoglotError)) throw error;
      complain('error', error);
      unreadable++;
    }
  }

  const { siteTitle: title, code: sourceLanguage } = site.api('MultiLanguage').default;
  const text = write({ title, sourceLanguage, language, documents }, engine);
  writeFile(path.resolve(out), text);
  const units = new Set(documents.flatMap(({ entries }) => entries.map(({ unit }) => unit)));
  const words = [...units].reduce((sum, unit) => sum + unit.words, 0);
  say(
    `Wrote ${out}: ${counted(units.size, 'unit')}, ${counted(words, 'word')}, from ${counted(documents.length, 'file')}.`,
  );
  if (Buffer.byteLength(text) > (MAX_MEGABYTES / 2) * 2 ** 20) {
    const message = `Once translated it may pass the ${MAX_MEGABYTES} MB that an import takes.`;
    complain('warning', { code: 'export-large', file: out, message, hint: 'Have it sent back in parts.' });
  }
  return unreadable > 0 ? 1 : 0;
}
