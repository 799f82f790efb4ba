import { definePlugin, type Site } from 'picoglot';
import * as z from 'zod';
import { Catalogue, type Layer } from './catalogue.js';
import { checkStrings, placeOf } from './check.js';
import { foldCode } from './fallback.js';
import { catalogues, lang, langByNumber, toCount, translate } from './filters.js';
import { blog, currentLanguage, defaultCode, siteCodes, siteName, variantUrl } from './languages.js';
import { translateBuiltIn404 } from './not-found.js';
import { fill, plainText, trust } from './pieces.js';

export interface StringEntry {
  key: string;
  /** BCP 47. */
  language: string;
  text: string;
  layer: Layer;
  file?: string;
  line?: number;
}

export interface StringsApi {
  /** Adds a plugin's own `<code>.yaml` files, below the theme's. Call it in `api` or `onSiteLoaded`. */
  addFolder(dir: string): Promise<void>;
  /** Plain text, with `{name}` filled. `values.count` picks the plural form and fills `*`. */
  text(code: string, key: string, values?: Readonly<Record<string, unknown>>): string;
  /** Every string of every file. Of several for one key and language, the last is in force. */
  entries(): StringEntry[];
}

declare module 'picoglot' {
  interface Config {
    language_dir: string;
  }
  interface PluginApis {
    Strings: StringsApi;
  }
}

/** `zh-hant-tw` is `zh-Hant-TW`. */
const spell = (code: string): string =>
  code.replace(/-(?:[a-z]{2}\b|[a-z](?=[a-z]{3}\b))/g, (part) => part.toUpperCase());

async function api(site: Site): Promise<StringsApi> {
  const catalogue = new Catalogue(site, defaultCode(site));
  catalogues.set(site, catalogue);
  await catalogue.add('theme', site.theme.files, 'lang/');
  await catalogue.add('site', site.files(site.config.language_dir));
  // Read now what visitors will need, so that a broken file is reported at the start.
  for (const code of siteCodes(site)) for (const each of catalogue.chain(code)) catalogue.table(each);

  return {
    addFolder: (dir) => catalogue.add('plugin', site.files(dir)),
    text(code, key, values = {}) {
      const text = catalogue.find(foldCode(code), key, toCount(values.count))?.text ?? key;
      return plainText(fill(text, values.count, values));
    },
    entries: () =>
      catalogue.codes.flatMap((code) =>
        catalogue.entries(code).map((entry) => {
          const { key, text, layer } = entry;
          return { key, language: spell(code), text, layer, ...placeOf(entry) };
        }),
      ),
  };
}

const FOLDER = 'must be the path of a folder';

export default definePlugin({
  name: 'Strings',
  after: ['MultiLanguage'],
  config: z.object({ language_dir: z.string(FOLDER).min(1, FOLDER).default('language/') }),
  api,
  onCurrentPageDiscovered: translateBuiltIn404,

  variables: { _lang: currentLanguage, _blog: blog, site_name: siteName },
  filters: {
    translate,
    lang: { params: ['*'], named: true, run: lang },
    lang_by_number: { params: ['zero', 'one', 'multi'], named: true, run: langByNumber },
    language_variant_url: variantUrl,
    safe: trust,
    raw: trust,
  },

  check(site, report) {
    const catalogue = catalogues.get(site);
    if (catalogue) checkStrings(catalogue, site, report);
  },
});
