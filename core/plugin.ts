/**
 * The plugin contract: everything that a plugin can declare, and everything that it is handed.
 * docs/plugins.md is the guided tour.
 */
import type { Middleware } from 'koa';
import type { MarkdownIt } from 'markdown-it';
import type { Problem } from './errors.js';

export type Awaitable<T> = T | Promise<T>;

/** Hooks run in plugin order. Each returns a new value for the next one, or nothing to keep it. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a hook may have no return statement
type Hook<Value, Context, Result = Value> = (value: Value, ctx: Context) => Awaitable<Result | void>;

export interface Plugin {
  /** Unique. A site's plugin replaces the bundled one of the same name. */
  name: string;
  /** Plugins that must be present, and run first. */
  dependsOn?: readonly string[];
  /** Plugins that run first, if they are present. */
  after?: readonly string[];
  /** Plugins that run later, if they are present. */
  before?: readonly string[];

  // Once per load: at the start, and after every change on disk.

  /** For bundled plugins: settings from outside the config folder, which win over its files. */
  settings?: (ctx: {
    root: string;
    file(name: string): SourceFile | undefined;
    report: Report;
  }) => Awaitable<{ file: SourceFile; document: DataDocument; folders?: Partial<Folders> } | undefined>;
  /** For bundled plugins: further plugins that this site needs, by its raw config and its plugins folder. */
  companions?: (ctx: {
    config: Readonly<Record<string, unknown>>;
    pluginFiles: Files;
  }) => Awaitable<readonly Plugin[]>;
  /** Checks the config and adds defaults to it. Any Standard Schema (zod, valibot, …) for an object. */
  config?: ConfigSchema;
  /** Readers for config and data files, by extension (`'.toml'`). YAML and JSON are built in. */
  formats?: Record<string, (file: SourceFile, report: Report) => Awaitable<DataDocument>>;
  /** The code page of a file that is no Unicode. `text` is its reading as Windows-1252. A config file gets no config. */
  codePage?: (file: { label: string; text: string }, config?: Readonly<Config>) => string | undefined;
  onConfigLoaded?: Hook<Config, LoadContext>;
  /** Header names, as written in files in any letter case, and the `meta` keys that they become. */
  onMetaHeaders?: Hook<Record<string, string>, PageContext>;
  /**
   * May change the page in place, drop it (`null`) or turn it into several. The result is kept until the
   * file, the config or the theme's settings change, so it must depend on nothing else.
   */
  onSinglePageLoaded?: Hook<Page, PageContext, PageDraft | readonly PageDraft[] | null>;
  /**
   * Sees all pages, drafts too, and names headers for those that lack them. Their files are then read again,
   * as if they had these headers. Headers `from` a draft or a restricted page count only if they make this one so.
   */
  defaultHeaders?: (
    pages: readonly Page[],
    ctx: PageContext,
  ) => Iterable<readonly [page: Page, headers: Meta, from?: Page]>;
  /** Makes what `site.api(name)` returns. It is also the place for a plugin's own state per snapshot. */
  api?: (site: Site) => unknown;
  onSiteLoaded?: (site: Site) => Awaitable<void>;
  /** After every `onSiteLoaded`. Only from here on does `site.resolve` know the plugins' addresses and redirects. */
  onSiteReady?: (site: Site) => Awaitable<void>;

  // The address table, which says what a route leads to before any middleware runs. Pages come first in it.

  /** Further addresses, once per load. They are exported and checked. */
  addresses?: (site: Site) => Awaitable<Iterable<Address | HostClaim>>;
  /** A rule for addresses that are too many to list. It has no side effects. The first answer counts. */
  resolve?: (route: string, visit: Visit) => Target | undefined;

  // Once per request that the cache cannot answer, in this order.

  /** The route asked for: decoded, with no base path and no slash at either end. */
  onRequestUrl?: Hook<string, RequestContext>;
  /**
   * Tried where no page has the route as its own. Keys are path-to-regexp patterns (`/hello/:name`), matched against
   * `ctx.path`. A handler that returns nothing passes; one that returns a page has it shown in the theme.
   */
  routes?: Record<string, RouteHandler>;
  /** Gets the stand-in, at first the table's or the nearest 404 page. The status is 404 if the last `isErrorPage`. */
  onPageMissing?: Hook<Page, RequestContext>;
  onCurrentPageDiscovered?: Hook<Page, RequestContext>;
  /** The list is frozen. Return the same array for the same input, and all that is derived from it is kept. */
  onPagesLoaded?: Hook<readonly Page[], RequestContext>;
  /** The current page's Markdown, with the placeholders filled. */
  onContentPrepared?: Hook<string, RequestContext>;
  /** The current page's HTML. */
  onContentParsed?: Hook<string, RequestContext>;
  onPageRendering?: Hook<View, RequestContext>;
  onPageRendered?: Hook<string, RequestContext>;

  // Contributions. Where two plugins use one name, the later one wins.

  /** Template variables, each computed when a template first reads it. */
  variables?: Record<string, (ctx: RequestContext) => unknown>;
  filters?: Record<string, Helper<(value: unknown, ctx: RequestContext, ...args: unknown[]) => unknown>>;
  functions?: Record<string, Helper<(ctx: RequestContext, ...args: unknown[]) => unknown>>;
  /** `%name%` in Markdown. `page` is the page being converted, which need not be the current one. */
  placeholders?: Record<string, (ctx: RequestContext, page: Page | undefined) => string>;
  /** Extends the parser, once per load. Rules find a `MarkdownEnv` in `state.env`. */
  markdown?: (parser: MarkdownIt, site: Site) => Awaitable<void>;
  engine?: TemplateEngine;
  /** Runs before the cache, for every request below the base URL. */
  middleware?: Middleware<MiddlewareState>;
  /** Routes to export and to check, besides those of pages and static files. */
  urls?: (site: Site) => Awaitable<Iterable<string>>;
  /** Adds findings to `picoglot check`. */
  check?: (site: Site, report: Report) => Awaitable<void>;
  commands?: readonly Command[];
}

