// What a request's ?q= and ?page= find.
import type { Page, RequestContext, RouteResponse } from 'picoglot';
import type { Language } from '../../multi-language/index.js';
import { clipQuery } from '../browser/engine/query.js';
import { pageAmong, resultsOf, type Answer } from '../browser/engine/results.js';
import { searchOf } from '../indexing/language-search.js';
import { inSlices } from '../indexing/slices.js';
import { stringsOf } from '../strings.js';

export interface Outcome {
  query: string;
  answer: Answer;
  /** The pages of `answer.results`. */
  shown: Page[];
}

/** An empty query builds no index, so neither does the export. */
export async function runSearch(ctx: RequestContext, language: Language): Promise<Outcome> {
  const query = clipQuery(ctx.query('q') ?? '');
  if (!query) return { query, shown: [], answer: { total: 0, page: 1, pages: 1, results: [] } };
  const search = searchOf(ctx.site, language);
  await search.ready();
  const { documents, wanted } = search.search(query);
  const { shown, ...counts } = pageAmong(documents, ctx.query('page'));
  const linked = shown.map((document) => ({ ...document, url: ctx.link(document.route, { q: query }) }));
  const results = await inSlices(resultsOf(linked, wanted));
  return { query, answer: { ...counts, results }, shown: shown.map(({ page }) => page) };
}

export function json(ctx: RequestContext, body: string | Uint8Array): RouteResponse {
  ctx.setHeader('X-Robots-Tag', 'noindex');
  if (ctx.method === 'GET') return { type: 'json', body };
  ctx.setHeader('Allow', 'GET, HEAD');
  return { status: 405, type: 'txt', body: 'Method Not Allowed\n' };
}

/** It repeats the query, by which the script tells a server from a static host that ignores it. */
export async function answersFile(ctx: RequestContext, language: Language): Promise<RouteResponse> {
  const { query, answer } = await runSearch(ctx, language);
  return json(ctx, JSON.stringify({ query, ...answer, strings: stringsOf(ctx.site, language) }));
}
