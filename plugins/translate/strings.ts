import type { Site } from 'picoglot';
import type { Status } from './states.js';

interface Place {
  file?: string | undefined;
  line?: number | undefined;
}

const PLURAL_SUFFIX = /_(?:zero|one|two|few|many|other)$/;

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

/** Languages differ in their plural forms, so the forms of a key count as one string. */
function stringsByCode(site: Site): Map<string, Map<string, Place>> {
  const entries = site.api('Strings').entries();
  const keys = new Set(entries.map(({ key }) => key));
  const byCode = new Map<string, Map<string, Place>>();
  for (const { key, language, file, line } of entries) {
    const stem = key.replace(PLURAL_SUFFIX, '');
    const strings = byCode.get(language.toLowerCase()) ?? new Map<string, Place>();
    byCode.set(language.toLowerCase(), strings.set(keys.has(`${stem}_other`) ? stem : key, { file, line }));
  }
  return byCode;
}

/** Strings keep no hash, so each is done or missing. */
export function stringRows(site: Site): Status['strings'] {
  if (!site.has('Strings')) return [];
  const languages = site.api('MultiLanguage');
  const byCode = stringsByCode(site);
  const stringsOf = (code: string) =>
    new Map(ownCodes(code).flatMap((each) => [...(byCode.get(each) ?? [])]));
  const tables = languages.all.map(({ code }) => ({ language: code, strings: stringsOf(code) }));
  const keys = new Set([...stringsOf(languages.default.code).keys(), ...stringsOf('en').keys()]);
  return [...keys].sort().flatMap((key) =>
    tables.map(({ language, strings }) => {
      const place = strings.get(key);
      return {
        key,
        language,
        state: place ? 'done' : 'missing',
        file: place?.file ?? null,
        line: place?.line,
      };
    }),
  );
}
