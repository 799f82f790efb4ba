import fc from 'fast-check';
import { applyEdits } from 'picoglot';
import { describe, expect, test } from 'vitest';
import { editsBetween } from '../../../plugins/editor/pages/text-edits.js';
import { page, serve, write } from '../../support/site.js';
import { BAKERY, CONFIG, PNG, edit, stamped } from './editor.js';

const typed =
  (from, to, fields = {}) =>
  ({ head, body }) => ({ draft: { head, fields, body: body.replace(from, to) } });
const withFields = (fields) => typed('', '', fields);
const statesOf = async ({ call }, name) =>
  (await call('overview', { name })).rows.map(({ cells }) => cells.map(({ state }) => state).join(' '));

describe('saving', () => {
  test('edits give the new text, and never cut a character in two', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀', '😁', '🈀') });
    fc.assert(
      fc.property(text, text, (before, after) => {
        const edits = editsBetween(before, after);
        expect(applyEdits(before, edits)).toBe(after);
        for (const { start, end, text } of edits)
          expect([before.slice(start, end), text].every((each) => each.isWellFormed())).toBe(true);
      }),
    );
  });

  test.each([
    ['a BOM and mixed line ends', 'utf8', '\uFEFF---\r\ntitle:   Café # kept\r\n---\r\nOne\nTwo\r\nThree\n'],
    ['Windows-1252', 'latin1', '---\nTitle: Café\n---\nOne é\nTwo\nThree'],
    ['UTF-16', 'utf16le', '\uFEFF---\r\nTitle: Café\r\n---\r\nOne\r\nTwo\r\nThree\r\n'],
    ['a TOML header', 'utf8', '+++\ntitle = "Café"\ndate = 2024-01-02\n+++\nOne\nTwo\nThree\n'],
  ])('changes only the edited bytes of a file with %s', async (_, encoding, text) => {
    const { onPage, read } = await edit({ 'content/a.md': Buffer.from(text, encoding) });
    await onPage('a', 'save', ({ head, fields, body }) => ({
      draft: { head, fields, body: body.replace('One', 'Ün').replace('Three', '3') },
    }));
    expect(read('content/a.md', null)).toEqual(
      Buffer.from(text.replace('One', 'Ün').replace('Three', '3'), encoding),
    );
  });

  test('fields set, add and remove headers in the spelling of the file', async () => {
    const { onPage, read } = await edit({
      'content/a.md': page('# note\ntitle: Old\ndraft: true\ntags: a, b', 'Text'),
    });
    const saved = await onPage(
      'a',
      'save',
      withFields({ title: 'New: "one"', draft: false, author: 'Ada', tags: 'a, c' }),
    );
    expect(saved.fields).toMatchObject({ title: 'New: "one"', draft: false, author: 'Ada', tags: 'a, c' });
    expect(read('content/a.md')).toMatch(/^---\n# note\ntitle: .*\ntags: .*\nauthor: Ada\n---\nText\n$/);
  });

  test('a header that no field can hold is left alone', async () => {
    const text = page('Title:\n  en: Bread\n  fr: Pain', 'Text');
    const { onPage, read } = await edit({ ...CONFIG, 'content/en/a.md': text });
    expect((await onPage('en/a', 'save', withFields({ title: 'Flat' }))).fields).not.toHaveProperty('title');
    expect(read('content/en/a.md')).toBe(text);
  });

  test.each(['save', 'rename', 'delete'])('%s is refused for another version or language', async (name) => {
    const { call, change, files } = await edit(BAKERY);
    const old = await call('page', { id: 'fr/bread' });
    change('content/fr/bread.md', 'Prix', 'Tarifs');
    const before = files();
    const request = { name: 'pain', draft: { head: '', fields: {}, body: 'Mine' } };
    expect(await call(name, { ...old, ...request })).toMatchObject({ code: 'conflict' });
    expect(
      await call(name, { ...(await call('page', { id: 'fr/bread' })), ...request, language: 'en' }),
    ).toMatchObject({ code: 'conflict' });
    expect(files()).toEqual(before);
  });

  test('of two saves at once from one version, one is refused', async () => {
    const { call } = await edit(BAKERY);
    const opened = await call('page', { id: 'en/bread' });
    const answers = await Promise.all(
      ['A', 'B'].map((body) => call('save', { ...opened, draft: { head: '', fields: {}, body } })),
    );
    expect(answers.map(({ code }) => code).sort()).toEqual(['conflict', undefined]);
  });

  test('a broken header is not saved, and one that is on disk can be mended', async () => {
    const broken = '---\nTitle: Cake\nText\n';
    const { call, onPage, read } = await edit({ ...BAKERY, 'content/en/cake.md': broken });
    const refusal = await onPage('en/bread', 'save', () => ({
      draft: { head: '', fields: {}, body: broken },
    }));
    expect(refusal.message).toMatch(/bread\.md:1: The header never ends/);
    expect(read('content/en/bread.md')).toBe(BAKERY['content/en/bread.md']);

    expect((await call('overview')).broken).toMatchObject([{ page: 'en/cake' }]);
    expect((await onPage('en/cake', 'save', typed('Text', '---\nText'))).fields.title).toBe('Cake');
  });
});

