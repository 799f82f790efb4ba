import axe from 'axe-core';
import { expect } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { eventually, open, page } from '../../support/site.js';
import { BAKERY, PNG, edit, stamped } from './editor.js';
import { goTo, press, shows, visit } from './tabs.js';

const { test, newPage } = useBrowser();
const field = (tab, name) => tab.locator(`[name=${name}]`);
const inPreview = (tab, selector) =>
  tab.frameLocator('.preview iframe:last-child:not(.loading)').locator(selector);

async function save(tab) {
  await tab.keyboard.press('Control+S');
  await shows(tab, '.status', 'Saved');
}

test('a page is created, previewed in the theme, renamed, deleted and restored', async () => {
  const editor = await edit(BAKERY);
  const tab = await visit(await newPage(), editor, '?language=fr');
  await press(tab, 'New page');
  await tab.keyboard.type('Crème brûlée');
  await tab.keyboard.press('Enter');
  await field(tab, 'body').fill('Très **bon**.');
  await field(tab, 'description').fill('Un dessert');
  await field(tab, 'draft').uncheck();
  await inPreview(tab, 'main strong:text("bon")').waitFor();
  expect(editor.read('content/fr/creme-brulee.md')).not.toContain('bon');

  await tab.reload();
  expect(await field(tab, 'description').inputValue()).toBe('Un dessert');
  await save(tab);
  expect(editor.read('content/fr/creme-brulee.md')).toBe(
    '---\nTitle: Crème brûlée\nDescription: Un dessert\n---\nTrès **bon**.',
  );

  await field(tab, 'body').fill('Encore.');
  await press(tab, 'Rename');
  await tab.keyboard.type('bread');
  await tab.keyboard.press('Enter');
  await shows(tab, 'dialog .alert', 'This name is taken.');
  await tab.getByLabel('Name in the address').fill('dessert');
  await tab.keyboard.press('Enter');
  await shows(tab, '.bar .file', 'content/fr/dessert.md');
  expect(editor.read('content/fr/dessert.md')).toMatch(/Aliases:[^]*\/fr\/creme-brulee[^]*Encore\.$/);

  await press(tab, 'Delete');
  await press(tab, 'Cancel');
  expect(editor.has('content/fr/dessert.md')).toBe(true);
  await press(tab, 'Delete');
  await press(tab, 'Delete');
  await shows(tab, 'h1', 'Deleted pages');
  expect(editor.has('content/fr/dessert.md')).toBe(false);
  await press(tab, 'Restore');
  await eventually(() => expect(editor.has('content/fr/dessert.md')).toBe(true));
});

test("the fields and the header's own text follow each other", async () => {
  const editor = await edit(BAKERY);
  const tab = await visit(await newPage(), editor, 'write?id=en/index');
  await tab.getByText('All headers').click();
  await field(tab, 'author').fill('Ada');
  await eventually(async () => expect(await tab.locator('.head').inputValue()).toContain('Author: Ada'));
  await tab.locator('.head').fill('---\nTitle: Start\nRobots: none\n---\n');
  await eventually(async () => expect(await field(tab, 'title').inputValue()).toBe('Start'));
  await save(tab);
  expect(editor.read('content/en/index.md')).toBe(page('Title: Start\nRobots: none', 'Welcome.'));
});

test('a dropped image lands beside the page, and shows in the preview', async () => {
  const editor = await edit(BAKERY);
  const tab = await visit(await newPage(), editor, 'write?id=fr/bread');
  const dataTransfer = await tab.evaluateHandle(
    (bytes) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(bytes)], 'Ma Miche.PNG'));
      return data;
    },
    [...PNG],
  );
  await field(tab, 'body').dispatchEvent('drop', { dataTransfer });
  await eventually(async () =>
    expect(await inPreview(tab, 'img[alt="ma miche"]').evaluate((image) => image.naturalWidth)).toBe(1),
  );
  expect(editor.read('content/fr/ma-miche.png', null)).toEqual(PNG);
  await tab
    .locator('[type=file]')
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('text') });
  await shows(tab, '.alert', 'up to 10 MB');
});

test('a page that changed on disk is shown beside the typed one', async () => {
  const editor = await edit(BAKERY);
  const tab = await visit(await newPage(), editor, 'write?id=en/index');
  await field(tab, 'body').fill('Hello.\n');
  editor.change('content/en/index.md', 'Welcome', 'Greetings');
  await tab.keyboard.press('Control+S');
  await shows(tab, '.conflict :is(del, ins)', 'Greetings|Hello');
  await tab.reload();
  await shows(tab, '.conflict :is(del, ins)', 'Greetings|Hello');
  expect(editor.read('content/en/index.md')).toContain('Greetings');
  await tab.locator('.mine button').click();
  await shows(tab, '.status', 'Saved');
  expect(editor.read('content/en/index.md')).toContain('Hello');
});

