import { expect } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { eventually, folder, open, page, write } from '../../support/site.js';
import { BAKERY, CONFIG, edit, stamped } from './editor.js';
import { focusOn, goTo, press, shows, visit } from './tabs.js';

const { test, newPage } = useBrowser();
const FRENCH = 'translate?language=fr&id=page:bread';
const FIRST = 'Nous cuisons à 5 h chaque jour.';

async function outdated(files) {
  const editor = await edit(await stamped(files));
  editor.change('content/en/bread.md', 'every day', 'every morning');
  editor.change('content/en/bread.md', 'Closed on', 'Shut on');
  return editor;
}

async function retype(tab, text) {
  await tab.keyboard.press('Control+A');
  await tab.keyboard.insertText(text);
}

async function enter(tab, text) {
  await retype(tab, text);
  await tab.keyboard.press('Control+Enter');
}

test.each([
  ['fr', 'ltr', FIRST, 'Nous cuisons à 5 h chaque matin.', 'Fermé le 25 décembre.'],
  ['ar', 'rtl', 'نخبز في الساعة 5 كل يوم.', 'نخبز في الساعة 5 كل صباح.', 'مغلق في 25 ديسمبر.'],
])('%s goes from outdated to done by keyboard', async (language, dir, old, renewed, kept) => {
  const editor = await outdated();
  const file = `content/${language}/bread.md`;
  const before = editor.read(file);
  const tab = await visit(await newPage(), editor, `?language=${language}`);
  await tab.getByRole('link', { name: 'Continue translating', exact: true }).press('Enter');
  await focusOn(tab, old);
  expect(
    await tab.locator(':focus').evaluate(({ lang, dir, spellcheck }) => [lang, dir, spellcheck]),
  ).toEqual([language, dir, true]);
  expect(await tab.locator('.active :is(del, ins)').allTextContents()).toEqual(['day', 'morning']);

  await enter(tab, renewed);
  await focusOn(tab, kept);
  await tab.keyboard.press('Control+Shift+Enter');
  await focusOn(tab, 'Next');
  await shows(tab, '.status', 'Done');
  const unstamped = (text) => text.replace(/sha256-\w+/, '');
  expect(unstamped(editor.read(file))).toBe(unstamped(before).replace(old, renewed));
  expect(editor.read(file)).not.toContain(/sha256-\w+/.exec(before)[0]);
  await tab.keyboard.press('Enter');
  await shows(tab, 'h1', 'Home');
});

test('a missing page is translated with suggestions and a glossary, and published', async () => {
  const editor = await edit(
    await stamped({
      'config/config.yml': `${CONFIG['config/config.yml']}machine_translation: { provider: loud }\n`,
      'plugins/loud.js': `export default { name: 'Loud', dependsOn: ['MachineTranslation'], onSiteLoaded(site) {
        site.api('MachineTranslation').addProvider('loud', { translate: async (texts) => texts.map((text) => text + '!') });
      } };`,
      'content/_data/glossary.yml': 'terms:\n  cake: { fr: gâteau }\n',
      'content/en/cake.md': page('Title: Sweets', 'Closed on 25 December.\n\nOrder a cake [here](order.md).'),
    }),
  );
  const tab = await visit(await newPage(), editor, 'translate?language=fr&id=page:cake');
  await tab.keyboard.press('Control+M');
  await shows(tab, '.suggestion', 'Sweets!');
  await tab.keyboard.press('Control+1');
  await focusOn(tab, 'Sweets!');
  await enter(tab, 'Douceurs');
  await shows(tab, '.suggestion', 'Fermé le 25 décembre.');
  await tab.keyboard.press('Control+1');
  await tab.keyboard.press('Control+Enter');

  await shows(tab, '.term', 'gâteau');
  await retype(tab, 'Commandez une tarte.');
  await shows(tab, '.problems', 'order.md');
  await shows(tab, '.term.missed', 'gâteau');
  await tab.keyboard.press('Control+Enter');
  await shows(tab, '.active .alert', 'order.md');
  expect(editor.read('content/fr/cake.md')).not.toContain('tarte');

  await enter(tab, 'Commandez un gâteau [ici](order.md).');
  await focusOn(tab, 'Publish');
  await tab.keyboard.press('Enter');
  await shows(tab, '.status', 'Done');
  expect(editor.read('content/fr/cake.md')).toMatch(
    /Douceurs[^]*Fermé le 25 décembre\.\n\nCommandez un gâteau/,
  );
  expect(editor.read('content/fr/cake.md')).not.toMatch(/draft/i);
});

