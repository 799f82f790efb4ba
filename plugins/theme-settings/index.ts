// What the default theme needs to turn `theme_config` into a look. Any theme may use it.
import { definePlugin, isPage, memoize, toText, type RequestContext, type Site } from 'picoglot';
import { accentProperties } from './accent.js';

const LAYOUTS = ['docs', 'site'];

const accentOf = memoize(({ config }: Site) => {
  const written = toText(config.theme_config.accent);
  return written ? accentProperties(written) : undefined;
});

function reportDoubts(site: Site): void {
  // Other themes have meanings of their own for these keys.
  if (site.theme.name !== 'default' || site.theme.index !== 'index.njk') return;
  const { accent, layout } = site.config.theme_config;
  const doubt = (key: string, message: string, hint: string): void =>
    site.report({ code: 'config-doubtful', message, hint, ...site.placeOf('theme_config', key) });

  if (accent !== undefined && !accentOf(site))
    doubt(
      'accent',
      `The accent is ${accent === null ? 'empty' : JSON.stringify(accent)}, so the theme keeps its own colour.`,
      'Give a CSS colour name, rgb(), hsl(), or a hex colour in quotes: accent: "#8a4b08".',
    );
  if (layout !== undefined && !LAYOUTS.includes(toText(layout)))
    doubt('layout', `There is no layout ${JSON.stringify(layout)}, so docs is used.`, 'Write docs or site.');
}

function absoluteUrl(ctx: RequestContext, address: unknown, page?: unknown): string {
  const written = toText(address).trim();
  return written && ctx.absoluteUrl(written, isPage(page) ? page : undefined);
}

export default definePlugin({
  name: 'ThemeSettings',
  onSiteLoaded: reportDoubts,
  variables: { accent_properties: (ctx) => accentOf(ctx.site) ?? '' },
  functions: { absolute_url: { params: ['address', 'page'], run: absoluteUrl } },
});
