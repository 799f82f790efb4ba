import Router from '@koa/router';
import { ROUTE_RESULT } from '../host/hooks.js';
import type { PluginHost } from '../host/plugin-host.js';
import type { Page, RequestContext, RouteResponse } from '../plugin.js';

/** Matches the plugins' routes. They run inside the one render, so the export and the cache see them too. */
export function pluginRoutes(
  host: PluginHost,
): (ctx: RequestContext) => Promise<RouteResponse | Page | undefined> {
  const routes = host
    .having('routes')
    .toReversed()
    .flatMap((plugin) =>
      Object.entries(plugin.routes ?? {}).map(([pattern, handler]) => {
        const what = `route ${pattern}`;
        const [layer] = host.guard(
          plugin,
          what,
          () =>
            new Router({ sensitive: true }).all(pattern.normalize().replace(/(?<=.)\/$/, ''), (_, next) =>
              next(),
            ).stack,
        );
        return { plugin, what, layer, handler };
      }),
    );

  return async (ctx) => {
    // Patterns are written in plain letters, but the router decodes what it captures.
    const path = `/${ctx.path.replaceAll('%', '%25')}`;
    for (const { plugin, what, layer, handler } of routes) {
      if (!layer?.match(path)) continue;
      const response = await host.expect(plugin, what, ROUTE_RESULT, () =>
        handler(ctx, layer.params(path, layer.captures(path))),
      );
      if (response) return response;
    }
    return undefined;
  };
}
