// The one way from a request to a response, for the server, the export and the check.
import type { AddressTable } from '../addresses/table.js';
import { isPage, pageFrom } from '../content/page.js';
import { PicoglotError, toError } from '../errors.js';
import { STOP, type PluginHost } from '../host/plugin-host.js';
import type { Page, RouteResponse, Site, Target, View } from '../plugin.js';
import { inRequest, inRequestNow, memoize } from '../request-scope.js';
import { isUrl } from '../route.js';
import { toText } from '../values.js';
import { Context, type Tools } from './context.js';
import { errorPage } from './error-page.js';
import { outcomeOf, type Outcome } from './outcome.js';
import { redirectTo } from './redirect.js';
import { routeOfUrl, type SiteRequest } from './request.js';
import { PluginRoutes } from './routes.js';
import { Trace } from './trace.js';

const BUILT_IN_404 = {
  id: '404',
  meta: { title: 'Page not found', robots: 'noindex' },
  raw_content: '# Page not found\n\nThere is no page at this address.\n',
};
const notAllowed = (ctx: Context, allow: string): RouteResponse => {
  ctx.setHeader('allow', allow);
  return { status: 405, type: 'txt', body: 'Method Not Allowed\n' };
};

/** A hook may hand back spread copies of pages, which have lost their computed fields. */
const asPage = (page: Page): Page => (isPage(page) ? page : pageFrom(page));

/** `redirect` is a URL, or a route with any query and fragment. */
function urlOf(redirect: string, query: string, ctx: Context, table: AddressTable): string {
  if (isUrl(redirect)) return redirect;
  const [, route = '', ownQuery = query, fragment = ''] = table.index.find(redirect)
    ? ['', redirect]
    : (/^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(redirect) ?? []);
  const isFile = table.resolve(route)?.file !== undefined;
  return (isFile ? ctx.fileUrl(route) + (ownQuery && `?${ownQuery}`) : ctx.link(route, ownQuery)) + fragment;
}

export class Renderer {
  readonly routes: PluginRoutes;

  constructor(
    private readonly site: Site,
    private readonly host: PluginHost,
    private readonly tools: Tools,
  ) {
    this.routes = new PluginRoutes(host);
  }

  /** Never rejects: a failure is a response with status 500. */
  async render(request: SiteRequest): Promise<Outcome> {
    const trace = new Trace();
    const ctx = new Context(this.site, request, trace, this.tools);
    try {
      return outcomeOf(await inRequest(ctx, () => this.#respond(ctx, request, trace)), trace, ctx.page);
    } catch (thrown) {
      if (thrown === STOP && trace.redirect) return outcomeOf(trace.redirect, trace, undefined);
      const error = toError(thrown, { code: 'render-failed', file: ctx.page?.file?.label });
      const failed = Object.assign(new Trace(), { expires: 0, problems: [...trace.problems, error] });
      const own = this.routes.failure(error, new Context(this.site, request, failed, this.tools));
      const response = own ?? { type: 'html', body: errorPage(this.site, error) };
      return outcomeOf({ status: 500, ...response }, failed, ctx.page);
    }
  }

  /** A page's HTML, as a visitor without a login gets it at the page's own address. */
  content(page: Page, request: SiteRequest): string {
    const ctx = new Context(this.site, request, new Trace(), this.tools).about(page);
    return inRequestNow(ctx, () => ctx.content(page));
  }

  async #respond(ctx: Context, request: SiteRequest, trace: Trace): Promise<RouteResponse> {
    try {
      return await this.#answer(ctx, request, trace);
    } catch (error) {
      if (error !== STOP || trace.redirect) throw error;
    }
    trace.startOver();
    Object.assign(ctx, { route: ctx.path, page: undefined, pages: this.site.pages, html: undefined });
    const standIn = await this.#missing(this.#errorPage(ctx.route), ctx);
    const page = standIn.isErrorPage && ctx.admits(standIn) ? standIn : this.#errorPage(ctx.route);
    return this.#show(page, ctx, () => page);
  }

  async #answer(ctx: Context, request: SiteRequest, trace: Trace): Promise<RouteResponse> {
    const { table } = this.tools;
    const follow = ({ redirect = '', status = 301 }: Target): RouteResponse => {
      // A visitor's query is passed on, so the response is not the same for all.
      ctx.noCache();
      const namesRoute = ctx.path !== '' && routeOfUrl('', request.query) === ctx.path;
      const query = namesRoute ? request.query.replace(/^[^&]*&?/, '') : request.query;
      const kept = ctx.method === 'GET' ? status : status === 301 ? 308 : 307;
      return redirectTo(urlOf(redirect, query, ctx, table), kept, trace);
    };
    const asset = table.staticAt(ctx.path);
    if (asset) return this.#send(asset, ctx);

    const asked = table.dynamicAt(ctx.path, ctx);
    if (request.isOnWrongHost) return follow(asked?.redirect === undefined ? { redirect: ctx.path } : asked);
    ctx.route = await this.host.run('onRequestUrl', ctx.path, ctx);
    let target = ctx.route === ctx.path ? asked : table.dynamicAt(ctx.route, ctx);
    // No rewriting brings a hidden page back to an address that was to redirect.
    if (asked?.redirect !== undefined && (!target || target.page?.hidden || target.redirect !== undefined))
      target = asked;
    if (target?.page && !ctx.admits(target.page)) ctx.notFound();

    let page = target?.page && target.page === table.index.find(ctx.route) ? target.page : undefined;
    if (!page) {
      const failure = table.index.failureAt(ctx.route);
      if (failure) throw new PicoglotError(failure);
      const routed = await this.routes.run(ctx);
      if (routed && !('id' in routed))
        return 'file' in routed ? this.#send(table.judge(routed.file), ctx, true) : routed;
      if (!routed && target?.redirect !== undefined) return follow(target);
      if (!routed && target?.file !== undefined) return this.#send(target, ctx);
      page =
        routed ??
        (await this.#missing(target?.standIn?.() ?? target?.page ?? this.#errorPage(ctx.route), ctx));
    }
    return ctx.method === 'GET' || ctx.method === 'POST'
      ? this.#show(asPage(page), ctx, () => ctx.notFound())
      : notAllowed(ctx, 'GET, HEAD, POST');
  }

  #send(target: Target | undefined, ctx: Context, toAnyMethod = false): RouteResponse {
    if (target?.file === undefined || (target.page && !ctx.admits(target.page))) return ctx.notFound();
    return toAnyMethod || ctx.method === 'GET' ? { file: target.file } : notAllowed(ctx, 'GET, HEAD');
  }

