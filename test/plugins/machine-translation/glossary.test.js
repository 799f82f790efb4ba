import { expect, test } from 'vitest';
import { open, page } from '../../support/site.js';
import { ES, house, service } from './services.js';

const FILE = 'content/_data/glossary.yml';
const GLOSSARY = `keep: [Apple, C++, 東京]
terms:
  loaf: { en: loaves, es: [hogaza, pan], pt: pão }
  rye loaf: { es: centeno }
`;
const FILES = { 'config/config.yml': 'languages: [en, es, pt-BR]\n', [FILE]: GLOSSARY };

async function glossary(language, sourceLanguage = 'en') {
  const { site } = await open(house(FILES).dir, { drafts: true });
  return site.api('MachineTranslation').glossary({ sourceLanguage, language });
}

async function problems(files) {
  const { site } = await open(house(files).dir);
  return (await site.check()).filter(({ code }) => code.startsWith('glossary'));
}

test.each([
  ['One **Loaf**, two loaves', ['loaf']],
  ['A rye\nloaf', ['rye loaf']],
  ['Loafers eat an apple at Applebee', []],
  ['`loaf` and [this](loaf.md)', []],
  ['Appleは東京でC++を', ['Apple', '東京', 'C++']],
])('the terms in %j are %j', async (text, terms) => {
  expect((await glossary('es')).termsIn(text).map(({ term }) => term)).toEqual(terms);
});

test.each([
  ['Dos HOGAZAS de Apple', []],
  ['Un pan de apple', ['Apple']],
  ['Un bollo de Apple, [aquí](hogaza.md)', ['loaf']],
])('%j misses %j', async (translation, terms) => {
  expect((await glossary('es')).missedIn('A loaf from Apple', translation).map(({ term }) => term)).toEqual(
    terms,
  );
});

test('a region falls back on its language, and any language can be the original', async () => {
  expect((await glossary('pt-BR', 'es')).termsIn('Un pan')).toEqual([
    { term: 'hogaza', translation: 'pão', keep: false },
  ]);
});

test("check holds people's translations to it, by file and line", async () => {
  const found = await problems({
    ...FILES,
    'content/en/home.md': page('Title: House', 'Buy a loaf.\n\nApple sells no loaf today.'),
    [ES]: page('Title: Casa', 'Compra un pan.\n\nApple no vende hoy bollos.'),
  });
  expect(found).toMatchObject([
    { file: ES, line: 6, message: expect.stringContaining('"loaf" as "hogaza"') },
  ]);
});

test('its mistakes are told by line, and stop a run before anything is sent', async () => {
  const files = { [FILE]: 'keep:\n  - { a: b }\nterms:\n  loaf: pan\n  bun:\n    sp: bollo\n' };
  expect((await problems(files)).map(({ line }) => line).sort()).toEqual([2, 4, 6]);
  const { args, requests } = await service('deepl');
  expect([(await house(files).run(...args)).code, requests]).toEqual([1, []]);
});

test("a glossary.yml that holds a template's data is left alone", async () => {
  const files = { [FILE]: '- word: Loaf\n  meaning: Bread in one piece\n' };
  expect(await problems(files)).toEqual([]);
  expect((await house(files).ok(...(await service('deepl')).args)).err).toContain('it is not used');
});

const PAGE = { ...FILES, 'content/en/home.md': page('Title: Apple', 'Loaf of Apple, one Loaf, two loaves.') };

test('an engine never sees terms and words to keep', async () => {
  const [site, { args, requests }] = [house(PAGE), await service('deepl')];
  await site.ok(...args);
  expect(requests[0].body.text).toEqual(['<x id="1"/> of <x id="2"/>, one <x id="3"/>, two loaves.']);
  expect(site.read(ES)).toMatch(/Title: Apple\n[^]*Hogaza OF Apple, ONE hogaza, TWO LOAVES\./);
});

test('a chat model is told the terms, and a draft that ignores them is named', async () => {
  const [site, { args, requests }] = [house(PAGE), await service('openai')];
  const { err } = await site.ok(...args);
  const [system, user] = requests[0].body.messages.map(({ content }) => content);
  expect(system).toMatch(/\nloaf = hogaza$/);
  expect(user).toBe('Loaf of <x id="1"/>, one Loaf, two loaves.');
  expect(err).toMatch(/warning: .*home\.md:\d+: The glossary translates "loaf"/);
});
