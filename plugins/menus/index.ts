import { definePlugin, memoize, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import { menuItem, type MenuItem } from './item.js';
import { readMenuFile } from './menu-file.js';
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

function topLevelPages(site: Site, language: Language): MenuItem[] {
  const languages = site.api('MultiLanguage');
  const home = languages.home(language);
  const pages = languages
    .pages(language)
    .filter((page) => (page.slug === '' ? page === home : !page.slug.includes('/')) && page.listed);
  // An order that the headers give is kept; any other would put the home page anywhere.
  if (site.config.pages_order_by !== 'meta') pages.sort((a, b) => Number(b === home) - Number(a === home));
  return pages.map(({ title, slug, route }) =>
    menuItem({ title: title || slug || language.siteTitle, route }),
  );
}

function createMenus(site: Site): MenusApi {
  const written = memoize((_: Language) => new Map<string, readonly MenuItem[] | undefined>());
  const generated = memoize((language: Language) => Object.freeze(topLevelPages(site, language)));
  const fromFile = (language: Language, name: string): readonly MenuItem[] | undefined => {
    const menus = written(language);
    if (!menus.has(name)) menus.set(name, readMenuFile(site, language, name));
    return menus.get(name);
  };
  // Read now, so that their faults are told at the start.
  for (const language of site.api('MultiLanguage').all)
    for (const name of ['main', 'footer']) fromFile(language, name);
  return {
    items: (language, name = 'main') =>
      fromFile(language, name) ?? (name === 'main' ? generated(language) : []),
  };
}

export default definePlugin({
  name: 'Menus',
  dependsOn: ['MultiLanguage'],
  after: ['SiteData', 'YamlTranslations'],
  api: createMenus,
  variables: {
    menu: (ctx) => ctx.site.api('Menus').items(ctx.site.api('MultiLanguage').current(ctx)),
  },
  functions: { menu_position: menuPosition },
});
