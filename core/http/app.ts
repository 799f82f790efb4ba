import type { IncomingMessage, ServerResponse } from 'node:http';
import type Koa from 'koa';
import { toError } from '../errors.js';
import { isPromise } from '../host/plugin-host.js';
import type { Awaitable, Site } from '../plugin.js';
import { errorPage } from '../render/error-page.js';
import type { SiteRequest } from '../render/request.js';
import { LiveSite } from '../site/live-site.js';
import type { SiteOptions } from '../site/options.js';
import type { Snapshot } from '../site/snapshot.js';
import { parsedForm, readRequest, type Mount } from './incoming.js';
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
  /** Stops watching the site. */
  readonly close: () => void;
}

/** What Express and Connect add to a request. */
type HostedMessage = IncomingMessage & { baseUrl?: string; originalUrl?: string; body?: unknown };

export async function createApp(options: AppOptions = {}): Promise<App> {
  const live = await LiveSite.open(options, options.poll);
  const liveReload = options.mode === 'dev' ? new LiveReload() : undefined;
  live.onChange = () => liveReload?.announce(live.current, live.failure);
  live.onChange();
  const responder = new Responder(live.loader.log, liveReload);

  function accept(
    { site }: Snapshot,
    message: IncomingMessage,
    mount: Mount,
  ): SiteRequest | Reply | undefined {
    const request = readRequest(message, site.config, mount);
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
    ctx.state.route = request.route;
    try {
      await runMiddleware(snapshot.host, ctx, async () => {
        const body = (ctx.request as { body?: unknown }).body ?? (ctx.req as HostedMessage).body;
        const reply = await answer(snapshot, request, ctx.req, body);
        if (next && (reply.status === 404 || reply.status === 405)) {
          await (later = next()).catch(() => undefined);
          if (ctx.status !== 404 || ctx.body !== undefined) return;
        }
        applyReply(ctx, reply);
      });
    } catch (error) {
      if (isHttpRefusal(error)) throw error;
      for (const name of ctx.res.getHeaderNames()) ctx.remove(name);
      applyReply(ctx, failure(snapshot, error));
    }
    await later;
  }

  let handleInKoa: ReturnType<typeof ownKoa> | undefined;

  return {
    get site() {
      return live.current.site;
    },

    handler(message: HostedMessage, response, next) {
      const snapshot = live.current;
      const request = accept(snapshot, message, { path: message.baseUrl, url: message.originalUrl });
      if (!request) return next ? next() : send(response, plainReply(404));
      if (!('route' in request)) return send(response, request);
      // Koa's context is only built for a plugin's middleware; that is what makes a cached page so cheap.
      if (snapshot.host.having('middleware').length > 0) {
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

    async middleware(ctx, next) {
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
}
