import type { Settings } from './dom.js';
import type { LanguageTools, Stem } from './engine/vocabulary.js';

/** One of the packages that ../routes/assets.ts serves beside these files. */
const loadPackage = <Exports>(name: string) =>
  import(new URL(`${name}.js`, import.meta.url).href) as Promise<Exports>;

export async function loadLanguage({ language, stemmer }: Settings): Promise<LanguageTools> {
  const [{ distance }, stem] = await Promise.all([
    loadPackage<Pick<LanguageTools, 'distance'>>('distance'),
    stemmer ? loadPackage<{ default: Stem }>(`stem-${stemmer}`) : undefined,
  ]);
  return { language, distance, stem: stem?.default };
}
