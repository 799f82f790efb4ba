import { definePlugin, type Page, type RequestContext, type Site } from 'picoglot';
import { checkLanguages } from './check.js';
import { configSchema, settleLanguages, type LanguageConfig } from './config.js';
import { listedFolders } from './folder-listing.js';
import { Languages, type Language } from './languages.js';
import { resolveMissingPage } from './missing-page.js';
import { assignLanguage } from './page-language.js';
import { languageChooser } from './static-root.js';

export type { Language, Languages } from './languages.js';
export type { TranslationSet } from './translations.js';

declare module 'picoglot' {
  interface Config extends LanguageConfig {}
  interface PluginApis {
    MultiLanguage: Languages;
  }
  interface Page {
    /** BCP 47. */
    language: string;
    /** The route below the language's folder. Empty for a home page. */
    slug: string;
    /** Its `pid`, `translation_key` or `translation_of` header, else its slug. */
    pid: string;
    /** On a stand-in for a missing translation: the page whose text it shows. */
    original?: Page;
    /** On a page that a plugin made up: its routes in other languages, by code. */
    variants?: Readonly<Record<string, string>>;
  }
}

const languagesOf = (ctx: RequestContext): Languages => ctx.site.api('MultiLanguage');
const current = (ctx: RequestContext): Language => languagesOf(ctx).current(ctx);

/** A page that is shown inside another keeps its own language. */
const languageFor = (ctx: RequestContext, page?: Page): Language =>
  page && page !== ctx.page ? languagesOf(ctx).of(page) : current(ctx);

const baseUrlOf = (ctx: RequestContext, { prefix }: Language): string => ctx.link(prefix).replace(/\/$/, '');

function pageLanguages(ctx: RequestContext): Record<string, Page> {
  const { page } = ctx;
  if (!page || page.isErrorPage) return {};
  const languages = languagesOf(ctx);
  const translations = languages.translations(page)?.pages;
  const own = page.original ? undefined : languages.of(page).code;
  const versions: Record<string, Page> = {};
  const add = (code: string): void => {
    const version = code === own ? page : translations?.get(code);
    if (version) versions[code] = version;
  };
  // In the order of the config, then any language that only a header names.
  for (const { code } of languages.all) add(code);
  for (const code of translations?.keys() ?? []) add(code);
  if (own) add(own);
  return versions;
}

/** The language of the page's text, where that is not the reader's. */
function borrowedLanguage(ctx: RequestContext): unknown {
  const source = ctx.page?.original ?? ctx.page;
  const language = source?.file && languagesOf(ctx).of(source);
  if (!source || !language || language === current(ctx)) return null;
  const { code, name, direction } = language;
  return { code, name, direction, url: source.isErrorPage ? null : source.url };
}

function urls(site: Site): string[] {
  const languages = site.api('MultiLanguage');
  const ofLanguages = languages.all.flatMap((language) => [
    language.prefix,
    languages.route(language, '404.html'),
  ]);
  return ['', ...ofLanguages, ...listedFolders(site)];
}

export default definePlugin({
  name: 'MultiLanguage',
  config: configSchema,
  onConfigLoaded: settleLanguages,
  onSinglePageLoaded: assignLanguage,
  api: (site) => new Languages(site),

  /** `/pt-BR` reaches the folder `pt_br`. */
  onRequestUrl(route, ctx) {
    const languages = languagesOf(ctx);
    const inFolder = ctx.site.find(route) ? undefined : languages.split(route);
    return inFolder && languages.route(inFolder.language, inFolder.slug);
  },

  routes: {
    '/': (ctx) =>
      ctx.site.mode === 'build' && languagesOf(ctx).all.length > 1
        ? { type: 'html', body: languageChooser(ctx) }
        : undefined,
  },

  onPageMissing: resolveMissingPage,

  onCurrentPageDiscovered(_, ctx) {
    const { code, dateStyle } = current(ctx);
    ctx.locale = code;
    ctx.dateStyle = dateStyle;
    ctx.setHeader('Content-Language', code);
  },

  onPagesLoaded: (pages, ctx) => languagesOf(ctx).pages(current(ctx), pages),

  variables: {
    languages: (ctx) => Object.fromEntries(languagesOf(ctx).all.map(({ code, name }) => [code, name])),
    page_languages: pageLanguages,
    borrowed_language: borrowedLanguage,
    current_language: (ctx) => current(ctx).code,
    language_base_url: (ctx) => baseUrlOf(ctx, current(ctx)),
    site_title: (ctx) => current(ctx).siteTitle,
  },

  placeholders: {
    language_base_url: (ctx, page) => baseUrlOf(ctx, languageFor(ctx, page)),
    site_title: (ctx, page) => languageFor(ctx, page).siteTitle,
  },

  urls,
  check: checkLanguages,
});
