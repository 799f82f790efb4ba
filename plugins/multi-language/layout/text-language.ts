// A rough look at a text, for the one case in which nothing else names the language of a site's own pages.

/** Letters that tell a language, the more specific first. */
const LETTERS: Record<string, RegExp> = {
  ja: /[\p{Script=Hiragana}\p{Script=Katakana}]/gu,
  ko: /\p{Script=Hangul}/gu,
  zh: /\p{Script=Han}/gu,
  uk: /[іїєґ]\p{Script=Cyrillic}*/gu,
  ru: /\p{Script=Cyrillic}/gu,
  fa: /[پچژگکی]\p{Script=Arabic}*/gu,
  ar: /\p{Script=Arabic}/gu,
  he: /\p{Script=Hebrew}/gu,
  el: /\p{Script=Greek}/gu,
  th: /\p{Script=Thai}/gu,
  hi: /\p{Script=Devanagari}/gu,
};

const WORDS: Record<string, string> = {
  en: 'the and of to with that this are you for',
  fr: 'le les des est une et pour dans vous sont',
  de: 'der die das und ist nicht mit für ein sie',
  es: 'el los las y es por con del una para',
  pt: 'os não uma é com para do da em são',
  it: 'il di che è per non gli della sono con',
  nl: 'het een van en niet zijn voor met dat je',
  pl: 'się nie na jest że do jak oraz dla przez',
  tr: 've bir bu için ile olarak daha çok gibi olan',
  id: 'yang dan untuk dengan ini dari tidak pada adalah itu',
};

/** Nothing where the text does not say it clearly. */
export function languageOfText(markdown: string): string | undefined {
  const text = markdown.replace(/```[^]*?```|`[^`]*`|<[^<>]*>|\]\([^)]*\)/g, ' ').toLowerCase();
  const letters = text.match(/\p{L}/gu)?.length ?? 0;
  for (const [code, pattern] of Object.entries(LETTERS))
    if ((text.match(pattern)?.join('').length ?? 0) > letters * 0.1) return code;
  const words = text.match(/\p{L}+/gu) ?? [];
  const [best, second] = Object.entries(WORDS)
    .map(([code, list]) => ({ code, hits: words.filter((word) => ` ${list} `.includes(` ${word} `)).length }))
    .sort((a, b) => b.hits - a.hits);
  return best && best.hits >= 3 && best.hits > 1.5 * (second?.hits ?? 0) ? best.code : undefined;
}
