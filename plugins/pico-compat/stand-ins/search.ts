// Stands in for PontusHorn/Pico-Search.
import { unescape } from 'node:querystring';
import { definePlugin, isPage, type Page, type Plugin, type RequestContext, type Site } from 'picoglot';
import { hasTwigTheme } from '../installation.js';
import { ranked, unranked, type Score } from './search-scores.js';
import { itemsOf, listOf, mayList, sectionOf } from './shared.js';

type Scoring = (terms: string, commonWords: readonly string[]) => Score;

const ADDRESS = /^(.+\/)?search\/([^/]+)(?:\/.+)?$/s;

/** What `[folder/]search/TERMS` asks for. Nothing without a search.md in the folder. */
function searchAt(route: string, site: Site): { page: Page; folder: string; terms: string } | undefined {
  const [, folder = '', written] = ADDRESS.exec(route) ?? [];
  const page = written && hasTwigTheme(site) && !site.find(route) ? site.find(`${folder}search`) : undefined;
  // The original decodes once more than the server, so a plus sign is a space.
  const terms = unescape(written?.replaceAll('+', ' ') ?? '').trim();
  return page && terms ? { page, folder, terms } : undefined;
}

/** Encodes twice what would not last through `searchAt`, or would end the terms. */
const asSegment = (terms: string): string =>
  encodeURIComponent(
    terms
      .replace(/[%+/\\\p{Cc}]/gu, encodeURIComponent)
      .replace(/^[._]/, (mark) => (mark === '.' ? '%2E' : '%5F')),
  ).replaceAll('%20', '+');

/** A form without a script asks for `search?q=TERMS`. */
function redirectForm(route: string, ctx: RequestContext): undefined {
  if (!/(?:^|\/)search$/.test(route) || !hasTwigTheme(ctx.site) || !ctx.site.find(route)) return;
  const terms = ctx.query('q')?.trim();
  if (terms) ctx.redirect(`${ctx.link(route).replace(/\/$/, '')}/${asSegment(terms)}`, 302);
}

/** Best first. Nothing where the request is no search. */
function resultsAmong(items: readonly unknown[], ctx: RequestContext, scoring: Scoring): Page[] | undefined {
  const asked = searchAt(ctx.path, ctx.site);
  if (!asked) return undefined;
  const { search_excludes: excludes, PicoSearch: settings } = ctx.site.config;
  const excluded = listOf(excludes);
  const score = scoring(asked.terms, listOf(sectionOf(settings).low_value_words));
  return items
    .filter(isPage)
    .filter(
      (page) => page.id.startsWith(asked.folder) && !excluded.includes(page.id) && mayList(page, ctx.site),
    )
    .map((page) => ({ page, score: score(page) }))
    .filter((result) => result.score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ page }) => page);
}

export const search = definePlugin({
  name: 'PicoSearch',
  after: ['MultiLanguage'],
  before: ['Pagination'],
  resolve(route, { site }) {
    const page = searchAt(route, site)?.page;
    // search.md is often hidden, and would else redirect to its own address without the terms.
    return page && { page, ownRoute: route };
  },
  onRequestUrl: redirectForm,
  variables: { search_terms: (ctx) => searchAt(ctx.path, ctx.site)?.terms ?? null },
  filters: { apply_search: (pages, ctx) => resultsAmong(itemsOf(pages), ctx, ranked) ?? [] },
});

const narrowing = (scoring: Scoring): Plugin => ({
  ...search,
  onPagesLoaded: (pages, ctx) => resultsAmong(pages, ctx, scoring),
});

export const narrowingSearch = narrowing(ranked);
export const unrankedSearch = narrowing(unranked);
