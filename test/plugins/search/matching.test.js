import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitAtMatches } from '../../../plugins/search/browser/engine/marks.js';
import { open, page } from '../../support/site.js';

/** Gives a function from a query to the slugs found, best first. */
async function searchIn(code, bodies) {
  const files = Object.entries(bodies).map(([slug, body]) => [`content/${code}/${slug}.md`, body]);
  const { site } = await open({
    'config/config.yml': `site_title: Teahouse\nlanguages:\n  "${code}": Test\n`,
    ...Object.fromEntries(files),
  });
  const language = site.api('MultiLanguage').find(code);
  return (query) =>
    site
      .api('Search')
      .find(language, query)
      .map(({ slug }) => slug);
}

// The second word keeps prefixes out of it, and the second page typos.
test.each([
  ['ar', 'المكتبات', 'مكتبة'],
  ['ca', 'configuracions', 'configurar'],
  ['cs', 'knihami', 'kniha'],
  ['da', 'hestenes', 'hest'],
  ['de', 'Häusern', 'Haus'],
  ['el', 'ανθρώπων', 'άνθρωπος'],
  ['en', 'installing', 'installed'],
  ['en-GB', 'quickly', 'quick'],
  ['es', 'configuraciones', 'configuración'],
  ['eu', 'liburuak', 'liburu'],
  ['fi', 'taloissa', 'talo'],
  ['fr', 'chevaux', 'cheval'],
  ['hi', 'लड़कियों', 'लड़का'],
  ['hu', 'házakban', 'ház'],
  ['id', 'membaca', 'baca'],
  ['it', 'configurazioni', 'configurare'],
  ['lt', 'knygomis', 'knyga'],
  ['nb', 'hestene', 'hest'],
  ['ne', 'किताबहरू', 'किताब'],
  ['nl', 'boeken', 'boek'],
  ['pt-BR', 'configurações', 'configurar'],
  ['ro', 'orașului', 'oraș'],
  ['ru', 'книгами', 'книгу'],
  ['sr', 'књигама', 'knjiga'],
  ['sv', 'hästarna', 'häst'],
  ['ta', 'புத்தகங்கள்', 'புத்தகம்'],
  ['tr', 'kitapları', 'kitap'],
  ['uk', 'книгами', 'книга'],
])('%s stems %s and %s alike', async (code, written, asked) => {
  const find = await searchIn(code, { a: `${written} 7`, b: `${asked} 7`, c: 'other 7' });
  expect(find(`${asked} 7`)).toEqual(['a', 'b']);
});

test.each([
  ['fr', 'L’été à Nîmes', 'ete NIMES'],
  ['fr', 'un été', "l'été"],
  ['fr', 'e\u0301te\u0301', 'été'],
  ['fr', 'un œuf', 'oeuf'],
  ['de', 'Maß', 'MASS'],
  ['de', 'Tee\u00adkanne', 'teekanne'],
  ['tr', 'İzmir ılık', 'izmir ILIK'],
  ['tr', 'İzmir’de', 'IZMIR'],
  ['en', 'İzmir', 'izmir'],
  ['en', 'ＡＢＣ１', 'abc1'],
  ['en', 'constructor __proto__', 'proto constructor'],
  ['pl', 'Łódź', 'lodz'],
  ['vi', 'Đà Nẵng', 'da nang'],
  ['el', 'οδός', 'ΟΔΟΣ'],
  ['ru', 'ёж', 'еж'],
  ['ru', 'до\u0301м', 'дом'],
  ['ar', 'كَتَبَ أحمد', 'كتب احمد'],
  ['he', 'שָׁלוֹם', 'שלום'],
  ['fa', 'سال ۱۴۰۳', '1403'],
  ['fa', 'سال 1403', '۱۴۰۳'],
  ['ar', 'عام ٢٠٢٤', '۲۰۲۴'],
  ['hi', 'वर्ष २०२४', '2024'],
  ['th', 'เมื่อปี๒๕๖๗นี้', '2567'],
  ['th', 'เมื่อปี2567นี้', 'ปี๒๕๖๗'],
  ['my', '၂၀၂၄ခုနှစ်', '2024'],
  ['fa', 'نرم\u200cافزار', 'نرم افزار'],
  ['fa', 'نرم\u200cافزار', 'نرمافزار'],
  ['fa', 'نرم\u200cافزار', 'نرم\u200cاف'],
  ['fa', 'نرم افزار', 'نرم\u200cافزار'],
  ['fa', 'نرمافزار', 'نرم\u200cافزار'],
  ['ja', '𠮷野家に行く', '𠮷野'],
  ['ja', '週末は国立博物館に行きました。', '博物館'],
  ['ja', '週末は国立博物館に行きました。', '博物館の週末'],
  ['ja', '国立博\n物**館**です', '博物館'],
  ['ja', 'ｶﾞｲﾄﾞです', 'ガイド'],
  ['ja', '新しいiPhoneを買う', 'iphone'],
  ['ja', '子猫がいる', '猫'],
  ['zh', '我们周末去了国家博物馆。', '博物馆'],
  ['th', 'ฉันไปพิพิธภัณฑ์เมื่อวานนี้', 'พิพิธภัณฑ์'],
  ['th', 'ฉันดื่มน้ำชา', 'น้ำ'],
  ['ko', '국립박물관에 갔다', '박물관을'],
  ['ko', '책이 좋다', '책을'],
  ['en', 'We visited the 博物館 today', '博物館'],
])('in %s, "%s" is found by "%s"', async (code, text, query) => {
  expect((await searchIn(code, { a: text, b: 'other' }))(query)).toEqual(['a']);
});

