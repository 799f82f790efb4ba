import fs from 'node:fs';
import path from 'node:path';
import { dump } from 'js-yaml';
import { PicoglotError, splitHeader, toText, type Page, type Site } from 'picoglot';
import type { TranslationSet } from '../multi-language/index.js';
import { openWithDrafts, unknownLanguage, unwritable, type Options } from './command-line.js';
import { headerKey, pageHash } from './hash.js';
import { originalOf, setsOf } from './pages.js';
import { applyEdits } from './splice.js';
import { englishName } from './terminal.js';
import { editsFor } from './yaml-editor.js';

interface Target {
  code: string;
  prefix: string;
}

function targetOf(site: Site, code: string): Target {
  const languages = site.api('MultiLanguage');
  const known = languages.find(code);
  if (known) return known;
  // Where the folders alone name the languages, a new folder adds one.
  const goesByFolders = languages.default.prefix && !site.placeOf('languages').file;
  const isCode = /^[a-z]{2,3}(?:[-_]\w+)*$/i.test(code) && englishName(code.replaceAll('_', '-'));
  if (!goesByFolders || !isCode) throw unknownLanguage(code, site);
  return { code, prefix: code };
}

function wantedSets(site: Site, id: Options[string]): TranslationSet[] {
  const sets = setsOf(site);
  if (typeof id !== 'string') return sets;
  const names = (page: Page): string[] => [page.id, page.route, page.slug, page.id.replace(/^[^/]*\//, '')];
  const name = id.replace(/^\/|\/$/g, '').replace(site.config.content_ext, '');
  const has = (test: (page: Page) => boolean) => sets.find(({ pages }) => [...pages.values()].some(test));
  const found =
    sets.find(({ pid }) => pid === id) ??
    has((page) => page.file?.path === path.resolve(id)) ??
    has((page) => page.id === name) ??
    has((page) => page.slug !== page.route && names(page).includes(name));
  if (found) return [found];
  const hint = 'Give its pid, its id or its file. A draft has to be finished first.';
  throw new PicoglotError({ code: 'page-unknown', message: `There is no page "${id}" to translate.`, hint });
}

/** The original's file with its comments and order, and the headers that make it a translation. */
function skeleton(original: Page, pid: string, { code }: Target, site: Site): string {
  const [text, file] = [original.file?.text() ?? '', original.file?.label ?? ''];
  const { header, body } = splitHeader(text, file);
  const keyFor = (name: string): string => headerKey(header, name.toLowerCase()) ?? name;
  const values: Record<string, string | boolean> = {};
  if (toText(header[keyFor('pid')]) !== pid) values[keyFor('pid')] = pid;
  for (const key of ['language', 'lang'].flatMap((name) => headerKey(header, name) ?? [])) values[key] = code;
  values[keyFor('Draft')] = true;
  values[keyFor('source_hash')] = pageHash(original, site);
  try {
    return applyEdits(text, editsFor(text, file, 'page', [{ path: [], values }]));
  } catch (error) {
    if (!(error instanceof PicoglotError)) throw error;
    return `---\n${dump({ ...header, ...values }, { lineWidth: -1 })}---\n${body}`;
  }
}

/** Returns whether it did, which it does not where anything has that name. */
function create(file: string, label: string, text: string): boolean {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (fs.lstatSync(file, { throwIfNoEntry: false })) return false;
    fs.writeFileSync(file, text, { flag: 'wx' });
    return true;
  } catch (error) {
    throw unwritable(label, error);
  }
}

export async function runNew(dir: string | undefined, options: Options): Promise<void> {
  if (typeof options.lang !== 'string') {
    const hint = 'Name one, as in --lang fr.';
    throw new PicoglotError({ code: 'usage', message: 'The language is missing.', hint });
  }
  const site = await openWithDrafts(dir, options);
  const target = targetOf(site, options.lang);
  let written = 0;
  for (const set of wantedSets(site, options.page)) {
    const original = originalOf(set, site) ?? [...set.pages.values()][0];
    if (!original || set.pages.has(target.code) || (original.draft && !options.page)) continue;
    if (original.source_id !== undefined) {
      console.log(
        `Skipped ${original.file?.label ?? ''}: add ${target.code} to its Languages, and translate there.`,
      );
      continue;
    }
    const isInFolder = original.slug !== original.route;
    const below = isInFolder ? original.id.split('/').slice(1).join('/') || 'index' : original.id;
    const file = path.join(site.contentDir, target.prefix, below + site.config.content_ext);
    const label = path.relative('.', file);
    const isTaken = site.find(path.posix.join(target.prefix, original.slug)) !== undefined;
    const isWritten = !isTaken && create(file, label, skeleton(original, set.pid, target, site));
    console.log(isWritten ? `Wrote ${label}` : `Skipped ${label}: another page has its place.`);
    written += Number(isWritten);
  }
  console.log(
    written > 0
      ? `${written} new in ${target.code}. Translate each, then take out its "Draft: true".`
      : `There is nothing new to write in ${target.code}.`,
  );
}