/** Adds types, and nothing else. */
export const definePlugin = (plugin: Plugin): Plugin => plugin;

/** What middleware finds in `ctx.state`. */
export interface MiddlewareState {
  /** Decoded, and without the base path. */
  route: string;
  site: Site;
  /** The page whose text would be sent or, for a file, the nearest index page above it. */
  page?: Page;
}

/** What a route leads to: one of `page`, `file` and `redirect`. */
export interface Target {
  /** The page whose text is shown. Beside `file`, the core sets it to the nearest index page above that. */
  page?: Page;
  /** Makes the page that is shown with the text of `page`, such as a copy in another language's frame. */
  standIn?: () => Page;
  /** An absolute path. The core judges it, and what any link leads to, before it is sent. */
  file?: string;
  /** Where the page or file is at home; by default, the page's route or the file's given one. What is hidden redirects there. */
  ownRoute?: string;
  /** A route, with any `?query` and `#fragment`, or a URL with a host. */
  redirect?: string;
  /** Of the redirect. The default is 301. */
  status?: 301 | 302;
}

export interface Address extends Target {
  route: string;
  /** Where the owner asked for it. With this, a clash is reported. */
  place?: Pick<Problem, 'file' | 'line'>;
}

/** Gives all routes below `route` a base URL of their own. There they lose `route`, unless `keepsRoute`. */
export interface HostClaim {
  route: string;
  host: string;
  keepsRoute?: boolean;
}

/** As much of a request as may decide what a route leads to. */
export type Visit = Pick<RequestContext, 'site' | 'header'>;

/** What `site.api(name)` returns, by plugin name. Extend it with `declare module 'picoglot'`. */
export interface PluginApis {}

/** Logs a problem once and hands it to `picoglot check`. It is a warning unless it says otherwise. */
export type Report = (problem: Problem) => void;

