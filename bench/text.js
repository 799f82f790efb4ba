// Seeded text in five scripts. Words follow Zipf's law, as real ones do, which matters to the search index.

/** Returns numbers from 0 up to 1 (a linear congruential generator). */
export function seeded(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const SYLLABLES = {
  en: 'ta ing er con de pro ly re on al ment st ri mo ve ca na ble or un',
  fr: 'ré té ou an ion le eu mè cha que de pa ri on ai su vo ça ment é',
  de: 'ge sch ung ein ber ver en lich über st au keit zu an rä ßen ie ko ma wi',
  ru: 'по ра ни ко ст ва ли то на ре до ми за ов те лю чи ба ский ть',
  ja: '日本 会 社 時間 学 生 の に を する 電 話 東京 こと 新 聞 山 カメラ 道 です',
};
export const LANGUAGES = Object.keys(SYLLABLES);
const VOCABULARY = 20_000;

export function writer(language, seed) {
  const random = seeded(seed);
  const syllables = SYLLABLES[language].split(' ');
  const upTo = (count) => Math.floor(random() * count);
  const vocabulary = Array.from({ length: VOCABULARY }, () =>
    Array.from({ length: 2 + upTo(3) }, () => syllables[upTo(20)]).join(''),
  );
  const word = () => vocabulary[Math.floor(VOCABULARY ** random()) - 1];
  const [space, stop] = language === 'ja' ? ['', '。'] : [' ', '. '];
  const words = (count) => Array.from({ length: count }, word).join(space);
  const sentences = (count) => Array.from({ length: count }, () => words(6 + upTo(8)) + stop).join('');

  function section(link) {
    const list = Array.from({ length: 3 }, () => `- ${words(5)}\n`).join('');
    const first = `${sentences(3)}*${words(2)}* ${sentences(1)}[${words(2)}](${link}) ${sentences(1)}`;
    const extra = random() < 0.5 ? list : `> ${sentences(1)}\`${word()}\`\n`;
    return `## ${words(3)}\n\n${first.trim()}\n\n${sentences(2)}**${words(2)}** ${sentences(1).trim()}\n\n${extra}\n`;
  }

  return {
    vocabulary,
    words,
    body(bytes, link) {
      let text = '';
      while (Buffer.byteLength(text) < bytes - 600) text += section(link);
      return text;
    },
  };
}
