// A language's pages as a tree of folders.
import { toText, type Page, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';

export interface Branch {
  title: string;
  /** Absent for a folder that has no page. */
  route?: string;
  children: Branch[];
}

/** A page with an address of its own stays in the folder of its file. */
const pathOf = (page: Page): string => page.pathSlug ?? page.slug;
const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** A folder without an index page leads to the list of its pages, where the site has such lists. */
function bareFolder(site: Site, language: Language, path: string, inside: Page): Omit<Branch, 'children'> {
  const languages = site.api('MultiLanguage');
  // Outside the language folders, only the default language's pages are listed.
  const isOutside = inside.route === inside.slug;
  if (!site.conventions.listsFolders || (isOutside && language !== languages.default))
    return { title: nameOf(path) };
  const route = isOutside ? path : languages.route(language, path);
  // Another language's index page may stand in for the list.
  const { page, redirect } = site.resolve(route) ?? {};
  if (page?.hidden || redirect !== undefined) return { title: nameOf(path) };
  return { title: toText(page?.title) || nameOf(path), route };
}

const homeTitle = (site: Site, { siteTitle, code }: Language): string =>
  siteTitle || (site.has('Strings') ? site.api('Strings').text(code, 'home') : 'home');

/** The home page and its neighbours, each with what lies below it. A hidden index page hides its folder. */
export function pageTree(site: Site, language: Language): readonly Branch[] {
  const languages = site.api('MultiLanguage');
  const home = languages.home(language);
  const pages = languages.pages(language).filter((page) => page.slug !== '' || page === home);
  const restricted = site.restrictedPages.filter((page) => page.language === language.code);
  const withPage = new Set([...pages, ...restricted].map(pathOf));

  // An order by header that the owner asked for is kept; any other would put the home page anywhere.
  const ordersHome =
    site.config.pages_order_by === 'meta' && site.placeOf('pages_order_by').file !== undefined;

  const top: Branch[] = [];
  const below = new Map([['', top]]);
  /** A folder without an index page takes the place of its first page. */
  const childrenOf = (path: string, inside: Page): Branch[] => {
    let children = below.get(path);
    if (children) return children;
    below.set(path, (children = []));
    if (!withPage.has(path))
      childrenOf(parentOf(path), inside).push({ ...bareFolder(site, language, path, inside), children });
    return children;
  };

  for (const page of pages) {
    if (!page.listed) continue;
    const path = pathOf(page);
    const title = toText(page.title) || nameOf(page.slug) || homeTitle(site, language);
    const branch = { title, route: page.route, children: path === '' ? [] : childrenOf(path, page) };
    if (page === home && !ordersHome) top.unshift(branch);
    else childrenOf(parentOf(path), page).push(branch);
  }
  return top;
}
