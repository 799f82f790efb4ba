import { PicoglotError, editFile, openFile, type Page, type Site } from 'picoglot';
import { StringsSource } from '../data/strings.js';
import { stampChanges } from '../data/value-changes.js';
import { readNodes, syntaxOf, valueFilesOf } from '../data/value-files.js';
import { ValuesSource } from '../data/values.js';
import { editsFor } from '../editing/edits.js';
import { pageSourceOf } from '../pages/sources.js';
import { originalOfPage, setOf } from '../tracking/originals.js';
import { print, printError, type Options } from './command-line.js';
import { SiteFinder, filesIn, pageAt } from './site-finder.js';

/** Whether any file changed. Nothing where there was nothing to stamp. */
type Result = boolean | undefined;

interface Job {
  file: string;
  /** Of YAML values and of a folder's pages, only those in this language. */
  language: string | undefined;
  sites: SiteFinder;
}

const nothingToStamp = (file: string, message: string, hint?: string): PicoglotError =>
  new PicoglotError({ code: 'stamp-nothing', file, message, hint });

const isWanted = (code: string, { language }: Job, site: Site): boolean =>
  !language || site.api('MultiLanguage').find(language)?.code === code;

/** Values are stamped in any file. Their originals can be kept only where it belongs to a site. */
async function stampValues(job: Job): Promise<Result> {
  const { file, language, sites } = job;
  const found = await sites.find(file, async (site, path) => {
    const values = (await valueFilesOf(site)).find((each) => each.file.path.normalize() === path);
    return values && { site, values };
  });
  const source = openFile(file, found?.values.file.encoding);
  const changes = stampChanges(readNodes(source).nodes, language);
  if (changes.length === 0) return undefined;
  const edits = editsFor(source.text(), file, syntaxOf(file), changes);
  editFile(source, edits);
  const codes = found?.values.codes.filter((code) => isWanted(code, job, found.site)) ?? [];
  const recorded = codes.map((code) => found && new ValuesSource(found.site, found.values, code).record());
  return edits.length > 0 || recorded.includes(true);
}

async function stampData(job: Job): Promise<boolean> {
  const { file, language, sites } = job;
  const strings = await sites.find(file, (site, path) => {
    const name = /([\w-]+)\.\w+$/.exec(path)?.[1] ?? '';
    const code = site.has('Strings') && site.api('MultiLanguage').find(name)?.code;
    const source = code && isWanted(code, job, site) ? new StringsSource(site, code) : undefined;
    return source?.isIn(path) ? source : undefined;
  });
  const result = strings ? strings.stamp() : await stampValues(job);
  if (result !== undefined) return result;
  const hasMapForm = readNodes(openFile(file)).nodes.some(({ original }) => !original.fields);
  throw nothingToStamp(
    file,
    `There is no translation${language ? ` into ${language}` : ''} here that can hold a hash.`,
    hasMapForm ? 'Only the list form has room for one: "- language: de", then "text: …".' : undefined,
  );
}

function whyNot(file: string, site: Site, page: Page): PicoglotError {
  if (page.source_id !== undefined)
    return nothingToStamp(file, 'The file holds all its languages, so it has no original to compare with.');
  if (originalOfPage(site, page) && (setOf(page, site)?.pages.size ?? 0) > 1)
    return nothingToStamp(file, 'This is the original.', 'Stamp its translations.');
  const hint = 'Give it the path or the pid of the page that it translates.';
  return nothingToStamp(file, `The page has no original (its pid is "${page.pid}").`, hint);
}

async function stampPage(job: Job, isInFolder: boolean): Promise<Result> {
  const { file, sites } = job;
  const found = await sites.find(file, (site, path) => {
    const page = pageAt(site, path);
    return page && { site, page };
  });
  if (isInFolder && !(found && isWanted(found.page.language, job, found.site))) return undefined;
  const values = openFile(file).text().includes('translations') ? await stampValues(job) : undefined;
  const set = found && setOf(found.page, found.site);
  const source = set && pageSourceOf(found.site, set, found.site.api('MultiLanguage').of(found.page));
  if (found && source?.page === found.page) {
    const isChanged = source.stamp() || values === true;
    if (source.comparison()?.state === 'missing')
      print(
        `${file} still has the original's text, so it does not count as done.\n  If that text is right, open the page with picoglot edit, and keep it as it is.`,
      );
    return isChanged;
  }
  if (values !== undefined) return values;
  if (found) throw whyNot(file, found.site, found.page);
  throw nothingToStamp(file, 'This is not a page of a site, or of a folder with language folders.');
}

/** In a folder, whatever is no translation is passed over. Returns how it went. */
async function stamp(job: Job, isInFolder: boolean): Promise<'stamped' | 'failed' | undefined> {
  try {
    const result = syntaxOf(job.file) === 'yaml' ? await stampData(job) : await stampPage(job, isInFolder);
    if (result === undefined) return undefined;
    print(`${result ? 'Stamped' : 'Already current:'} ${job.file}`);
    return 'stamped';
  } catch (error) {
    if (!(error instanceof PicoglotError)) throw error;
    if (isInFolder && error.code === 'stamp-nothing') return undefined;
    // A full disk would say the same of every file.
    if ((error.cause as NodeJS.ErrnoException | undefined)?.code === 'ENOSPC') throw error;
    printError(error);
    return 'failed';
  }
}

export async function runStamp(paths: readonly string[], options: Options): Promise<number> {
  const language = typeof options.lang === 'string' ? options.lang : undefined;
  const sites = new SiteFinder(options);
  let exitCode = 0;
  for (const given of paths) {
    const results = new Set<unknown>();
    for (const file of filesIn(given)) results.add(await stamp({ file, language, sites }, file !== given));
    if (!results.has('stamped') && !results.has('failed'))
      printError(nothingToStamp(given, 'There is no translation in this folder.'));
    if (results.has('failed') || !results.has('stamped')) exitCode = 1;
  }
  return exitCode;
}
