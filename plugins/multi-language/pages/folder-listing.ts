// A folder without an index page lists its pages.
import { comparator, memoize, type Page, type Site } from 'picoglot';
import type { Language } from '../languages.js';
import { join, parentOf } from '../layout/paths.js';

interface Entry {
  route: string;
  title: string;
  page?: Page;
}

/** Longer lists go on at `folder/list-2`, so that no request renders without end. */
const ENTRIES_PER_PAGE = 200;
const LATER_PAGE = /^(?:(.*)\/)?list-([2-9]|[1-9]\d{1,5})$/;

const nameOf = (route: string): string => route.slice(route.lastIndexOf('/') + 1);
const asMarkdownText = (text: string): string => text.replace(/\s+/g, ' ').replace(/[!-/:-@[-`{-~]/g, '\\$&');
const asMarkdownUrl = (route: string): string =>
  route.split('/').map(encodeURIComponent).join('/').replaceAll('(', '%28').replaceAll(')', '%29');
const linkTo = ({ title, route }: Entry): string =>
  `[${asMarkdownText(title)}](%base_url%?${asMarkdownUrl(route)})`;

/** A page with an address of its own is listed where its file lies. */
const placeOf = ({ route, slug, pathSlug, id }: Page): string =>
  pathSlug === undefined ? route : join(route === slug ? '' : (id.split('/', 1)[0] ?? ''), pathSlug);

/** The pages and folders in each folder. */
const foldersOf = memoize((pages: readonly Page[]): ReadonlyMap<string, Map<string, Entry>> => {
  const folders = new Map<string, Map<string, Entry>>();
  const add = (place: string, page?: Entry): void => {
    const parent = parentOf(place);
    const entries = folders.get(parent) ?? new Map<string, Entry>();
    if (!folders.has(parent) && parent) add(parent);
    if (page || !entries.has(place))
      folders.set(parent, entries.set(place, page ?? { route: place, title: nameOf(place) }));
  };
  for (const page of pages)
    if (page.listed && page.route)
      add(placeOf(page), { route: page.route, title: page.title || nameOf(page.route), page });
  return folders;
});

/** Pico answers 404 for such a folder, so under its conventions a site with a home page keeps that. */
function listsEveryFolder(site: Site): boolean {
  const languages = site.api('MultiLanguage');
  return (
    site.conventions.listsFolders ||
    (!site.find('') &&
      (!site.placeOf('languages').file || !languages.all.some((language) => languages.home(language))))
  );
}

const isOfPosts = (entries: readonly Entry[]): boolean => entries.every(({ page }) => page?.time);

const sortedLists = memoize((_: Site) => new Map<string, readonly Entry[]>());

function entriesOf(site: Site, folder: string, language: Language): readonly Entry[] | undefined {
  const isHome = folder === language.prefix;
  if (!isHome && !listsEveryFolder(site)) return undefined;
  const key = `${language.code} ${folder}`;
  const known = sortedLists(site).get(key);
  if (known) return known;
  const folders = foldersOf(site.api('MultiLanguage').pages(language));
  // A language without a folder keeps its pages in the root.
  const entries = folders.get(folder) ?? (isHome ? (folders.get('') ?? new Map<string, Entry>()) : undefined);
  if (!entries) return undefined;
  const compare = comparator(language.code);
  const list = [...entries.values()];
  // Under other conventions the site's own order stands, as file names and weights set it.
  if (!site.conventions.naturalOrder) list.sort((a, b) => compare(a.title, b.title));
  else if (isOfPosts(list)) list.sort((a, b) => Number(b.page?.time) - Number(a.page?.time));
  sortedLists(site).set(key, list);
  return list;
}

const routeOfPart = (folder: string, number: number): string =>
  number > 1 ? join(folder, `list-${number}`) : folder;

export function listedFolders(site: Site): string[] {
  const languages = site.api('MultiLanguage');
  return languages.all.flatMap((language) => {
    const folders = listsEveryFolder(site) ? foldersOf(languages.pages(language)).keys() : [];
    return [...new Set([language.prefix, ...folders])]
      .filter((folder) => (folder || !language.prefix) && !site.resolve(folder))
      .filter((folder) => (languages.split(folder)?.language ?? languages.default) === language)
      .flatMap((folder) => {
        const length = Math.ceil((entriesOf(site, folder, language)?.length ?? 0) / ENTRIES_PER_PAGE);
        return Array.from({ length }, (_, at) => routeOfPart(folder, at + 1));
      });
  });
}

function listing(site: Site, folder: string, number: number, language: Language): Page | undefined {
  const entries = entriesOf(site, folder, language);
  const parts = Math.max(1, Math.ceil((entries?.length ?? 0) / ENTRIES_PER_PAGE));
  if (!entries || number > parts || (number > 1 && site.resolve(folder))) return undefined;

  const shown = entries.slice((number - 1) * ENTRIES_PER_PAGE, number * ENTRIES_PER_PAGE);
  const near = new Set(
    [1, number - 1, number, number + 1, parts].filter((each) => each >= 1 && each <= parts),
  );
  const steps = [...near].map((each) =>
    each === number ? `**${each}**` : linkTo({ title: String(each), route: routeOfPart(folder, each) }),
  );
  const hasDates = site.conventions.naturalOrder && isOfPosts(shown);
  const dateOf = ({ page }: Entry): string =>
    hasDates ? ` · ${asMarkdownText(page?.date_formatted ?? '')}` : '';
  const route = routeOfPart(folder, number);
  const slug = site.api('MultiLanguage').split(route)?.slug ?? route;
  const isHome = folder === language.prefix;
  return site.createPage({
    id: join(route, 'index'),
    title: isHome ? (language.prefix ? language.name : language.siteTitle) : nameOf(folder),
    raw_content:
      shown.map((entry) => `- ${linkTo(entry)}${dateOf(entry)}\n`).join('') +
      (parts > 1 ? `\n${steps.join(' · ')}\n` : ''),
    language: language.code,
    slug,
    pid: slug || 'index',
  });
}

export function folderListing(site: Site, route: string, language: Language): Page | undefined {
  const [, folder = '', number] = LATER_PAGE.exec(route) ?? [];
  return (
    listing(site, route, 1, language) ??
    (number ? listing(site, folder, Number(number), language) : undefined)
  );
}
