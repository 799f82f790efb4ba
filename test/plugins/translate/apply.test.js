import { expect, test } from 'vitest';
import { page } from '../../support/site.js';
import { COPY, ORIGINAL, TRANSLATION, revised, workbench } from './support.js';

const ENGLISH =
  '## Loaves\n\nWe bake at 5 in the morning.\n\n```sh\nknead\n```\n\nSee the [prices](prices.md).\n';
const FRENCH =
  '## Miches\n\nNous cuisons\nà 5 heures du matin.\n\n```sh\nknead\n```\n\nVoir les [prix](prices.md).\n';
const codesOf = ({ refusals }) => refusals.map(({ code }) => code);

test.each([
  ['a first paragraph', 'One 1.\n', 'Un 1.\n', 'New.\n\nOne 1.\n', 'Neuf.\n\nUn 1.\n'],
  ['a last one, with no line end', 'One 1.', 'Un 1.', 'One 1.\n\nNew.\n', 'Un 1.\n\nNeuf.'],
  ['the only one', '', '', 'New.\n', 'Neuf.\n'],
  [
    'an item, with the bullets of its list',
    'A:\n\n- b 1\n',
    'A :\n\n* b 1\n',
    'A:\n\n- New.\n- b 1\n',
    'A :\n\n* Neuf.\n* b 1\n',
  ],
  [
    'a nested item',
    '- a 1\n- b 2\n',
    '- à 1\n- é 2\n',
    '- a 1\n  - New.\n- b 2\n',
    '- à 1\n  - Neuf.\n- é 2\n',
  ],
  ['a paragraph of a quote', '> a 1\n', '> à 1\n', '> a 1\n>\n> New.\n', '> à 1\n>\n> Neuf.\n'],
  ['a row', 'a|b\n-|-\nc|1\n', 'à|é\n-|-\nç|1\n', 'a|b\n-|-\nc|1\nNew.|2\n', 'à|é\n-|-\nç|1\nNeuf.|2\n'],
  ['a column', 'a|b\n-|-\nc|1\n', 'à|é\n-|-\nç|1\n', 'a|b|New.\n-|-|-\nc|1|2\n', 'à|é|Neuf.\n-|-|-\nç|1|2\n'],
  ['a callout', 'a 1\n', 'à 1\n', 'a 1\n\n::: tip\nNew.\n:::\n', 'à 1\n\n::: tip\nNeuf.\n:::\n'],
  ['an alert', 'a 1\n', 'à 1\n', 'a 1\n\n> [!NOTE]\n> New.\n', 'à 1\n\n> [!NOTE]\n> Neuf.\n'],
  ['an image', 'a 1\n', 'à 1\n', 'a 1\n\n![New.](a.png)\n', 'à 1\n\n![Neuf.](a.png)\n'],
  [
    'text in HTML',
    '<ul>\n<li>a</li>\n</ul>\n',
    '<ul>\n<li>à</li>\n</ul>\n',
    '<ul>\n<li>New.</li>\n<li>a</li>\n</ul>\n',
    '<ul>\n<li>Neuf.</li>\n<li>à</li>\n</ul>\n',
  ],
  [
    'a header',
    page('Title: A', 'b 1'),
    page('title: À', 'é 1'),
    page('Title: A\nDescription: New.', 'b 1'),
    page('title: À\nDescription: Neuf.', 'é 1'),
  ],
])('the original gains %s', async (_, before, translation, after, expected) => {
  const bench = await revised(before, translation, after);
  expect(bench.translate({ 'New.': 'Neuf.' })).toMatchObject({ refusals: [], written: [{ stamped: true }] });
  expect(bench.text()).toBe(expected);
  expect(bench.read(COPY)).toBe(after);
  expect((await bench.reload()).summary()).toMatchObject({ state: 'done', wordsLeft: 0 });
});

test('each unit that is done patches the copy, and the last one stamps the page', async () => {
  const after = ENGLISH.replace('Loaves', 'Our loaves').replace('morning', 'evening');
  const bench = await revised(ENGLISH, FRENCH, after);
  const [stamp] = /source_hash.*/.exec(bench.read());
  expect(bench.summary()).toMatchObject({ state: 'outdated', wordsLeft: 9 });
  bench.translate({ 'Our loaves': 'Nos miches' });
  expect(bench.read(COPY)).toBe(ENGLISH.replace('Loaves', 'Our loaves'));
  expect([bench.read().includes(stamp), bench.summary().wordsLeft]).toEqual([true, 7]);
  bench.act('We bake at 5 in the evening.', { action: 'keep' });
  expect([bench.read().includes(stamp), bench.summary().state]).toEqual([false, 'done']);
  expect(bench.text()).toBe(FRENCH.replace('Miches', 'Nos miches'));
  expect(bench.has(`${COPY}.json`)).toBe(false);
});

