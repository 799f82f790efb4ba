import Router from '@koa/router';
import { ROUTE_RESULT } from '../host/hooks.js';
import type { PluginHost } from '../host/plugin-host.js';
import type { Page, Plugin, RequestContext, RouteHandler, RouteResponse } from '../plugin.js';

interface Route {
  plugin: Plugin;
  pattern: string;
  layer: Router['stack'][number] | undefined;
  handler: RouteHandler;
}

/** Patterns are written in plain letters, but the router decodes what it captures. */
const asPath = (route: string): string => `/${route.replaceAll('%', '%25')}`;

const layerFor = (pattern: string): Route['layer'] =>
  new Router({ sensitive: true }).all(pattern.normalize().replace(/(?<=.)\/$/, ''), (_, next) => next())
    .stack[0];

/** Matches the plugins' routes. They run inside the one render, so the export and the cache see them too. */
export class PluginRoutes {
  readonly #routes: Route[];

  constructor(private readonly host: PluginHost) {
    this.#routes = host
      .having('routes')
      .toReversed()
      .flatMap((plugin) =>
        Object.entries(plugin.routes ?? {}).map(([pattern, handler]) => {
          const layer = host.guard(plugin, `route ${pattern}`, () => layerFor(pattern));
          return { plugin, pattern, layer, handler };
        }),
      );
  }

  /** Whether a pattern that starts with a fixed name matches. Others, such as `/*path`, match nearly all. */
  names(route: string): boolean {
    return this.#routes.some(
      ({ pattern, layer }) => /^\/[^:*{]/.test(pattern) && layer?.match(asPath(route)),
    );
  }

  async run(ctx: RequestContext): Promise<RouteResponse | Page | undefined> {
    const path = asPath(ctx.path);
    for (const { plugin, pattern, layer, handler } of this.#routes) {
      if (!layer?.match(path)) continue;
      const response = await this.host.expect(plugin, `route ${pattern}`, ROUTE_RESULT, () =>
        handler(ctx, layer.params(path, layer.captures(path))),
      );
      if (response) return response;
    }
    return undefined;
  }
}
