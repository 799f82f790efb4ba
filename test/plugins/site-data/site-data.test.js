import { expect, test } from 'vitest';
import { eventually, open, page, serve, themed, write } from '../../support/site.js';

const HOMES = { 'content/en/index.md': '', 'content/fr/index.md': '' };
const dataOf = ({ site }, code = 'en') => site.api('SiteData').data(code);

test('files and folders become one tree, and a folder adds to the file of its name', async () => {
  const opened = await open({
    'content/_data/shop.yml': '\ufeffopen: true\r\n',
    'content/_data/shop/hours.YAML': '- 9\n- 17\n',
    'content/_data/a/b/c.json': '{ "d": 1 }',
    'content/_data/__proto__.yml': 'polluted: true',
    'content/_data/notes.txt': 'no data',
  });
  expect(JSON.stringify(dataOf(opened))).toBe(
    '{"__proto__":{"polluted":true},"shop":{"open":true,"hours":[9,17]},"a":{"b":{"c":{"d":1}}}}',
  );
  expect(() => dataOf(opened).shop.hours.push(1)).toThrow(TypeError);
});

test.each(['njk', 'twig'])('a %s template reads the values of the reader, and sees edits', async (engine) => {
  const site = await serve({
    ...HOMES,
    ...themed('{{ site.data.dish.name }}', '', engine),
    'content/_data/dish.yml': 'name:\n  translations:\n    default: Soup\n    fr: Soupe\n',
  });
  expect([await site.text('/en'), await site.text('/fr')]).toEqual(['Soup', 'Soupe']);
  expect((await site.get('/_data/dish.yml')).status).toBe(404);
  write(site.dir, { 'content/_data/dish.yml': 'name: Stew' });
  await eventually(async () => expect(await site.text('/fr')).toBe('Stew'));
});

test('a broken file is reported with its line and costs only itself', async () => {
  const opened = await open({
    'content/_data/bad.yml': 'a: 1\nb: [',
    'content/_data/odd.yml': 'a: 1\nname:\n  translations: 3\n',
    'content/_data/good.yml': 'a: 1',
    'content/index.md': '',
  });
  expect(opened.problems).toMatchObject([{ file: 'content/_data/bad.yml', line: 2, severity: 'error' }]);
  expect(await opened.site.check()).toContainEqual(
    expect.objectContaining({ file: 'content/_data/odd.yml' }),
  );
  expect(dataOf(opened)).toEqual({ good: { a: 1 } });
});

test('of two files with one name, one is used and the other is named', async () => {
  const opened = await open({
    'content/index.md': '',
    'content/_data/a.yaml': 'first',
    'content/_data/a.yml': 'second',
  });
  expect(dataOf(opened)).toEqual({ a: 'first' });
  expect(opened.problems).toMatchObject([{ code: 'data-duplicate', file: 'content/_data/a.yml' }]);
});

const LOCALES = {
  'content/_data/locales.yml':
    'pt_br:\n  name: Brasileiro\n  site_title: Notas\n  date_format: "%d de %B"\n  hi: Oi\nen:\n  site_title: Notes\n',
  'content/pt_br/index.md': page('Date: 2025-01-12'),
  'content/en/index.md': '',
};
const SETTINGS =
  '{{ languages[current_language] }}|{{ site_title }}|{{ meta.date_formatted }}|{{ site.data.locales[current_language].hi }}';

test.each(['njk', 'twig'])(
  'locales.yml configures languages; its first is the default (%s)',
  async (engine) => {
    const site = await serve({ ...LOCALES, ...themed(SETTINGS, '', engine) });
    expect(await site.text('/')).toBe('Brasileiro|Notas|12 de janeiro|Oi');
    expect(await site.text('/en')).toBe('English|Notes||');
  },
);

test('config.yml wins for each language and key, however the code is spelled', async () => {
  const config = 'languages:\n  en:\n  PT-br: Português\nsite_titles:\n  pt-BR: Diário\n';
  const site = await serve({ ...LOCALES, ...themed(SETTINGS, config) });
  expect(await site.text('/pt_br')).toBe('Português|Diário|12 de janeiro|Oi');
  expect(await site.text('/')).toBe('English|Notes||');
});

test('a key in locales.yml that is no language is reported, and the others count', async () => {
  const { site, problems } = await open({
    ...HOMES,
    'content/_data/locales.yml': 'fr: Français\nfrench: {}\n',
  });
  expect(problems).toMatchObject([{ code: 'locales-invalid', line: 2 }]);
  expect(site.config.languages).toEqual({ fr: 'Français' });
});

test('it works without MultiLanguage', async () => {
  const site = await serve({
    ...LOCALES,
    ...themed('{{ site.data.locales.en.site_title }}', 'MultiLanguage.enabled: false\n'),
  });
  expect(await site.text('/en')).toBe('Notes');
});
