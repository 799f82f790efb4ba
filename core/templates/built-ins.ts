// Pico's variables, filters, functions and placeholders, declared the way a plugin declares its own.
import { neighbour, pagesById } from '../content/navigation.js';
import { pageFrom } from '../content/page.js';
import { Html } from '../html.js';
import { VERSION } from '../package.js';
import type { Page, Plugin, RequestContext } from '../plugin.js';
import { SITE_URLS, fillUrls } from '../addresses/site-urls.js';
import { isRecord, toText } from '../values.js';
import { map, pages, sortBy } from './collections.js';
import { dateFilter } from './date-filter.js';
import { filterParameter } from './parameters.js';

const currentPage = ({ page }: RequestContext): Page | null => (page && !page.isErrorPage ? page : null);
const shared = {
  ...SITE_URLS,
  site_title: (ctx: RequestContext) => ctx.site.config.site_title,
  version: () => VERSION,
};
const PARAMETER_ARGUMENTS = ['name', 'filter', 'options', 'flags'];

function config(ctx: RequestContext): unknown {
  const urls = (['base_url', 'plugins_url', 'themes_url', 'assets_url'] as const).map((key) => [
    key,
    `${SITE_URLS[key](ctx)}/`,
  ]);
  return { ...ctx.site.config, ...Object.fromEntries(urls) };
}

function link(id: unknown, ctx: RequestContext, query?: unknown, dropIndex: unknown = true): string {
  const values = isRecord(query)
    ? Object.fromEntries(Object.entries(query).map(([key, value]) => [key, toText(value)]))
    : toText(query);
  const route = toText(id);
  return ctx.link(dropIndex || !/(?:^|\/)index$/.test(route) ? route : `${route}/index`, values);
}

function content(id: unknown, ctx: RequestContext): Html | null {
  if (ctx.page?.id === id && ctx.html !== undefined) return new Html(ctx.html);
  const page = pagesById(ctx.pages).get(toText(id)) ?? pagesById(ctx.site.pages).get(toText(id));
  return page ? new Html(ctx.content(page)) : null;
}

function markdown(text: unknown, ctx: RequestContext, meta?: unknown, singleLine?: unknown): Html {
  const page = isRecord(meta) && ctx.page ? pageFrom({ ...ctx.page, meta }) : undefined;
  return new Html(ctx.markdown(toText(text), { page, inline: Boolean(singleLine) }));
}

export const builtIns: Plugin = {
  name: 'Picoglot',
  placeholders: shared,
  variables: {
    ...shared,
    config,
    meta: (ctx) => ctx.page?.meta,
    content: (ctx) => new Html(ctx.html ?? ''),
    pages: (ctx) => ctx.pages,
    current_page: currentPage,
    previous_page: (ctx) => ctx.page && neighbour(ctx.pages, ctx.page, -1),
    next_page: (ctx) => ctx.page && neighbour(ctx.pages, ctx.page, 1),
    not_found: (ctx) => ctx.page?.isErrorPage,
  },
  filters: {
    link: { params: ['queryData', 'dropIndex'], run: link },
    url: (url, ctx) => fillUrls(toText(url), ctx),
    content,
    markdown: { params: ['meta', 'singleLine'], run: markdown },
    sort_by: { params: ['sortKeyPath', 'fallback'], run: sortBy },
    map: { params: ['mapKeyPath'], run: map },
    date: { params: ['format'], run: dateFilter },
  },
  functions: {
    pages: { params: ['start', 'depth', 'depthOffset', 'offset'], run: pages },
    url_param: {
      params: PARAMETER_ARGUMENTS,
      run: (ctx, name, filter, options) => filterParameter(ctx.query(toText(name)), filter, options),
    },
    form_param: {
      params: PARAMETER_ARGUMENTS,
      run: (ctx, name, filter, options) => filterParameter(ctx.form(toText(name)), filter, options),
    },
  },
};
