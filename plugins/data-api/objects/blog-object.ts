import { isRecord, toSwitch, toText } from 'picoglot';
import { absoluteUrl } from './absolute-url.js';
import { catalogOf } from '../records/catalog.js';
import { entryOf, textOf } from '../records/records.js';
import { booleanOrNull, html, integer, list, object, shape, text, textOrNull, type Viewer } from './shape.js';
import { LANGUAGE, SOCIAL } from './shared-objects.js';

interface MenuItem {
  readonly title: string;
  readonly url: string;
  readonly children: readonly MenuItem[];
}

/** The first of `names` in the language's entry of _data/locales.yml, else in the config. */
function setting({ ctx: { site }, language }: Viewer, ...names: string[]): unknown {
  const locales = site.has('SiteData') ? site.api('SiteData').data(language.code).locales : undefined;
  const own = isRecord(locales) ? entryOf(locales[language.code], ...names) : undefined;
  return own ?? entryOf(site.config, ...names);
}

const from = (names: string[]): string => `The setting ${names.join(' or ')}.`;

const textSetting = (...names: string[]) =>
  textOrNull(from(names), (viewer: Viewer) => textOf(setting(viewer, ...names)));
const urlSetting = (...names: string[]) =>
  textOrNull(from(names), (viewer: Viewer) => absoluteUrl(setting(viewer, ...names), viewer.ctx));
const htmlSetting = (name: string) => html(from([name]), (viewer: Viewer) => toText(setting(viewer, name)));

/** A heading has no URL, and only its children count. */
const linksIn = (items: readonly MenuItem[]): MenuItem[] =>
  items.flatMap((item) => [...(item.url ? [item] : []), ...linksIn(item.children)]);

const NAVIGATION_LINK = shape<MenuItem>('NavigationLink', {
  name: text('The title of the menu item.', ({ title }) => title),
  url: text('Absolute for a place on this site, else as written.', ({ url }) => url),
});

const navigation = (menu: string) =>
  list(
    `The links of the ${menu} menu, each before its children.`,
    NAVIGATION_LINK,
    ({ ctx, language }: Viewer) =>
      ctx.site.has('Menus') ? linksIn(ctx.site.api('Menus').items(language, menu)) : [],
  );

export const BLOG = shape<Viewer>('Blog', {
  subdomain: textSetting('subdomain'),
  name: text("The site's title in the language.", ({ language }) => language.siteTitle),
  description: textSetting('site_description', 'description'),
  logo_url: urlSetting('logo_url', 'logo'),
  icon_url: urlSetting('icon_url', 'icon'),
  cover_url: urlSetting('cover_url', 'cover'),
  url: text("The language's home page.", ({ ctx, language }) => ctx.link(language.home)),
  base_url: text('Without a slash at the end.', ({ ctx }) => ctx.baseUrl),
  social: object(from(['social']), SOCIAL, (viewer) => setting(viewer, 'social')),
  nav_header: navigation('main'),
  nav_footer: navigation('footer'),
  languages: list('In the order of the config.', LANGUAGE, ({ ctx }) => ctx.site.api('MultiLanguage').all),
  code_head: htmlSetting('code_head'),
  code_foot: htmlSetting('code_foot'),
  posts_count: integer('In the language.', ({ ctx, language }) => catalogOf(ctx.site, language).posts.length),
  seo_indexing: booleanOrNull(
    from(['seo_indexing']),
    (viewer) => toSwitch(setting(viewer, 'seo_indexing')) ?? null,
  ),
  color_modes: textSetting('color_modes'),
  color_mode_default: textSetting('color_mode_default'),
});
