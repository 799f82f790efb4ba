import { toText, type Page, type RequestContext, type Site } from 'picoglot';
import type { TranslationSet } from '../multi-language/index.js';
import { pageHash } from './hash.js';
import { stateOfHash, type State, type Status } from './states.js';

const recordedHash = (page: Page): string => toText(page.header('source_hash')).trim();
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

/** All that there is to translate, the 404 pages included, by pid. */
export function setsOf(site: Site): TranslationSet[] {
  const errorSets = new Map<string, { pid: string; pages: Map<string, Page> }>();
  for (const page of site.errorPages) {
    const set = errorSets.get(page.pid) ?? { pid: page.pid, pages: new Map<string, Page>() };
    errorSets.set(page.pid, set);
    set.pages.set(page.language, page);
  }
  return [...site.api('MultiLanguage').sets.values(), ...errorSets.values()]
    .filter(({ pages }) => [...pages.values()].some((page) => page.file && !page.draft && !isShared(page)))
    .sort((a, b) => (a.pid < b.pid ? -1 : 1));
}

function stateOf(page: Page | undefined, original: Page | undefined, site: Site): State {
  if (!page) return 'missing';
  if (page.draft) return 'draft';
  if (page === original) return 'done';
  if (!original || original.file === page.file) return 'untracked';
  return stateOfHash(recordedHash(page), () => pageHash(original, site));
}

export function pageRows(site: Site): Status['pages'] {
  return setsOf(site).flatMap((set) => {
    const original = originalOf(set, site);
    return site.api('MultiLanguage').all.map(({ code: language }) => {
      const page = set.pages.get(language);
      const row = {
        pid: set.pid,
        language,
        state: stateOf(page, original, site),
        file: page?.file?.label ?? null,
      };
      return page && page === original ? { ...row, original: true as const } : row;
    });
  });
}

/** The template variable `outdated`. */
export function outdatedOriginal({ page, site }: RequestContext): Record<string, string> | null {
  if (!page || page.original || !recordedHash(page)) return null;
  const languages = site.api('MultiLanguage');
  const set = languages.translations(page);
  const original = set && originalOf(set, site);
  if (!original || original.file === page.file || recordedHash(page) === pageHash(original, site))
    return null;
  // A link must neither be dead nor give a hidden page away.
  if (site.find(original.route) !== original || (original.hidden && !page.hidden)) return null;
  const { code, name } = languages.of(original);
  return { url: original.url, title: original.title, language: code, language_name: name };
}
