import { definePlugin, memoize, type Page, type Site } from 'picoglot';
import * as z from 'zod';
import { aliasAddresses, configuredAddresses } from './sources.js';

declare module 'picoglot' {
  interface Page {
    /** Set by a plugin that moves the page: the route that its file's path would give it. It redirects. */
    formerRoute?: string;
  }
}

const movedPages = memoize((site: Site): ReadonlyMap<string, Page> => {
  const moved = new Map<string, Page>();
  for (const page of [...site.pages, ...site.restrictedPages]) {
    const { formerRoute } = page;
    if (formerRoute && formerRoute !== page.route && !/(?:^|\/)_/.test(`${formerRoute}/${page.id}`))
      moved.set(formerRoute, page);
  }
  return moved;
});

export default definePlugin({
  name: 'Redirects',
  // An address that has moved must not get a fallback page.
  before: ['LanguageFallback'],
  // Its shape is judged later, as a site may have a key of this name for a theme or plugin of its own.
  config: z.object({ redirects: z.unknown().optional() }),

  addresses: (site) => [...configuredAddresses(site), ...aliasAddresses(site)],

  resolve(route, { site }) {
    // An alias is listed as its folder, which is where an export writes its index.html.
    const folder = route.endsWith('/index.html')
      ? site.resolve(route.slice(0, -'/index.html'.length))
      : undefined;
    if (folder?.redirect !== undefined && folder.status !== 302) return { redirect: folder.redirect };
    // Other tools publish `about.md` as `about.html`.
    const withoutHtml = site.conventions.resolvesLinks
      ? route.replace(/(?:(?:^|\/)index)?\.html$/, '')
      : route;
    const page =
      movedPages(site).get(withoutHtml) ?? (withoutHtml === route ? undefined : site.find(withoutHtml));
    return page && { redirect: page.route };
  },

  // A site that comes from Hugo or Jekyll was never published at the paths of its files.
  urls: (site) =>
    site.conventions.addressHeader
      ? []
      : [...movedPages(site).keys()].filter((route) => !/(?:^|\/)readme$/i.test(route)),
});
