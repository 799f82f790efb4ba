import { PicoglotError, type Command, type Problem, type Site } from 'picoglot';
import { loadTools, type Engine, type Outcome } from '../translate/index.js';
import { malformed, partsOfKey, type Incoming } from './entries.js';
import { planDocument } from './incoming.js';
import { readEntries } from './read-file.js';
import { complain, counted, say } from './terminal.js';

function maximized(code: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(code.replaceAll('_', '-')).maximize();
  } catch {
    return undefined;
  }
}

/** Tools respell codes: `fr` comes back as `fr_FR` or `fr-CA`, and `zh-CN` as `zh_Hans`. */
function languageOf({ language: written, line }: Incoming, site: Site, file: string): string {
  if (!written) throw malformed(file, undefined, 'The file does not name the language of its translations.');
  const languages = site.api('MultiLanguage');
  const codes = languages.all.map(({ code }) => code);
  const wanted = maximized(written);
  const found =
    languages.find(written)?.code ??
    codes.find((code) => wanted && maximized(code)?.baseName === wanted.baseName) ??
    codes.find((code) => code === wanted?.language && maximized(code)?.script === wanted.script);
  if (found) return found;
  throw malformed(file, line, `The language ${written} is not among the site's (${codes.join(', ')}).`);
}

function describe({ file, created, stamped }: Outcome['written'][number], dryRun: boolean): string {
  const verb = created ? (dryRun ? 'Would create' : 'Created') : dryRun ? 'Would update' : 'Updated';
  return `${verb} ${file}${stamped && !created ? ', now current' : ''}`;
}

class Import {
  readonly counts = { imported: 0, unchanged: 0, unfinished: 0, empty: 0, refused: 0 };

  constructor(
    private readonly engine: Engine,
    private readonly file: string,
    private readonly dryRun: boolean,
  ) {}

  /** A document that cannot be read or written costs only its own entries. */
  document(language: string, id: string, entries: readonly Incoming[]): void {
    try {
      this.#apply(language, id, entries);
    } catch (error) {
      if (!(error instanceof PicoglotError)) throw error;
      complain('error', error);
      this.counts.refused += entries.length;
    }
  }

  #apply(language: string, id: string, entries: readonly Incoming[]): void {
    const { engine, counts, dryRun } = this;
    const document = engine.document(language, id);
    if (!document) {
      const message = `${id ? `The site has no ${id} to translate into ${language}` : 'This entry is not from an export'}.`;
      for (const { line } of entries)
        this.#refuse({ code: 'document-unknown', file: this.file, line, message });
      return;
    }
    const plan = planDocument(document, entries, engine);
    const outcome = engine.apply(language, [...plan.changes.keys()], {
      dryRun,
      versions: { [id]: document.version },
    });
    for (const { problem, entry } of plan.refused) this.#refuse(problem, entry);
    for (const refusal of outcome.refusals) this.#refuse(refusal, plan.changes.get(refusal.change));
    for (const written of outcome.written) say(describe(written, dryRun));
    counts.imported += outcome.applied;
    counts.unchanged += outcome.unchanged + plan.unchanged;
    counts.unfinished += plan.incomplete;
  }

  #refuse(problem: Problem, entry?: Incoming): void {
    this.counts.refused++;
    complain('error', { ...problem, hint: entry && `The entry is at ${this.file}:${entry.line}.` });
  }
}

export async function runImport(
  file: string,
  dir: string | undefined,
  options: Parameters<Command['run']>[1],
): Promise<number> {
  const entries = await readEntries(file);
  const site = await (await loadTools()).openSiteForTools(dir, options);
  const dryRun = options.dryRun === true;
  const run = new Import(await site.api('Translate').engine(), file, dryRun);
  const { counts } = run;

  const documents = new Map<string, { language: string; id: string; finished: Incoming[] }>();
  for (const entry of entries) {
    const language = languageOf(entry, site, file);
    const id = partsOfKey(entry.key).document;
    const group = documents.get(`${language} ${id}`) ?? { language, id, finished: [] };
    if (entry.state !== 'finished') counts[entry.state]++;
    else if (group.finished.push(entry) === 1) documents.set(`${language} ${id}`, group);
  }
  for (const { language, id, finished } of documents.values()) run.document(language, id, finished);

  const rest = [
    [counts.unchanged, 'unchanged'],
    [counts.unfinished, 'not marked as finished'],
    [counts.empty, 'empty'],
    [counts.refused, 'refused'],
  ] as const;
  const details = rest.filter(([count]) => count > 0).map(([count, what]) => `; ${count} ${what}`);
  say(`${dryRun ? 'Would import' : 'Imported'} ${counted(counts.imported, 'unit')}${details.join('')}.`);
  return counts.refused > 0 ? 1 : 0;
}
