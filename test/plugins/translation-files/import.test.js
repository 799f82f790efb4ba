import { po } from 'gettext-parser';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../../support/cli.js';
import { page } from '../../support/site.js';
import { translatedSite } from '../../support/translating.js';
import { EN, ENGLISH, FR, UPDATED, bakery, finishPo, staleBakery, unstamped } from './bakery.js';

/** Finishes the entries for which `translate` has a text. */
function answer(text, translate) {
  const table = po.parse(text);
  for (const message of Object.values(table.translations).flatMap(Object.values)) {
    const target = message.msgid && translate(message);
    if (target) Object.assign(message, { msgstr: [target], comments: { ...message.comments, flag: '' } });
  }
  return po.compile(table);
}

async function stateOf(site, file) {
  const { pages } = JSON.parse((await site.ok('status', '--json')).out);
  return pages.find((row) => row.file === file).state;
}

test.each(['fr.po', 'fr.xlf'])(
  'an untouched %s changes no byte, whatever state the pages are in',
  async (name) => {
    const site = await staleBakery({
      'content/en/new.md': page('Title: New', 'Closed on Tuesdays.'),
      'content/en/old.md': page('Title: Old', 'Never *stamped*.'),
      'content/fr/old.md': '\uFEFF---\r\nTitle: Vieux\r\n---\r\nJamais\r\n*tamponné*.\r\n',
      'language/en.yml': 'by: "By "\n',
      'language/fr.yml': 'by: "Par "\n',
    });
    const before = site.snapshot();
    expect(await site.export(name, '--all')).toContain('tamponné');
    await site.ok('import', name);
    expect(site.snapshot()).toEqual(before);
  },
);

test.each(['fr.po', 'fr.xlf'])('%s does not tell where Picoglot is installed', async (name) => {
  const site = await bakery({ 'content/en/tags.md': page('Title: Tags') });
  const text = await site.export(name, '--all');
  expect(text).toContain('suggestion: themes/default/lang/fr.yaml');
  expect(text).not.toContain(REPOSITORY);
});

test('--dry-run tells and writes nothing; the import stamps; a second one has nothing to do', async () => {
  const site = await staleBakery();
  site.write({ 'back.po': finishPo(await site.export('fr.po')) });
  const before = site.snapshot();
  expect((await site.ok('import', 'back.po', '--dry-run')).out).toBe(
    `Would update ${FR}, now current\nWould import 2 units.\n`,
  );
  expect(site.snapshot()).toEqual(before);
  await site.ok('import', 'back.po');
  expect([unstamped(site.read(FR)), await stateOf(site, FR)]).toEqual([UPDATED, 'done']);
  expect((await site.ok('import', 'back.po')).out).toBe('Imported 0 units; 2 unchanged.\n');
});

test('a translation that is confirmed as it is settles its unit', async () => {
  const site = await bakery();
  site.edit(EN, 'Closed', 'Shut');
  const before = unstamped(site.read(FR));
  site.write({ 'back.po': (await site.export('fr.po')).replace('#, fuzzy\n', '') });
  await site.ok('import', 'back.po');
  expect([unstamped(site.read(FR)), await stateOf(site, FR)]).toEqual([before, 'done']);
});

