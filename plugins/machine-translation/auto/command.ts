import { PicoglotError, type Command, type Site } from 'picoglot';
import { loadTools, type Summary } from '../../translate/index.js';
import { readGlossary } from '../glossary/read.js';
import { chooseProvider } from '../providers/registry.js';
import { Journal } from './journal.js';
import { Run } from './run.js';
import { Interruption, amount, report, tell } from './terminal.js';

const INTERRUPTED = 130;

const say = (line: string): void => tell(line, process.stdout);

function selected(summaries: Summary[], page: string | undefined): Summary[] {
  if (page === undefined) return summaries;
  const name = page.replace(/^\.\//, '');
  const found = summaries.filter(
    ({ id, file, sourceFile }) => id === `page:${name}` || [file, sourceFile].includes(name),
  );
  if (found.length > 0) return found;
  throw new PicoglotError({ code: 'page-unknown', message: `There is no page ${page} to translate.` });
}

/** Drafts made without the glossary would have to be paid for again. */
async function requireSoundGlossary(site: Site): Promise<void> {
  const { problems, unrelated: file } = await readGlossary(site);
  if (file)
    report({ code: 'glossary-unused', file, message: 'It has neither terms nor keep, so it is not used.' });
  for (const problem of problems) report(problem);
  if (problems.length > 0)
    throw new PicoglotError({
      code: 'glossary-invalid',
      message: 'Mend the glossary first. Nothing was sent.',
    });
}

async function sendAll(run: Run, journal: Journal): Promise<number> {
  const { counts } = run;
  const interruption = new Interruption();
  await run.send(interruption).finally(() => interruption.release());
  const isThrough = run.jobs.length === 0;
  journal.close({ complete: isThrough && counts.unwritten === 0 });
  const waiting = counts.waiting > 0 ? `; ${amount(counts.waiting, 'suggestion')} waiting` : '';
  say(
    `Drafted ${amount(counts.drafted, 'unit')}${waiting}${counts.refused > 0 ? `; ${counts.refused} refused` : ''}.`,
  );
  if (isThrough) return counts.refused + counts.unwritten > 0 ? 1 : 0;
  say(`Still to send: ${amount(run.characters, 'character')}. The same command goes on from here.`);
  return interruption.asked ? INTERRUPTED : 1;
}

export async function runAuto(
  dir: string | undefined,
  options: Parameters<Command['run']>[1],
): Promise<number> {
  const [lang, provider, url, model, page] = ['lang', 'provider', 'url', 'model', 'page'].map((name) => {
    const value = options[name];
    return typeof value === 'string' ? value : undefined;
  });
  if (!lang) {
    const hint = 'For example: picoglot translate auto --lang es --provider apertium';
    throw new PicoglotError({ code: 'usage', message: 'Give the language with --lang.', hint });
  }
  const tools = await loadTools();
  const site = await tools.openSiteForTools(dir, options);
  const language = tools.languageOf(site, lang).code;
  const choice = await chooseProvider(site, { provider, url, model });
  const engine = await site.api('Translate').engine();
  const summaries = selected(engine.summaries(language), page);
  await requireSoundGlossary(site);

  const journal = new Journal(site.root, language, [choice.name, choice.model]);
  const run = new Run(engine, choice, journal);
  for (const summary of summaries) await run.add(site, summary);

  const { jobs } = run;
  const units = jobs.reduce((sum, { tasks }) => sum + tasks.length, 0);
  const work = `${amount(run.characters, 'character')} to ${choice.name}, for ${amount(units, 'unit')} in ${amount(jobs.length, 'file')}`;
  if (options.dryRun) say(`Would send ${work}.`);
  else if (units === 0) say(`There is nothing to draft in ${language}.`);
  else {
    tell(`Sending ${work}.`);
    return sendAll(run, journal);
  }
  return run.counts.unwritten > 0 ? 1 : 0;
}
