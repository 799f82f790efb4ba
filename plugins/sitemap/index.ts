import path from 'node:path';
import { definePlugin, type RequestContext, type RouteHandler, type Site } from 'picoglot';
import { partsOf } from './entries.js';
import { sitemapIndex, urlSet } from './xml.js';

const partName = (at: number): string => `sitemap-${at + 1}.xml`;

/** A Pico site keeps such a file beside its index.php. */
function ownFile(site: Site, name: string): string | undefined {
  const inRoot = path.join(site.root, name);
  const files = [site.resolve(name)?.file, site.contentFiles.get(name)?.path, inRoot];
  return files.find((file) => file && site.publishable(file));
}

const unlessOwn =
  (type: string, write: (ctx: RequestContext) => string | undefined): RouteHandler =>
  (ctx) => {
    if (ctx.method !== 'GET') return undefined;
    const file = ownFile(ctx.site, ctx.path);
    const body = file ? undefined : write(ctx);
    return file ? { file } : body === undefined ? undefined : { type, body };
  };

const XML = 'application/xml; charset=utf-8';

/** Nothing where one file holds all. */
function partNames(parts: readonly unknown[]): string[] {
  return parts.length > 1 ? parts.map((_, at) => partName(at)) : [];
}

export default definePlugin({
  name: 'Sitemap',
  dependsOn: ['MultiLanguage', 'Seo'],
  routes: {
    '/robots.txt': unlessOwn(
      'txt',
      (ctx) => `User-agent: *\nAllow: /\n\nSitemap: ${ctx.fileUrl('sitemap.xml')}\n`,
    ),
    '/sitemap.xml': unlessOwn(XML, (ctx) => {
      const parts = partsOf(ctx);
      const names = partNames(parts);
      for (const name of names) ctx.discover(name);
      return names.length > 0 ? sitemapIndex(names, ctx) : urlSet(parts[0] ?? [], ctx);
    }),
    '/sitemap-:number.xml': (ctx) => {
      const parts = partsOf(ctx);
      const part = parts[partNames(parts).indexOf(ctx.path)];
      return part && { type: XML, body: urlSet(part, ctx) };
    },
  },
  urls: () => ['robots.txt', 'sitemap.xml'],
});
