// What a request's ?q= and ?page= find, and the two JSON routes.
import type { Page, RequestContext, RouteResponse } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import { clipQuery } from './browser/query.js';
import { TEXTS_VERSION, pageOfResults, type Answer } from './browser/results.js';
import { searchOf } from './language-search.js';
import { stringsOf } from './strings.js';

export interface Outcome {
  query: string;
  answer: Answer;
  /** The pages of `answer.results`. */
  shown: Page[];
}

/** An empty query builds no index, so neither does the export. */
export async function runSearch(ctx: RequestContext, language: Language): Promise<Outcome> {
  const query = clipQuery(ctx.query('q') ?? '');
  const shown: Page[] = [];
  if (!query) return { query, shown, answer: { total: 0, page: 1, pages: 1, results: [] } };
  const search = searchOf(ctx.site, language);
  await search.ready();
  const answer = pageOfResults(search.search(query), ctx.query('page'), ({ page }) => {
    shown.push(page);
    return ctx.link(page.id, { q: query });
  });
  return { query, answer, shown };
}

function json(ctx: RequestContext, body: string): RouteResponse {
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

/** The text itself, as snippets need it anyway and an index beside it would double the download. */
export async function textsFile(ctx: RequestContext, language: Language): Promise<RouteResponse> {
  const pages = await searchOf(ctx.site, language).mapTexts(({ route, title, text, page }) =>
    JSON.stringify({ route, url: ctx.link(page.id).slice(ctx.baseUrl.length), title, text }),
  );
  return json(
    ctx,
    `{"version":${TEXTS_VERSION},"language":"${language.code}","pages":[\n${pages.join(',\n')}\n]}\n`,
  );
}
