import { escapeHtml, toText } from 'picoglot';
import type { Shortcode } from '../shortcode.js';
import { attributes, lacks, linkTarget, withoutParagraph } from './markup.js';

export const button: Shortcode = (call, ctx) => {
  const { args, inner } = call;
  const named = args.href ?? args.url ?? args.link ?? args.relref;
  const address = toText(named ?? args[0]);
  const label = withoutParagraph(inner) || escapeHtml(toText(args.text ?? args.label ?? args[named ? 0 : 1]));
  if (!address || !label)
    return lacks(call, 'an address and a text', '{{< button href="contact.md" text="Order" >}}');
  const className = `button ${toText(args.class)}`.trim();
  return `<a${attributes({ class: className, href: linkTarget(address, call, ctx) })}>${label}</a>`;
};
