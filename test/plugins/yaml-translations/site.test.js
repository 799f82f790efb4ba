import { expect, test } from 'vitest';
import { EN_FR, page, serve, themed } from '../../support/site.js';

const node = (en, fr) => `{ translations: { default: ${en}, fr: ${fr} } }`;

test("a header is read in its page's language", async () => {
  const header = `Title: ${node('Year', 1789)}\nBox: [{ label: ${node('Hi', 'Salut')} }]\ntranslations: { fr: /a }`;
  const site = await serve({
    ...themed(
      '{{ meta.title }} {{ meta.title|length }} {{ meta.Box[0].label }} {{ meta.translations.fr }}',
      EN_FR,
    ),
    'content/en/a.md': page(header),
    'content/fr/a.md': page(header),
  });
  expect([await site.text('/en/a'), await site.text('/fr/a')]).toEqual(['Year 4 Hi /a', '1789 4 Salut /a']);
  expect(site.problems).toEqual([]);
});

test('without MultiLanguage, the default counts', async () => {
  const site = await serve({
    ...themed('{{ meta.title }}', 'MultiLanguage.enabled: false'),
    'content/index.md': page(`Title: ${node('Hi', 'Salut')}`),
  });
  expect(await site.text('/')).toBe('Hi');
});

test('a malformed node costs only its header', async () => {
  const site = await serve({
    ...themed('[{{ meta.title }}]{{ meta.description }}'),
    'content/index.md': page('Description: fine\nTitle:\n  translations:\n    - text: x'),
  });
  expect(await site.text('/')).toBe('[]fine');
  expect(site.problems).toMatchObject([{ severity: 'error', file: 'content/index.md', line: 5 }]);
  expect(site.log()).toContain('title.translations[0]');
});

test("the theme's settings follow the reader", async () => {
  const template = '{{ config.theme_config.motto }} {{ config.theme_config.foot }} {{ config.base_url }}';
  const site = await serve({
    ...themed(template, `${EN_FR}theme_config:\n  foot: ${node('Bye', 'Adieu')}`),
    'themes/probe/pico-theme.yml': `motto: ${node('Hi', 'Salut')}\nbad:\n  translations: 3`,
    'content/en/index.md': '',
    'content/fr/index.md': '',
  });
  expect(await site.text('/fr')).toBe('Salut Adieu http://site.test/');
  expect(await site.text('/en')).toBe('Hi Bye http://site.test/');
  expect(site.log()).toContain('themes/probe/pico-theme.yml:3: theme_config.bad.translations must be');
});
