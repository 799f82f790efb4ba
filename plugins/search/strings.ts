import { memoize, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';

const NAMES = [
  'title',
  'submit',
  'found',
  'none',
  'all',
  'pages',
  'previous',
  'next',
  'loading',
  'failed',
] as const;

type SearchStrings = Readonly<Record<(typeof NAMES)[number], string>>;

const tablesOf = memoize((site: Site) =>
  memoize(({ code }: Language) => {
    const entries = NAMES.map((name) => [name, site.api('Strings').text(code, `search_${name}`)]);
    return Object.fromEntries(entries) as SearchStrings;
  }),
);

/** The `search_…` strings, with `{total}` still to be filled. */
export const stringsOf = (site: Site, language: Language): SearchStrings => tablesOf(site)(language);
