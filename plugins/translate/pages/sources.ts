import type { Page, Site } from 'picoglot';
import type { TranslationSet } from '../../multi-language/index.js';
import { originalOf } from '../tracking/originals.js';
import { PageSource, type Target } from './page-source.js';

/** What a language translates, or would. Nothing for an original, and for a file that holds all its languages. */
export function pageSourceOf(site: Site, set: TranslationSet, language: Target): PageSource | undefined {
  const page = set.pages.get(language.code);
  const original: Page | undefined = originalOf(set, site) ?? (page ? undefined : [...set.pages.values()][0]);
  if (!original?.file || original.file === page?.file) return undefined;
  return (page ? page.file : original.source_id === undefined)
    ? new PageSource(site, set, original, language)
    : undefined;
}
