// The tokenizer. The server, the static search and the highlighter all run this file.
/* eslint-disable no-misleading-character-class -- combining marks are meant to match on their own */

/** Scripts in which one character says much, and scripts in which it takes two. */
const LARGE = String.raw`\p{sc=Han}\p{sc=Hangul}`;
const SMALL = String.raw`\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u30fc\uff70`;
const UNSPACED = String.raw`${LARGE}${SMALL}\u3099\u309a\uff9e\uff9f`;
const BETWEEN = String.raw`\p{P}\p{S}\p{Z}\p{Cc}\p{Cs}\p{Co}\p{Bidi_C}\p{VS}\u200b\ufeff`;

const TOKEN = new RegExp(`([${UNSPACED}]+)|[^${BETWEEN}${UNSPACED}]+`, 'gu');
const RUN = new RegExp(`[${UNSPACED}]+`, 'gu');
const WORD = new RegExp(`[^${BETWEEN}${UNSPACED}]+`, 'gu');
const PIECE = new RegExp(`([${SMALL}]+)|[${LARGE}]`, 'gu');

/** Soft hyphens and joiners, Arabic and Hebrew vowel points, and the stress marks of Cyrillic. */
const OPTIONAL =
  /\p{Cf}|[\u0640\u064b-\u065f\u0670]|(?=\p{Mn})[\u0591-\u05c7]|(?<=\p{sc=Cyrillic})[\u0300\u0301]|(?<=i)\u0307/gu;
const ACCENTS = /(?<=[\p{sc=Latin}\p{sc=Greek}])\p{Mn}+/gu;
const PLAIN_LETTERS = new Map(
  'ß:ss æ:ae œ:oe ø:o ł:l đ:d ð:d þ:th ħ:h ı:i ς:σ ё:е أ:ا إ:ا آ:ا ٱ:ا ى:ي ی:ي ک:ك'
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]),
);
const SPECIAL_LETTER = new RegExp(`[${[...PLAIN_LETTERS.keys()].join('')}]`, 'g');
const ASCII = /^[ -~]*$/;

/** Longer words are hashes or data. */
export const MAX_WORD_LENGTH = 64;

/** Matches the words of a text, and in group 1 its runs: stretches of a script that has no spaces. */
export const tokensOf = (text: string) => text.matchAll(TOKEN);
export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];
export const runsOf = (text: string): string => (text.match(RUN) ?? []).join(' ').normalize('NFKC');

/** As a stemmer wants a word: in lower case, with its accents. */
export function lowerCase(word: string, language: string): string {
  const isTurkic = /^(?:tr|az)\b/.test(language);
  if (!isTurkic && ASCII.test(word)) return word.toLowerCase();
  const normal = word.normalize('NFKC');
  return (isTurkic ? normal.toLocaleLowerCase('tr') : normal.toLowerCase()).replace(OPTIONAL, '');
}

/** Takes the accents off Latin and Greek letters. Elsewhere a mark makes another letter: й, कि, が. */
export function fold(word: string): string {
  if (ASCII.test(word)) return word;
  const bare = word.normalize('NFD').replace(ACCENTS, '').normalize('NFC');
  return bare.replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS.get(letter) ?? letter);
}

/**
 * What a run is filed under: each ideograph or syllable, and each pair of letters. A text that holds a phrase
 * holds all of the phrase's keys, wherever a dictionary would put the ends of its words.
 */
export function keysOf(runs: string): string[] {
  const keys: string[] = [];
  for (const [piece, letters] of runs.matchAll(PIECE)) {
    if (!letters) keys.push(piece);
    else for (let at = 2; at <= letters.length; at++) keys.push(letters.slice(at - 2, at));
  }
  return keys;
}
