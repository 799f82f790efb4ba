import { memoize, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import { STRING_NAMES, type Strings } from './browser/engine/results.js';

const tablesOf = memoize((site: Site) =>
  memoize(({ code }: Language) => {
    const entries = STRING_NAMES.map((name) => [name, site.api('Strings').text(code, `search_${name}`)]);
    return Object.fromEntries(entries) as Strings;
  }),
);

export const stringsOf = (site: Site, language: Language): Strings => tablesOf(site)(language);
