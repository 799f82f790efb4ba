import { definePlugin, isPage, toSwitch, toText, type MarkdownEnv } from 'picoglot';
import * as z from 'zod';
import { completeImages } from './markup.js';
import { pictureOf, previewFor } from './pictures.js';
import { sendVariant, variantAt } from './serve.js';

declare module 'picoglot' {
  interface Config {
    responsive_images: boolean;
  }
  interface PluginApis {
    Images: { picture: typeof pictureOf; preview: typeof previewFor };
  }
}

export default definePlugin({
  name: 'Images',
  after: ['Links', 'Shortcodes'],
  config: z.object({
    responsive_images: z
      .preprocess((value) => toSwitch(value) ?? value, z.boolean('must be true or false'))
      .default(false),
  }),
  api: () => ({ picture: pictureOf, preview: previewFor }),

  /** Pages name their images by content, so a replaced photo has to count as a change to the site. */
  onSiteLoaded(site) {
    if (site.config.responsive_images) site.files(site.config.assets_dir);
  },

  markdown(parser, site) {
    if (!site.config.responsive_images) return;
    const decode = (value: string): string => parser.utils.unescapeAll(value.replaceAll('\\', '\\\\'));
    const render = parser.renderer.render.bind(parser.renderer);
    parser.renderer.render = (tokens, options, env) => {
      const html = render(tokens, options, env);
      const { ctx, page = ctx?.page } = (env ?? {}) as MarkdownEnv;
      return ctx ? completeImages(html, { ctx, page, decode }) : html;
    };
  },

  functions: {
    image: {
      params: ['address', 'width', 'height', 'page'],
      run: (ctx, address, width, height, page) =>
        pictureOf(ctx, toText(address), { width, height, page: isPage(page) ? page : undefined }),
    },
  },

  /** To the original's file, so that middleware is told of the page that guards it. */
  resolve(route, { site }) {
    const file = variantAt(route, site)?.file;
    return file ? { file } : undefined;
  },
  routes: { '/*path': sendVariant },
  check: async (site, report) => (await import('./check.js')).reportPositions(site, report),
});
