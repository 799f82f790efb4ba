import { definePlugin, type Page, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import { chainOf, reportUnknownLanguages, settingsSchema, type Settings } from './chains.js';

interface LanguageFallbackApi {
  /** The page whose text is shown at a language's slug, where that has no page. Nothing if it is a 404. */
  source(language: Language, slug: string): Page | undefined;
}

declare module 'picoglot' {
  interface Config extends Settings {}
  interface PluginApis {
    LanguageFallback: LanguageFallbackApi;
  }
}

function pageAt(site: Site, language: Language, slug: string): Page | undefined {
  const languages = site.api('MultiLanguage');
  if (slug === '') return languages.home(language);
  // A page may also lie outside the language folders.
  return [site.find(languages.route(language, slug)), site.find(slug)].find(
    (page) => page?.language === language.code && page.slug === slug,
  );
}

function sourceOf(site: Site, language: Language, slug: string): Page | undefined {
  const chain = chainOf(site, language);
  const atSlug = chain.map((each) => pageAt(site, each, slug)).find(Boolean);
  if (!atSlug) return undefined;
  // A better language, even the reader's own, may have the page under another slug.
  const versions = site.api('MultiLanguage').translations(atSlug)?.pages;
  const nearer = [
    language,
    ...chain.slice(
      0,
      chain.findIndex(({ code }) => code === atSlug.language),
    ),
  ];
  return nearer.map(({ code }) => versions?.get(code)).find(Boolean) ?? atSlug;
}

function standInFor(original: Page, site: Site, language: Language, slug: string): Page {
  const route = site.api('MultiLanguage').route(language, slug);
  const { meta } = original;
  // The date belongs to the frame, unless the page's author wrote it out.
  const date = meta.date_formatted && original.lineOf('formatted date') ? meta.date_formatted : '';
  return site.createPage({
    ...original,
    id: /(?:^|\/)index$/.test(original.id) ? `${route}/index`.replace(/^\//, '') : route,
    route,
    meta: { ...meta, language: language.code, date_formatted: date },
    dateStyle: language.dateStyle,
    language: language.code,
    slug,
    original,
  });
}

function* urls(site: Site): Iterable<string> {
  const languages = site.api('MultiLanguage');
  for (const language of languages.all) {
    for (const { slug } of chainOf(site, language).flatMap((each) => languages.pages(each))) {
      if (sourceOf(site, language, slug)) yield languages.route(language, slug);
    }
  }
}

export default definePlugin({
  name: 'LanguageFallback',
  dependsOn: ['MultiLanguage'],
  config: settingsSchema,
  api: (site): LanguageFallbackApi => ({ source: (language, slug) => sourceOf(site, language, slug) }),
  onSiteLoaded: reportUnknownLanguages,

  resolve(route, { site }) {
    const languages = site.api('MultiLanguage');
    const place = site.config.language_fallback ? languages.split(route) : undefined;
    if (!place) return undefined;
    const { language, slug } = place;
    const page = sourceOf(site, language, slug);
    if (page)
      return page.language === language.code
        ? { page }
        : { page, standIn: () => standInFor(page, site, language, slug) };
    const routes = chainOf(site, language).map((each) => languages.route(each, slug));
    const restricted = site.restrictedPages.find((each) => routes.includes(each.route));
    return restricted && { page: restricted };
  },

  urls,
});
