import { definePlugin } from 'picoglot';
import { entryFor } from './choose.js';
import { flattenCommand } from './command.js';
import { findNodes, flatten, type TranslationsNode } from './flatten.js';
import { formatPath, type Path } from './nodes.js';
import { flattenHeader } from './page-header.js';
import { located, type Place } from './place.js';
import { findThemeNodes, translateThemeSettings } from './theme-settings.js';

export type { Path, TranslationsNode };
export { entryFor, formatPath };

export interface YamlTranslationsApi {
  /** A copy of `value` in one language. Throws a PicoglotError with the path of a malformed node. */
  flatten(value: unknown, code: string, place?: Place): unknown;
}

declare module 'picoglot' {
  interface PluginApis {
    YamlTranslations: YamlTranslationsApi;
  }
}

/** The nodes in `value`, which stands at `path` of its file. Throws as `flatten` does. */
export const nodesIn = (value: unknown, path: Path, place: Place): TranslationsNode[] =>
  located(place, () => findNodes(value, path));

const api: YamlTranslationsApi = {
  flatten: (value, code, place) => located(place, () => flatten(value, code)),
};

export default definePlugin({
  name: 'YamlTranslations',
  after: ['MultiLanguage'],
  before: ['Menus', 'Taxonomy'],
  onSinglePageLoaded: flattenHeader,
  api: () => api,
  onSiteLoaded: findThemeNodes,
  onPageRendering: translateThemeSettings,
  commands: [flattenCommand],
});
