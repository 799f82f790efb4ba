import { validateHeaderName, validateHeaderValue } from 'node:http';
import { encodeRoute, encodeSegment, routeOf } from '../content/route.js';
import type { Problem } from '../errors.js';
import { NOT_FOUND } from '../host/plugin-host.js';
import type { DateStyle, Page, Report, RequestContext, Site } from '../plugin.js';
import { MEMOIZED } from '../request-scope.js';
import type { ContentRenderer } from './content.js';
import { readInput, type Input, type SiteRequest } from './request.js';

/** What a render read and asked for, besides the body that it made. */
export class Trace {
  readonly inputs = new Set<Input>();
  readonly headers: Record<string, string> = {};
  readonly discovered: string[] = [];
  readonly problems: Problem[] = [];
  /** In milliseconds since 1970. Zero for a response that is not to be cached. */
  expires = Infinity;
  /** Counts every look at the request or the clock. */
  reads = 0;
}

export class Context implements RequestContext {
  readonly method: string;
  readonly path: string;
  readonly baseUrl: string;
  route: string;
  page: Page | undefined;
  pages: readonly Page[];
  html: string | undefined;
  autoescape = true;
  locale: string | undefined;
  dateStyle: DateStyle;
  readonly #memoized = new Map<object, unknown>();
  // Private to the runtime as well, as a plugin that reached the request itself would get past the cache key.
  readonly #request: SiteRequest;
  readonly #trace: Trace;
  readonly #content: ContentRenderer;

  constructor(
    readonly site: Site,
    request: SiteRequest,
    trace: Trace,
    content: ContentRenderer,
  ) {
    [this.#request, this.#trace, this.#content] = [request, trace, content];
    this.method = request.method;
    this.path = this.route = request.route;
    this.baseUrl = request.baseUrl;
    this.pages = site.pages;
    this.locale = site.config.locale;
    this.dateStyle = { format: site.config.date_format, locale: site.config.locale };
  }

  readonly report: Report = (problem) => this.#trace.problems.push(problem);

  get [MEMOIZED](): Map<object, unknown> {
    return this.#memoized;
  }

  query(name: string): string | undefined {
    return this.#read(`?${name}`);
  }

  header(name: string): string | undefined {
    if (/^(?:cookie|authorization)$/i.test(name)) this.noCache();
    return this.#read(name.toLowerCase());
  }

  now(resolution = 1): number {
    const now = Math.floor(Date.now() / 1000);
    this.#expireAt((Math.floor(now / resolution) + 1) * resolution * 1000);
    // The convention of reproducible builds.
    return (this.site.mode === 'build' && Number(process.env.SOURCE_DATE_EPOCH)) || now;
  }

  cookie(name: string): string | undefined {
    const pairs = this.header('cookie')?.replaceAll('&', '%26').replaceAll('+', '%2B').replace(/; */g, '&');
    return new URLSearchParams(pairs).get(name) ?? undefined;
  }

  form(name: string): string | undefined {
    this.noCache();
    return this.#request.form?.getAll(name).at(-1);
  }

  noCache(): void {
    this.#expireAt(0);
  }

  link(id: string, query: string | Record<string, string> = ''): string {
    const { rewrite_url: rewrites, trailing_slash: wantsSlash } = this.site.config;
    const route = routeOf(id);
    const search = typeof query === 'string' ? query : new URLSearchParams(query).toString();
    if (route && !rewrites) return `${this.baseUrl}/?${encodeSegment(route)}${search && `&${search}`}`;
    const slash =
      wantsSlash && route && !route.endsWith('/') && (!/\.[a-z]+$/.test(route) || this.site.find(route))
        ? '/'
        : '';
    return `${this.baseUrl}/${encodeRoute(route)}${slash}${search && `?${search}`}`;
  }

  fileUrl(path: string): string {
    return `${this.baseUrl}/${encodeRoute(path)}`;
  }

  absoluteUrl(address: string, page?: Page): string {
    if (/^https?:\/\/[^%]*$/i.test(address)) return address;
    // Through the parser, so that placeholders and the plugins' rules for links apply.
    const link = this.markdown(`[_](<${address.replace(/[<>\\\n]/g, encodeURIComponent)}>)`, {
      page,
      inline: true,
    });
    const url = /^<a href="([^"]*)"/.exec(link)?.[1]?.replaceAll('&amp;', '&') ?? address;
    if (url.startsWith('//')) return this.baseUrl.replace(/\/.*/, '') + url;
    if (/^[a-z][a-z\d+.-]*:/i.test(url)) return url;
    const basePath = this.baseUrl.replace(/^.*?\/\/[^/]*/, '');
    return `${this.baseUrl}/${(url.startsWith(`${basePath}/`) ? url.slice(basePath.length) : url).replace(/^\.?\//, '')}`;
  }

  content(page: Page): string {
    // Links in the current page may follow the reader's language, so its HTML is not the one to keep.
    if (page === this.page) return this.markdown(page.raw_content, { page });
    const key = `${this.baseUrl} ${page.id}`;
    const kept = this.#content.kept.get(key);
    if (kept?.page === page) return kept.html;
    const { reads } = this.#trace;
    const html = this.markdown(page.raw_content, { page });
    if (this.#trace.reads === reads) this.#content.kept.set(key, { page, html });
    return html;
  }

  markdown(text: string, { page, inline }: { page?: Page; inline?: boolean } = {}): string {
    return this.#content.convert(this.#content.fill(text, this, page), this, page, inline);
  }

  setHeader(name: string, value: string): void {
    validateHeaderName(name);
    validateHeaderValue(name, value);
    const key = name.toLowerCase();
    if (key === 'set-cookie' || (key === 'cache-control' && /private|no-store/.test(value))) this.noCache();
    this.#trace.headers[key] = value;
  }

  discover(route: string): void {
    this.#trace.discovered.push(route);
  }

  notFound(): never {
    throw NOT_FOUND;
  }

  #read(input: Input): string | undefined {
    this.#trace.reads++;
    this.#trace.inputs.add(input);
    return readInput(this.#request, input);
  }

  #expireAt(time: number): void {
    this.#trace.reads++;
    this.#trace.expires = Math.min(this.#trace.expires, time);
  }
}
