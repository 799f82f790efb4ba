import { definePlugin, type RequestContext } from 'picoglot';
import { readDataFiles } from './data-files.js';
import { applyLocales } from './locales.js';
import { SiteData } from './site-data.js';

declare module 'picoglot' {
  interface PluginApis {
    SiteData: SiteData;
  }
}

const readersLanguage = (ctx: RequestContext): string =>
  ctx.site.has('MultiLanguage') ? ctx.site.api('MultiLanguage').current(ctx).code : (ctx.locale ?? 'en');

export default definePlugin({
  name: 'SiteData',
  before: ['MultiLanguage'],
  onConfigLoaded: applyLocales,
  api: async (site) => new SiteData(site, await readDataFiles(site)),
  variables: {
    site: (ctx) => ({ data: ctx.site.api('SiteData').data(readersLanguage(ctx)) }),
  },
  check: (site, report) => site.api('SiteData').check(report),
});