/** The settings of docs/config.md with their defaults, and any custom key. */
export interface Config {
  [key: string]: unknown;
  site_title: string;
  base_url?: string;
  rewrite_url: boolean;
  trailing_slash: boolean;
  trust_proxy: boolean;
  debug: boolean;
  timezone: string;
  locale?: string;
  theme: string;
  theme_config: Record<string, unknown>;
  date_format: string;
  pages_order: 'asc' | 'desc';
  pages_order_by: string;
  pages_order_by_meta: string;
  content_dir?: string;
  content_ext: string;
  content_config: { extra: boolean; breaks: boolean; escape: boolean; auto_urls: boolean };
  assets_dir: string;
  assets_url?: string;
  themes_url?: string;
  plugins_url?: string;
  plugins: string[];
  cache_size: number;
  cache_control?: string;
  hook_timeout: number;
  access_log: boolean;
  poll?: number;
  conventions: Conventions['name'];
  allowed_hosts: string[];
  form_limit: number;
  content_exclude: string[];
}

/** The choices that the setting `conventions` stands for. */
export interface Conventions {
  readonly name: 'pico' | 'common' | 'hugo' | 'jekyll';
  readonly markdown: 'pico' | 'common';
  /** Of the files that are pages, in lower case. `content_ext` is the first. */
  readonly extensions: readonly string[];
  /** File names that count as `index`. */
  readonly indexNames: readonly string[];
  readonly titleFromHeading: boolean;
  /** Whether `slug` gives the last part of the address. */
  readonly slugHeader: boolean;
  /** Whether 2 sorts before 10. */
  readonly naturalOrder: boolean;
  readonly futureDateSchedules: boolean;
  /** Whether every relative link is made absolute when it is rendered. */
  readonly resolvesLinks: boolean;
  /** Whether every folder without an index lists its pages. */
  readonly listsFolders: boolean;
  /** The header that gives a page's whole address. */
  readonly addressHeader?: string;
  /** The header that orders pages, unless the config names another order. */
  readonly orderHeader?: string;
  /** A folder of the site whose files are served at the root. */
  readonly staticFolder?: string;
  /** Folders of this name hold posts, with dates in their file names. */
  readonly postsFolder?: string;
  /** Whether `{: .class}` marks give attributes, and name no language. */
  readonly attributeMarks?: boolean;
  /** Whether an address has no capitals and no spaces, whatever the file is named. */
  readonly plainAddresses?: boolean;
  /** Whether `headless`, `build` and `cascade` can keep a page from being published. */
  readonly holdsBackAsHugo?: boolean;
}

/** Absolute paths. */
export type Folders = Readonly<Record<'config' | 'plugins' | 'themes', string>>;

interface ConfigSchema {
  readonly '~standard': {
    validate(value: unknown): Awaitable<{
      value?: unknown;
      issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
    }>;
  };
}

/** The same object in every snapshot for as long as the file is unchanged, so it can key a `memoize`. */
export interface SourceFile {
  /** Absolute. */
  readonly path: string;
  /** For messages: relative to the site. */
  readonly label: string;
  /** Decoded, without a byte-order mark, with `\n` line ends. Throws if unreadable or too large. */
  text(report?: Report): string;
  /** How `text` read it, such as `utf-8` or `windows-1251`. */
  readonly encoding?: string;
  /** Whether a symbolic link leads to it. */
  readonly isLinked?: boolean;
}

/** Files by their path below a folder, with `/` and in Unicode form NFC, sorted. Dotfiles are left out. */
export type Files = ReadonlyMap<string, SourceFile>;

export interface DataDocument {
  readonly value: unknown;
  /** The line of a key or list item, else of the nearest one above it. */
  lineOf(path: readonly PropertyKey[]): number | undefined;
}

