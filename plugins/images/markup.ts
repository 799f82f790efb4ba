// Completes the <img> tags of converted text, whether Markdown, a shortcode or the author wrote them.
import { escapeHtml, type Page, type RequestContext } from 'picoglot';
import { locate, resized } from './pictures.js';
import { scaled, type Size } from './variants.js';

/** What is matched before a tag is skipped, as it holds no markup. Other tags may quote one in an attribute. */
const TAG =
  /<!--[^]*?(?:-->|$)|<(script|style|textarea)\b[^]*?(?:<\/\1|$)|<([a-z][\w-]*)(?=\s)(?:[^<>"']|"[^"]*"|'[^']*')*>/gi;
const ATTRIBUTE = /\s+([^\s=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g;

/** The widest that a column of text is taken to be. */
const COLUMN = 1200;

type Attributes = Partial<Record<string, string>>;

function sizesFor(width: number): string {
  const shown = Math.min(width, COLUMN);
  // A third device pixel to the CSS pixel doubles the bytes of a photo, and is hard to see.
  const densePhones = shown > 500 ? '(max-width: 500px) and (min-resolution: 2.5dppx) 66vw, ' : '';
  return `${densePhones}(max-width: ${shown}px) 100vw, ${shown}px`;
}

/** The author's width or height, and the other side in proportion. Nothing beside a size such as `50%`. */
function shownSize(natural: Size, written: Attributes): Size | undefined {
  const [width, height] = [written.width, written.height].map((side) =>
    side === undefined ? undefined : Number(side.replace(/px$/, '')),
  );
  if ([width, height].some((side) => side !== undefined && !(side > 0))) return undefined;
  const factor = width ? width / natural.width : (height ?? natural.height) / natural.height;
  return { width: Math.round(natural.width * factor), height: height ?? Math.round(natural.height * factor) };
}

function sourceAttributes(written: Attributes, ctx: RequestContext, page: Page | undefined): Attributes {
  const image = written.src && written.srcset === undefined ? locate(written.src, ctx, page) : undefined;
  const header = image?.original.header;
  if (!image || !header) return {};
  // A drawing without a size of its own fills the column.
  const natural = header.kind === 'vector' ? scaled(header, COLUMN / header.width) : header;
  // An author who sets one side in CSS counts on the browser to work out the other.
  const size = /(?:^|[\s;])(?:max-)?height\s*:/i.test(written.style ?? '')
    ? undefined
    : shownSize(natural, written);
  const picture = resized(image, {}, ctx);
  return {
    ...(picture && {
      // Styles may select by the fragment, as in `#dark`.
      src: picture.url + (/#.*/.exec(written.src ?? '')?.[0] ?? ''),
      srcset: picture.srcset,
      sizes: sizesFor((size ?? header).width),
    }),
    ...(size && { width: String(size.width), height: String(size.height) }),
  };
}

interface Surroundings {
  ctx: RequestContext;
  page: Page | undefined;
  /** Turns entities into characters. */
  decode: (value: string) => string;
}

/** What the author wrote stays, but for `src`. Text that is included in other text may pass here twice. */
export function completeImages(html: string, { ctx, page, decode }: Surroundings): string {
  if (!/<img\s/i.test(html)) return html;
  let count = 0;
  return html.replace(TAG, (tag, _verbatim, name: string | undefined) => {
    if (name?.toLowerCase() !== 'img') return tag;
    const written: Attributes = {};
    for (const [, key = '', double, single, bare] of tag.matchAll(ATTRIBUTE))
      written[key.toLowerCase()] ??= decode(double ?? single ?? bare ?? '').trim();
    const wanted = { ...sourceAttributes(written, ctx, page), loading: count++ > 0 ? 'lazy' : undefined };
    const added = Object.entries<string | undefined>(wanted)
      .flatMap(([key, value]) =>
        value && written[key] === undefined ? ` ${key}="${escapeHtml(value)}"` : [],
      )
      .join('');
    const { src } = wanted as Attributes;
    return tag
      .replace(ATTRIBUTE, (attribute, key: string) =>
        src && key.toLowerCase() === 'src' ? ` src="${escapeHtml(src)}"` : attribute,
      )
      .replace(/(?:(?<=["'\s])\/)?>$/, (end) => added + (end === '>' || !added ? end : ` ${end}`));
  });
}
