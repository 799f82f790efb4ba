// The one way from a request to a response, for the server, the export and the check.
import path from 'node:path';
import { contentType } from 'mime-types';
import type { PageIndex } from '../content/page-index.js';
import { isPage, pageFrom } from '../content/page.js';
import { PicoglotError, toError } from '../errors.js';
import { NOT_FOUND, type PluginHost } from '../host/plugin-host.js';
import type { Page, Rendered, RouteResponse, Site, View } from '../plugin.js';
import { inRequest, memoize } from '../request-scope.js';
import type { Templates } from '../templates/templates.js';
import { toText } from '../values.js';
import type { ContentRenderer } from './content.js';
import { Context, Trace } from './context.js';
import { errorPage } from './error-page.js';
import type { SiteRequest } from './request.js';
import { pluginRoutes } from './routes.js';
import { findStaticFile } from './static-files.js';
import { lazyVariables } from './variables.js';

export interface Outcome extends Omit<Rendered, 'body'> {
  /** Not yet encoded, as the export leaves that to another thread. */
  readonly body: string | Uint8Array;
  readonly trace: Trace;
}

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
const asPageList = memoize((pages: readonly Page[]) =>
  Object.isFrozen(pages) && pages.every(isPage) ? pages : Object.freeze(pages.map(asPage)),
);

export class Renderer {
  readonly #routes: ReturnType<typeof pluginRoutes>;
  readonly #variables: ReturnType<typeof lazyVariables>;

  constructor(
    private readonly site: Site,
    private readonly index: PageIndex,
    private readonly host: PluginHost,
    private readonly templates: Templates,
    private readonly content: ContentRenderer,
  ) {
    this.#routes = pluginRoutes(host);
    this.#variables = lazyVariables(host);
  }

  /** Never rejects: a failure is a response with status 500. */
  async render(request: SiteRequest): Promise<Outcome> {
    const trace = new Trace();
    const ctx = new Context(this.site, request, trace, this.content);
    try {
      return outcome(await inRequest(ctx, () => this.#respond(ctx)), trace, ctx.page);
    } catch (thrown) {
      const error = toError(thrown, { code: 'render-failed', file: ctx.page?.file?.label });
      const failed = Object.assign(new Trace(), { expires: 0, problems: [...trace.problems, error] });
      return outcome({ status: 500, type: 'html', body: errorPage(this.site, error) }, failed, ctx.page);
    }
  }

  async #respond(ctx: Context): Promise<RouteResponse> {
    const file = findStaticFile(this.site, ctx.path, ctx.report);
    if (file) return ctx.method === 'GET' ? { file } : notAllowed(ctx, 'GET, HEAD');
    try {
      ctx.route = await this.host.run('onRequestUrl', ctx.path, ctx);
      const found = this.#find(ctx.route) ?? (await this.#routes(ctx)) ?? (await this.#missing(ctx));
      if (!('id' in found)) return found;
      return ctx.method === 'GET' || ctx.method === 'POST'
        ? await this.#show(asPage(found), ctx)
        : notAllowed(ctx, 'GET, HEAD, POST');
    } catch (error) {
      if (error !== NOT_FOUND) throw error;
      Object.assign(ctx, { route: ctx.path, page: undefined, pages: this.site.pages, html: undefined });
      const standIn = await this.#missing(ctx);
      return this.#show(standIn.isErrorPage ? standIn : this.#errorPage(ctx.route), ctx);
    }
  }

  #find(route: string): Page | undefined {
    const page = this.index.find(route);
    const failure = page ? undefined : this.index.failureAt(route);
    if (failure) throw new PicoglotError(failure);
    return page;
  }

  #errorPage(route: string): Page {
    return this.index.nearestErrorPage(route) ?? this.site.createPage(BUILT_IN_404);
  }

  #missing(ctx: Context): Promise<Page> {
    return this.host.run('onPageMissing', this.#errorPage(ctx.route), ctx, asPage);
  }

  async #show(found: Page, ctx: Context): Promise<RouteResponse> {
    const { host, content } = this;
    ctx.page = found;
    const page = await host.run('onCurrentPageDiscovered', found, ctx, (next) => (ctx.page = asPage(next)));
    await host.run('onPagesLoaded', ctx.pages, ctx, (pages) => (ctx.pages = asPageList(pages)));

    const markdown = await host.run('onContentPrepared', content.fill(page.raw_content, ctx, page), ctx);
    ctx.html = await host.run('onContentParsed', content.convert(markdown, ctx, page), ctx);

    const wanted: View = { template: toText(page.meta.template) || 'index', variables: this.#variables(ctx) };
    const { template, variables } = await host.run('onPageRendering', wanted, ctx);
    const file = this.#templateFile(template, ctx);
    ctx.autoescape = this.templates.rendererOf(file).autoescape;
    const body = await host.run('onPageRendered', this.templates.render(file, variables, ctx), ctx);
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

function outcome(response: RouteResponse, trace: Trace, page: Page | undefined): Outcome {
  const {
    body = '',
    status = 200,
    file,
    type = path.extname(file ?? ''),
  } = response as Partial<{ body: string | Uint8Array; status: number; file: string; type: string }>;
  const headers: Record<string, string> = {
    'content-type': contentType(type) || 'application/octet-stream',
    ...trace.headers,
  };
  const varies = [...trace.inputs].filter((input) => !input.startsWith('?'));
  if (varies.length)
    headers.vary = [
      headers.vary ?? [],
      varies.map((name) => name.replace(/\b\w/g, (letter) => letter.toUpperCase())),
    ]
      .flat()
      .join(', ');
  return {
    status,
    headers,
    body,
    file,
    page,
    discovered: trace.discovered,
    problems: trace.problems,
    trace,
  };
}