export interface LoadContext {
  /** The site's folder. */
  readonly root: string;
  /** `build` when the result goes to a static host. */
  readonly mode: 'serve' | 'dev' | 'build';
  readonly config: Readonly<Config>;
  /** Where a config key is set, for a problem's `file` and `line`. */
  placeOf(...keyPath: PropertyKey[]): Pick<Problem, 'file' | 'line'>;
  readonly conventions: Conventions;
  /** Whether any plugin has middleware, which may be a login. */
  readonly hasMiddleware: boolean;
  readonly folders: Folders;
  readonly contentDir: string;
  readonly contentFiles: Files;
  /** Lists a folder (absolute, or relative to the site; empty if absent). During a load, also watches it. */
  files(dir: string): Files;
  /** Reads YAML, JSON or one of the plugins' `formats`. Nothing for any other extension. */
  readData(file: SourceFile): Promise<DataDocument | undefined>;
  readonly report: Report;
}

export interface PageContext extends LoadContext {
  readonly theme: Theme;
}

export interface Theme {
  readonly name: string;
  /** The site's own files, above the bundled ones for the default theme. */
  readonly files: Files;
  /** The index template's file name, which tells the theme's engine. */
  readonly index: string;
  /** All of pico-theme.yml. */
  readonly manifest: Readonly<Record<string, unknown>>;
  /** The file for a `Template:` name, if the theme has one. */
  template(name: string): string | undefined;
}

/** One immutable snapshot of a site. */
export interface Site extends PageContext {
  /** In the configured order, hidden pages included, restricted pages and error pages not. */
  readonly pages: readonly Page[];
  /** Show nothing of these to anyone. */
  readonly restrictedPages: readonly Page[];
  /** The 404.md pages. */
  readonly errorPages: readonly Page[];
  /** What was reported while loading. */
  readonly problems: readonly Problem[];
  readonly dates: Dates;
  /** The page of `pages` that has this route as its own. */
  find(route: string): Page | undefined;
  /** Looks a route up in the address table, restricted pages too. It has the plugins' entries once the site is loaded. */
  resolve(route: string): Target | undefined;
  /** Whether the core would send this file to anyone who may see its index page. A refusal is reported. */
  publishable(file: string): boolean;
  /** The site's Markdown parser, with the rules of all plugins. It is there once the site is loaded. */
  readonly parser: MarkdownIt;
  /** A page's HTML outside any request, with links that name no host. */
  content(page: Page): string;
  /** Sorts into the configured order, comparing text as `locale` does. */
  sort(pages: readonly Page[], locale?: string): readonly Page[];
  /** A page that is in no list, for a route or `onPageMissing`. */
  createPage(draft: PageDraft): Page;
  /** The API of a plugin in `dependsOn`. For a plugin that may be absent, ask `has` first. */
  api<Name extends keyof PluginApis>(name: Name): PluginApis[Name];
  has(plugin: string): boolean;
  /** Whether the core or a plugin gives templates this name. */
  defines(kind: 'variables' | 'filters' | 'functions', name: string): boolean;
  /** The pages that a file of the content folder would give with this text, as for a preview. Throws its fault. */
  readPages(file: SourceFile): Promise<readonly Page[]>;
  /** Answers as the server does, without middleware or cache. `url` is a route, with any `?query` encoded. */
  render(url: string, request?: RenderOptions): Promise<Rendered>;
  /** Every route that the site is known to answer to anyone: pages, static files and the plugins' own. */
  urls(): Promise<string[]>;
  /** Syntax errors in templates, and the findings of the plugins' `check`. */
  check(): Promise<Problem[]>;
}

export interface RenderOptions {
  baseUrl?: string;
  headers?: Record<string, string>;
  /** POST where there is a form, else GET. */
  method?: string;
  /** A list stands for a field that is sent several times. */
  form?: Record<string, string | Upload | readonly (string | Upload)[]>;
}

/** A file in a form. The visitor chose its name and type, so trust neither. */
export interface Upload {
  /** Without any folder. */
  readonly name: string;
  readonly type: string;
  readonly bytes: Buffer;
}

/** Times are seconds since 1970, as in Pico. Days begin and end in the site's zone. */
export interface Dates {
  /** Reads a date as PHP does. With `now`, also relative ones such as `-1 week`. */
  parse(text: string, options?: { locale?: string; now?: () => number; zone?: string }): number | undefined;
  /** `format` is a strftime format, PHP's letters where it has no `%`, or `short`, `medium`, `long` or `full`. */
  format(time: number, style: DateStyle): string;
  /** `format` is made of the letters of PHP's `date()`. */
  formatPhp(time: number, style: DateStyle & { zone?: string }): string;
}

