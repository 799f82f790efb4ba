// A language's pages as a tree of folders.
import { toText, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';

export interface Branch {
  title: string;
  /** Absent for a folder that has no page. */
  route?: string;
  children: Branch[];
}

const parentOf = (slug: string): string => slug.slice(0, Math.max(0, slug.lastIndexOf('/')));
const nameOf = (slug: string): string => slug.slice(slug.lastIndexOf('/') + 1);

/** The home page, then its neighbours, each with what lies below it. A hidden page hides its folder. */
export function pageTree(site: Site, language: Language): readonly Branch[] {
  const languages = site.api('MultiLanguage');
  const home = languages.home(language);
  const pages = languages.pages(language).filter((page) => page.slug !== '' || page === home);
  const slugs = new Set(pages.map(({ slug }) => slug));

  const top: Branch[] = [];
  const below = new Map<string, Branch[]>();
  /** A folder without an index page takes the place of its first page. */
  const childrenOf = (slug: string): Branch[] => {
    if (slug === '') return top;
    let children = below.get(slug);
    if (children) return children;
    below.set(slug, (children = []));
    if (!slugs.has(slug))
      childrenOf(parentOf(slug)).push({
        title: nameOf(slug),
        children,
      });
    return children;
  };

  for (const page of pages) {
    if (!page.listed) continue;
    const { slug, route } = page;
    const title = toText(page.title) || nameOf(slug) || language.siteTitle;
    const branch = { title, route, children: page === home ? [] : childrenOf(slug) };
    // An order that the headers give is kept; any other would put the home page anywhere.
    if (page === home && site.config.pages_order_by !== 'meta') top.unshift(branch);
    else childrenOf(parentOf(slug)).push(branch);
  }
  return top;
}
