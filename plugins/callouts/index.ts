import path from 'node:path';
import { definePlugin, type MarkdownEnv, type Site } from 'picoglot';
import { admonitions } from './admonition.js';
import { alerts } from './alert.js';
import { containers } from './container.js';

const isOn = (site: Site): boolean => site.conventions.markdown === 'common';

/** A title belongs to the text around it, so on a fallback page it is not in the reader's language. */
function languageOf({ ctx, page }: MarkdownEnv, site: Site): string {
  return (page?.original ?? page)?.language ?? ctx?.locale ?? site.config.locale ?? 'en';
}

export default definePlugin({
  name: 'Callouts',
  dependsOn: ['Strings'],

  async onSiteLoaded(site) {
    if (isOn(site)) await site.api('Strings').addFolder(path.join(import.meta.dirname, 'lang'));
  },

  markdown(parser, site) {
    if (!isOn(site)) return;
    parser.use(alerts).use(containers).use(admonitions);
    parser.renderer.rules.callout_label = (tokens, index, _, env) => {
      const language = languageOf(env as MarkdownEnv, site);
      return parser.utils.escapeHtml(
        site.api('Strings').text(language, `callout_${tokens[index]?.info ?? ''}`),
      );
    };
  },
});