test('a script in a previewed page reaches neither the key nor the editor, also in a tab of its own', async () => {
  const script = `<script>
    const tries = [() => localStorage.length, () => parent === self ? document.cookie : parent.document, () => fetch(location.href), () => fetch('/api/site', { method: 'POST' })];
    Promise.allSettled(tries.map(async (each) => each())).then((all) => (document.body.dataset.tries = all.map(({ status }) => status)));
  </script>`;
  const editor = await edit({ ...BAKERY, 'content/en/index.md': script });
  const tab = await visit(await newPage(), editor, 'write?id=en/index');
  const refused = 'rejected,rejected,rejected,rejected';
  expect(await inPreview(tab, 'body[data-tries]').getAttribute('data-tries')).toBe(refused);
  await tab.goto(editor.origin + (await tab.locator('iframe').getAttribute('src')));
  expect(await tab.locator('body[data-tries]').getAttribute('data-tries')).toBe(refused);
});

test('hostile text stays text in every field and on every screen', async () => {
  const hostile = `"'></textarea><img src=x id=planted>: #{x} %s \\ ---`;
  const quoted = JSON.stringify(hostile);
  const editor = await edit({
    'config/config.yml': `site_title: ${quoted}\nlanguages:\n  en: ${quoted}\n  fr: ${quoted}\n`,
    'content/en/<img src=x id=planted>.md': page(`Title: ${quoted}`, hostile),
    'language/en.yml': `editor_search: ${quoted}\n`,
  });
  const tab = await visit(await newPage(), editor);
  const isText = async (selector) => {
    await shows(tab, selector, hostile);
    expect(await tab.locator('#planted').count()).toBe(0);
  };
  await isText('tbody');
  await tab.locator('[type=search]').fill(hostile);
  await eventually(async () => expect(await tab.locator('tbody tr').count()).toBe(1));
  await tab.locator('.matrix tr', { hasText: 'planted' }).locator('.missing').click();
  await isText('.source');
  await tab.keyboard.insertText(`${hostile} fr`);
  await tab.keyboard.press('Control+Enter');
  await shows(tab, '.status', 'Draft');
  await tab.keyboard.insertText('<script>planted()</script>');
  await shows(tab, '.problems', 'script');

  await press(tab, 'New page');
  await tab.keyboard.insertText(hostile);
  await tab.getByLabel('Name in the address').fill(hostile);
  await press(tab, 'Create');
  await shows(tab, 'dialog .alert', 'Use letters');
  await tab.getByLabel('Name in the address').fill('new');
  await press(tab, 'Create');
  for (const name of ['description', 'date', 'author', 'tags', 'body']) await field(tab, name).fill(hostile);
  await save(tab);
  await isText('h1');
  expect((await editor.call('page', { id: 'fr/new' })).fields.date).toBe(hostile);
  const { site } = await open(editor.dir, { drafts: true });
  expect(site.find('fr/new').toJSON()).toMatchObject({
    title: hostile,
    description: hostile,

    author: hostile,
    raw_content: hostile,
  });
  expect(site.pages.map(({ title }) => title)).toContain(`${hostile} fr`);
  await press(tab, 'Delete');
  await press(tab, 'Delete');
  await isText('tbody');
});

test.each([
  ['light', 'en', { width: 1400, height: 900 }],
  ['dark', 'ar', { width: 320, height: 640 }],
])('no screen has an axe violation in %s and %s', async (colorScheme, locale, viewport) => {
  const editor = await edit(
    await stamped({ 'content/en/old.md': 'Old', 'content/_data/glossary.yml': 'keep: [morning]' }),
  );
  editor.change('content/en/bread.md', 'every day', 'every morning.\n\nA new one');
  await editor.onPage('en/old', 'delete');
  const tab = await newPage({ colorScheme, locale, viewport });
  const audit = async (name, ready) => {
    await tab.locator(ready).first().waitFor({ state: 'attached' });
    await tab.evaluate(axe.source);
    const faults = await tab.evaluate(async () => [
      ...(await window.axe.run({ iframes: false })).violations.map(
        ({ id, nodes }) => `${id}: ${nodes[0].html}`,
      ),
      ...(document.documentElement.scrollWidth > innerWidth ? ['scrolls sideways'] : []),
    ]);
    expect.soft(faults, name).toEqual([]);
  };
  await tab.goto(editor.origin);
  await audit('locked', '.message');
  await visit(tab, editor);
  expect(await tab.locator('html').getAttribute('lang')).toBe(locale);
  await audit('all languages', '.matrix');
  await tab.locator('.top button').click();
  await audit('new page', 'dialog');
  await tab.keyboard.press('Escape');
  for (const [screen, ready] of [
    ['?language=ar', '.standing'],
    ['trash', '.list'],
    ['write?id=ar/bread', 'iframe'],
    ['translate?language=ar&id=page:bread', '.term.missed'],
  ]) {
    await goTo(tab, screen);
    await audit(screen, ready);
  }
  await tab.keyboard.insertText('نص ');
  editor.change('content/ar/bread.md', 'كل يوم', 'كل صباح');
  await tab.keyboard.press('Control+Enter');
  await audit('conflict', '.conflict');
});
