import { definePlugin } from 'picoglot';
import { addExcerpt, settleExcerpts } from './excerpts.js';
import { readPhpData } from './php-data.js';
import { phpPluginNotices } from './php-plugins.js';
import { findPublicFile, mayBePublic, publicRoutes } from './public-files.js';

/** Pico takes a bare number for a timestamp, and themes order pages by `Date: 1001`. Larger ones may be years. */
const isOrdinal = (date: unknown): date is number =>
  Number.isInteger(date) && Number(date) > 0 && Number(date) < 1500;

export default definePlugin({
  name: 'PicoCompat',
  // A later plugin's routes win, and a site's own robots.txt or sitemap.xml must.
  after: ['Sitemap'],
  formats: { '.php': readPhpData },

  onConfigLoaded: settleExcerpts,

  onSinglePageLoaded(page, { config }) {
    if (page.time === '' && isOrdinal(page.meta.date)) page.time = page.meta.date;
    addExcerpt(page, config);
  },

  onSiteLoaded(site) {
    for (const notice of phpPluginNotices(site)) site.report(notice);
  },

  routes: {
    '/*path'(ctx) {
      if (ctx.method !== 'GET' || !mayBePublic(ctx.site, ctx.path)) return undefined;
      const file = findPublicFile(ctx.site, ctx.path);
      if (file) return { file };
      // These folders are not watched, so a kept 404 would outlive the file's arrival.
      ctx.noCache();
      return undefined;
    },
  },

  urls: publicRoutes,
});