  #errorPage(route: string): Page {
    return this.tools.table.index.nearestErrorPage(route) ?? this.site.createPage(BUILT_IN_404);
  }

  #missing(standIn: Page, ctx: Context): Promise<Page> {
    return this.host.run('onPageMissing', standIn, ctx, asPage);
  }

  readonly #asPageList = memoize((pages: readonly Page[]) => {
    const isOpen = (page: Page): boolean => !this.tools.table.index.isRestricted(page);
    return Object.isFrozen(pages) && pages.every((page) => isPage(page) && isOpen(page))
      ? pages
      : Object.freeze(pages.map(asPage).filter(isOpen));
  });

  /** `instead` gives what takes the place of a restricted page that middleware was not told of. */
  async #show(found: Page, ctx: Context, instead: () => Page): Promise<RouteResponse> {
    const { host } = this;
    const { content, templates, variablesFor } = this.tools;
    const settle = (next: Page): Page => (ctx.page = ctx.admits(next) ? asPage(next) : instead());
    const page = await host.run('onCurrentPageDiscovered', settle(found), ctx, settle);
    await host.run('onPagesLoaded', ctx.pages, ctx, (pages) => (ctx.pages = this.#asPageList(pages)));

    const markdown = await host.run('onContentPrepared', content.fill(page.raw_content, ctx, page), ctx);
    ctx.html = await host.run('onContentParsed', content.convert(markdown, ctx, page), ctx);

    const wanted: View = { template: toText(page.meta.template) || 'index', variables: variablesFor(ctx) };
    const { template, variables } = await host.run('onPageRendering', wanted, ctx);
    const file = this.#templateFile(template, ctx);
    ctx.autoescape = templates.rendererOf(file).autoescape;
    const body = await host.run('onPageRendered', templates.render(file, variables, ctx), ctx);
    return { status: page.isErrorPage ? 404 : 200, type: 'html', body };
  }

  #templateFile(name: string, { page, report }: Context): string {
    const { theme } = this.site;
    const file = theme.template(name);
    if (!file && !theme.files.has(theme.index)) {
      const message = `The theme themes/${theme.name} has no ${theme.index}, and no template "${name}".`;
      throw new PicoglotError({ code: 'template-missing', file: page?.file?.label, message });
    }
    if (!file) {
      const message = `The theme has no template "${name}", so ${theme.index} is used.`;
      report({ code: 'template-missing', file: page?.file?.label, line: page?.lineOf('template'), message });
    }
    return file ?? theme.index;
  }
}
