import type { Settings } from './dom.js';
import type { LanguageTools, Stem } from './vocabulary.js';

/** The default export of a package, which ../assets.ts serves beside these files. */
export const loadPackage = async <Exported>(name: string): Promise<Exported> =>
  ((await import(`./${name}.js`)) as { default: Exported }).default;

export async function loadLanguage({ language, stemmer }: Settings): Promise<LanguageTools> {
  const [SearchableMap, stem] = await Promise.all([
    loadPackage<LanguageTools['SearchableMap']>('searchable-map'),
    stemmer ? loadPackage<Stem>(`stem-${stemmer}`) : undefined,
  ]);
  return { language, SearchableMap, stem };
}