test('a change that was accepted and then undone in the original is to be undone too', async () => {
  const bench = await revised(
    ENGLISH,
    FRENCH,
    ENGLISH.replace('Loaves', 'Rolls').replace('morning', 'evening'),
  );
  bench.translate({ Rolls: 'Petits pains' });
  await bench.reload({ [ORIGINAL]: ENGLISH });
  expect(bench.open()).toMatchObject([{ before: 'Rolls', source: 'Loaves', translation: 'Petits pains' }]);
});

test('code is replaced where the translation has the old, and shown where it has its own', async () => {
  const after = ENGLISH.replace('knead', 'knead --twice').replace('Loaves', 'Rolls');
  const copied = await revised(ENGLISH, FRENCH, after);
  copied.translate({ Rolls: 'Pains' });
  expect([copied.text(), copied.open()]).toEqual([
    FRENCH.replace('knead', 'knead --twice').replace('Miches', 'Pains'),
    [],
  ]);

  const own = await revised(ENGLISH, FRENCH.replace('knead', 'knead # pétrir'), after);
  own.translate({ Rolls: 'Pains' });
  expect(own.open()).toMatchObject([
    { kind: 'code', state: 'changed', translation: '```sh\nknead # pétrir\n```' },
  ]);
});

test("a heading's level and an image's address follow the original", async () => {
  const bench = await revised(
    '# A\n\n![B](1.png)\n\nC',
    '# À\n\n![É](1.png)\n\nÇ',
    '## A\n\n![B](2.png)\n\nD',
  );
  bench.translate({ D: 'Dé' });
  expect(bench.text()).toBe('## À\n\n![É](2.png)\n\nDé');
});

test('a removed paragraph goes with the last unit, and until then suggests itself where it moved', async () => {
  const [moved, french] = ['We bake at 5 in the morning.', 'Nous cuisons à 5 heures du matin.'];
  const bench = await revised(
    ENGLISH,
    FRENCH,
    `${ENGLISH.replace(`${moved}\n\n`, '').replace('Loaves', 'Rolls')}\n${moved}\n`,
  );
  bench.translate({ Rolls: 'Pains' });
  const [removed, added] = bench.open();
  expect([removed.state, added.state]).toEqual(['removed', 'added']);
  expect(bench.engine.suggestions('fr', added)).toEqual([
    { text: french, origin: 'site', from: TRANSLATION },
  ]);
  bench.engine.apply('fr', [{ document: 'page:a', unit: added.id, action: 'translate', text: french }]);
  expect(bench.text()).toBe(
    `## Pains\n\n\`\`\`sh\nknead\n\`\`\`\n\nVoir les [prix](prices.md).\n\n${french}\n`,
  );
});

test('equal paragraphs keep their own translations', async () => {
  const bench = await revised(
    '# A 1\nYes.\n# B 2\nYes.',
    '# À 1\nOui.\n# É 2\nSi.',
    '# A 1\nYes.\n# B 2\nYes!',
  );
  expect(bench.open()).toMatchObject([{ translation: 'Si.', heading: 'B 2', line: 7 }]);
});

test('the other cells of a new row stand in English, and stay open', async () => {
  const bench = await revised('a|b\n-|-\n', 'à|é\n-|-\n', 'a|b\n-|-\nRye|Dark\n');
  bench.translate({ Rye: 'Seigle' });
  expect(bench.text()).toBe('à|é\n-|-\nSeigle|Dark\n');
  expect((await bench.reload()).open()).toMatchObject([
    { state: 'added', source: 'Dark', translation: null },
  ]);
  expect(bench.summary()).toMatchObject({ state: 'outdated', wordsLeft: 1 });
});

