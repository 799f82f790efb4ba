import path from 'node:path';
import { definePlugin, isPage, type Address, type Page, type RequestContext, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import { listAsContent } from './list-content.js';
import { shownTerm, termPage } from './term-page.js';
import { KINDS, vocabulariesOf, type Kind, type Term } from './vocabulary.js';

interface TaxonomyApi {
  /** By slug: those of listed pages, and those in the data file. */
  terms(kind: Kind): ReadonlyMap<string, Term>;
  /** In the order of the page's header. */
  of(page: Page, kind: Kind): Term[];
  /** Their names for display: from the data file, else as the page writes them. */
  names(page: Page, kind: Kind, language: Language): string[];
}

declare module 'picoglot' {
  interface PluginApis {
    Taxonomy: TaxonomyApi;
  }
}

async function createApi(site: Site): Promise<TaxonomyApi> {
  if (site.has('Strings')) await site.api('Strings').addFolder(path.join(import.meta.dirname, 'lang'));
  const vocabularies = vocabulariesOf(site);
  // Read now, so that their faults are told at the start.
  for (const kind of KINDS) vocabularies[kind].described(site.api('MultiLanguage').default);
  return {
    terms: (kind) => vocabularies[kind].all,
    names: (page, kind, language) =>
      [...vocabularies[kind].namedBy(page)].map(
        ([slug, written]) => vocabularies[kind].entry(slug, language, written).name,
      ),
    of: (page, kind) =>
      [...vocabularies[kind].namedBy(page).keys()].map((slug) => vocabularies[kind].term(slug)),
  };
}

const termsOf = (kind: Kind) => ({
  params: ['page'],
  run(ctx: RequestContext, page: unknown = ctx.page): unknown[] {
    if (!isPage(page)) return [];
    const languages = ctx.site.api('MultiLanguage');
    const vocabulary = vocabulariesOf(ctx.site)[kind];
    const [reader, own] = [languages.current(ctx), languages.of(page.original ?? page)];
    return [...vocabulary.namedBy(page)].map(([slug, written]) => {
      // A page of the site is in its own language's list, which spares a look at all the others.
      const isKnown = reader === own && page.listed && ctx.site.find(page.route) === page;
      const listing = isKnown ? reader : [reader, own].find((each) => vocabulary.usedIn(each).has(slug));
      const url = listing ? ctx.link(vocabulary.term(slug).route(listing)) : null;
      return { ...vocabulary.entry(slug, reader, written), kind, slug, url };
    });
  },
});

function term(ctx: RequestContext): unknown {
  const shown = shownTerm(ctx);
  if (!shown) return null;
  const language = ctx.site.api('MultiLanguage').current(ctx);
  const { kind, slug } = shown;
  const [description, url] = [ctx.page?.description, ctx.page?.url];
  return { ...shown.details(language), kind, slug, description, url };
}

const termOfKind = (kind: Kind) => (ctx: RequestContext) =>
  shownTerm(ctx)?.kind === kind ? term(ctx) : null;

function* urls(site: Site): Iterable<string> {
  for (const vocabulary of Object.values(vocabulariesOf(site)))
    for (const language of site.api('MultiLanguage').all)
      for (const slug of vocabulary.usedIn(language).keys()) yield vocabulary.term(slug).route(language);
}

/** A list that a language's rules of case have moved is still found where other languages have it. */
function* addresses(site: Site): Iterable<Address> {
  const { pagination_limit: limit, pagination_page_indicator: indicator } = site.config;
  for (const vocabulary of Object.values(vocabulariesOf(site)))
    for (const language of site.api('MultiLanguage').all)
      for (const [common, own] of vocabulary.respelledIn(language)) {
        const term = vocabulary.term(own);
        const [route, redirect] = [vocabulary.term(common).route(language), term.route(language)];
        yield { route, redirect };
        for (let number = 2; (number - 1) * limit < term.pages(language).length; number++)
          yield { route: `${route}/${indicator}/${number}`, redirect: `${redirect}/${indicator}/${number}` };
      }
}

export default definePlugin({
  name: 'Taxonomy',
  dependsOn: ['MultiLanguage', 'Pagination'],
  after: ['SiteData', 'Strings', 'YamlTranslations'],
  api: createApi,
  onPageMissing: (standIn, ctx) => (standIn.isErrorPage ? termPage(ctx) : undefined),
  onContentParsed: listAsContent,
  variables: { term, _tag: termOfKind('tag'), _author: termOfKind('author') },
  functions: { tags_of: termsOf('tag'), authors_of: termsOf('author') },
  addresses,
  urls,
});