test('an uncertain pair takes no text until it is confirmed or moved', async () => {
  const editor = await edit(
    await stamped({
      'content/en/bread.md': page('Title: Bread', 'We bake bread.\n\nWe sell cakes.\n\nWe pour coffee.'),
      'content/fr/bread.md': page('Title: Pain', 'Nous cuisons du pain.\n\nNous servons du café.'),
    }),
  );
  editor.change('content/en/bread.md', 'pour coffee', 'pour good coffee');
  const tab = await visit(await newPage(), editor, FRENCH);
  const field = tab.locator('.unit', { hasText: 'good' }).locator('textarea');
  await field.focus();
  expect(await field.isEditable()).toBe(false);
  await tab
    .locator('.pairing select')
    .selectOption(await tab.locator('option', { hasText: 'café' }).getAttribute('value'));
  await tab.keyboard.press('Control+Enter');
  await eventually(async () => expect(await field.isEditable()).toBe(true));
  await focusOn(tab, 'Nous servons du café.');
  await enter(tab, 'Nous servons du bon café.');
  await eventually(() =>
    expect(editor.read('content/fr/bread.md')).toContain(
      'Nous cuisons du pain.\n\nNous servons du bon café.',
    ),
  );
});

test('a removed paragraph and changed code follow the original when asked to', async () => {
  const code = '```sh\nbake --slow\n```';
  const editor = await edit(
    await stamped({
      'content/en/bread.md': page('Title: Bread', `## Old 1\n\nWe bake.\n\n${code}`),
      'content/fr/bread.md': page(
        'Title: Pain',
        `## Vieux 1\n\nNous cuisons.\n\n${code.replace('slow', 'lent')}`,
      ),
    }),
  );
  editor.change('content/en/bread.md', '## Old 1\n\n', '');
  editor.change('content/en/bread.md', 'slow', 'fast');
  const tab = await visit(await newPage(), editor, FRENCH);
  await focusOn(tab, 'Vieux 1');
  await tab.keyboard.press('Control+Enter');
  await tab.keyboard.press('Control+Enter');
  await shows(tab, '.status', 'Done');
  expect(editor.read('content/fr/bread.md')).toMatch(/---\nNous cuisons\.\n\n```sh\nbake --fast/);
});

test("a machine's text in a draft is work until a person has seen to it", async () => {
  const dir = folder(BAKERY);
  const engine = await (await open(dir, { drafts: true })).site.api('Translate').engine();
  const { id: document, units } = engine.document('fr', 'page:index');
  engine.apply(
    'fr',
    units.map(({ id }, at) => ({
      document,
      unit: id,
      action: 'suggest',
      provider: 'test',
      text: ['Accueil', 'Bienvenue.'][at],
    })),
  );
  const tab = await visit(await newPage(), await edit(dir), 'translate?language=fr&id=page:index');
  await shows(tab, '.status', 'To do: 2');
  await shows(tab, '.active .marks', 'Machine translation');
  await tab.keyboard.press('Control+Enter');
  await enter(tab, 'Bonjour.');
  await focusOn(tab, 'Publish');
});

test('a page without a stamp is marked as up to date', async () => {
  const editor = await edit(BAKERY);
  const tab = await visit(await newPage(), editor, FRENCH);
  await press(tab, 'Mark as up to date');
  await shows(tab, '.status', 'Done');
  expect(editor.read('content/.source/fr/bread.md')).toContain('We bake at 5');
});

test('strings with plural forms and YAML values use the same screen', async () => {
  const editor = await edit({
    ...BAKERY,
    'language/en.yml': "loaves_one: '* loaf'\nloaves_other: '* loaves'\n",
    'content/_data/shop.yml': 'motto:\n  translations:\n    default: Fresh daily\n',
  });
  const tab = await visit(await newPage(), editor, 'translate?language=fr&id=strings');
  for (const [form, text] of Object.entries({ one: '* miche', many: '* de miches', other: '* miches' }))
    await tab.locator('.active').getByLabel(`Translation ${form}`).fill(text);
  await tab.keyboard.press('Control+Enter');
  await shows(tab, '.status', 'Done');
  expect(editor.read('language/fr.yml')).toMatch(/loaves_one: .\* miche.\n[^]*loaves_other: .\* miches/);

  await goTo(tab, '?language=fr&name=shop');
  await tab.locator('tbody th a').click();
  await shows(tab, '.active .source', 'Fresh daily');
  await enter(tab, 'Frais du jour');
  await eventually(() => expect(editor.read('content/_data/shop.yml')).toContain('  fr: Frais du jour\n'));
});

test('of two tabs on one paragraph, the later sees both versions and overwrites nothing', async () => {
  const editor = await outdated();
  const first = await visit(await newPage(), editor, FRENCH);
  const second = await visit(await first.context().newPage(), editor, FRENCH);
  await enter(first, 'Premier à 5 h.');
  await shows(first, '.status', 'To do: 1');
  await enter(second, 'Second à 5 h.');
  await shows(second, '.conflict .version', 'Premier à 5 h.|Second à 5 h.');
  await second.keyboard.press('Control+Enter');
  await second.reload();
  await shows(second, '.conflict .version', 'Premier à 5 h.|Second à 5 h.');
  expect(editor.read('content/fr/bread.md')).toContain('Premier');

  await second.locator('.mine button').click();
  await eventually(() => expect(editor.read('content/fr/bread.md')).toContain('Second'));
  // Another paragraph is no conflict, and brings the first tab up to date.
  await enter(first, 'Clos le 25 décembre.');
  await shows(first, '.status', 'Done');
  expect(editor.read('content/fr/bread.md')).toMatch(/Second à 5 h[^]*Clos le 25/);
  expect(await first.locator('textarea').nth(1).inputValue()).toBe('Second à 5 h.');
});

test('unsaved text survives a stopped server, and a change of its original', async () => {
  const editor = await outdated();
  const tab = await visit(await newPage(), editor, FRENCH);
  await editor.stop();
  await enter(tab, 'Tapé à 5 h.');
  await shows(tab, '.active .alert', 'Your text is kept');
  await focusOn(tab, 'Tapé à 5 h.');
  await tab.close();

  const again = await visit(await tab.context().newPage(), await edit(editor.dir, editor.port), FRENCH);
  await focusOn(again, 'Tapé à 5 h.');
  write(editor.dir, { 'content/en/bread.md': page('Title: Bread', 'Gone.') });
  await again.reload();
  await shows(again, '.stray', 'Tapé à 5 h.');
});

test('a tab that only showed unsaved text does not put it back over newer text', async () => {
  const editor = await outdated();
  const typing = await visit(await newPage(), editor, FRENCH);
  await retype(typing, 'Un');
  const looking = await visit(await typing.context().newPage(), editor, FRENCH);
  await focusOn(looking, 'Un');
  await retype(typing, 'Un et deux');
  await typing.close();
  await looking.reload();
  await focusOn(looking, 'Un et deux');
});

test('keys that belong to an input method are left to it', async () => {
  const editor = await outdated();
  const tab = await visit(await newPage(), editor, FRENCH);
  const session = await tab.context().newCDPSession(tab);
  await tab.keyboard.press('Control+A');
  await session.send('Input.imeSetComposition', { text: 'ぱん', selectionStart: 2, selectionEnd: 2 });
  await shows(tab, '.active .marks', 'Not saved');
  await tab.keyboard.press('Control+Enter');
  await session.send('Input.insertText', { text: 'パン' });
  await focusOn(tab, 'パン');
  expect(editor.read('content/fr/bread.md')).toContain(FIRST);
});