test("a new page is a draft with the original's structure, and a name may stay as it is", async () => {
  const bench = await workbench({
    [ORIGINAL]: page('Title: Bread\nAliases: [old]', `# Paris\n\n${ENGLISH}`),
  });
  expect(bench.translate({ Bread: 'Pain', Paris: 'Paris' }).written).toMatchObject([
    { created: true, stamped: false },
  ]);
  expect(bench.text()).toBe(page('Title: Pain\npid: a\nDraft: true', `# Paris\n\n${ENGLISH}`));
  expect(bench.open().map(({ source }) => source)).toEqual([
    'Loaves',
    'We bake at 5 in the morning.',
    'See the [prices](prices.md).',
  ]);
  bench.translate({
    Loaves: 'x',
    'We bake at 5 in the morning.': 'y',
    'See the [prices](prices.md).': '[z](prices.md)',
  });
  expect(bench.document().units.every(({ state, certain }) => state === 'done' && certain)).toBe(true);
  bench.engine.publish('fr', 'page:a');
  expect((await bench.reload()).summary().state).toBe('done');
});

test("a page that still has the original's text is not done, unless a person keeps it", async () => {
  const bench = await revised('Kubernetes', 'Kubernetes');
  expect(bench.summary()).toMatchObject({ state: 'missing', wordsLeft: 1 });
  bench.translate({ Kubernetes: 'Kubernetes' });
  expect(bench.summary().state).toBe('missing');
  bench.act('Kubernetes', { action: 'keep' });
  expect((await bench.reload()).summary().state).toBe('done');
});

test('with an old stamp and no copy, each unit is to be checked once', async () => {
  const bench = await workbench({
    [ORIGINAL]: 'One 1.\n\nTwo 2.',
    [TRANSLATION]: page('source_hash: old', 'Un 1.\n\nDeux 2.'),
  });
  bench.act('One 1.', { action: 'keep' });
  expect((await bench.reload()).open()).toMatchObject([
    { state: 'changed', before: null, translation: 'Deux 2.' },
  ]);
  bench.act('Two 2.', { action: 'keep' });
  expect(bench.summary().state).toBe('done');
});

test("and code that is not the original's is shown, but not replaced", async () => {
  const bench = await workbench({
    [ORIGINAL]: 'One 1.\n\n    make all',
    [TRANSLATION]: page('source_hash: old', 'Un 1.\n\n    make'),
  });
  bench.act('One 1.', { action: 'keep' });
  expect((await bench.reload()).open()).toMatchObject([
    { kind: 'code', source: '    make all', translation: '    make' },
  ]);
});

test('a paragraph that was added by hand is neither doubled nor overwritten until it is paired', async () => {
  const added = 'Our [shop](shop.md) opens at 7.';
  const bench = await revised(ENGLISH, FRENCH, `${ENGLISH}\n${added}\n`);
  await bench.reload({ [TRANSLATION]: `${bench.read()}\nLa [boutique](shop.md) ouvre à 7 h.\n` });
  expect(codesOf(bench.translate({ [added]: '[Ouvert](shop.md) à 7 h.' }))).toEqual(['pair-uncertain']);
  bench.act(added, { action: 'pair', passage: bench.unit(added).passage });
  bench.translate({ [added]: '[Ouvert](shop.md) à 7 h.' });
  expect(bench.text()).toBe(`${FRENCH}\n[Ouvert](shop.md) à 7 h.\n`);
});

test('a pair can be moved, also against the order, and stays so', async () => {
  const bench = await revised('Red.\n\nBlue.', 'Bleu.\n\nRouge.', 'Dark red.\n\nBlue.');
  const [blue, red] = bench.document().passages;
  bench.act('Dark red.', { action: 'pair', passage: red.id });
  bench.act('Blue.', { action: 'pair', passage: blue.id });
  bench.translate({ 'Dark red.': 'Rouge foncé.' });
  expect(bench.text()).toBe('Bleu.\n\nRouge foncé.');
  expect((await bench.reload()).document().units.map(({ translation }) => translation)).toEqual([
    'Rouge foncé.',
    'Bleu.',
  ]);
});

test('a paragraph that the translator split is uncertain', async () => {
  const first = 'We bake every loaf by hand, in an oven that is older than the town hall.';
  const second = 'The flour comes from a mill just down the river, and the salt from the coast.';
  const bench = await revised(
    `# Bread\n\n${first} ${second}`,
    '# Pain\n\nNous cuisons chaque miche à la main, dans un four plus vieux que la mairie.\n\nLa farine vient du moulin au bord de la rivière, et le sel vient de la côte.',
  );
  expect(bench.document().units.map(({ certain }) => certain)).toEqual([true, false]);
});

