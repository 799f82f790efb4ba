import { definePlugin, type Page, type RequestContext, type Site } from 'picoglot';
import { pagerOf, type Pager } from './pager.js';
import { newestFirst } from './sections.js';
import { settingsSchema, type Settings } from './settings.js';

export interface PaginationApi {
  /** Has `pages` paged in place of the current folder's. Call it before `onPagesLoaded`. */
  paginate(ctx: RequestContext, pages: readonly Page[]): void;
  /** The order of every paged list. */
  newestFirst(pages: readonly Page[]): Page[];
  /** Which page of the list is asked for, and where that is. */
  position(ctx: RequestContext): { number: number; route: string | undefined };
}

declare module 'picoglot' {
  interface Config extends Settings {}
  interface PluginApis {
    Pagination: PaginationApi;
  }
}

const api: PaginationApi = {
  paginate(ctx, pages) {
    pagerOf(ctx).given = pages;
  },
  newestFirst,
  position: (ctx) => ({ number: pagerOf(ctx).number, route: pagerOf(ctx).routeOf(pagerOf(ctx).number) }),
};

/** `blog` and 2 for `blog/page/2`. */
function pagedRoute(route: string, site: Site): { route: string; number: number } | undefined {
  const { pagination_page_indicator: indicator, pagination_sub_page: isSubPage } = site.config;
  const [, folder = '', digits] = /^(.*)\/([1-9]\d{0,8})$/.exec(route) ?? [];
  if (!digits || !`/${folder}`.endsWith(`/${indicator}`)) return undefined;
  const isPage = isSubPage && site.resolve(folder)?.page?.route === folder;
  return { route: isPage ? folder : folder.slice(0, -indicator.length - 1), number: Number(digits) };
}

const shown = (read: (pager: Pager) => unknown) => (ctx: RequestContext) =>
  read(Object.assign(pagerOf(ctx), { shown: true }));

export default definePlugin({
  name: 'Pagination',
  dependsOn: ['MultiLanguage'],
  config: settingsSchema,
  api: () => api,

  resolve(route, { site }) {
    const paged = pagedRoute(route, site);
    const target = paged && site.resolve(paged.route);
    if (!paged || !target || target.file) return undefined;
    // The later pages of a list belong to its address; the first has only one.
    return paged.number > 1 && target.page ? { ...target, ownRoute: route } : target;
  },

  onRequestUrl(route, ctx) {
    const paged = ctx.site.find(route) ? undefined : pagedRoute(route, ctx.site);
    if (paged) Object.assign(pagerOf(ctx), { number: paged.number, numbered: true });
    return paged?.route;
  },

  onPagesLoaded(pages, ctx) {
    const pager = pagerOf(ctx);
    pager.handed = pages;
    if (ctx.page?.isErrorPage) Object.assign(pager, { number: 1, numbered: false, given: undefined });
    if (pager.numbered && pager.number > pager.totalPages) ctx.notFound();
  },

  /** Any page can be paged, so the export follows only the lists that a theme really shows. */
  onPageRendered(html, ctx) {
    const pager = pagerOf(ctx);
    const next = pager.shown ? pager.routeOf(pager.number + 1) : undefined;
    if (next && (pager.isSection || html.includes(ctx.link(next)))) ctx.discover(next);
  },

  variables: {
    paged_pages: shown((pager) => pager.items),
    page_number: (ctx) => pagerOf(ctx).number,
    total_pages: shown((pager) => pager.totalPages),
    page_of_page: shown((pager) => `Page ${pager.number} of ${pager.totalPages}.`),
    page_indicator: (ctx) => ctx.site.config.pagination_page_indicator,
    next_page_url: shown((pager) => pager.urlOf(pager.number + 1)),
    prev_page_url: shown((pager) => pager.urlOf(pager.number - 1)),
    next_page_link: shown((pager) => pager.link('next')),
    prev_page_link: shown((pager) => pager.link('prev')),
    pagination_links: shown((pager) => pager.links()),
    is_section: (ctx) => pagerOf(ctx).isSection,
    _pagination: shown(({ list, totalPages, limit, number }) => ({
      total: list.length,
      pages: totalPages,
      limit,
      page: number,
      page_prev: number > 1 ? number - 1 : null,
      page_next: number < totalPages ? number + 1 : null,
    })),
  },
});