test.each([
  ['adds HTML', (site) => site.edit('back.po', 'mardi', '<img src=x>'), /adds the HTML/],
  ['adds a link', (site) => site.edit('back.po', 'mardi', '[mardi](https://example.org)'), /adds the link/],
  ['breaks its block', (site) => site.edit('back.po', 'mardi', 'mardi\\n\\n# Titre'), /break its block/],
  ['was edited since', (site) => site.edit(FR, 'Fermé', 'Relâche'), /changed/],
  ['has a newer original', (site) => site.edit(EN, 'Tuesdays', 'Fridays'), /changed/],
  [
    'has lost its basis',
    (site) => site.edit('back.po', /#\. picoglot-basis.*\n(?![^]*picoglot-basis)/, ''),
    /lost its/,
  ],
])('a unit that %s is refused by file and line, and the rest is imported', async (_, change, reason) => {
  const site = await staleBakery();
  site.write({ 'back.po': finishPo(await site.export('fr.po')) });
  change(site);
  const { code, err } = await site.run('import', 'back.po');
  expect(code).toBe(1);
  expect(err).toMatch(/^error: content\/fr\/bread\.md:\d+: .*\n {2}The entry is at back\.po:\d+\.\n$/);
  expect(err).toMatch(reason);
  expect(site.read(FR)).toMatch(/\*\*six\*\*[^]* le lundi\./);
  expect(await stateOf(site, FR)).toBe('outdated');
});

test.each([
  ['a path', (text) => text.replaceAll('page:bread', 'page:../../config/config')],
  ['a data file', (text) => text.replaceAll('page:bread', 'values:config/config.yml')],
  ['the original', (text) => text.replace('Language: fr', 'Language: en')],
  ['nothing', (text) => text.replace(/^msgctxt.*\n/gm, '')],
  ['a plural form of a paragraph', (text) => text.replace(/^(msgctxt ".*)"/gm, '$1 few"')],
])('an id cannot name %s', async (_, forge) => {
  const site = await staleBakery();
  site.write({ 'back.po': forge(finishPo(await site.export('fr.po'))) });
  const before = [site.snapshot(), site.read('config/config.yml')];
  expect(await site.run('import', 'back.po')).toMatchObject({
    code: 1,
    out: 'Imported 0 units; 2 refused.\n',
  });
  expect([site.snapshot(), site.read('config/config.yml')]).toEqual(before);
});

test("a new page is a draft with the original's structure, and can arrive in two parts", async () => {
  const site = await bakery({
    'content/en/cake.md': page('Title: Cake', '- Sweet\n- Soft\n\n```\nbake\n```\n\n> Eat it'),
  });
  const words = { Cake: 'Gâteau', Sweet: 'Sucré' };
  site.write({ 'back.po': answer(await site.export('fr.po'), ({ msgid }) => words[msgid]) });
  expect((await site.ok('import', 'back.po')).out).toContain('Created content/fr/cake.md');
  const rest = await site.export('fr.po');
  expect(rest.match(/^msgid ".+"/gm)).toEqual(['msgid "Soft"', 'msgid "Eat it"']);
  site.write({ 'back.po': answer(rest, ({ msgid }) => ({ Soft: 'Moelleux', 'Eat it': 'Mangez' })[msgid]) });
  await site.ok('import', 'back.po');
  expect(site.read('content/fr/cake.md')).toMatch(
    /Title: Gâteau\n[^]*- Sucré\n- Moelleux\n\n```\nbake\n```\n\n> Mangez\n$/,
  );
  expect(await stateOf(site, 'content/fr/cake.md')).toBe('draft');
});

test("strings get the language's plural forms, and YAML values keep their line breaks", async () => {
  const site = translatedSite({
    'config/config.yml': 'languages: [en, pl]\n',
    [EN]: ENGLISH,
    'language/en.yml': "loaves_one: '* loaf'\nloaves_other: '* loaves'\n",
    'content/_data/shop.yml': 'motto:\n  translations:\n    en: |\n      Fresh\n      daily\n',
  });
  await site.ok('export', '--lang', 'pl', '--out', 'pl.po');
  expect(site.read('pl.po')).toContain(
    '#: language/pl.yml\n#. Theme string "loaves"\n#. Plural form "few", as for 2, 3, 4, 22',
  );
  const forms = { one: '* bochenek', few: '* bochenki', many: '* bochenków', other: '* bochenka' };
  const finish =
    (known) =>
    ({ msgid, msgctxt }) =>
      msgid === 'Fresh\ndaily'
        ? 'Świeże\ncodziennie'
        : msgid.startsWith('* loa') && known[msgctxt.split(' ').at(-1)];

  site.write({ 'back.po': answer(site.read('pl.po'), finish({ one: forms.one })) });
  expect((await site.ok('import', 'back.po')).out).toContain('Imported 1 unit; 1 not marked as finished');
  site.write({ 'back.po': answer(site.read('pl.po'), finish(forms)) });
  await site.ok('import', 'back.po');
  expect(load(site.read('language/pl.yml'))).toEqual(
    Object.fromEntries(Object.entries(forms).map(([form, text]) => [`loaves_${form}`, text])),
  );
  expect(JSON.stringify(load(site.read('content/_data/shop.yml')))).toContain('"Świeże\\ncodziennie\\n"');
});
