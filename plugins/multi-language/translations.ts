import { memoize, toText, type Config, type Page, type Site } from 'picoglot';
import { ownPid } from './layout/page-language.js';

/** One page in all its languages. */
export interface TranslationSet {
  readonly pid: string;
  /** By language code. */
  readonly pages: ReadonlyMap<string, Page>;
}

interface GrowingSet extends TranslationSet {
  readonly pages: Map<string, Page>;
}

/** Where its file lies, whatever address a header gives it. */
const pathOf = (page: Page): string => page.pathSlug ?? page.slug;

export function indexTranslations(pages: readonly Page[], config: Readonly<Config>) {
  const byPid = new Map<string, GrowingSet>();
  const bySlug = new Map<string, GrowingSet>();
  const byPageId = new Map<string, GrowingSet>();
  const named = (pid: string): GrowingSet => byPid.get(pid) ?? { pid, pages: new Map() };
  const join = (page: Page, set: GrowingSet): void => {
    if (!set.pages.has(page.language)) set.pages.set(page.language, page);
    if (!byPid.has(set.pid)) byPid.set(set.pid, set);
    if (!bySlug.has(pathOf(page))) bySlug.set(pathOf(page), set);
    byPageId.set(page.id, set);
  };

  const [unnamed, referring]: [Page[], Page[]] = [[], []];
  for (const page of pages) {
    const pid = ownPid(page);
    if (pid === undefined) unnamed.push(page);
    else if (pid === toText(page.header('translation_of'))) referring.push(page);
    else join(page, named(pid));
  }
  // A page without a pid joins the page at the same path, even where that one has a pid.
  for (const page of unnamed) {
    const set = [bySlug.get(pathOf(page)), named(page.pid)].find(
      (each) => each && !each.pages.has(page.language),
    );
    join(page, set ?? { pid: page.id, pages: new Map() });
  }
  // `translation_of` may name its original by pid, path or file.
  const byRoute = new Map(referring.length > 0 ? pages.map((page) => [page.route, page.id]) : []);
  for (const page of referring) {
    const path = page.pid.replace(/^\/|\/$/g, '').replace(config.content_ext, '');
    const original = byPageId.get(byRoute.get(path) ?? path);
    join(page, byPid.get(page.pid) ?? original ?? bySlug.get(path) ?? named(page.pid));
  }
  return { byPid, byPageId };
}

export const translationIndex = memoize((site: Site) => indexTranslations(site.pages, site.config));

/** For the switcher of a restricted page, whose translations are likely restricted too. */
export const indexWithRestricted = memoize((site: Site) =>
  indexTranslations([...site.pages, ...site.restrictedPages], site.config),
);