export interface DateStyle {
  format: string;
  /** BCP 47 or POSIX. Without it, English. */
  locale?: string;
}

/** Known headers under their `meta` keys, empty where absent, and all others as written. */
export type Meta = Record<string, unknown>;

/** Frozen once loaded, and shared by all requests. Plugins add fields in `onSinglePageLoaded`. */
export interface Page {
  /** The path below the content folder, without the extension: `blog/index`. */
  id: string;
  /** Where it is served: `blog`. It follows `id`, unless a plugin sets it after the last change of that. */
  route: string;
  /** Absolute for the request in progress. Keep `route`, never this, in anything that requests share. */
  readonly url: string;
  meta: Meta;
  /** The Markdown, without the header. */
  raw_content: string;
  /** Absent for a page that a plugin made up. */
  file?: SourceFile;
  /** The line of `file` on which `raw_content` starts. */
  bodyLine: number;
  /** Overrides the site's style for `date_formatted`. Its locale also reads month names in `date`. */
  dateStyle?: DateStyle;

  /**
   * Keeps the page, and an index page's files, out of every list and export. It is shown only to a request
   * that middleware let through with this page in `ctx.state.page`.
   */
  restricted: boolean;

  // These read and write `meta`.
  title: string;
  description: string;
  author: string;
  date: string;
  time: number | '';
  /** Filled after the last `onSinglePageLoaded`. */
  date_formatted: string;

  /** By its header, by a `_` in front of a name in its path, or for being restricted. */
  readonly hidden: boolean;
  readonly draft: boolean;
  readonly isErrorPage: boolean;
  /** Fit for lists, feeds and search: not hidden, no draft and no error page. */
  readonly listed: boolean;
  /** A header in any letter case. Nothing if it is absent or empty. */
  header(name: string): unknown;
  /** The line of a header in `file`. */
  lineOf(name: string): number | undefined;
}

/** A page, a spread copy of one, or a new one. */
export type PageDraft = Partial<Page> & { id: string };

export interface RequestContext {
  readonly site: Site;
  /** `GET` also for HEAD. Only GET is cached, and only routes see others than GET and POST. */
  readonly method: string;
  /** The route as asked for. */
  readonly path: string;
  /** The route after `onRequestUrl`. */
  readonly route: string;
  /** Set from `onCurrentPageDiscovered` on. */
  readonly page: Page | undefined;
  /** The list after `onPagesLoaded`; until then, all pages. */
  readonly pages: readonly Page[];
  /** The current page's HTML, from `onPageRendering` on. */
  readonly html: string | undefined;
  /** Without a slash at the end. */
  readonly baseUrl: string;
  /** Whether the current template escapes what it prints. */
  readonly autoescape: boolean;
  /** For sorting text. */
  locale: string | undefined;
  /** For the `date` filter. */
  dateStyle: DateStyle;

  // What is read through these becomes the cache key, `Vary` and the expiry.
  query(name: string): string | undefined;
  header(name: string): string | undefined;
  /** The time in seconds. The response expires when the next `resolution` (default 1) seconds begin. */
  now(resolution?: number): number;
  /** The response is not cached. */
  cookie(name: string): string | undefined;
  /** A field of a POSTed form, the last if it was sent several times. The response is not cached. */
  form(name: string): string | undefined;
  /** All values of a field, as from checkboxes of one name. */
  formValues(name: string): string[];
  uploads(name: string): Upload[];
  /** The visitor's address, by `trust_proxy`. Empty outside a server. The response is not cached. */
  readonly ip: string;
  /** For a response that depends on anything else. */
  noCache(): void;

