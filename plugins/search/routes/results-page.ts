// The page at <language>/search, and the `search` variable of its template.
import { Html, memoize, type RequestContext, type Site, type Target, type Visit } from 'picoglot';
import type { Language } from '../../multi-language/index.js';
import { SLUG, formUrl, languageOf, pageRoute } from '../addresses.js';
import { runSearch, type Outcome } from './answers.js';
import { scriptTags } from './assets.js';
import { resultNodes, snippetNodes } from '../browser/engine/results.js';
import { toHtml } from './markup.js';
import { stringsOf } from '../strings.js';

const outcomes = new WeakMap<RequestContext, Outcome>();

const builtInPages = memoize((site: Site) =>
  memoize((language: Language) =>
    site.createPage({
      id: pageRoute(site, language),
      meta: {
        title: stringsOf(site, language).title,
        robots: 'noindex',
        template: site.theme.template(SLUG) ? SLUG : '',
      },
      language: language.code,
      slug: SLUG,
      pid: SLUG,
      variants: Object.fromEntries(
        site.api('MultiLanguage').all.map((each) => [each.code, pageRoute(site, each)]),
      ),
    }),
  ),
);

export function builtInPage(route: string, { site }: Visit): Target | undefined {
  if (!route.endsWith(SLUG)) return undefined;
  const language = site.api('MultiLanguage').all.find((each) => pageRoute(site, each) === route);
  return language && { page: builtInPages(site)(language) };
}

export async function prepareResults(ctx: RequestContext): Promise<void> {
  const outcome = await runSearch(ctx, languageOf(ctx));
  outcomes.set(ctx, outcome);
  // A content page at this route keeps its own Robots header, but its results stay out of search engines.
  if (outcome.query) ctx.setHeader('X-Robots-Tag', 'noindex');
}

const pageUrl = (ctx: RequestContext, query: string, page: number): string =>
  ctx.link(pageRoute(ctx.site, languageOf(ctx)), { q: query, ...(page > 1 && { page: String(page) }) });

/** The form and the results, with the script that fills them in on a static host. */
function resultsHtml(ctx: RequestContext, { query, answer }: Outcome): Html {
  const strings = stringsOf(ctx.site, languageOf(ctx));
  const results = query ? resultNodes(answer, strings, (page) => pageUrl(ctx, query, page)) : [];
  const { html } = toHtml([
    [
      'form',
      { class: 'search-form', action: formUrl(ctx) },
      ['input', { type: 'search', name: 'q', value: query, dir: 'auto', 'aria-label': strings.title }],
      ['button', { type: 'submit' }, strings.submit],
    ],
    ['div', { 'data-search-results': '' }, ...results],
  ]);
  return new Html(html + scriptTags(ctx).html);
}

/** The content of the built-in page, so that a theme needs no template for it. */
export function builtInContent(ctx: RequestContext): string | undefined {
  const outcome = outcomes.get(ctx);
  if (!outcome || !ctx.page || ctx.page.file || ctx.page.isErrorPage) return undefined;
  return toHtml([['h1', {}, ctx.page.title]]).html + resultsHtml(ctx, outcome).html;
}

export function searchVariable(ctx: RequestContext): unknown {
  const outcome = outcomes.get(ctx);
  if (!outcome) return null;
  const { query, answer, shown } = outcome;
  const { total, page, pages } = answer;
  return {
    query,
    total,
    page,
    pages,
    results: answer.results.map(({ title, url, snippet }, at) => ({
      title,
      url,
      snippet: toHtml(snippetNodes(snippet)),
      page: shown[at],
    })),
    prev_url: page > 1 ? pageUrl(ctx, query, page - 1) : null,
    next_url: page < pages ? pageUrl(ctx, query, page + 1) : null,
    html: resultsHtml(ctx, outcome),
  };
}
