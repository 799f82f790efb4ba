// What `picoglot check` says about strings.
import type { Problem, Report, Site } from 'picoglot';
import type { Catalogue, Entry } from './catalogue.js';
import { lineageOf } from './fallback.js';
import { siteCodes } from './languages.js';
import { placeholdersOf } from './pieces.js';
import { positionsOf } from './sprintf.js';

const KEYS_NAMED = 10;
const PLURAL_SUFFIX = /_(?:zero|one|two|few|many|other)$/;

export const placeOf = ({ key, source }: Entry): Pick<Problem, 'file' | 'line'> => ({
  file: source.label,
  line: source.lineOf(key),
});

/** The strings of some languages, best first, with the plural forms of a key under one name. */
function familiesOf(catalogue: Catalogue, codes: readonly string[]): Map<string, Entry[]> {
  const families = new Map<string, Entry[]>();
  for (const code of codes) {
    const table = catalogue.table(code);
    const known = new Set(families.keys());
    for (const [key, entry] of table) {
      const stem = key.replace(PLURAL_SUFFIX, '');
      const name = table.has(`${stem}_other`) ? stem : key;
      if (!known.has(name)) families.set(name, [...(families.get(name) ?? []), entry]);
    }
  }
  return families;
}

/** One plural form may spell its number out, so the forms of a key count together. */
function signatureOf(family: readonly Entry[]): string {
  const marks = family.flatMap(({ text }) => [
    ...placeholdersOf(text).map((mark) => (mark === '{count}' ? '*' : mark)),
    ...positionsOf(text).map((position) => `%${position}$s`),
  ]);
  return [...new Set(marks)].sort().join(' ');
}

export function checkStrings(catalogue: Catalogue, site: Site, report: Report): void {
  const originals = familiesOf(catalogue, catalogue.chain(catalogue.defaultCode));
  const english = familiesOf(catalogue, ['en']);
  for (const code of siteCodes(site)) {
    const own = familiesOf(catalogue, lineageOf(code));
    const missing = [...originals.keys()].filter((name) => !own.has(name));
    if (missing.length > 0) {
      const more = missing.length > KEYS_NAMED ? ` and ${missing.length - KEYS_NAMED} more` : '';
      const layers = new Set(['site', ...missing.map((name) => originals.get(name)?.[0]?.layer)]);
      const beside = [...own.values()]
        .flat()
        .findLast(({ layer }) => layer !== 'plugin' && layers.has(layer));
      report({
        code: 'string-missing',
        ...(beside ? { file: beside.source.label } : site.placeOf('languages', code)),
        message: `Strings are missing in ${code}: ${missing.slice(0, KEYS_NAMED).join(', ')}${more}.`,
        hint: `Add them to ${site.config.language_dir.replace(/\/$/, '')}/${code}.yml.`,
      });
    }
    for (const [name, family] of own) {
      const [entry] = family;
      const original = (code === catalogue.defaultCode ? english : originals).get(name);
      if (!entry || !original?.[0] || signatureOf(family) === signatureOf(original)) continue;
      report({
        code: 'string-placeholders',
        ...placeOf(entry),
        message:
          `The placeholders of "${name}" (${signatureOf(family) || 'none'}) differ from those in ` +
          `${original[0].source.label} (${signatureOf(original) || 'none'}).`,
      });
    }
  }
}
