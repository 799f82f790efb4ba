import type { IncomingMessage, ServerResponse } from 'node:http';
import type Koa from 'koa';
import { toError } from '../errors.js';
import { isPromise } from '../host/plugin-host.js';
import type { Awaitable, Page, Site } from '../plugin.js';
import { errorPage } from '../render/error-page.js';
import { readInput, type SiteRequest } from '../render/request.js';
import { LiveSite } from '../site/live-site.js';
import type { SiteOptions } from '../site/options.js';
import type { Snapshot } from '../site/snapshot.js';
import { PRIVATE, keepFromSharedCaches } from './cache-control.js';
import { parsedForm } from './form.js';
import { readRequest, type Mount } from './incoming.js';
import { applyReply, isHttpRefusal, ownKoa, runMiddleware, type KoaContext } from './koa-bridge.js';
import { LIVE_RELOAD_ROUTE, LiveReload } from './live-reload.js';
import { healthReply, plainReply, send, type Reply } from './reply.js';
import { Responder } from './responder.js';

export interface AppOptions extends SiteOptions {
  /** Looks for changes every so many milliseconds, for volumes that send no file events. */
  poll?: number;
}

export interface App {
  /** The current snapshot. */
  readonly site: Site;
  /** For node:http, Express and the like. Requests outside the base URL go to `next`, or get a 404. */
  readonly handler: (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;
  /** For Koa. Later middleware gets what lies outside the base URL, and the first say on a missing page. */
  readonly middleware: Koa.Middleware;
  /** Looks for changes now. The snapshot that it gives has all that was written before the call. */
  readonly refresh: () => Promise<Site>;
  /** Stops watching the site. */
  readonly close: () => void;
}

/** What Express and Connect add to a request. */
type HostedMessage = IncomingMessage & { baseUrl?: string; originalUrl?: string; body?: unknown };

/** Tells middleware what the request would show. Only a plugin's middleware can admit to a restricted page. */
function introduce(ctx: KoaContext, { site, table }: Snapshot, request: SiteRequest): Page | undefined {
  const header = (name: string): string | undefined => readInput(request, name.toLowerCase());
  const { page, file } = table.resolve(request.route, { site, header }) ?? {};
  // The later pages of a hidden list are guarded by a login that knows only the first.
  const route = page?.hidden && file === undefined ? page.route : request.route;
  Object.assign(ctx.state, { route, site, page });
  if (site.hasMiddleware) request.admitted = page;
  return page;
}

export async function createApp(options: AppOptions = {}): Promise<App> {
  return appFor(await LiveSite.open(options, options.poll));
}

export function appFor(live: LiveSite): App {
  const liveReload = live.current.site.mode === 'dev' ? new LiveReload() : undefined;
  live.onChange = () => liveReload?.announce(live.current, live.failure);
  live.onChange();
  const responder = new Responder(live.loader.log, liveReload);

  function accept(
    snapshot: Snapshot,
    message: IncomingMessage,
    mount: Mount,
  ): SiteRequest | Reply | undefined {
    const request = readRequest(message, snapshot, mount);
    return request && 'route' in request && request.route === '_health' ? healthReply() : request;
  }

  function answer(
    snapshot: Snapshot,
    request: SiteRequest,
    message: IncomingMessage,
    body: unknown,
  ): Awaitable<Reply> {
    if (liveReload && request.route === LIVE_RELOAD_ROUTE) return liveReload.subscribe();
    if (body) request.form = parsedForm(body);
    return responder.respond(snapshot, request, message);
  }

  function failure({ site }: Snapshot, thrown: unknown): Reply {
    const error = toError(thrown, { code: 'request-failed' });
    live.loader.log(error);
    return plainReply(500, errorPage(site, error), 'text/html');
  }

  async function serveInKoa(
    ctx: KoaContext,
    snapshot: Snapshot,
    request: SiteRequest,
    next?: Koa.Next,
  ): Promise<void> {
    // An error of the host app's own middleware is the host's to handle.
    let later: Promise<unknown> | undefined;
    const { site } = snapshot;
    const hostsCacheControl = ctx.res.getHeader('cache-control');
    try {
      const page = introduce(ctx, snapshot, request);
      await runMiddleware(snapshot.host, ctx, async () => {
        const body = (ctx.request as { body?: unknown }).body ?? (ctx.req as HostedMessage).body;
        const reply = await answer(snapshot, request, ctx.req, body);
        if (next && (reply.status === 404 || reply.status === 405)) {
          await (later = next()).catch(() => undefined);
          if (ctx.status !== 404 || ctx.body !== undefined) return;
        }
        applyReply(ctx, reply);
      });
      const isOurs = !later || ctx.status === 404;
      if (hostsCacheControl !== undefined && !ctx.headerSent)
        ctx.res.setHeader('cache-control', hostsCacheControl);
      else if (site.hasMiddleware && isOurs && !ctx.headerSent)
        keepFromSharedCaches(ctx.res, Boolean(page?.restricted));
    } catch (error) {
      if (isHttpRefusal(error)) {
        const refusal = error as { headers?: object };
        refusal.headers = { ...refusal.headers, 'cache-control': hostsCacheControl ?? PRIVATE };
        throw error;
      }
      for (const name of ctx.res.getHeaderNames()) ctx.remove(name);
      applyReply(ctx, failure(snapshot, error));
    }
    await later;
  }

  let handleInKoa: ReturnType<typeof ownKoa> | undefined;

  const app: App = {
    get site() {
      return live.current.site;
    },

    refresh: async () => (await live.refresh()).site,

    handler(message: HostedMessage, response, next) {
      if (live.isBehind) {
        const again = (): void => app.handler(message, response, next);
        return void live
          .catchUp()
          .then(again, (error: unknown) => send(response, failure(live.current, error)));
      }
      const snapshot = live.current;
      const request = accept(snapshot, message, { path: message.baseUrl, url: message.originalUrl });
      if (!request) return next ? next() : send(response, plainReply(404));
      if (!('route' in request)) return send(response, request);
      // Koa's context is only built for a plugin's middleware; that is what makes a cached page so cheap.
      if (snapshot.site.hasMiddleware) {
        const { trust_proxy: proxy } = snapshot.site.config;
        return (handleInKoa ??= ownKoa())(message, response, proxy, (ctx) =>
          serveInKoa(ctx, snapshot, request),
        );
      }
      const reply = answer(snapshot, request, message, message.body);
      if (!isPromise(reply)) return send(response, reply);
      reply
        .then((ready) => send(response, ready))
        .catch((error: unknown) =>
          response.headersSent ? response.destroy() : send(response, failure(snapshot, error)),
        );
    },

    async middleware(ctx: KoaContext, next) {
      if (live.isBehind) await live.catchUp();
      const snapshot = live.current;
      const mountPath = (ctx as { mountPath?: string }).mountPath;
      const request = accept(snapshot, ctx.req, { path: mountPath, url: ctx.originalUrl });
      if (!request) await next();
      else if ('route' in request) await serveInKoa(ctx, snapshot, request, next);
      else applyReply(ctx, request);
    },

    close() {
      live.close();
      liveReload?.close();
    },
  };
  return app;
}
