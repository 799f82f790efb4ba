// Finds the page that an argument names. A name says nothing of language, so one name serves every translation.
import path from 'node:path';
import { memoize, type Page, type Site } from 'picoglot';

export const languagesOf = (site: Site) =>
  site.has('MultiLanguage') ? site.api('MultiLanguage') : undefined;

/** The path of a page's file below the content folder. */
export const pathOf = ({ file, id }: Page, site: Site): string =>
  file ? path.relative(site.contentDir, file.path).replaceAll(path.sep, '/').normalize() : id;

/** The code of the language whose folder a path starts with. */
export const folderLanguage = (name: string, site: Site): string | undefined =>
  languagesOf(site)?.find(name.replace(/^\//, '').split('/', 1)[0] ?? '')?.code;

export const withoutLanguage = (name: string, site: Site): string =>
  folderLanguage(name, site) ? name.replace(/^[^/]*\/?/, '') : name;

/** `blog` for `fr/blog/index.md`, `blog/_index.fr.md` and `/blog/`. */
function keyOf(name: string, site: Site): string {
  const extension = site.conventions.extensions.find((each) => name.toLowerCase().endsWith(each));
  return withoutLanguage(
    name.slice(0, (extension && -extension.length) || undefined).replace(/^\/+|\/+$/g, ''),
    site,
  )
    .replace(/\.([\w-]+)$/, (suffix, code: string) => (languagesOf(site)?.find(code) ? '' : suffix))
    .replace(/(?:^|\/)(?:_?index|readme|\.)$/i, '')
    .toLowerCase();
}

const indexOf = memoize((site: Site) => {
  const [byKey, byLastName] = [new Map<string, Page[]>(), new Map<string, Set<string>>()];
  const add = (key: string, page: Page): void => void byKey.set(key, [...(byKey.get(key) ?? []), page]);
  const pages = [...site.pages, ...site.restrictedPages];
  for (const page of pages) {
    const key = keyOf(pathOf(page, site), site);
    add(key, page);
    const last = path.posix.basename(key);
    byLastName.set(last, (byLastName.get(last) ?? new Set<string>()).add(key));
  }
  // A file's name goes before another page's address.
  for (const page of pages) add(keyOf(page.route, site), page);
  return { byKey, byLastName };
});

/** Beside `from`, then from the top of the content, then anywhere if only one page has that name. */
function pagesNamed(name: string, from: Page, site: Site): Page[] {
  if (/^pid:/i.test(name)) return [...(languagesOf(site)?.sets.get(name.slice(4))?.pages.values() ?? [])];
  const { byKey, byLastName } = indexOf(site);
  const fromTop = keyOf(name, site);
  if (name.startsWith('/')) return byKey.get(fromTop) ?? [];
  const beside = keyOf(path.posix.join(path.posix.dirname(pathOf(from, site)), name), site);
  const [only = fromTop, ...others] = byLastName.get(fromTop) ?? [];
  return byKey.get(beside) ?? byKey.get(fromTop) ?? (others.length === 0 ? byKey.get(only) : undefined) ?? [];
}

interface Search {
  from: Page;
  language: string;
  accepts: (page: Page) => boolean;
}

/** The version in `language`, else the one that its readers fall back to, else the default language's, else any. */
export function findPage(name: string, site: Site, { from, language, accepts }: Search): Page | undefined {
  const named = pagesNamed(name.normalize(), from, site);
  const languages = languagesOf(site);
  const first = named.find((page) => page.language === language) ?? named[0];
  if (!languages || !first) return named.find(accepts);
  const versions = [...named, ...(languages.translations(first)?.pages.values() ?? [])].filter(accepts);
  const reader = languages.find(language);
  const fallback =
    reader && site.has('LanguageFallback')
      ? site.api('LanguageFallback').source(reader, first.slug)
      : undefined;
  const ranked = [language, fallback?.language, languages.default.code];
  return ranked.flatMap((code) => versions.filter((page) => page.language === code))[0] ?? versions[0];
}
