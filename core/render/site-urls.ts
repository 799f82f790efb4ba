import path from 'node:path';
import { encodeRoute } from '../content/route.js';
import { isInside, labelOf } from '../files/paths.js';
import type { LoadContext, RequestContext } from '../plugin.js';
import { memoize } from '../request-scope.js';

/** The assets folder, and the route that it is served at. */
export const assetsOf = memoize(({ root, config }: LoadContext) => {
  const dir = path.resolve(root, config.assets_dir);
  return { dir, route: (isInside(root, dir) && labelOf(root, dir)) || path.basename(dir) };
});

function folderUrl(ctx: RequestContext, configured: string | undefined, route: string): string {
  if (!configured) return ctx.fileUrl(route);
  const url = configured.replace(/\/$/, '');
  return /^(?:\/|[a-z][a-z\d+.-]*:\/\/)/i.test(configured) ? url : `${ctx.baseUrl}/${url}`;
}

const themesUrl = (ctx: RequestContext): string => folderUrl(ctx, ctx.site.config.themes_url, 'themes');

/** None ends in a slash. */
export const SITE_URLS = {
  base_url: (ctx: RequestContext) => ctx.baseUrl,
  plugins_url: (ctx: RequestContext) => folderUrl(ctx, ctx.site.config.plugins_url, 'plugins'),
  themes_url: themesUrl,
  theme_url: (ctx: RequestContext) => `${themesUrl(ctx)}/${encodeRoute(ctx.site.theme.name)}`,
  assets_url: (ctx: RequestContext) => folderUrl(ctx, ctx.site.config.assets_url, assetsOf(ctx.site).route),
};

/** What `%base_url%?` stands for: `%base_url%?sub/page` is a link with or without URL rewriting. */
export const linkPrefix = (ctx: RequestContext): string =>
  `${ctx.baseUrl}/${ctx.site.config.rewrite_url ? '' : '?'}`;

const URL_PLACEHOLDER = new RegExp(`%base_url%\\?|%(${Object.keys(SITE_URLS).join('|')})%`, 'g');

export const fillUrls = (text: string, ctx: RequestContext): string =>
  text.replace(URL_PLACEHOLDER, (_, name?: keyof typeof SITE_URLS) =>
    name ? SITE_URLS[name](ctx) : linkPrefix(ctx),
  );
