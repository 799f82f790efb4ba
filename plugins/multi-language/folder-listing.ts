// A folder without an index page lists its pages.
import { comparator, memoize, type Page, type Site } from 'picoglot';
import type { Language } from './languages.js';

interface Entry {
  route: string;
  title: string;
  page?: Page;
}

const parentOf = (route: string): string => route.slice(0, Math.max(0, route.lastIndexOf('/')));
const nameOf = (route: string): string => route.slice(route.lastIndexOf('/') + 1);
const asMarkdownText = (text: string): string => text.replace(/\s+/g, ' ').replace(/[!-/:-@[-`{-~]/g, '\\$&');
const asMarkdownUrl = (route: string): string =>
  route.split('/').map(encodeURIComponent).join('/').replaceAll('(', '%28').replaceAll(')', '%29');

/** The pages and folders in each folder. */
const foldersOf = memoize((pages: readonly Page[]): ReadonlyMap<string, Map<string, Entry>> => {
  const folders = new Map<string, Map<string, Entry>>();
  const add = (entry: Entry): void => {
    const parent = parentOf(entry.route);
    const entries = folders.get(parent) ?? new Map<string, Entry>();
    if (!folders.has(parent) && parent) add({ route: parent, title: nameOf(parent) });
    if (entry.page || !entries.has(entry.route)) folders.set(parent, entries.set(entry.route, entry));
  };
  for (const page of pages)
    if (page.listed && page.route) add({ route: page.route, title: page.title || nameOf(page.route), page });
  return folders;
});

/** Pico answers 404 for such a folder, so a site with a home page of its own keeps that. */
function listsEveryFolder(site: Site): boolean {
  const languages = site.api('MultiLanguage');
  return (
    !site.find('') &&
    (!site.placeOf('languages').file || !languages.all.some((language) => languages.home(language)))
  );
}

export function listedFolders(site: Site): string[] {
  if (!listsEveryFolder(site)) return [];
  return [...foldersOf(site.pages).keys()].filter((route) => route && !site.find(route));
}

export function folderListing(site: Site, route: string, language: Language): Page | undefined {
  const languages = site.api('MultiLanguage');
  const isHome = route === language.prefix;
  const folders = foldersOf(languages.pages(language));
  // A language without a folder keeps its pages in the root.
  const entries = folders.get(route) ?? (isHome ? (folders.get('') ?? new Map<string, Entry>()) : undefined);
  if (!entries || (!isHome && !listsEveryFolder(site))) return undefined;

  const compare = comparator(language.code);
  const links = [...entries.values()]
    .sort((a, b) => compare(a.title, b.title))
    .map((entry) => `- [${asMarkdownText(entry.title)}](%base_url%?${asMarkdownUrl(entry.route)})\n`);
  const slug = languages.split(route)?.slug ?? route;
  return site.createPage({
    id: route ? `${route}/index` : 'index',
    title: isHome ? (language.prefix ? language.name : language.siteTitle) : nameOf(route),
    raw_content: links.join(''),
    language: language.code,
    slug,
    pid: slug || 'index',
  });
}
