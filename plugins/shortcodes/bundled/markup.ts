// What the bundled shortcodes share in writing HTML.
import { escapeHtml, toText, type RequestContext } from 'picoglot';
import type { ShortcodeCall } from '../shortcode.js';
import { pageUrl } from './ref.js';

/** Leaves out those without a value. An empty text is a value. */
export const attributes = (values: Record<string, unknown>): string =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeHtml(toText(value))}"`))
    .join('');

/** The content of a lone paragraph. Any other HTML stays as it is. */
export const withoutParagraph = (html: string): string =>
  html.startsWith('<p>') && html.indexOf('</p>') === html.length - 4 ? html.slice(3, -4) : html;

/** Reports the missing argument, and gives the empty HTML that stands for the shortcode. */
export function lacks({ report }: ShortcodeCall, what: string, example: string): '' {
  report({
    code: 'shortcode-argument',
    severity: 'error',
    message: `The shortcode needs ${what}.`,
    hint: `Write ${example}.`,
  });
  return '';
}

/** A page's URL where the address names one. Any other address is left to the Links plugin. */
export function linkTarget(address: string, { page, report }: ShortcodeCall, ctx: RequestContext): string {
  if (!ctx.site.parser.validateLink(address.replace(/[\s\p{Cc}]/gu, ''))) {
    report({
      code: 'shortcode-argument',
      severity: 'error',
      message: `The address ${address} is not allowed where HTML is escaped.`,
    });
    return '#';
  }
  const isElsewhere = /^(?!pid:)(?:[a-z][a-z\d+.-]*:|\/\/|[#?])/i.test(address);
  return (isElsewhere ? undefined : pageUrl(address, page, ctx)) ?? address;
}