test.each([
  ['be', 'мой', 'мои'],
  ['mr', 'कुल', 'कल'],
  ['ja', 'かき', 'かぎ'],
  ['th', 'ข้าว', 'ข่าว'],
  ['zh', '物馆博', '博物馆'],
  ['ja', 'カメ。メラ', 'カメラ'],
  ['fa', 'نرم تن', 'نرم\u200cافزار'],
  ['de', 'Auf\u200clage', 'lage'],
  ['fa', '۲۰۲۴', '2025'],
  ['en', 'cat', 'cut'],
  ['en', '2024', '2025'],
  ['en', 'kettle', '!!!'],
])('in %s, "%s" is not found by "%s"', async (code, text, query) => {
  const find = await searchIn(code, { a: text });
  expect([find(text), find(query)]).toEqual([['a'], []]);
});

test('the digits of every script are 0 to 9', async () => {
  const written = Intl.supportedValuesOf('numberingSystem')
    .map((numberingSystem) => (1234567890).toLocaleString('en', { numberingSystem, useGrouping: false }))
    .filter((digits) => /^\p{Nd}+$/u.test(digits));
  const find = await searchIn('en', { a: '1234567890' });
  expect(written.length).toBeGreaterThan(50);
  expect(written.filter((digits) => find(digits).length === 0)).toEqual([]);
});

test('a Korean word that ends like a particle is taken whole first', async () => {
  expect((await searchIn('ko', { a: '사과를 먹다', b: '사람' }))('사과')).toEqual(['a']);
});

test('every word must be there, and only the last may be unfinished', async () => {
  const find = await searchIn('en', { a: 'kettle installation', b: 'kettle' });
  expect(find('installation kettle')).toEqual(['a']);
  for (let length = 2; length <= 12; length++)
    expect(find(`kettle ${'installation'.slice(0, length)}`)).toEqual(['a']);
  expect(find('ket installation')).toEqual([]);
});

test('typos are forgiven, but only where the word itself is nowhere', async () => {
  const find = await searchIn('en', { a: 'kettle temperature', b: 'settle' });
  for (const typo of ['ketle', 'ketlte', 'kettlle', 'tenperatore']) expect(find(typo)).toEqual(['a']);
  expect(find('settle')).toEqual(['b']);
});

test('a title ranks above any amount of text, and a word above its completions', async () => {
  const find = await searchIn('en', {
    a: page('Title: Other', `tea ${'and more words here '.repeat(5)}`),
    b: page('Title: Other', 'tea tea tea tea tea tea'),
    c: page('Title: A very long title that has tea somewhere in it', 'nothing'),
    d: page('Title: Other', `teapot ${'and more words here '.repeat(5)}`),
  });
  expect(find('tea')).toEqual(['c', 'b', 'a', 'd']);
});

test('a word that is on most pages is still required', async () => {
  const bodies = Object.fromEntries(Array.from({ length: 250 }, (_, n) => [`p${n}`, 'common']));
  const find = await searchIn('en', { ...bodies, a: 'common rare', b: 'rare' });
  expect(find('common rare')).toEqual(['a']);
});

test('only what a reader sees is indexed', async () => {
  const body = [
    '[label](%base_url%/target "tooltip") ![picture](photo.png) [cited][reference] https://example.org/bare',
    '<span class="classname" title="a > attribute">inner</span> <!-- comment --> caf&eacute; `snippet`',
    '<script>scripted()</script>\n\n<style>.styled {}</style>\n',
    '%meta.flavour% %site_title% %assets_url%/folder %theme_url%\n',
    '## Heading {#anchor}\n\n| left | right |\n|---|---|\n| cell | next |\n\n[reference]: /hidden',
  ].join('\n');
  const find = await searchIn('en', { a: page('Title: T\nflavour: smoky\nDescription: summary', body) });
  const found = (words) => words.split(' ').filter((word) => find(word).length > 0);
  const seen = 'label cited inner cafe snippet smoky teahouse heading cell next summary';
  expect(found(seen)).toEqual(seen.split(' '));
  expect(
    found('base url target tooltip photo reference example bare span classname attribute comment eacute'),
  ).toEqual([]);
  expect(found('scripted styled meta flavour assets folder theme anchor hidden')).toEqual([]);
});

test('hidden, draft, private and error pages are never found', async () => {
  const find = await searchIn('en', {
    a: 'tea',
    hidden: page('Hidden: true', 'tea'),
    draft: page('Draft: true', 'tea'),
    _private: 'tea',
    '_folder/a': 'tea',
    404: 'tea',
  });
  expect(find('tea')).toEqual(['a']);
});

test('a long page without a space is indexed to its end', async () => {
  const find = await searchIn('ja', { a: `${'週末は公園に行きました'.repeat(20_000)}博物館` });
  expect(find('博物館')).toEqual(['a']);
});

const mixed = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'aé ßİ猫のをｶﾞ책을과น้ำ’\u3099\u00ad'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  ),
  maxLength: 30,
});

test('no query throws', async () => {
  const find = await searchIn('tr', { a: 'aé 猫の 책을 น้ำ' });
  fc.assert(fc.property(mixed, (query) => find(query).every((slug) => slug === 'a')));
  expect(find('aé '.repeat(50_000))).toEqual(['a']);
});

test('marking keeps the text as it is', () => {
  const wanted = {
    hasWord: (word) => word.includes('a'),
    phrases: ['ガ', '猫', '猫の', 'น้ำ'.normalize('NFKC')],
  };
  fc.assert(fc.property(mixed, (text) => splitAtMatches(text, wanted).join('') === text));
  expect(splitAtMatches('ｷｶﾞｷ 子猫の a', wanted)).toEqual(['ｷ', 'ｶﾞ', 'ｷ 子', '猫の', ' ', 'a', '']);
});
