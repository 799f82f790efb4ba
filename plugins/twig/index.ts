import path from 'node:path';
import { definePlugin, type RequestContext } from 'picoglot';
import { EXTENSIONS, apiVersionOf, isTwigTheme, settingsSchema, type Settings } from './settings.js';

export interface TwigApi {
  /** By template: the variables, filters and functions that neither the theme nor a plugin defines. */
  undefinedNames(): Promise<Map<string, string[]>>;
}

declare module 'picoglot' {
  interface Config extends Settings {}
  interface PluginApis {
    Twig: TwigApi;
  }
}

/** A variable that Pico gave to themes up to an API version. */
const until = (version: number, compute: (ctx: RequestContext) => unknown) => (ctx: RequestContext) =>
  apiVersionOf(ctx.site.theme) <= version ? compute(ctx) : undefined;

export default definePlugin({
  name: 'Twig',
  config: settingsSchema,
  api: (site): TwigApi => ({
    undefinedNames: async () =>
      isTwigTheme(site.theme) ? (await import('./undefined-names.js')).undefinedNames(site) : new Map(),
  }),

  engine: {
    extensions: EXTENSIONS,
    create: async (site, helpers) => (await import('./renderer.js')).createRenderer(site, helpers),
  },

  /** Pico 1 turned the names of all headers to lower case, and its themes count on that. */
  onSinglePageLoaded({ meta }, { theme }) {
    if (apiVersionOf(theme) > 1) return;
    for (const name in meta) {
      const lowerCase = name.toLowerCase();
      if (lowerCase === name || lowerCase === '__proto__') continue;
      if (!Object.hasOwn(meta, lowerCase) || (meta[lowerCase] ?? '') === '') meta[lowerCase] = meta[name];
    }
  },

  variables: {
    is_front_page: until(1, ({ page }) => page?.id === 'index'),
    rewrite_url: until(1, ({ site }) => site.config.rewrite_url),
    prev_page: until(2, ({ page }) => page && (Reflect.get(page, 'previous_page') as unknown)),
    // Relative, so that no page shows where the site lies on the server.
    base_dir: until(2, () => '.'),
    theme_dir: until(2, ({ site }) =>
      path.relative(site.root, path.join(site.folders.themes, site.theme.name)).replaceAll(path.sep, '/'),
    ),
  },
});
