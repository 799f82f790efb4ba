import { definePlugin, type Page, type RequestContext, type Site } from 'picoglot';
import { checkLanguages } from './check.js';
import { configSchema, type LanguageConfig } from './config.js';
import { inheritedHeaders } from './inherit.js';
import { Languages, type Language } from './languages.js';
import { codePageOf } from './layout/code-pages.js';
import { assignLanguage } from './layout/page-language.js';
import { settleLanguages } from './layout/settle.js';
import { hostClaims, resolveRoute } from './pages/addresses.js';
import { listedFolders } from './pages/folder-listing.js';
import { resolveMissingPage } from './pages/missing-page.js';
import { languageChooser } from './pages/static-root.js';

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
    /** Where a header or a pattern gives the address: the slug that the file's path would give. */
    pathSlug?: string;
    /** Its `pid`, `translation_key`, `translationKey` or `translation_of` header, else the slug of its path. */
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

/** Pico's themes get the default of the setting too. */
const titleOf = ({ site: { config } }: RequestContext, { code }: Language): string =>
  config.site_titles?.[code] ?? config.site_title;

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
  codePage: codePageOf,
  defaultHeaders: inheritedHeaders,
  api: (site) => new Languages(site),
  addresses: hostClaims,
  resolve: resolveRoute,

  /** So that other plugins meet one spelling of each language. */
  onRequestUrl(route, ctx) {
    const languages = languagesOf(ctx);
    const inFolder = ctx.site.find(route) ? undefined : languages.split(route);
    return inFolder && languages.route(inFolder.language, inFolder.slug);
  },

  routes: {
    '/': (ctx) =>
      ctx.site.mode === 'build' && languagesOf(ctx).all.length > 1 && languagesOf(ctx).default.prefix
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
    language_home_url: (ctx) => ctx.link(current(ctx).home),
    site_title: (ctx) => titleOf(ctx, current(ctx)),
  },

  placeholders: {
    language_base_url: (ctx, page) => baseUrlOf(ctx, languageFor(ctx, page)),
    site_title: (ctx, page) => titleOf(ctx, languageFor(ctx, page)),
  },

  urls,
  check: checkLanguages,
});
