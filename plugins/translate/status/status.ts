import type { Site } from 'picoglot';
import type { Language, TranslationSet } from '../../multi-language/index.js';
import { stringRows } from '../data/strings.js';
import { valueRows } from '../data/values.js';
import { pageSourceOf } from '../pages/sources.js';
import { originalOf, setsOf } from '../tracking/originals.js';
import type { Status } from './states.js';

function pageRow(site: Site, set: TranslationSet, language: Language): Status['pages'][number] {
  const page = set.pages.get(language.code);
  const { state, wordsLeft } = pageSourceOf(site, set, language)?.standing() ?? {};
  const isOriginal = page !== undefined && page === originalOf(set, site);
  return {
    pid: set.pid,
    language: language.code,
    state: state ?? (!page ? 'missing' : page.draft ? 'draft' : isOriginal ? 'done' : 'untracked'),
    file: page?.file?.label ?? null,
    ...(isOriginal && { original: true }),
    ...(wordsLeft && { wordsLeft }),
  };
}

/** `site` must hold its drafts. */
export async function statusOf(site: Site, languages: readonly Language[]): Promise<Status> {
  const codes = languages.map(({ code }) => code);
  return {
    pages: setsOf(site).flatMap((set) => languages.map((language) => pageRow(site, set, language))),
    strings: stringRows(site, codes),
    values: await valueRows(site, codes),
  };
}
