// Between our replies and Koa's context, through the plugins' middleware.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import type Koa from 'koa';
import type { PluginHost } from '../host/plugin-host.js';
import type { MiddlewareState } from '../plugin.js';
import { mergeHeaders, type Reply } from './reply.js';

export type KoaContext = Koa.ParameterizedContext<MiddlewareState>;

type Serve = (ctx: KoaContext) => Promise<void>;

/** Middleware waits for the hooks below it, so it gets longer than they do, and they get the blame first. */
const MIDDLEWARE_PATIENCE = 1.2;

export function applyReply(ctx: KoaContext, reply: Reply): void {
  ctx.status = reply.status;
  ctx.body = reply.body ?? '';
  mergeHeaders(ctx.res, reply);
}

/** `ctx.throw(401)` is an answer, and Koa knows how to send it. */
export const isHttpRefusal = (error: unknown): boolean =>
  (error as { expose?: unknown } | null)?.expose === true;

export function runMiddleware(host: PluginHost, ctx: KoaContext, last: () => Promise<void>): Promise<void> {
  const plugins = host.having('middleware');
  const step = async (index: number): Promise<void> => {
    const plugin = plugins[index];
    if (!plugin) return last();
    const work = (async (): Promise<unknown> => await plugin.middleware?.(ctx, () => step(index + 1)))();
    // The innermost deadline passes first, and names the plugin that hangs.
    const seconds = host.timeout * MIDDLEWARE_PATIENCE + (plugins.length - index) / 100;
    await host.withDeadline(plugin, 'middleware', work, seconds).catch((error: unknown) => {
      const { cause } = error as Error;
      throw isHttpRefusal(cause) ? cause : error;
    });
  };
  return step(0);
}

/** A Koa app for requests that come without one. It is loaded here, as most sites never need it. */
export function ownKoa() {
  const App = createRequire(import.meta.url)('koa') as typeof Koa;
  const pending = new WeakMap<IncomingMessage, Serve>();
  const koa = new App<MiddlewareState>().use((ctx) => pending.get(ctx.req)?.(ctx));
  // Failures are logged where they happen; what is left for Koa are visitors who hang up.
  koa.silent = true;
  const handle = koa.callback();
  return (message: IncomingMessage, response: ServerResponse, trustsProxy: boolean, serve: Serve): void => {
    koa.proxy = trustsProxy;
    pending.set(message, serve);
    void handle(message, response);
  };
}
