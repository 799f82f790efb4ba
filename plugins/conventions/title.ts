import { createMarkdown } from 'picoglot';

const PLAIN_HEADING = /^\s*# +([\p{L}\p{M}\p{N} ,.:?'’()-]+?) *(?:\n|$)/u;
/** A title stands near the top. */
const SEARCHED_CHARACTERS = 4000;

let parser: ReturnType<typeof createMarkdown> | undefined;

/** The text of the first heading. Empty if there is none. */
export function titleFromHeading(markdown: string): string {
  const start = markdown.slice(0, SEARCHED_CHARACTERS);
  const plain = PLAIN_HEADING.exec(start)?.[1];
  if (plain) return plain;
  if (!/#|\n(?:=|-)+\s*$|<h[1-6]/im.test(start)) return '';
  parser ??= createMarkdown({ auto_urls: false }, 'common');
  const heading = /<h([1-6])\b[^>]*>([^]*?)<\/h\1>/i.exec(
    parser.render(start, {}).replace(/<!--[^]*?-->/g, ''),
  )?.[2];
  const text = (heading ?? '').replace(/<[^<>]*>/g, '').replace(/\s+/g, ' ');
  return parser.utils.unescapeAll(text.replaceAll('\\', '\\\\')).trim();
}
