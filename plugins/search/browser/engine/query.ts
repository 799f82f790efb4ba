import { MAX_WORD_LENGTH, halvesOf, isTelling, tokensOf } from './words.js';

export interface QueryWord {
  /** Any of them will do. There are two for a part of a word with half-spaces: the whole, and the part. */
  forms: string[];
  isLast: boolean;
}

/** What a page must hold: a word, or one of the spellings of a phrase in a script without spaces. */
type QueryPart = QueryWord | { spellings: Spellings };

export type Spellings = [string] | [string, string];

/** Also keeps Intl.Segmenter, which is far worse than linear on Node 20, to short input. */
const MAX_QUERY_LENGTH = 200;
const MAX_PARTS = 10;

/** The l' of l'été and the 's of kettle's. */
const CLITIC = /(?<![\p{L}\p{M}])\p{L}{1,2}['’](?=\p{L}{3})|(?<=\p{L}{3})['’]\p{L}{1,3}(?![\p{L}\p{M}])/gu;
const HANGUL = /\p{sc=Hangul}/u;
const LONE_PARTICLE = /[\p{sc=Hira}的]/u;
const KOREAN_PARTICLE =
  /(?:에서는|에서도|에게서|으로는|입니다|에서|에게|에는|한테|으로|부터|까지|처럼|보다|이나|[은는이가을를의에와과도만로])$/;

let segmenter: Intl.Segmenter | undefined;

/** Lone characters other than particles are joined again: most often they spell a name. */
function phrasesOf(run: string): string[] {
  if (HANGUL.test(run) || !('Segmenter' in Intl)) return [run];
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  const phrases: string[] = [];
  let wasLone = false;
  for (const { segment } of segmenter.segment(run)) {
    const isLone = segment.length === 1 && !LONE_PARTICLE.test(segment);
    phrases.push(isLone && wasLone ? (phrases.pop() ?? '') + segment : segment);
    wasLone = isLone;
  }
  return phrases.some(isTelling) ? phrases : [run];
}

/** Best first. One syllable before a particle may be no word at all: 사과 is not 사 with 과. */
function spellingsOf(phrase: string): Spellings {
  const bare = phrase.replace(KOREAN_PARTICLE, '');
  if (bare === phrase || !isTelling(bare)) return [phrase];
  return bare.length > 1 ? [bare] : [phrase, bare];
}

function wordParts(word: string, isLast: boolean): QueryWord[] {
  const halves = halvesOf(word);
  if (halves.length === 0) return [{ forms: [word], isLast }];
  return halves.map((half, at) => ({ forms: [word, half], isLast: isLast && at === halves.length - 1 }));
}

export const clipQuery = (text: string): string =>
  text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, MAX_QUERY_LENGTH)
    .replace(/\p{Cs}/gu, '');

export function parseQuery(text: string): QueryPart[] {
  const tokens = [...tokensOf(clipQuery(text).normalize('NFKC').replace(CLITIC, ' '))];
  return tokens
    .flatMap(([token, run], at): QueryPart[] => {
      if (!run) return wordParts(token.slice(0, MAX_WORD_LENGTH), at === tokens.length - 1);
      if (tokens.length > 1 && run.replace(KOREAN_PARTICLE, '') === '') return [];
      return phrasesOf(run)
        .filter(isTelling)
        .map((phrase) => ({ spellings: spellingsOf(phrase) }));
    })
    .slice(0, MAX_PARTS);
}
