import { toText } from 'picoglot';
import type { Shortcode } from '../shortcode.js';
import { attributes, lacks, linkTarget, withoutParagraph } from './markup.js';

/** Takes the arguments of Hugo's figure. */
export const figure: Shortcode = (call, ctx) => {
  const { args, inner, page } = call;
  const src = toText(args.src ?? args[0]);
  if (!src) return lacks(call, 'an image', '{{< figure src="oven.jpg" caption="Our oven" >}}');

  // Emphasis and links work in a caption, but HTML is text, as in every argument.
  const prose = (value: unknown): string =>
    value === undefined ? '' : ctx.markdown(toText(value).replaceAll('<', '&lt;'), { page, inline: true });
  const linked = (html: string, address: unknown): string =>
    html && address ? `<a${attributes({ href: linkTarget(toText(address), call, ctx) })}>${html}</a>` : html;

  const title = prose(args.title);
  const text = withoutParagraph(inner) || prose(args.caption ?? args[args.src ? 0 : 1]);
  const caption = [
    title && `<strong>${title}</strong>`,
    text,
    linked(prose(args.attr), args.attrlink),
  ].filter(Boolean);
  const alt = args.alt ?? ctx.site.parser.utils.unescapeAll((text || title).replace(/<[^<>]*>/g, ''));
  const { width, height, loading } = args;
  const image = linked(`<img${attributes({ src, alt, width, height, loading })} />`, args.link);
  const figcaption = caption.length > 0 ? `<figcaption>${caption.join(' ')}</figcaption>` : '';
  return `<figure${attributes({ class: args.class })}>${image}${figcaption}</figure>`;
};
