import path from 'node:path';
import { PicoglotError, type Page, type Site } from 'picoglot';
import type { TranslationSet } from '../../multi-language/index.js';
import type { PageSource, Target } from '../pages/page-source.js';
import { pageSourceOf } from '../pages/sources.js';
import { englishName } from '../status/terminal.js';
import { originalOf, setsOf } from '../tracking/originals.js';
import { openSiteForTools, print, printError, unknownLanguage, type Options } from './command-line.js';

function targetOf(site: Site, code: string): Target {
  const languages = site.api('MultiLanguage');
  const known = languages.find(code);
  if (known) return known;
  // Where the files alone name the languages, a new file adds one.
  const goesByFiles =
    (languages.default.prefix || languages.all.length > 1) && !site.placeOf('languages').file;
  const isCode = /^[a-z]{2,3}(?:[-_]\w+)*$/i.test(code) && englishName(code.replaceAll('_', '-'));
  if (!goesByFiles || !isCode) throw unknownLanguage(code, site);
  return { code };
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
    has((page) => page.file !== undefined && names(page).includes(name));
  if (found) return [found];
  const hint = 'Give its pid, its id or its file. A draft has to be finished first.';
  throw new PicoglotError({ code: 'page-unknown', message: `There is no page "${id}" to translate.`, hint });
}

/** What stands in the way of one page costs only that page. A full disk stops the run. */
function create(source: PageSource): 'written' | 'skipped' | 'failed' {
  const label = path.relative('.', source.path);
  try {
    source.create();
    print(`Wrote ${label}`);
    return 'written';
  } catch (error) {
    if (!(error instanceof PicoglotError) || error.code === 'file-unwritable') throw error;
    if (error.code === 'file-exists') print(`Skipped ${label}: another page has its place.`);
    else printError(error);
    return error.code === 'file-exists' ? 'skipped' : 'failed';
  }
}

export async function runNew(dir: string | undefined, options: Options): Promise<number> {
  if (typeof options.lang !== 'string') {
    const hint = 'Name one, as in --lang fr.';
    throw new PicoglotError({ code: 'usage', message: 'The language is missing.', hint });
  }
  const site = await openSiteForTools(dir, options);
  const target = targetOf(site, options.lang);
  const counts = { written: 0, skipped: 0, failed: 0 };
  for (const set of wantedSets(site, options.page)) {
    const original = originalOf(set, site) ?? [...set.pages.values()][0];
    if (!original || set.pages.has(target.code) || (original.draft && !options.page)) continue;
    const source = pageSourceOf(site, set, target);
    if (source) counts[create(source)]++;
    else
      print(
        `Skipped ${original.file?.label ?? ''}: add ${target.code} to its Languages, and translate there.`,
      );
  }
  print(
    counts.written > 0
      ? `${counts.written} new in ${target.code}. Translate each, then take out its "Draft: true".`
      : `There is nothing new to write in ${target.code}.`,
  );
  return counts.failed > 0 ? 1 : 0;
}
