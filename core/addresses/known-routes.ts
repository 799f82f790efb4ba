// Every route that a site is known to answer to anyone.
import type { PluginHost } from '../host/plugin-host.js';
import type { Site } from '../plugin.js';
import { ERROR_FILE, isPrivate, isRoute, isUrl, unroutable } from '../route.js';
import { staticRoutes } from './public-folders.js';
import type { AddressTable } from './table.js';

const MOST_HOPS = 10;

/** Whether a visitor without a login ends up nowhere. */
export function leadsToRestricted(table: AddressTable, route: string, hops = 0): boolean {
  const { page, redirect } = table.resolve(route) ?? {};
  if (redirect === undefined) return page !== undefined && table.index.isRestricted(page);
  return (
    !isUrl(redirect) &&
    hops < MOST_HOPS &&
    leadsToRestricted(table, redirect.replace(/[?#].*/s, ''), hops + 1)
  );
}

export async function knownRoutes(site: Site, table: AddressTable, host: PluginHost): Promise<string[]> {
  const pages = site.pages.filter((page) => !isPrivate(page.id)).map((page) => page.route);
  const others = new Set([
    ...table.index.failedRoutes,
    ERROR_FILE,
    ...staticRoutes(site).filter((route) => !isRoute(route) || table.staticAt(route)),
    ...[...table.listedRoutes].filter((route) => table.resolve(route)),
  ]);
  for (const plugin of host.having('urls')) {
    const listed = await host.guard(plugin, 'urls', async () => [...((await plugin.urls?.(site)) ?? [])]);
    for (const route of listed.map((each) => each.replace(/^\//, ''))) {
      others.add(route);
      const rival = table.listedAt(route);
      if (rival?.place && rival.redirect !== undefined) {
        const message = `The plugin ${plugin.name} has something at /${route} too, so it or this redirect is left out.`;
        site.report({ code: 'address-clash', message, hint: 'Remove the redirect.', ...rival.place });
      }
    }
  }
  const isPublic = (route: string): boolean => {
    if (!isRoute(route)) site.report(unroutable(route));
    return isRoute(route) && !(site.restrictedPages.length > 0 && leadsToRestricted(table, route));
  };
  return [...new Set([...pages, ...[...others].filter(isPublic)])];
}
