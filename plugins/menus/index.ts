import { definePlugin, isPage, type RequestContext, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import type { MenuItem } from './item.js';
import { readButtons, readMenuFile } from './menu-file.js';
import { menusOf } from './menus.js';
import { outline, type Entry } from './outline.js';
import { menuPosition } from './position.js';

interface MenusApi {
  /** `main` comes from _data/menus/<code>.yml or the pages, any other from _data/menus/<name>/<code>.yml. */
  items(language: Language, name?: string): readonly MenuItem[];
}

declare module 'picoglot' {
  interface PluginApis {
    Menus: MenusApi;
  }
}

const readerOf = (ctx: RequestContext): Language => ctx.site.api('MultiLanguage').current(ctx);
const asEntries = (items: unknown): readonly Entry[] => (Array.isArray(items) ? (items as Entry[]) : []);

/** So that their faults are told at the start. */
function readMenuFiles(site: Site): void {
  for (const language of site.api('MultiLanguage').all)
    for (const name of ['main', 'footer']) readMenuFile(site, language, name);
}

export default definePlugin({
  name: 'Menus',
  dependsOn: ['MultiLanguage'],
  after: ['SiteData', 'YamlTranslations'],
  api: (site): MenusApi => ({ items: (language, name) => menusOf(site).items(language, name) }),
  onSiteReady: readMenuFiles,
  variables: {
    menu: (ctx) => menusOf(ctx.site).items(readerOf(ctx)),
    footer_menu: (ctx) => menusOf(ctx.site).footer(readerOf(ctx)),
  },
  functions: {
    menu_position: (ctx, items) => menuPosition(ctx, asEntries(items)) ?? 0,
    menu_outline: {
      params: ['items', 'pages'],
      run(ctx, items, withPages = true) {
        const entries = asEntries(items);
        const tree = withPages ? menusOf(ctx.site).treeBehind(entries) : undefined;
        return outline(ctx, tree ?? entries, tree !== undefined);
      },
    },
    buttons_of: (ctx, page = ctx.page) => (isPage(page) ? readButtons(ctx.site, page, ctx.report) : []),
  },
});
