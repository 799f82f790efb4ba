import { expect, test } from 'vitest';
import { valueHash } from '../../../plugins/translate/tracking/hash.js';
import { cli } from '../../support/cli.js';
import { EN_FR, themed } from '../../support/site.js';
import { workbench } from './support.js';

const SITE = { ...themed('', EN_FR), 'content/en/a.md': '' };
const ENGLISH = 'hi: Hello {name}\ncats_one: one cat\ncats_other: "* cats"\n';
const strings = (files) => workbench({ ...SITE, 'themes/probe/lang/en.yaml': ENGLISH, ...files }, 'strings');

test("strings are written to the site's own file, with the language's plural forms", async () => {
  const bench = await strings();
  expect(bench.unit('* cats').plural).toMatchObject({
    forms: ['one', 'many', 'other'],
    source: { one: 'one cat' },
  });
  bench.translate({
    'Hello {name}': '{name} : salut',
    '* cats': { one: 'un chat', two: 'x', other: '* chats' },
  });
  expect(bench.read('language/fr.yml')).toBe(
    'hi: "{name} : salut"\ncats_one: un chat\ncats_other: "* chats"\n',
  );
  expect(bench.document().units.filter(({ heading }) => ['hi', 'cats'].includes(heading))).toMatchObject([
    { state: 'done' },
    { state: 'done' },
  ]);
  expect((await bench.reload()).site.api('Strings').text('fr', 'cats', { count: 2 })).toBe('2 chats');
});

test('a stamped string is outdated when its original changes', async () => {
  const bench = await strings({ 'language/fr.yaml': '# À relire\nhi: >-\n  Salut\n  {name}\nother: x' });
  expect((await cli(bench.dir, ['translate', 'stamp', 'language'])).all).toContain(
    'Stamped language/fr.yaml',
  );
  await bench.reload({ 'themes/probe/lang/en.yaml': ENGLISH.replace('Hello', 'Welcome') });
  expect(bench.unit('Welcome {name}')).toMatchObject({
    state: 'changed',
    before: 'Hello {name}',
    translation: 'Salut {name}',
    line: 2,
  });
  expect(bench.summary().state).toBe('outdated');
  bench.translate({ 'Welcome {name}': 'Bienvenue {name}' });
  expect(bench.read('language/fr.yaml')).toBe('# À relire\nhi: "Bienvenue {name}"\nother: x');
  expect(bench.unit('Welcome {name}').state).toBe('done');
});

const FILE = 'content/_data/menu.yml';
const values = (text) => workbench({ ...SITE, [FILE]: text }, `values:${FILE}`);
const readValues = (bench) =>
  bench
    .read(FILE)
    .replace(/"\d{4}-[^"]*Z"/g, 'T')
    .replaceAll(valueHash('Bread'), 'H');
const LIST = 'a:\n  translations:\n    - language: default\n      text: Bread\n';
const STAMP = '      textOriginalHash: H\n      textTimestamp: T\n';

test.each([
  ['a: { translations: { default: Bread } }', 'a: { translations: { default: Bread, fr: Pain } }'],
  [
    'a:\n  translations:\n    en: Bread # c\nb: 1',
    'a:\n  translations:\n    en: Bread # c\n    fr: Pain\nb: 1',
  ],
  [`${LIST}b: 1`, `${LIST}    - language: fr\n      text: Pain\n${STAMP}b: 1`],
  [
    `${LIST}    - language: fr\n      text:\n      suggestion: x\n`,
    `${LIST}    - language: fr\n      text: Pain\n${STAMP}`,
  ],
  [
    'a: { translations: [{ language: en, text: Bread }] }',
    'a: { translations: [{ language: en, text: Bread }, { "language": "fr", "text": "Pain", "textOriginalHash": "H", "textTimestamp": T }] }',
  ],
])('the value %j gets its translation', async (before, after) => {
  const bench = await values(before);
  expect(bench.translate({ Bread: 'Pain' }).refusals).toEqual([]);
  expect([readValues(bench), bench.open()]).toEqual([after, []]);
});

test('a translation never takes the place of the original, which is the first entry', async () => {
  const bench = await values('a: { translations: { en: Bread } }');
  bench.translate({ Bread: 'Pain' });
  expect(bench.document().units).toMatchObject([{ source: 'Bread', translation: 'Pain' }]);
});

test('a value shows how its original changed', async () => {
  const bench = await values(`${LIST}    - { language: fr, text: Pain }\n`);
  await cli(bench.dir, ['translate', 'stamp', FILE]);
  await bench.reload({ [FILE]: bench.read(FILE).replace('Bread', 'Rye bread') });
  expect(bench.open()).toMatchObject([{ state: 'changed', before: 'Bread', source: 'Rye bread', line: 5 }]);
});

test("a machine's text is a suggestion, and waits where the form has no room for one", async () => {
  const bench = await values(`${LIST}b: { translations: { en: Rye } }\n`);
  const changes = ['Bread', 'Rye'].map((source) =>
    bench.change(source, { action: 'suggest', text: 'Pain', provider: 'test' }),
  );
  expect(bench.engine.apply('fr', changes)).toMatchObject({ applied: 1, waiting: 1 });
  expect(readValues(bench)).toContain(
    '- language: fr\n      suggestion: Pain\n      suggestionOriginalHash: H',
  );
  expect(bench.open().map(({ waiting }) => waiting.text)).toEqual(['Pain', 'Pain']);
});