test.each([
  ['rewrite_url: false', 'fr/bread'],
  ['trailing_slash: true', 'fr/bread'],
  ['base_url: https://site.test/docs/', 'fr/bread'],
  ['language_domains: { fr: https://fr.site.test }', 'fr/bread'],
  ['default_language_prefix: false', 'en/index'],
  ['conventions: hugo', 'fr/_hidden'],
])('with %s, the preview shows the typed text and loads its own style', async (setting, id) => {
  const config = `${CONFIG['config/config.yml']}${setting}\n`;
  const { call, get, origin } = await edit({
    ...BAKERY,
    'config/config.yml': config,
    'content/fr/_hidden.md': 'A',
  });
  const { url } = await call('preview', { id, draft: { head: '', fields: {}, body: '*Typed*' } });
  const { status, body } = await get(url);
  expect([status, body]).toEqual([200, expect.stringContaining('<em>Typed</em>')]);
  const style = /href="([^"]*style\.css[^"]*)"/.exec(body)[1];
  expect((await get(style.replace(origin, ''))).headers['content-type']).toContain('text/css');
});

test('a file in several languages is previewed in the one that was opened, and renamed for all', async () => {
  const editor = await edit({ ...CONFIG, 'content/a.md': page('Languages: [en, fr]', 'Text') });
  const { head } = await editor.call('page', { id: 'fr/a' });
  const { url } = await editor.call('preview', {
    id: 'fr/a',
    draft: { head, fields: {}, body: 'Hello\n{: lang=en}\n\nBonjour\n{: lang=fr}\n' },
  });
  expect((await editor.get(url)).body).toMatch(/^(?![^]*Hello)[^]*Bonjour/);
  await editor.onPage('fr/a', 'rename', () => ({ name: 'b' }));
  const { get } = await serve(editor.dir);
  for (const code of ['en', 'fr']) expect((await get(`/${code}/a`)).headers.location).toContain(`/${code}/b`);
});

describe('a new page', () => {
  test.each([
    ['in folders', BAKERY, 'content/fr/blog/été.md'],
    ['by suffix', { ...CONFIG, 'content/a.md': 'A', 'content/a.fr.md': 'A' }, 'content/blog/été.fr.md'],
    ['without a page yet', { ...CONFIG, 'content/en/a.md': 'A' }, 'content/fr/blog/été.md'],
  ])('is a draft in its place, with languages %s', async (_, files, file) => {
    const { call } = await edit(files);
    const request = { language: 'fr', name: 'blog/été', title: 'Été: "chaud"' };
    expect(await call('page', await call('create', request))).toMatchObject({
      file,
      language: 'fr',
      fields: { title: request.title, draft: true },
    });
    expect(await call('create', request)).toMatchObject({ code: 'name_taken' });
    expect((await call('overview', { language: 'fr', name: 'ete' })).rows).toMatchObject([{ file }]);
  });
});

