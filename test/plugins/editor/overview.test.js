import { expect, test } from 'vitest';
import { page } from '../../support/site.js';
import { CONFIG, edit, stamped } from './editor.js';

const titlesOf = ({ rows }) => rows.filter(({ kind }) => kind === 'page').map(({ title }) => title);

test('counts the words left, filters, and leads to what is outdated first', async () => {
  const { call, change } = await edit(
    await stamped({ 'content/en/apples.md': page('Title: Apples', 'Red and green.') }),
  );
  change('content/en/bread.md', 'Closed on 25 December.', 'Open on 25 December.');
  const french = await call('overview', { language: 'fr' });
  expect(titlesOf(french)).toEqual(['Bread', 'Apples', 'Home']);
  expect(french.rows.slice(0, 3).map(({ cells }) => cells[0].wordsLeft)).toEqual([4, 4, 2]);
  expect(french.progress).toMatchObject([
    { hasWork: false },
    { language: 'fr', wordsLeft: 10, hasWork: true },
    {},
  ]);
  expect(french.counts).toMatchObject({ outdated: 1, missing: 2 });
  expect(titlesOf(await call('overview', { state: 'outdated' }))).toEqual(['Bread']);
  expect(titlesOf(await call('overview', { name: 'الخبز' }))).toEqual(['Bread']);

  const next = (after) => call('next', { language: 'fr', after });
  expect([await next(), await next('page:bread'), await next('page:index')]).toEqual([
    'page:bread',
    'page:apples',
    'page:bread',
  ]);
  expect(await call('next', { language: 'en' })).toBeNull();
});

test('sends one screenful of a long list', async () => {
  const pages = Array.from({ length: 120 }, (_, at) => [
    `content/en/p${100 + at}.md`,
    page(`Title: P${100 + at}`),
  ]);
  const { call } = await edit({ ...CONFIG, ...Object.fromEntries(pages) });
  const found = await call('overview', { language: 'fr', state: 'missing', offset: 50 });
  expect([found.total, found.rows.length, found.rows[0].title]).toEqual([120, 50, 'P150']);
});

test('speaks the first wanted language that it knows, and a site may reword it', async () => {
  const { get } = await edit({
    ...CONFIG,
    'content/en/a.md': 'A',
    'language/fr.yml': 'editor_save: Garder\n',
  });
  const words = async (query) => (await get(`/words?${query}`)).json();
  expect(await words('lang=!&lang=eo&lang=fr-CA')).toMatchObject({
    code: 'fr',
    texts: { save: 'Garder', cancel: 'Annuler' },
  });
  expect(await words('lang=zh-TW')).toMatchObject({ code: 'zh-Hant', direction: 'ltr' });
  expect(await words('lang=ur')).toMatchObject({ direction: 'rtl' });
  expect(await words('')).toMatchObject({ code: 'en', texts: { to_do: 'To do: {number}' } });
});
