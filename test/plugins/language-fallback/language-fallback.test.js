import { expect, test } from 'vitest';
import { open, page, serve, themed } from '../../support/site.js';

const FRAME =
  '{{ current_language }}|{{ borrowed_language.code }} {{ borrowed_language.direction }}|{{ meta.title }}|{{ meta.date_formatted }}';
const files = (setting, template = FRAME, engine = 'njk') => ({
  ...themed(template, `languages: [en, fr, fr-CA, ar]\ndate_format: "%B"\n${setting}`, engine),
  'content/en/index.md': page('Title: Home'),
  'content/en/terms.md': page('Title: Terms\nDate: 2024-05-01'),
  'content/en/hours.md': page('Title: Hours\npid: hours'),
  'content/en/docs/index.md': page('Title: Docs\nDate: 2024-05-01\nFormatted Date: Spring'),
  'content/en/_meta.md': page('Title: Private'),
  'content/en/draft.md': page('Draft: true'),
  'content/en/404.md': page('Title: Lost'),
  'content/fr/index.md': page('Title: Accueil'),
  'content/fr/horaires.md': page('Title: Horaires\npid: hours'),
  'content/fr/terms.md': page('Title: Brouillon\nDraft: true'),
  'content/ar/tea.md': page('Title: شاي'),
});

test('it is off by default', async () => {
  expect((await (await serve(files(''))).get('/fr/terms')).status).toBe(404);
});

test.each(['njk', 'twig'])('true means the base language, then the default one (%s)', async (engine) => {
  const site = await serve(files('language_fallback: true', FRAME, engine));
  for (const [url, text] of Object.entries({
    '/fr/terms': 'fr|en ltr|Terms|mai',
    '/fr/docs': 'fr|en ltr|Docs|Spring',
    '/fr/hours': 'fr| |Horaires|',
    '/fr-CA/hours': 'fr-CA|fr ltr|Horaires|',
    '/fr-CA': 'fr-CA|fr ltr|Accueil|',
    '/ar': 'ar|en ltr|Home|',
  }))
    expect(await site.get(url), url).toMatchObject({ status: 200, text });
  expect(await site.text('/', { 'accept-language': 'ar' })).toBe('ar|en ltr|Home|');
  for (const url of [
    '/fr/_meta',
    '/fr/draft',
    '/fr/404',
    '/fr/tea',
    '/en/horaires',
    '/terms',
    '/fr/terms/page/2',
  ])
    expect((await site.get(url)).status, url).toBe(404);
});

test('a chain names the languages to try, and a language without one has none', async () => {
  const site = await serve(files('language_fallback:\n  fr_ca: [ar, en]\n  en: ar\n'));
  expect(await site.text('/fr-CA/tea')).toBe('fr-CA|ar rtl|شاي|');
  expect(await site.text('/fr-CA/hours')).toBe('fr-CA|en ltr|Hours|');
  expect(await site.text('/en/tea')).toBe('en|ar rtl|شاي|');
  expect((await site.get('/fr/terms')).status).toBe(404);
});

test('fallback pages are exported, but are in no list and no translations', async () => {
  const template =
    '{% for p in pages %}{{ p.id }},{% endfor %}|{% for code, p in page_languages %}{{ code }}{% endfor %}';
  const { site } = await open(files('language_fallback: { fr: en }', template));
  expect(String((await site.render('fr/terms')).body)).toBe('fr/index,fr/horaires,|en');
  expect((await site.urls()).filter((url) => /^fr\/[^.]+$/.test(url) && url !== 'fr/search').sort()).toEqual([
    'fr/docs',
    'fr/horaires',
    'fr/hours',
    'fr/terms',
  ]);
});

test('a wrong setting is named with its line', async () => {
  const { problems } = await open(files('language_fallback:\n  fr: [de]\n'));
  expect(problems).toMatchObject([{ code: 'language-unknown', file: 'config/config.yml', line: 5 }]);
  await expect(open(files('language_fallback: 7'))).rejects.toThrow(/language_fallback must be true, false/);
});
