// The shortcodes that a site has: the theme's templates, above those of plugins.
import { Html, escapeHtml, memoize, type RequestContext, type Site } from 'picoglot';
import { button } from './bundled/button.js';
import { figure } from './bundled/figure.js';
import { gallery } from './bundled/gallery.js';
import { include } from './bundled/include.js';
import { ref, relref } from './bundled/ref.js';
import type { Arguments, Shortcode } from './shortcode.js';

export const addedTo = memoize(
  (_: Site) => new Map<string, Shortcode>(Object.entries({ button, figure, gallery, include, ref, relref })),
);

/** Getters, as only the running template knows whether it escapes what it prints. Pico's Twig themes do not. */
function escapedFor(ctx: RequestContext, args: Arguments): Arguments {
  const shown = {};
  for (const [name, value] of Object.entries(args)) {
    const escaped = typeof value === 'string' ? escapeHtml(value) : value;
    const get = (): unknown => (ctx.autoescape || escaped === value ? value : new Html(String(escaped)));
    Object.defineProperty(shown, name, { get, enumerable: true });
  }
  return shown;
}

const fromTemplate =
  (template: string): Shortcode =>
  ({ args, inner, page }, ctx) => {
    const variables = { args: escapedFor(ctx, args), inner: inner && new Html(inner) };
    // A template's last line end would put a space in front of the comma that follows the shortcode.
    return ctx.renderTemplate(template, variables, page)?.trim() ?? '';
  };

export function shortcodeNamed(name: string, site: Site): Shortcode | undefined {
  const template = `shortcodes/${name}`;
  return site.theme.template(template) ? fromTemplate(template) : addedTo(site).get(name);
}
