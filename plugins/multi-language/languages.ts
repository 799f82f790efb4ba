import {
  memoize,
  toText,
  type DateStyle,
  type Page,
  type RequestContext,
  type Site,
  type Visit,
} from 'picoglot';
import { directionOf, nativeName, toCode } from './codes.js';
import { dateStyleOf, defaultCode } from './config.js';
import { negotiate } from './negotiate.js';
import { newFileFor } from './layout/new-file.js';
import { folderLanguage, idFolderOf, isUnprefixed, readFolder } from './layout/paths.js';
import { indexWithRestricted, translationIndex, type TranslationSet } from './translations.js';

export interface Language {
  /** BCP 47. */
  readonly code: string;
  readonly name: string;
  readonly direction: 'ltr' | 'rtl';
  /** The start of its routes: its folder as spelled on disk, else its code. Empty if it is served at the root. */
  readonly prefix: string;
  /** The route of its home page. */
  readonly home: string;
  /** From the config, else the title of its home page. */
  readonly siteTitle: string;
  readonly dateStyle: DateStyle;
}

/** Hidden pages outside the language folders, such as `_meta`, hold what every language needs. */
const isShared = (page: Page, site: Site): boolean => page.hidden && !folderLanguage(page.id, site.config);

const COOKIE = /(?:^|;) *language=([\w-]+)/;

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
    for (const page of [...site.pages, ...site.restrictedPages, ...site.errorPages]) {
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
    if (isUnprefixed(this.default.code, this.#site.config)) return this.default;
    const isOwn404 = page?.file && !this.#inUrl(page.route);
    return isOwn404 ? this.of(page) : this.#negotiated(ctx);
  }

  /** The language for a visitor who names none in the address: by the cookie, else by the browser. */
  preferred(visit: Visit): Language {
    const { config } = this.#site;
    if (this.all.length === 1 || !this.default.prefix) return this.default;
    const chosen = config.language_cookie && this.find(COOKIE.exec(visit.header('cookie') ?? '')?.[1] ?? '');
    if (chosen) return chosen;
    const codes = new Set(
      [this.default, ...this.all].map(({ code }) => code).filter((code) => this.#used.has(code)),
    );
    return this.#describe(negotiate(visit.header('accept-language') ?? '', [...codes]) ?? this.default.code);
  }

  /** The absolute path at which a new translation of a page belongs, in the way that this site is laid out. */
  fileFor(original: Page, language: Pick<Language, 'code'>): string {
    return newFileFor(original, language.code, this.#site);
  }

  /** Where a file that is no page is served, from its path in the content folder. */
  routeOfFile(name: string): string {
    const reading = readFolder(name, this.#site.config, this.#site.conventions);
    const moves =
      reading && (reading.by === 'named folder' || isUnprefixed(reading.language, this.#site.config));
    return moves ? this.route(this.#describe(reading.language), reading.path) : name;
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
    return (page.restricted ? indexWithRestricted : translationIndex)(this.#site).byPageId.get(
      (page.original ?? page).id,
    );
  }

  /** Where a page exists in another language. Nothing if it does not. */
  variantRoute(page: Page, language: Language): string | undefined {
    const translation = this.translations(page)?.pages.get(language.code);
    if (translation) return translation.route;
    if (page.isErrorPage) return undefined;
    if (page.slug === '') return language.home;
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
    if (inFolder ?? !language.prefix) return inFolder;
    const root = this.#site.find('');
    return root && this.translations(root)?.pages.get(language.code);
  }

  /** `fr/feed.xml` for French and `feed.xml`. */
  route(language: Language, slug = ''): string {
    return language.prefix && slug ? `${language.prefix}/${slug}` : language.prefix || slug;
  }

  /** The reverse of `route`. Nothing for a route in no language's folder. */
  split(route: string): { language: Language; slug: string } | undefined {
    const language = this.#inUrl(route);
    if (language) return { language, slug: route.replace(/^[^/]*\/?/, '') };
    return this.default.prefix ? undefined : { language: this.default, slug: route };
  }

  readonly #lists = memoize((_: readonly Page[]) => new Map<string, readonly Page[]>());

  readonly #negotiated = memoize((ctx: RequestContext): Language => this.preferred(ctx));

  #inUrl(route: string): Language | undefined {
    const code = folderLanguage(route, this.#site.config);
    const language = code === undefined ? undefined : this.#describe(code);
    return language?.prefix ? language : undefined;
  }

  #describe(code: string): Language {
    const known = this.#byCode.get(code);
    if (known) return known;
    const site = this.#site;
    const { config } = site;
    const prefix = isUnprefixed(code, config) ? '' : (this.#folders.get(code) ?? idFolderOf(code, config));
    const given = config.site_titles?.[code] ?? config.site_title;
    // The default of site_title is Pico's, and names no site.
    const isUnnamed = given === 'Pico' && !site.placeOf('site_title').file;
    const root = site.find(prefix) ? undefined : site.find('');
    const homePage = site.find(prefix) ?? (root?.language === code ? root : undefined);
    const language = {
      code,
      name: config.languages?.[code] ?? nativeName(code),
      direction: directionOf(code),
      prefix,
      home: homePage?.route ?? prefix,
      siteTitle: isUnnamed ? toText((homePage ?? root)?.title) : given,
      dateStyle: dateStyleOf(config, code),
    };
    this.#byCode.set(code, language);
    return language;
  }
}
