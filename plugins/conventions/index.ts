// Reads pages as the setting `conventions` says. Which choices each value makes is a table in the core.
import { definePlugin } from 'picoglot';
import * as z from 'zod';
import { sharedAddresses } from './addresses.js';
import { cascadedHeaders, holdBack } from './held-back.js';
import { identify, plainReadmes } from './identify.js';
import { reportMisreadings } from './misreadings.js';
import { staticFiles, staticIndex } from './static-files.js';
import { titleFromHeading } from './title.js';

declare module 'picoglot' {
  interface Config {
    static_dir?: string;
    permalink?: unknown;
    /** Derived: the README pages that are no index, as their folder has another. */
    plain_readmes?: string[];
  }
}

export default definePlugin({
  name: 'Conventions',
  after: ['MultiLanguage', 'YamlTranslations'],
  config: z.object({ static_dir: z.string('must be text').optional(), permalink: z.unknown().optional() }),

  onConfigLoaded(config, ctx) {
    if (ctx.conventions.indexNames.length > 0) config.plain_readmes = plainReadmes(ctx);
  },

  onSinglePageLoaded(page, ctx) {
    if (ctx.conventions.name === 'pico') return;
    identify(page, ctx);
    if (ctx.conventions.holdsBackAsHugo) holdBack(page);
    if (ctx.conventions.titleFromHeading && !page.title) page.title = titleFromHeading(page.raw_content);
  },

  defaultHeaders: (pages, ctx) => [...sharedAddresses(pages, ctx), ...cascadedHeaders(pages, ctx)],
  addresses: staticFiles,
  resolve: staticIndex,
  onSiteLoaded: reportMisreadings,
});
