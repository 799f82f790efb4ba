import type { Token } from 'markdown-it';
import { definePlugin, type MarkdownEnv } from 'picoglot';
import { expand } from './expand/expansion.js';
import { uncommentCode } from './expand/uses.js';
import { addedTo, shortcodeNamed } from './registry.js';
import type { ShortcodesApi } from './shortcode.js';
import { tagsInDestinations } from './syntax/destinations.js';
import { shortcodeTokens } from './syntax/rules.js';
import { checkUnknown, summarizeUnknown } from './unknown.js';

export type { Shortcode, ShortcodeCall } from './shortcode.js';
export { pageUrl } from './bundled/ref.js';

declare module 'picoglot' {
  interface PluginApis {
    Shortcodes: ShortcodesApi;
  }
}

export default definePlugin({
  name: 'Shortcodes',
  before: ['Links'],
  api: (site): ShortcodesApi => ({ add: (name, shortcode) => void addedTo(site).set(name, shortcode) }),

  markdown(parser, site) {
    parser
      .use(shortcodeTokens)
      .use(tagsInDestinations, (name: string) => Boolean(shortcodeNamed(name, site)));
    const renderTokens = parser.renderer.render.bind(parser.renderer);
    const renderInline = parser.renderer.renderInline.bind(parser.renderer);

    parser.core.ruler.push('shortcodes', (state) => {
      const { ctx, page } = state.env as MarkdownEnv;
      // Text of no page may be a visitor's, passed through the `markdown` filter, and must include nothing.
      if (!ctx || !page || !state.src.includes('{{')) return;
      const render = (tokens: Token[], isInline: boolean): string =>
        (isInline ? renderInline : renderTokens)(tokens, parser.options, state.env);
      expand(state, { ctx, page, render });
      if (site.conventions.name === 'hugo') uncommentCode(state.tokens);
    });

    const summary = summarizeUnknown(site, parser);
    if (summary) site.report(summary);
  },

  check: checkUnknown,
});
