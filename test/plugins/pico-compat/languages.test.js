import { describe, expect, test } from 'vitest';
import { TITLES, pagesOf, phpPlugin, siteWith } from './pico-site.js';

const PAGES = {
  index: 'Title: Home\nLanguage: en\npid: home',
  accueil: 'Title: Accueil\nLanguage: fr\npid: home',
  marees: 'Title: Marées\nLanguage: fr',
  tides: 'Title: Tides',
};

describe.each(['MultiLanguage', 'PicoMultiLanguage'])('with %s and no languages key', (name) => {
  const site = siteWith(phpPlugin(name), PAGES);
  const template = `{{ meta.language }} {{ site_title }}:${TITLES}`;

  test("pages are those of the page's language, and one without a header is in English", async () => {
    const { text } = await site(template, 'locale: de_DE\nsite_title: Port\nsite_titles: {fr: Havre}');
    expect([await text('/tides'), await text('/marees')]).toEqual([
      'en Port:Home,Tides,',
      'fr Havre:Accueil,Marées,',
    ]);
  });

  test('default_language names another language for it', async () => {
    expect(await (await site(TITLES, 'default_language: fr')).text('/tides')).toBe('Accueil,Marées,Tides,');
  });

  test('any word is a language', async () => {
    const { text } = await site(TITLES, '', pagesOf({ ebbe: 'Title: Ebbe\nLanguage: Deutsch' }));
    expect([await text('/ebbe'), await text('/')]).toEqual(['Ebbe,', 'Home,Tides,']);
  });
});

test('without either plugin, or with it switched off, the header filters nothing', async () => {
  for (const plugin of [{}, phpPlugin('PicoMultiLanguage')]) {
    const { text } = await siteWith(plugin, PAGES)(TITLES, 'PicoMultiLanguage.enabled: false');
    expect(await text('/')).toBe('Home,Accueil,Marées,Tides,');
  }
});

test('the older plugin has lists of codes and pages, and its neighbours the other way round', async () => {
  const template =
    '{{ languages|join(" ") }}|{% for at, p in page_languages %}{{ p.language }} {{ p.url }},{% endfor %}|{{ previous_page.id }}>{{ next_page.id }}';
  const { text } = await siteWith(phpPlugin('PicoMultiLanguage'), PAGES)(template);
  expect(await text('/')).toBe('fr en|fr http://site.test/accueil,en http://site.test/,|tides>');
  expect(await text('/marees')).toBe('fr en||>accueil');
});