  /** The URL of a page's id or route, honouring `rewrite_url` and `trailing_slash`. */
  link(route: string, query?: string | Record<string, string>): string;
  /** The URL of a file or of a route that is not a page. */
  fileUrl(path: string): string;
  /** For an address in a header or setting: read as a link in `page` is, then made absolute. */
  absoluteUrl(address: string, page?: Page): string;
  /** A page's HTML, without the two content hooks. */
  content(page: Page): string;
  /** Fills the placeholders and converts. */
  markdown(text: string, options?: { page?: Page; inline?: boolean }): string;
  /** A template of the theme, named without its extension, with these variables and those of `page`. Nothing if absent. */
  renderTemplate(name: string, variables?: Record<string, unknown>, page?: Page): string | undefined;
  /** Replaces a header of that name. `Set-Cookie` is added to those set before. */
  setHeader(name: string, value: string): void;
  /** For the response that is being made. */
  setStatus(status: number): void;
  /** Ends the request, keeping the headers set so far. The default status is 302, and 303 after a POST. */
  redirect(url: string, status?: number): never;
  /** Names a further route for the export and the check, such as the next page of a list. */
  discover(route: string): void;
  /** Drops the work so far, with its headers, and answers with the 404 page. */
  notFound(): never;
  readonly report: Report;
}

export interface MarkdownEnv {
  ctx?: RequestContext;
  /** The page that the text belongs to. */
  page?: Page;
}

export interface View {
  /** A name without its extension. */
  template: string;
  /** Best changed in place: a copy computes every variable. */
  variables: Record<string, unknown>;
}

export interface RouteHandler {
  (
    ctx: RequestContext,
    params: Record<string, string | undefined>,
  ): Awaitable<RouteResponse | Page | undefined>;
  /** Answers in place of the error page when a request for this route fails, also in a hook. The failure is logged. */
  onFailure?(problem: Problem, ctx: RequestContext): RouteResponse;
}

/** A body, or the absolute path of a file to send with ranges. `type` is a media type or an extension. */
export type RouteResponse = { body: string | Uint8Array; type: string; status?: number } | { file: string };

export interface Rendered {
  readonly status: number;
  /** With lower-case names. */
  readonly headers: Readonly<Record<string, string>>;
  /** Each `Set-Cookie` header by itself. */
  readonly cookies: readonly string[];
  /** Empty where `file` is set. */
  readonly body: Buffer;
  readonly file?: string;
  readonly page?: Page;
  readonly discovered: readonly string[];
  /** What was reported, and for status 500 the error. */
  readonly problems: readonly Problem[];
}

/**
 * A function, or one with names for its arguments, so that a template can write `f(depth=2)`.
 * With `named`, all other named arguments arrive as one object after those in `params`.
 */
export type Helper<Run> = Run | { params: readonly string[]; named?: boolean; run: Run };

/** A filter or function as an engine calls it. For a filter, the value is the first positional argument. */
export type BoundHelper = (positional: readonly unknown[], named?: Record<string, unknown>) => unknown;

export interface TemplateEngine {
  /** With the dot, best first. */
  extensions: readonly string[];
  /** Called once per load, and only for a theme that has such templates. */
  create(
    site: Site,
    helpers: { filters: ReadonlyMap<string, BoundHelper>; functions: ReadonlyMap<string, BoundHelper> },
  ): Awaitable<TemplateRenderer>;
}

export interface TemplateRenderer {
  readonly autoescape: boolean;
  /** Throws on a syntax error. A running server then keeps the template's last sound text. */
  compile(file: SourceFile): void;
  /** `name` is a key of `site.theme.files`. Read only the variables that the template asks for. */
  render(name: string, variables: Record<string, unknown>, ctx: RequestContext): string;
}

export interface Command {
  /** Words, then arguments: `translate stamp <files...>`. */
  usage: string;
  description: string;
  /** Descriptions by flag: `'--out <dir>'`. Values arrive under camel-case names. */
  options?: Record<string, string>;
  /** Returns the exit code, or nothing for 0. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- as for hooks
  run(args: string[], options: Record<string, string | boolean | undefined>): Awaitable<number | void>;
}
