import path from 'node:path';
import { encodeRoute } from '../route.js';
import { isInside, labelOf } from '../files/paths.js';
import type { LoadContext, RequestContext } from '../plugin.js';
import { memoize } from '../request-scope.js';

/** The folders with files for browsers, and the routes that they are served at. */
export const publicDirsOf = memoize(({ root, config, folders }: LoadContext) => {
  const at = (dir: string) => ({
    dir,
    route: (isInside(root, dir) && labelOf(root, dir)) || path.basename(dir),
  });
  return {
    assets: at(path.resolve(root, config.assets_dir)),
    themes: at(folders.themes),
    plugins: at(folders.plugins),
  };
});

function folderUrl(ctx: RequestContext, folder: 'assets' | 'themes' | 'plugins'): string {
  const configured = ctx.site.config[`${folder}_url`];
  if (!configured) return ctx.fileUrl(publicDirsOf(ctx.site)[folder].route);
  const url = configured.replace(/\/$/, '');
  return /^(?:\/|[a-z][a-z\d+.-]*:\/\/)/i.test(configured) ? url : `${ctx.baseUrl}/${url}`;
}

const themesUrl = (ctx: RequestContext): string => folderUrl(ctx, 'themes');

/** None ends in a slash. */
export const SITE_URLS = {
  base_url: (ctx: RequestContext) => ctx.baseUrl,
  plugins_url: (ctx: RequestContext) => folderUrl(ctx, 'plugins'),
  themes_url: themesUrl,
  theme_url: (ctx: RequestContext) => `${themesUrl(ctx)}/${encodeRoute(ctx.site.theme.name)}`,
  assets_url: (ctx: RequestContext) => folderUrl(ctx, 'assets'),
};

/** What `%base_url%?` stands for: `%base_url%?sub/page` is a link with or without URL rewriting. */
export const linkPrefix = (ctx: RequestContext): string =>
  `${ctx.baseUrl}/${ctx.site.config.rewrite_url ? '' : '?'}`;

const URL_PLACEHOLDER = new RegExp(`%base_url%\\?|%(${Object.keys(SITE_URLS).join('|')})%`, 'g');

export const fillUrls = (text: string, ctx: RequestContext): string =>
  text.replace(URL_PLACEHOLDER, (_, name?: keyof typeof SITE_URLS) =>
    name ? SITE_URLS[name](ctx) : linkPrefix(ctx),
  );
