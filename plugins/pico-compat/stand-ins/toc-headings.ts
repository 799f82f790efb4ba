// The headings of a page, with the ids that links to a Pico site's headings already use.
import type { StateCore } from 'markdown-it';
import type { MarkdownEnv } from 'picoglot';

export interface Heading {
  level: number;
  id: string;
  /** HTML without tags. */
  text: string;
}

const HEADING =
  /<!--.*?-->|<(script|style|textarea)\b.*?<\/\1|<h([1-6])((?:\s(?:[^>"']|"[^"]*"|'[^']*')*)?)>(.*?)(?=<\/h[1-6]\s*>)/gis;
// prettier-ignore
const IN_ASCII: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', þ: 'th', ł: 'l', ı: 'i' };

/** Empty for a heading without a Latin letter or a digit. */
const slugOf = (text: string): string =>
  text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\d]+/gu, '-')
    .normalize('NFKD')
    .replace(/[^a-z\d-]/g, (letter) => IN_ASCII[letter] ?? '')
    .split('-')
    .filter(Boolean)
    .join('-');

function claim(wanted: string, taken: Set<string>): string {
  let id = wanted;
  for (let count = 1; taken.has(id); count++) id = `${wanted}-${count}`;
  taken.add(id);
  return id;
}

/** A markdown-it rule. What it leaves without an id gets one from Links. */
export function nameHeadings({ tokens, env, inlineMode }: StateCore): void {
  if (inlineMode || !(env as MarkdownEnv).page) return;
  const taken = new Set(tokens.map((token) => String(token.attrGet('id') ?? '')));
  for (const [at, token] of tokens.entries()) {
    if (token.type !== 'heading_open' || token.attrGet('id')) continue;
    const words = tokens[at + 1]?.children?.filter(({ type }) => type === 'text' || type === 'code_inline');
    const slug = slugOf(words?.map(({ content }) => content).join('') ?? '');
    if (slug) token.attrSet('id', claim(slug, taken));
  }
}

export function attributeIn(tag: string, name: string): string | undefined {
  const found = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, 'i').exec(tag);
  return found ? (found[1] ?? found[2] ?? found[3]) : undefined;
}

/** Lists the headings that `isWanted`, and gives an id to those of them that were written as HTML without one. */
export function findHeadings(
  html: string,
  isWanted: (level: number, attributes: string, position: number) => boolean,
  decode: (entity: string) => string,
): { html: string; headings: Heading[] } {
  const headings: Heading[] = [];
  const taken = new Set(Array.from(html.matchAll(/\sid="([^"]*)"/g), ([, id = '']) => id));
  const named = html.replace(
    HEADING,
    (whole, _, level: string | undefined, attributes: string, inner: string, position: number) => {
      if (!level || !isWanted(Number(level), attributes, position)) return whole;
      const text = inner.replace(/<[^<>]*>/g, '').replaceAll('<', '&lt;');
      const written = attributeIn(attributes, 'id')?.replaceAll('"', '&quot;');
      const id = written || claim(slugOf(text.replace(/&#?\w+;/g, decode)) || 'n-a', taken);
      headings.push({ level: Number(level), id, text });
      return written ? whole : `<h${level} id="${id}"${attributes}>${inner}`;
    },
  );
  return { html: named, headings };
}

/** Where the element with an id starts and ends. Empty if there is none. */
export function extentOf(html: string, id: string): [start: number, end: number] {
  let container: { name: string; start: number } | undefined;
  let depth = 0;
  for (const { 0: tag, 1: slash, 2: name = '', index } of html.matchAll(/<(\/?)([a-z][\w-]*)[^<>]*>/gi)) {
    if (!container && attributeIn(tag, 'id') === id) container = { name, start: index };
    if (name !== container?.name) continue;
    depth += slash ? -1 : 1;
    if (depth === 0) return [container.start, index];
  }
  return container ? [container.start, html.length] : [0, 0];
}
