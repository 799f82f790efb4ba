// For a site that keeps its languages in page headers alone, and lists none in its config.
import { definePlugin, memoize, toText, type Page, type RequestContext, type Site } from 'picoglot';
import { comparePhp, inTwigTheme } from './shared.js';

/** To the PHP plugins any word is a language, so `Language: Deutsch` also keeps pages apart. */
const labelOf = (page: Page): string => toText(page.meta.language).toLowerCase().replaceAll('_', '-');

const listsOf = memoize((pages: readonly Page[]) => {
  const labels = [...new Set(pages.map(labelOf))];
  return new Map(
    labels.map((label) => [label, Object.freeze(pages.filter((page) => labelOf(page) === label))]),
  );
});

function inLanguageOfPage(pages: readonly Page[], { page }: RequestContext): readonly Page[] | undefined {
  // A page that a plugin made up has no header.
  return page && (listsOf(pages).get(labelOf(page) || toText(page.language).toLowerCase()) ?? []);
}

/** Stands in for iridescent-dev/pico-multilanguage-plugin, whose variables the bundled MultiLanguage has. */
export const languageHeader = definePlugin({
  name: 'LanguageHeader',
  dependsOn: ['MultiLanguage'],
  before: ['Pagination', 'PicoSearch', 'PicoTags'],
  onConfigLoaded(config) {
    config.default_language ??= 'en';
  },
  onMetaHeaders: (headers) => ({ ...headers, Language: 'language', pid: 'pid' }),
  onSinglePageLoaded(page) {
    page.meta.language ||= page.language;
  },
  onPagesLoaded: inLanguageOfPage,
});

const indexOf = memoize(({ pages }: Site) => {
  const inFileOrder = pages.toSorted((a, b) => comparePhp(`/${a.id}`, `/${b.id}`));
  const versions = new Map<string, Page[]>();
  for (const page of inFileOrder) {
    const pid = toText(page.meta.pid);
    if (pid && !versions.get(pid)?.push(page)) versions.set(pid, [page]);
  }
  return { languages: [...new Set(inFileOrder.map(({ meta }) => meta.language))], versions };
});

/** Stands in for that plugin's ancestor, RichardMN/pico_multilanguage, which has lists where it has maps. */
export const firstMultiLanguage = definePlugin({
  ...languageHeader,
  name: 'PicoMultiLanguage',
  onPagesLoaded: (pages, ctx) => (ctx.page?.isErrorPage ? undefined : inLanguageOfPage(pages, ctx)),
  onPageRendering: inTwigTheme(({ site, page }, variables) => ({
    languages: indexOf(site).languages,
    page_languages: indexOf(site).versions.get(toText(page?.meta.pid)) ?? [],
    // It has the two neighbours the other way round, and a theme's labels follow that.
    previous_page: variables.next_page,
    prev_page: variables.next_page,
    next_page: variables.previous_page,
  })),
});
