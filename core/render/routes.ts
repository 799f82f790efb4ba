import { pathToRegexp, type Keys } from 'path-to-regexp';
import { toError, type Problem } from '../errors.js';
import { ROUTE_RESULT } from '../host/hooks.js';
import type { PluginHost } from '../host/plugin-host.js';
import type { Page, Plugin, RequestContext, RouteHandler, RouteResponse } from '../plugin.js';

interface Route {
  plugin: Plugin;
  pattern: string;
  regexp: RegExp;
  keys: Keys;
  handler: RouteHandler;
}

const compile = (pattern: string) =>
  pathToRegexp(pattern.normalize().replace(/(?<=.)\/$/, ''), { sensitive: true });

/** Matches the plugins' routes. They run inside the one render, so the export and the cache see them too. */
export class PluginRoutes {
  readonly #routes: Route[];

  constructor(private readonly host: PluginHost) {
    this.#routes = host
      .having('routes')
      .toReversed()
      .flatMap((plugin) =>
        Object.entries(plugin.routes ?? {}).map(([pattern, handler]) => {
          return {
            plugin,
            pattern,
            handler,
            ...host.guard(plugin, `route ${pattern}`, () => compile(pattern)),
          };
        }),
      );
  }

  /** Whether a pattern that starts with a fixed name matches. Others, such as `/*path`, match nearly all. */
  names(route: string): boolean {
    return this.#routes.some(({ pattern, regexp }) => /^\/[^:*{]/.test(pattern) && regexp.test(`/${route}`));
  }

  /** What a route wants to answer in place of the error page. */
  failure(problem: Problem, ctx: RequestContext): RouteResponse | undefined {
    const route = this.#routes.find(
      ({ handler, regexp }) => 'onFailure' in handler && regexp.test(`/${ctx.path}`),
    );
    try {
      return route?.handler.onFailure?.(problem, ctx);
    } catch (error) {
      ctx.report(toError(error, { code: 'plugin-failed', plugin: route?.plugin.name }));
      return undefined;
    }
  }

  async run(ctx: RequestContext): Promise<RouteResponse | Page | undefined> {
    for (const { plugin, pattern, regexp, keys, handler } of this.#routes) {
      const match = regexp.exec(`/${ctx.path}`);
      if (!match) continue;
      const params = Object.fromEntries(
        keys.flatMap(({ name }, at) => (match[at + 1] ? [[name, match[at + 1]]] : [])),
      );
      const response = await this.host.expect(plugin, `route ${pattern}`, ROUTE_RESULT, () =>
        handler(ctx, params),
      );
      if (response) return response;
    }
    return undefined;
  }
}
