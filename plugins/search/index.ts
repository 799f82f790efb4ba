import { definePlugin, type Page } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import { searchOf } from './language-search.js';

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

export default definePlugin({
  name: 'Search',
  dependsOn: ['MultiLanguage'],
  api: (site): SearchApi => ({
    ready: (language) => searchOf(site, language).ready(),
    find: (language, text) =>
      searchOf(site, language)
        .search(text)
        .documents.map(({ page }) => page),
  }),
});
