// Version 0.1 knew neither `about.fr.md` nor `translationKey`, so such a page had an id of its own, and not that of
// its translations. Callers have stored those ids.
import { memoize, type Page, type Site } from 'picoglot';
import type { Language } from '../../multi-language/index.js';
import { catalogOf } from './catalog.js';
import { idOf } from './ids.js';
import type { Post } from './records.js';

function formerIdsOf(page: Page): number[] {
  const { formerRoute, slug } = page;
  // Only a suffix was part of the slug. A language folder was not.
  const hadSuffix =
    formerRoute !== undefined && !`/${formerRoute}`.endsWith(slug ? `/${slug}` : `/${page.language}`);
  return [
    ...(hadSuffix ? [idOf('post', formerRoute), idOf('file', formerRoute)] : []),
    ...(page.header('translationKey') === undefined ? [] : [idOf('post', slug || 'index')]),
  ];
}

const pagesByFormerId = memoize((site: Site) => {
  const pages = new Map<number, Page[]>();
  for (const page of site.pages.filter(({ listed }) => listed))
    for (const id of formerIdsOf(page)) pages.set(id, [...(pages.get(id) ?? []), page]);
  return pages;
});

/** A page with a suffix counted as being in the default language, so it is found in any. */
export function byFormerId(id: number, site: Site, language: Language): Post | undefined {
  const pages = pagesByFormerId(site).get(id) ?? [];
  const page =
    pages.find((each) => each.language === language.code) ?? pages.find((each) => each.formerRoute);
  return page && catalogOf(site, site.api('MultiLanguage').of(page)).postOf(page);
}