describe('renaming', () => {
  const to = (name) => () => ({ name });

  test('an original takes its translations and their copies along, and the old addresses redirect', async () => {
    const editor = await edit(
      await stamped({ 'content/en/menu.md': '[Bread](bread.md) and [again](pid:bread)' }),
    );
    expect(await editor.onPage('en/bread', 'rename', to('loaves'))).toEqual({
      id: 'en/loaves',
      language: 'en',
    });
    expect(await statesOf(editor, 'loaves')).toEqual(['done done done']);
    expect(
      Object.keys(editor.files())
        .filter((name) => /bread|loaves/.test(name))
        .sort(),
    ).toEqual(['.source/ar', '.source/fr', 'ar', 'en', 'fr'].map((dir) => `content/${dir}/loaves.md`));
    const { get } = await serve(editor.dir);
    expect(await get('/fr/bread')).toMatchObject({
      status: 301,
      headers: { location: expect.stringMatching(/\/fr\/loaves$/) },
    });
    expect((await get('/en/menu')).body).toMatch(/\/en\/loaves">Bread<.*\/en\/loaves">again</);
  });

  test('a translation moves alone and stays linked, also when it is renamed back', async () => {
    const editor = await edit(await stamped());
    await editor.onPage('fr/bread', 'rename', to('pain'));
    expect(await statesOf(editor, 'bread')).toEqual(['done done done']);
    expect(editor.has('content/.source/fr/pain.md')).toBe(true);
    expect(editor.read('content/en/bread.md')).toBe(BAKERY['content/en/bread.md']);
    await editor.onPage('fr/pain', 'rename', to('bread'));
    expect(editor.read('content/fr/bread.md').match(/\/fr\/\w+/g)).toEqual(['/fr/pain']);
  });

  test('a translation that names its original by path stays linked', async () => {
    const editor = await edit({
      ...CONFIG,
      'content/en/a.md': '# A',
      'content/fr/b.md': page('translation_of: en/a.md', '# B'),
    });
    await editor.onPage('en/a', 'rename', to('c'));
    expect(await statesOf(editor, 'c.md')).toEqual(['done untracked missing']);
  });

  test('an index page takes its folder along', async () => {
    const editor = await edit({
      'content/blog/index.md': 'Blog',
      'content/blog/post.md': 'Post',
      'content/blog/a.png': PNG,
    });
    await editor.onPage('blog/index', 'rename', to('news'));
    expect(editor.has('content/news/a.png')).toBe(true);
    expect((await (await serve(editor.dir)).get('/blog/post')).headers.location).toMatch(/\/news\/post$/);
  });

  test('a language suffix stays', async () => {
    const editor = await edit({ ...CONFIG, 'content/a.md': '# A', 'content/a.fr.md': '# Un' });
    await editor.onPage('a', 'rename', to('b'));
    expect(await statesOf(editor, 'b.fr.md')).toEqual(['done untracked missing']);
  });

  test('an ending that only looks like a language goes with the name', async () => {
    const editor = await edit({ 'content/en/a.md': 'A', 'content/it/make-it.md': 'B' });
    expect(await editor.onPage('it/make-it', 'rename', to('fallo'))).toEqual({
      id: 'it/fallo',
      language: 'it',
    });
  });

  test('nothing moves if the name is taken in any language, or the page is a home page', async () => {
    const { onPage, files } = await edit({ ...BAKERY, 'content/ar/cake.md': 'كعك' });
    const before = files();
    expect(await onPage('en/bread', 'rename', to('cake'))).toMatchObject({ code: 'name_taken' });
    expect(await onPage('en/bread', 'rename', to('../cake'))).toMatchObject({ code: 'name_invalid' });
    expect(await onPage('en/index', 'rename', to('home'))).toMatchObject({ code: 'name_fixed' });
    expect(files()).toEqual(before);
  });
});

test('a deleted page comes back with its copy, but never over a new page', async () => {
  const { dir, call, onPage, files, has, read } = await edit(await stamped());
  const before = files();
  await onPage('fr/bread', 'delete');
  expect([has('content/fr/bread.md'), has('content/.source/fr/bread.md')]).toEqual([false, false]);
  const [deleted] = await call('trash');
  expect(deleted).toMatchObject({ title: 'Pain', file: 'content/fr/bread.md' });
  await call('restore', deleted);
  expect(files()).toEqual(before);

  await onPage('fr/bread', 'delete');
  write(dir, { 'content/fr/bread.md': 'Nouveau' });
  expect(await call('restore', (await call('trash'))[0])).toMatchObject({ code: 'name_taken' });
  expect(read('content/fr/bread.md')).toBe('Nouveau');
});
