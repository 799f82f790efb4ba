// The strings of each language, with the plural forms of a key under one name.
import { memoize, type Site } from 'picoglot';
import type { Forms } from '../contract.js';

export const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];
const PLURAL_KEY = new RegExp(`^(.+)_(${PLURAL_FORMS.join('|')})$`);

export interface Written {
  key: string;
  text: string;
  file?: string | undefined;
  line?: number | undefined;
}

export interface Family {
  text: string | Forms;
  file?: string | undefined;
  line?: number | undefined;
}

/** The codes whose strings count as a language's own, widest first: `zh`, `zh-hant`, `zh-tw`. */
function ownCodes(code: string): string[] {
  const parts = code.toLowerCase().split('-');
  const [base = '', ...narrower] = parts.map((_, at) => parts.slice(0, at + 1).join('-'));
  if (narrower.length === 0) return [base];
  try {
    return [base, `${base}-${new Intl.Locale(code).maximize().script?.toLowerCase() ?? ''}`, ...narrower];
  } catch {
    return [base, ...narrower];
  }
}

/** The editor's own words exist only while it runs, and are not the site's to translate. */
const entriesOf = memoize((site: Site) =>
  site.has('Strings')
    ? site
        .api('Strings')
        .entries()
        .filter(({ key, layer }) => layer !== 'plugin' || !key.startsWith('editor_'))
    : [],
);

const keysOf = memoize((site: Site) => new Set(entriesOf(site).map(({ key }) => key)));

/** `newer` are strings that have been written since the snapshot was made. */
export function familiesOf(site: Site, code: string, newer: readonly Written[] = []): Map<string, Family> {
  const own = ownCodes(code).flatMap((each) =>
    entriesOf(site).filter(({ language }) => language.toLowerCase() === each),
  );
  const families = new Map<string, Family>();
  for (const { key, text, file, line } of [...own, ...newer]) {
    const [, stem = '', form = ''] = PLURAL_KEY.exec(key) ?? [];
    const known = families.get(stem)?.text;
    const forms = { ...(typeof known === 'object' && known), [form]: text };
    if (keysOf(site).has(`${stem}_other`)) families.set(stem, { text: forms, file, line });
    else families.set(key, { text, file, line });
  }
  return families;
}

export function pluralFormsOf(code: string): string[] {
  try {
    const { pluralCategories } = new Intl.PluralRules([code, 'en']).resolvedOptions();
    return PLURAL_FORMS.filter((form) => (pluralCategories as string[]).includes(form));
  } catch {
    return ['one', 'other'];
  }
}
