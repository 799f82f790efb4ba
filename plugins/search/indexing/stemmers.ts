// No one package that runs on Node 20 has all of Snowball's languages, so three share them.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { LanguageTools, Stem } from '../browser/engine/vocabulary.js';

interface StemmerExports {
  stem?: Stem;
  stemmer?: Stem;
  newStemmer?: (algorithm: string) => { stem: Stem };
}

const require = createRequire(import.meta.url);

const ALGORITHMS: Readonly<Record<string, string | undefined>> = {
  ar: 'arabic',
  bg: 'bulgarian',
  ca: 'catalan',
  cs: 'czech',
  da: 'danish',
  de: 'german',
  el: 'greek',
  en: 'english',
  es: 'spanish',
  eu: 'basque',
  fi: 'finnish',
  fr: 'french',
  ga: 'irish',
  hi: 'indian',
  hu: 'hungarian',
  hy: 'armenian',
  id: 'indonesian',
  it: 'italian',
  lt: 'lithuanian',
  nb: 'norwegian',
  ne: 'nepali',
  nl: 'dutch',
  nn: 'norwegian',
  no: 'norwegian',
  pt: 'portuguese',
  ro: 'romanian',
  ru: 'russian',
  sl: 'slovene',
  sr: 'serbian',
  sv: 'swedish',
  ta: 'tamil',
  tr: 'turkish',
  uk: 'ukrainian',
};

/** Orama has a small file for each language, but its English is the older Porter algorithm. */
function packageOf(algorithm: string): string {
  if (algorithm === 'english') return 'porter2';
  const isRare = ['basque', 'catalan', 'czech', 'slovene'].includes(algorithm);
  return isRare ? 'snowball-stemmers' : `@orama/stemmers/${algorithm}`;
}

export const algorithmOf = (code: string): string | undefined => ALGORITHMS[code.split('-', 1)[0] ?? ''];

function loadStemmer(algorithm: string): Stem | undefined {
  const { stem, stemmer, newStemmer } = require(packageOf(algorithm)) as StemmerExports;
  return stem ?? stemmer ?? newStemmer?.(algorithm).stem;
}

/** Not imported, so that a site loads the packages on its first search and `find` can still be synchronous. */
export function toolsFor(language: string): LanguageTools {
  const algorithm = algorithmOf(language);
  const { distance } = require('fastest-levenshtein') as Pick<LanguageTools, 'distance'>;
  return { language, distance, stem: algorithm === undefined ? undefined : loadStemmer(algorithm) };
}

export const distanceModule = (): string =>
  fs.readFileSync(require.resolve('fastest-levenshtein/esm/mod.js'), 'utf8');

/** The file that `loadStemmer` runs, wrapped as a module for browsers. */
export function stemmerModule(algorithm: string): string {
  const source = fs.readFileSync(require.resolve(packageOf(algorithm)), 'utf8');
  const stem = `exports.stem ?? exports.stemmer ?? exports.newStemmer('${algorithm}').stem`;
  return `const exports = {};\n(() => {\n${source}\n})();\nexport default ${stem};\n`;
}
