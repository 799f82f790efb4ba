import { memoize, toText, type Page, type Site } from 'picoglot';
import type { TranslationSet } from '../../multi-language/index.js';

export const recordedHash = (page: Page): string => toText(page.header('source_hash')).trim();
const isTranslation = (page: Page): boolean =>
  recordedHash(page) !== '' || page.header('translation_of') !== undefined;

/** The default language's page, unless that says it is a translation and another does not. */
export function originalOf({ pages }: TranslationSet, site: Site): Page | undefined {
  const languages = site.api('MultiLanguage');
  const inOrder = [languages.default, ...languages.all].map(({ code }) => pages.get(code));
  return inOrder.find((page) => page && !isTranslation(page)) ?? inOrder[0];
}

/** `_meta.md` and `404.md` outside the language folders serve every language. */
const isShared = (page: Page): boolean =>
  page.slug === page.route && (page.isErrorPage || page.id.startsWith('_'));

const errorSetsOf = memoize((site: Site): ReadonlyMap<string, TranslationSet> => {
  const sets = new Map<string, { pid: string; pages: Map<string, Page> }>();
  for (const page of site.errorPages) {
    const set = sets.get(page.pid) ?? { pid: page.pid, pages: new Map<string, Page>() };
    sets.set(page.pid, set);
    set.pages.set(page.language, page);
  }
  return sets;
});

/** All that there is to translate, the 404 pages included, by pid. */
export function setsOf(site: Site): TranslationSet[] {
  return [...site.api('MultiLanguage').sets.values(), ...errorSetsOf(site).values()]
    .filter(({ pages }) => [...pages.values()].some((page) => page.file && !page.draft && !isShared(page)))
    .sort((a, b) => (a.pid < b.pid ? -1 : 1));
}

/** Also for a 404 page, which is in none of the languages' sets. */
export const setOf = (page: Page, site: Site): TranslationSet | undefined =>
  page.isErrorPage ? errorSetsOf(site).get(page.pid) : site.api('MultiLanguage').translations(page);

export function originalOfPage(site: Site, page: Page): Page | undefined {
  const set = setOf(page, site);
  return set && originalOf(set, site);
}