test('a change is refused by file and line if either side changed meanwhile, and the rest is taken', async () => {
  const after = ENGLISH.replace('Loaves', 'Rolls').replace('morning', 'evening').replace('See', 'Read');
  const bench = await revised(ENGLISH, FRENCH, after);
  const changes = bench.open().map(({ source }) =>
    bench.change(source, {
      action: 'translate',
      text: source.toUpperCase().replace('PRICES.MD', 'prices.md'),
    }),
  );
  await bench.reload({
    [ORIGINAL]: after.replace('evening', 'night'),
    [TRANSLATION]: bench.read().replace('Miches', 'Pains'),
  });
  expect(bench.engine.apply('fr', [...changes, { ...changes[0], document: 'page:../x' }])).toMatchObject({
    applied: 1,
    refusals: [
      { code: 'translation-changed', file: TRANSLATION, line: 4 },
      { code: 'source-changed', file: TRANSLATION, line: 6 },
      { code: 'document-unknown' },
    ],
  });
  expect(bench.text()).toBe(
    FRENCH.replace('Miches', 'Pains').replace('Voir les [prix]', 'READ THE [PRICES]'),
  );
});

test('a dry run and another version write nothing', async () => {
  const bench = await revised('A 1', 'À 1', 'B 1');
  expect(bench.translate({ 'B 1': 'É 1' }, { dryRun: true })).toMatchObject({
    applied: 1,
    written: [{ stamped: true }],
  });
  expect(codesOf(bench.translate({ 'B 1': 'É 1' }, { versions: { 'page:a': 'other' } }))).toEqual([
    'version-changed',
  ]);
  expect([bench.text(), bench.read(COPY)]).toEqual(['À 1', 'A 1']);
});

test('a new page does not take the place of another', async () => {
  const bench = await workbench({ [ORIGINAL]: page('pid: a', 'A'), [TRANSLATION]: page('pid: other', 'B') });
  expect(bench.translate({ A: 'À' }).refusals).toMatchObject([{ message: 'Another page has its place.' }]);
  expect([bench.read(), bench.has(COPY)]).toEqual([page('pid: other', 'B'), false]);
});

test('a letter that the code page lacks costs only its unit', async () => {
  const bench = await revised('One 1\n\nTwo 2', Buffer.from('Été 1\n\nDeux 2', 'latin1'), 'One 1!\n\nTwo 2!');
  expect(bench.translate({ 'One 1!': '語 1', 'Two 2!': 'Deux 2 !' })).toMatchObject({
    applied: 1,
    refusals: [{ line: 4, message: expect.stringContaining('Save it as UTF-8') }],
  });
});

const suggest = (bench, source, text) => bench.act(source, { action: 'suggest', text, provider: 'test' });

test("a machine's text waits beside a published page, for as long as its source stands", async () => {
  const bench = await revised('A 1', 'À 1', 'B 1');
  expect(suggest(bench, 'B 1', 'É 1')).toMatchObject({ applied: 0, waiting: 1 });
  expect((await bench.reload()).open()).toMatchObject([
    { translation: 'À 1', waiting: { text: 'É 1', from: 'test' } },
  ]);
  expect((await bench.reload({ [ORIGINAL]: 'C 1' })).open()).toMatchObject([{ waiting: null }]);
  bench.translate({ 'C 1': 'Ç 1' });
  expect(bench.has('content/.source/fr/suggestions.json')).toBe(false);
});

test("in a draft it is marked until a person keeps it, and replaces only a machine's", async () => {
  const bench = await workbench({ [ORIGINAL]: 'One 1\n\nTwo 2' });
  suggest(bench, 'One 1', 'Un 1');
  bench.translate({ 'Two 2': 'Deux 2' });
  expect(bench.document().units.map(({ waiting }) => waiting?.text)).toEqual(['Un 1', undefined]);
  await bench.reload({ [ORIGINAL]: 'One 1!\n\nTwo 2!' });
  suggest(bench, 'One 1!', 'Un 1 !');
  suggest(bench, 'Two 2!', 'Deux 2 !');
  expect(bench.text()).toContain('Un 1 !\n\nDeux 2');
  bench.act('One 1!', { action: 'keep' });
  expect(bench.document().units.map(({ waiting }) => waiting?.text)).toEqual([undefined, 'Deux 2 !']);
});

test.each([
  ['Mentions légales', 'done'],
  ['Legal notice', 'missing'],
])("a page that keeps the original's text, under the title %s, is %s", async (title, state) => {
  const bench = await workbench({ [ORIGINAL]: page('Title: Legal notice', 'Mill Lane 3, Leeds') });
  bench.translate({ 'Legal notice': title, 'Mill Lane 3, Leeds': 'Mill Lane 3, Leeds' });
  (await bench.reload()).engine.publish('fr', 'page:a');
  expect((await bench.reload()).summary().state).toBe(state);
});
