// The tokenizer. The server, the static search and the highlighter all run this file.
/* eslint-disable no-misleading-character-class -- combining marks are meant to match on their own */

/** Thai, Lao, Khmer and Burmese without their digits, which make words as other digits do. */
const SOUTHEAST_ASIAN = [
  String.raw`\u0e01-\u0e3a\u0e40-\u0e4f\u0e5a\u0e5b`,
  String.raw`\u0e81-\u0ecf\u0edc-\u0edf`,
  String.raw`\u1780-\u17df\u17f0-\u17f9\u19e0-\u19ff`,
  String.raw`\u1000-\u103f\u104a-\u108f\u109a-\u109f\ua9e0-\ua9ef\ua9fa-\ua9fe\uaa60-\uaa7f`,
].join('');

/** Scripts in which one character says much, and scripts in which it takes two. */
const LARGE = String.raw`\p{sc=Han}\p{sc=Hangul}`;
const SMALL = String.raw`\p{sc=Hira}\p{sc=Kana}${SOUTHEAST_ASIAN}\u30fc\uff70`;
const UNSPACED = String.raw`${LARGE}${SMALL}\u3099\u309a\uff9e\uff9f`;
const BETWEEN = String.raw`\p{P}\p{S}\p{Z}\p{Cc}\p{Cs}\p{Co}\p{Bidi_C}\p{VS}\u200b\ufeff`;

const TOKEN = new RegExp(`([${UNSPACED}]+)|[^${BETWEEN}${UNSPACED}]+`, 'gu');
const RUN = new RegExp(`[${UNSPACED}]+`, 'gu');
const WORD = new RegExp(`[^${BETWEEN}${UNSPACED}]+`, 'gu');
const GAP = new RegExp(`[${BETWEEN}](?<![${UNSPACED}])`, 'gu');
const TELLING = new RegExp(`[${LARGE}]|[${SMALL}]{2}`, 'u');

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
const DIGIT = /\p{Nd}/u;
const OTHER_DIGIT = /[^\P{Nd}0-9]/gu;
const HALF_SPACE = '\u200c';
const ARABIC_SCRIPT = /\p{sc=Arabic}/u;

/** So much text is worked through without a pause. */
export const STRETCH_LENGTH = 20_000;

/** Longer words are hashes or data. */
export const MAX_WORD_LENGTH = 64;

/** Matches the words of a text, and in group 1 its runs: stretches of a script that has no spaces. */
export const tokensOf = (text: string) => text.matchAll(TOKEN);
export const runsOf = (text: string): string => (text.match(RUN) ?? []).join(' ').normalize('NFKC');

/** Whether a run says enough to be searched for. */
export const isTelling = (run: string): boolean => TELLING.test(run);

/** The parts of a Persian word with half-spaces, which people also type with spaces. Nothing for other words. */
export const halvesOf = (word: string): string[] =>
  word.includes(HALF_SPACE) && ARABIC_SCRIPT.test(word) ? word.split(HALF_SPACE).filter(Boolean) : [];

/** A word with half-spaces counts as a whole and in its parts. */
export function wordsOf(text: string): string[] {
  const words = text.match(WORD) ?? [];
  return text.includes(HALF_SPACE) ? words.flatMap((word) => [word, ...halvesOf(word)]) : words;
}

/** Cuts a long text between its words and runs. */
export function* stretchesOf(text: string): Generator<string> {
  for (let start = 0; start < text.length;) {
    GAP.lastIndex = start + STRETCH_LENGTH;
    const end = GAP.exec(text)?.index ?? text.length;
    yield text.slice(start, end);
    start = end;
  }
}

/** Unicode keeps each script's digits together, from zero to nine. */
function plainDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** As a stemmer wants a word: in lower case, with its accents, and with the digits 0 to 9. */
export function lowerCase(word: string, language: string): string {
  const isTurkic = /^(?:tr|az)\b/.test(language);
  if (!isTurkic && ASCII.test(word)) return word.toLowerCase();
  const normal = word.normalize('NFKC').replace(OTHER_DIGIT, plainDigit);
  return (isTurkic ? normal.toLocaleLowerCase('tr') : normal.toLowerCase()).replace(OPTIONAL, '');
}

/** Takes the accents off Latin and Greek letters. Elsewhere a mark makes another letter: й, कि, が. */
export function fold(word: string): string {
  if (ASCII.test(word)) return word;
  const bare = word.normalize('NFD').replace(ACCENTS, '').normalize('NFC');
  return bare.replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS.get(letter) ?? letter);
}
