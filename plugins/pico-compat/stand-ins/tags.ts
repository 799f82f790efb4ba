// Stands in for PontusHorn/Pico-Tags.
import { definePlugin, isPage, memoize, toText, type Page, type RequestContext } from 'picoglot';
import { itemsOf, pageWith } from './shared.js';

function listIn(header: unknown): string[] {
  const names = Array.isArray(header) ? header.map(toText) : toText(header).split(',');
  return names.map((name) => name.trim()).filter(Boolean);
}

const tagsOf = memoize((page: Page) => listIn(page.meta.tags));
const allTags = memoize((pages: readonly Page[]) => Object.freeze([...new Set(pages.flatMap(tagsOf))]));

/** The site's pages before a `Filter` narrowed them. */
const handed = memoize((_: RequestContext): { pages?: readonly Page[] } => ({}));

/** Only the current page has lists. Themes split the other pages' headers themselves. */
const withLists = memoize((page: Page) =>
  pageWith(page, { meta: { ...page.meta, tags: tagsOf(page), filter: listIn(page.meta.filter) } }),
);

/** Nothing on a page without a `Filter`. */
function filtered(items: readonly unknown[], { page }: RequestContext): Page[] | undefined {
  const wanted = page && !page.isErrorPage ? listIn(page.meta.filter) : [];
  if (wanted.length === 0) return undefined;
  return items.filter(isPage).filter((each) => tagsOf(each).some((tag) => wanted.includes(tag)));
}

export const tags = definePlugin({
  name: 'PicoTags',
  onMetaHeaders: (headers) => ({ ...headers, Tags: 'tags', Filter: 'filter' }),
  variables: {
    meta: ({ page }) => page && withLists(page).meta,
    current_page: ({ page }) => (page && !page.isErrorPage ? withLists(page) : null),
  },
  filters: { apply_tag_filter: (pages, ctx) => filtered(itemsOf(pages), ctx) ?? pages },
  functions: { get_all_tags: (ctx) => allTags(handed(ctx).pages ?? ctx.pages) },
});

export const narrowingTags = definePlugin({
  ...tags,
  after: ['MultiLanguage', 'Pagination'],
  onPagesLoaded(pages, ctx) {
    handed(ctx).pages = pages;
    return filtered(pages, ctx);
  },
});
