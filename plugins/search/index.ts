import path from 'node:path';
import { definePlugin, type Page, type RequestContext, type RouteResponse, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import {
  ASSETS,
  INDEX_FOLDER,
  SLUG,
  answersRoute,
  formUrl,
  indexRoute,
  pageRoute,
  textsRoute,
} from './addresses.js';
import { searchOf } from './indexing/language-search.js';
import { answersFile } from './routes/answers.js';
import { asset, assetRoutes, scriptTags } from './routes/assets.js';
import { builtInContent, builtInPage, prepareResults, searchVariable } from './routes/results-page.js';

export interface SearchApi {
  /** Builds or updates the language's index without stalling other requests. */
  ready(language: Language): Promise<void>;
  /** The listed pages that hold every word, best first. Does on the spot what `ready` has not done yet. */
  find(language: Language, text: string): readonly Page[];
}

declare module 'picoglot' {
  interface PluginApis {
    Search: SearchApi;
  }
}

async function api(site: Site): Promise<SearchApi> {
  await site.api('Strings').addFolder(path.join(import.meta.dirname, 'lang'));
  return {
    ready: (language) => searchOf(site, language).ready(),
    find: (language, text) =>
      searchOf(site, language)
        .search(text)
        .documents.map(({ page }) => page),
  };
}

function answers(ctx: RequestContext): Promise<RouteResponse> | undefined {
  const { site } = ctx;
  const language = site.api('MultiLanguage').all.find((each) => answersRoute(site, each) === ctx.route);
  return language && answersFile(ctx, language);
}

const indexFile = async (ctx: RequestContext, name: string) =>
  (await import('./routes/stored-files.js')).indexFile(ctx, name);
const textsFile = async (ctx: RequestContext, code: string) =>
  (await import('./routes/stored-files.js')).textsFile(ctx, code);

export default definePlugin({
  name: 'Search',
  dependsOn: ['MultiLanguage', 'Strings'],
  // The search page in the reader's language is better than a borrowed one.
  before: ['LanguageFallback'],
  api,
  resolve: builtInPage,

  routes: {
    '{/:folder}/search.json': answers,
    [`{/:folder}/${INDEX_FOLDER}/:name.json`]: (ctx, { name = '' }) => indexFile(ctx, name),
    '/search_:code.json': (ctx, { code = '' }) => textsFile(ctx, code),
    [`/${ASSETS}/:name`]: (ctx, { name = '' }) => asset(ctx, name),
  },

  onCurrentPageDiscovered: (page, ctx) => (page.slug === SLUG ? prepareResults(ctx) : undefined),
  onContentParsed: (_, ctx) => builtInContent(ctx),

  variables: { search: searchVariable, search_url: formUrl },
  functions: { search_script: scriptTags },

  urls: (site) => [
    ...assetRoutes(site),
    ...site
      .api('MultiLanguage')
      .all.flatMap((language) => [
        pageRoute(site, language),
        answersRoute(site, language),
        textsRoute(language),
        indexRoute(site, language),
      ]),
  ],
});
