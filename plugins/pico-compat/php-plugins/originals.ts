// The PHP plugins that have a stand-in: a plugin that gives a theme what the original gave it.
import type { Files, Plugin } from 'picoglot';
import { classCode, installedPlugins, switchOf, type PhpPlugin } from './installed.js';

type Settings = Readonly<Record<string, unknown>>;

interface Original {
  className: string;
  /** In the code of every version that the stand-in follows. Other plugins go by the same names. */
  mark: RegExp;
  isOffByDefault?: boolean;
  /** Picks the stand-in for this version of the code, and loads it. */
  load(code: string, config: Settings): Promise<Plugin | undefined>;
}

/** Before 2020, two of the plugins narrowed `pages` itself, where they now offer a filter. */
const narrowsPages = (code: string, filter: string): boolean =>
  code.includes('onPagesLoaded') && !code.includes(filter);

const ORIGINALS: readonly Original[] = [
  {
    className: 'PicoTags',
    mark: /['"]Filter['"]/,
    async load(code) {
      const { tags, narrowingTags } = await import('../stand-ins/tags.js');
      return narrowsPages(code, 'apply_tag_filter') ? narrowingTags : tags;
    },
  },
  {
    className: 'PicoSearch',
    mark: /search\\?\/\(/,
    async load(code) {
      const { search, narrowingSearch, unrankedSearch } = await import('../stand-ins/search.js');
      if (!narrowsPages(code, 'apply_search')) return search;
      return code.includes('search_rank') ? narrowingSearch : unrankedSearch;
    },
  },
  {
    className: 'PicoPagesList',
    mark: /nested_pages/,
    load: async () => (await import('../stand-ins/pages-list.js')).pagesList,
  },
  {
    className: 'AT_Navigation',
    mark: /at_navigation/,
    async load(code) {
      const { navigation, orderedNavigation } = await import('../stand-ins/navigation.js');
      return /['"]Order['"]/.test(code) ? orderedNavigation : navigation;
    },
  },
  {
    className: 'TableOfContents',
    mark: /\[toc\]/,
    async load(code) {
      const { tocOfContent, tocOfWholePage } = await import('../stand-ins/toc.js');
      return code.includes('not-in-toc') ? tocOfWholePage : tocOfContent;
    },
  },
  {
    className: 'PicoMenuHiding',
    mark: /Hiding/,
    isOffByDefault: true,
    load: async () => (await import('../stand-ins/menu-hiding.js')).menuHiding,
  },
  {
    className: 'PicoCategorizedPages',
    mark: /Category_Position/,
    async load(_, config) {
      const { categorizedPages, categoryHeaders } = await import('../stand-ins/categories.js');
      return config.pages_order_by === 'position' ? categorizedPages : categoryHeaders;
    },
  },
  // With a `languages` key, the bundled MultiLanguage does all that these two did.
  {
    className: 'PicoMultiLanguage',
    mark: /page_languages/,
    load: async (_, { languages }) =>
      languages ? undefined : (await import('../stand-ins/languages.js')).firstMultiLanguage,
  },
  {
    className: 'MultiLanguage',
    mark: /page_languages/,
    load: async (_, { languages }) =>
      languages ? undefined : (await import('../stand-ins/languages.js')).languageHeader,
  },
];

/** Nothing for a plugin without a stand-in. A file with no function in it is taken at its name. */
export function recognize(plugin: PhpPlugin, config: Settings) {
  for (const original of ORIGINALS) {
    const { className, mark, isOffByDefault } = original;
    const code = classCode(plugin, className);
    if (code === undefined || (/\bfunction\b/.test(code) && !mark.test(code))) continue;
    const isOn = switchOf(className, code, config) ?? !isOffByDefault;
    return { className, isOn, load: () => original.load(code, config) };
  }
  return undefined;
}

export async function standInsFor(folder: Files, config: Settings): Promise<Plugin[]> {
  // Of two copies of a plugin, Pico loads the first.
  const standIns = new Map<string, Plugin | undefined>();
  for (const plugin of installedPlugins(folder)) {
    const found = recognize(plugin, config);
    if (found && !standIns.has(found.className))
      standIns.set(found.className, found.isOn ? await found.load() : undefined);
  }
  return [...standIns.values()].filter((standIn) => standIn !== undefined);
}
