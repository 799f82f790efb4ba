import { memoize, toText, type DateStyle, type Page, type RequestContext, type Site } from 'picoglot';
import { directionOf, nativeName, toCode } from './codes.js';
import { dateStyleOf, defaultCode } from './config.js';
import { negotiate } from './negotiate.js';
import { folderLanguage } from './page-language.js';
import { translationIndex, type TranslationSet } from './translations.js';

export interface Language {
  /** BCP 47. */
  readonly code: string;
  readonly name: string;
  readonly direction: 'ltr' | 'rtl';
  /** Its folder as spelled on disk, else its code. Empty on a site with one language and no folder. */
  readonly prefix: string;
  readonly siteTitle: string;
  readonly dateStyle: DateStyle;
}

/** Hidden pages outside the language folders, such as `_meta`, hold what every language needs. */
const isShared = (page: Page, site: Site): boolean => page.hidden && !folderLanguage(page.route, site.config);

/** What `site.api('MultiLanguage')` returns. */
export class Languages {
  /** In the order of the config. */
  readonly all: readonly Language[];
  readonly default: Language;
  readonly #site: Site;
  /** With the languages that only a page's header names. */
  readonly #byCode = new Map<string, Language>();
  readonly #folders = new Map<string, string>();
  readonly #used = new Set<string>();

  constructor(site: Site) {
    this.#site = site;
    for (const page of [...site.pages, ...site.errorPages]) {
      if (!page.hidden) this.#used.add(page.language);
      const code = page.slug === page.route ? undefined : folderLanguage(page.route, site.config);
      if (code && !this.#folders.has(code)) this.#folders.set(code, page.route.split('/', 1)[0] ?? code);
    }
    this.default = this.#describe(defaultCode(site.config));
    this.all = Object.keys(site.config.languages ?? { [this.default.code]: '' }).map((code) =>
      this.#describe(code),
    );
  }

  /** One of `all`, by any spelling of its code. */
  find(code: string): Language | undefined {
    const wanted = toCode(code);
    return this.all.find((language) => language.code === wanted);
  }

  of(page: Page): Language {
    // A page that a plugin made up may name no language.
    const language = toText(page.language) || this.split(page.route)?.language.code;
    return this.#describe(language ?? this.default.code);
  }

  /** The reader's language: the page's, else the URL's, else the browser's. */
  current(ctx: RequestContext): Language {
    const { page } = ctx;
    if (page && !page.isErrorPage) return this.of(page);
    const inUrl = this.#inUrl(ctx.route);
    if (inUrl) return inUrl;
    const isOwn404 = page?.file && !this.#inUrl(page.route);
    return isOwn404 ? this.of(page) : this.#negotiated(ctx);
  }

  /** The language's pages in the configured order, always as the same array. Hidden ones are included. */
  pages(language: Language, among: readonly Page[] = this.#site.pages): readonly Page[] {
    if (!this.#site.config.languages) return among;
    const lists = this.#lists(among);
    let list = lists.get(language.code);
    if (!list) {
      const own = among.filter((page) => page.language === language.code || isShared(page, this.#site));
      const collate = among === this.#site.pages && this.#site.config.pages_order_by === 'meta';
      lists.set(language.code, (list = collate ? this.#site.sort(own, language.code) : Object.freeze(own)));
    }
    return list;
  }

  /** A page and its translations. Nothing for a page that is not among the site's. */
  translations(page: Page): TranslationSet | undefined {
    return translationIndex(this.#site).byPageId.get((page.original ?? page).id);
  }

  /** Where a page exists in another language. Nothing if it does not. */
  variantRoute(page: Page, language: Language): string | undefined {
    const translation = this.translations(page)?.pages.get(language.code);
    if (translation) return translation.route;
    if (page.isErrorPage) return undefined;
    if (page.slug === '') return language.prefix;
    return (
      page.variants?.[language.code] ??
      (!page.original && this.of(page) === language ? page.route : undefined)
    );
  }

  /** All sets of translations, by pid. */
  get sets(): ReadonlyMap<string, TranslationSet> {
    return translationIndex(this.#site).byPid;
  }

  /** Nothing where the home page is only a list of the language's pages. */
  home(language: Language): Page | undefined {
    const inFolder = this.#site.find(language.prefix);
    if (inFolder) return inFolder;
    const root = this.#site.find('');
    return root && this.translations(root)?.pages.get(language.code);
  }

  /** `fr/feed.xml` for French and `feed.xml`. */
  route(language: Language, slug = ''): string {
    return language.prefix && slug ? `${language.prefix}/${slug}` : language.prefix || slug;
  }

  /** The reverse of `route`. Nothing for a route in no language's folder. */
  split(route: string): { language: Language; slug: string } | undefined {
    if (!this.default.prefix) return { language: this.default, slug: route };
    const language = this.#inUrl(route);
    return language && { language, slug: route.slice(language.prefix.length + 1) };
  }

  readonly #lists = memoize((_: readonly Page[]) => new Map<string, readonly Page[]>());

  readonly #negotiated = memoize((ctx: RequestContext): Language => {
    if (this.all.length === 1) return this.default;
    const codes = new Set(
      [this.default, ...this.all].map(({ code }) => code).filter((code) => this.#used.has(code)),
    );
    return this.#describe(negotiate(ctx.header('accept-language') ?? '', [...codes]) ?? this.default.code);
  });

  #inUrl(route: string): Language | undefined {
    const code = folderLanguage(route, this.#site.config);
    return code === undefined ? undefined : this.#describe(code);
  }

  #describe(code: string): Language {
    let language = this.#byCode.get(code);
    if (!language) {
      const { config } = this.#site;
      const isAlone = Object.keys(config.languages ?? {}).length <= 1;
      language = {
        code,
        name: config.languages?.[code] ?? nativeName(code),
        direction: directionOf(code),
        prefix: this.#folders.get(code) ?? (isAlone ? '' : code),
        siteTitle: config.site_titles?.[code] ?? config.site_title,
        dateStyle: dateStyleOf(config, code),
      };
      this.#byCode.set(code, language);
    }
    return language;
  }
}
