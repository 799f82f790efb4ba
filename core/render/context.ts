import { validateHeaderName, validateHeaderValue } from 'node:http';
import type { AddressTable } from '../addresses/table.js';
import { STOP } from '../host/plugin-host.js';
import type { DateStyle, Page, Report, RequestContext, Site, Upload } from '../plugin.js';
import { MEMOIZED, inRequestNow } from '../request-scope.js';
import { encodeRoute, encodeSegment } from '../route.js';
import type { Templates } from '../templates/templates.js';
import type { ContentRenderer } from './content.js';
import { redirectTo } from './redirect.js';
import { readInput, type Input, type SiteRequest } from './request.js';
import type { Trace } from './trace.js';

/** What all requests to one snapshot work with. */
export interface Tools {
  table: AddressTable;
  content: ContentRenderer;
  templates: Templates;
  variablesFor: (ctx: RequestContext) => Record<string, unknown>;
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
  readonly #tools: Tools;

  constructor(
    readonly site: Site,
    request: SiteRequest,
    trace: Trace,
    tools: Tools,
  ) {
    [this.#request, this.#trace, this.#tools] = [request, trace, tools];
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

  get ip(): string {
    this.noCache();
    return this.#request.ip ?? '';
  }

  /** Whether this visitor may see a page. One that is restricted then keeps the response out of all caches. */
  admits(page: Page): boolean {
    if (!this.#tools.table.index.isRestricted(page)) return true;
    this.noCache();
    const { admitted } = this.#request;
    const isAdmitted = admitted?.id === page.id && admitted.restricted && admitted.file === page.file;
    this.#trace.isRestricted ||= isAdmitted;
    return isAdmitted;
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
    return this.formValues(name).at(-1);
  }

  formValues(name: string): string[] {
    return this.#fields(name).filter((value) => typeof value === 'string');
  }

  uploads(name: string): Upload[] {
    return this.#fields(name).filter((value) => typeof value !== 'string');
  }

  noCache(): void {
    this.#expireAt(0);
  }

  link(id: string, query: string | Record<string, string> = ''): string {
    const { rewrite_url: rewrites, trailing_slash: wantsSlash } = this.site.config;
    const route = this.#tools.table.index.routeFor(id);
    const { baseUrl, path } = this.#placeOf(route, false);
    const search = typeof query === 'string' ? query : new URLSearchParams(query).toString();
    if (path && !rewrites) return `${baseUrl}/?${encodeSegment(path)}${search && `&${search}`}`;
    const slash =
      wantsSlash && path && !path.endsWith('/') && !this.#tools.table.index.isFileLike(route) ? '/' : '';
    return `${baseUrl}/${encodeRoute(path)}${slash}${search && `?${search}`}`;
  }

  fileUrl(route: string): string {
    const { baseUrl, path } = this.#placeOf(route, true);
    return `${baseUrl}/${encodeRoute(path)}`;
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
    if (!this.admits(page)) return '';
    // Links in the current page may follow the reader's language, so its HTML is not the one to keep.
    if (page === this.page || page.restricted) return this.markdown(page.raw_content, { page });
    const key = `${this.baseUrl} ${page.id}`;
    const kept = this.#tools.content.kept.get(key);
    if (kept?.page === page) return kept.html;
    const { reads } = this.#trace;
    const html = this.markdown(page.raw_content, { page });
    if (this.#trace.reads === reads) this.#tools.content.kept.set(key, { page, html });
    return html;
  }

  markdown(text: string, { page, inline }: { page?: Page; inline?: boolean } = {}): string {
    const { content } = this.#tools;
    return content.convert(content.fill(text, this, page), this, page, inline);
  }

  /** The same request, as if it were for another page. */
  about(page: Page): Context {
    const ctx = new Context(this.site, this.#request, this.#trace, this.#tools);
    const dateStyle = page.dateStyle ?? ctx.dateStyle;
    return Object.assign(ctx, { route: page.route, page, dateStyle, locale: dateStyle.locale });
  }

  renderTemplate(
    name: string,
    variables: Record<string, unknown> = {},
    page = this.page,
  ): string | undefined {
    if (page && page !== this.page) {
      const other = this.about(page);
      return this.admits(page) ? inRequestNow(other, () => other.renderTemplate(name, variables)) : undefined;
    }
    const { templates, variablesFor } = this.#tools;
    const file = this.site.theme.template(name);
    if (file === undefined) return undefined;
    const { autoescape } = this;
    this.autoescape = templates.rendererOf(file).autoescape;
    try {
      return templates.render(file, Object.assign(variablesFor(this), variables), this);
    } finally {
      this.autoescape = autoescape;
    }
  }

  setHeader(name: string, value: string): void {
    validateHeaderName(name);
    validateHeaderValue(name, value);
    const key = name.toLowerCase();
    if (key === 'set-cookie' || (key === 'cache-control' && /private|no-store/i.test(value))) this.noCache();
    if (key === 'set-cookie') this.#trace.cookies.push(value);
    else this.#trace.headers[key] = value;
  }

  setStatus(status: number): void {
    if (!Number.isInteger(status) || status < 200 || status > 599)
      throw new RangeError(`A status is a number from 200 to 599, not ${String(status)}.`);
    this.#trace.status = status;
  }

  redirect(url: string, status = this.method === 'GET' ? 302 : 303): never {
    this.#trace.redirect = redirectTo(url, status, this.#trace);
    throw STOP;
  }

  discover(route: string): void {
    this.#trace.discovered.push(route);
  }

  notFound(): never {
    throw STOP;
  }

  #fields(name: string): (string | Upload)[] {
    this.noCache();
    return (this.#request.form ?? []).flatMap(([key, value]) => (key === name ? [value] : []));
  }

  /** Under a host that is not the site's own, every route is served as it is. */
  #placeOf(route: string, isFile: boolean): { baseUrl: string; path: string } {
    const { hosts } = this.#tools.table;
    const place = hosts.all.includes(this.baseUrl) ? hosts.placeOf(route, isFile) : undefined;
    return place ?? { baseUrl: this.baseUrl, path: route };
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
