import fs from 'node:fs';
import { PicoglotError, decodeText, openFile, parseYaml, splitHeader } from 'picoglot';
import { entryFor, nodesIn, type TranslationsNode } from '../yaml-translations/index.js';
import { printError, type Options } from './command-line.js';
import { headerKey, pageHash, valueHash } from './hash.js';
import { originalOf } from './pages.js';
import { replaceFile } from './replace-file.js';
import { SiteFinder } from './site-finder.js';
import { applyEdits, spliceBytes } from './splice.js';
import { headerNodes } from './values.js';
import { editsFor, type Change } from './yaml-editor.js';

interface Job {
  file: string;
  text: string;
  /** Of YAML values, only those in this language. */
  language: string | undefined;
  timestamp: string;
}

const nothingToStamp = (file: string, message: string, hint?: string): PicoglotError =>
  new PicoglotError({ code: 'stamp-nothing', file, message, hint });

/** One change for each translation in the list form, an empty one where the hash is right already. */
function valueChanges(nodes: readonly TranslationsNode[], { language, timestamp }: Job): Change[] {
  // Through aliases, one item may be met many times.
  const seen = new Set<object>();
  return nodes.flatMap(({ entries, original }) => {
    const hash = valueHash(original.value);
    return entries.flatMap((entry): Change[] => {
      const { fields, shown, path } = entry;
      if (!fields || !shown || entry === original || seen.has(fields)) return [];
      if (language && entry !== entryFor(entries, language)) return [];
      seen.add(fields);
      const values = { [`${shown}OriginalHash`]: hash, [`${shown}Timestamp`]: timestamp };
      return [{ path, beside: shown, values: fields[`${shown}OriginalHash`] === hash ? {} : values }];
    });
  });
}

function dataChanges(job: Job): Change[] {
  const { file, text, language } = job;
  const document = parseYaml(text, { file });
  const nodes = nodesIn(document.value, [], { file, lineOf: (path) => document.lineOf(path) });
  const changes = valueChanges(nodes, job);
  if (changes.length > 0) return changes;
  const hasMapForm = nodes.some(({ original }) => !original.fields);
  throw nothingToStamp(
    file,
    `There is no translation${language ? ` into ${language}` : ''} here that can hold a hash.`,
    hasMapForm ? 'Only the list form has room for one: "- language: de", then "text: …".' : undefined,
  );
}

async function pageChanges(job: Job, sites: SiteFinder): Promise<Change[]> {
  const { file, text } = job;
  const changes = valueChanges(headerNodes(text, file).nodes, job);
  const found = await sites.find(file);
  const original = found?.set && originalOf(found.set, found.site);
  if (found && original && original.file !== found.page.file) {
    const key = headerKey(splitHeader(text, file).header, 'source_hash') ?? 'source_hash';
    return [...changes, { path: [], values: { [key]: pageHash(original, found.site) } }];
  }
  if (changes.length > 0) return changes;
  if (!found)
    throw nothingToStamp(file, 'This is not a page of a site, or of a folder with language folders.');
  if (found.page.source_id !== undefined)
    throw nothingToStamp(file, 'The file holds all its languages, so it has no original to compare with.');
  if ((found.set?.pages.size ?? 0) > 1 && original)
    throw nothingToStamp(file, 'This is the original.', 'Stamp its translations.');
  const hint = 'Give it the path or the pid of the page that it translates.';
  throw nothingToStamp(file, `The page has no original (its pid is "${found.page.pid}").`, hint);
}

/** Returns whether the file changed. */
async function stamp(
  file: string,
  settings: Omit<Job, 'file' | 'text'>,
  sites: SiteFinder,
): Promise<boolean> {
  const text = openFile(file).text();
  const job = { file, text, ...settings };
  const syntax = /\.(?:ya?ml|json)$/i.test(file) ? 'yaml' : 'page';
  const edits = editsFor(
    text,
    file,
    syntax,
    syntax === 'yaml' ? dataChanges(job) : await pageChanges(job, sites),
  );
  if (edits.length === 0) return false;
  // Read again at the last moment, so that what was saved while the site loaded is not lost.
  const bytes = spliceBytes(fs.readFileSync(file), edits);
  if (decodeText(bytes).text !== applyEdits(text, edits)) {
    const message = 'The file changed meanwhile, or its encoding is unclear, so it is left as it is.';
    throw new PicoglotError({ code: 'stamp-failed', file, message });
  }
  replaceFile(file, bytes);
  return true;
}

export async function runStamp(files: readonly string[], options: Options): Promise<number> {
  const language = typeof options.lang === 'string' ? options.lang : undefined;
  const timestamp = new Date().toISOString().replace(/\.\d+/, '');
  const sites = new SiteFinder(options);
  let exitCode = 0;
  for (const file of files) {
    try {
      const changed = await stamp(file, { language, timestamp }, sites);
      console.log(`${changed ? 'Stamped' : 'Already current:'} ${file}`);
    } catch (error) {
      if (!(error instanceof PicoglotError)) throw error;
      printError(error);
      exitCode = 1;
    }
  }
  return exitCode;
}
