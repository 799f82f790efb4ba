import type { StateCore, Token } from 'markdown-it';
import { memoize, type MarkdownEnv, type RequestContext } from 'picoglot';
import { mapAttributes } from './raw-html.js';

interface Heading {
  id: string;
  text: string;
  level: number;
}

interface TocEntry extends Heading {
  children: TocEntry[];
}

const currentHeadings = memoize((_: RequestContext) => ({ headings: [] as Heading[] }));

function textOf(inline: Token | undefined): string {
  let text = '';
  for (const { type, content } of inline?.children ?? []) {
    if (type === 'text' || type === 'code_inline') text += content;
    else if (type.endsWith('break')) text += ' ';
  }
  return text.trim();
}

/** By the rule of GitHub and of Markdown editors, so that a link that works in their preview works here. */
const idFor = (text: string): string =>
  text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\s_-]/gu, '')
    .replace(/\s/g, '-') || 'section';

function idsWrittenIn(tokens: readonly Token[], ids = new Set<string>()): Set<string> {
  for (const token of tokens) {
    const id = token.attrs && token.attrGet('id');
    if (id) ids.add(String(id));
    if (token.children) idsWrittenIn(token.children, ids);
    else if (token.type.startsWith('html_')) {
      mapAttributes(token.content, (name, value) => {
        if (name === 'id') ids.add(value);
        return undefined;
      });
    }
  }
  return ids;
}

/** A markdown-it rule: gives each heading of a page an id that nothing else in the page has. */
export function identifyHeadings({ tokens, env, inlineMode }: StateCore): void {
  const { ctx, page } = env as MarkdownEnv;
  if (!ctx || !page || inlineMode) return;
  const headings: Heading[] = [];
  const repeats = new Map<string, number>();
  let taken: Set<string> | undefined;

  function freeId(wanted: string): string {
    taken ??= idsWrittenIn(tokens);
    let [id, count] = [wanted, repeats.get(wanted) ?? 0];
    while (taken.has(id)) id = `${wanted}-${++count}`;
    repeats.set(wanted, count);
    taken.add(id);
    return id;
  }

  tokens.forEach((token, at) => {
    if (token.type !== 'heading_open') return;
    const text = textOf(tokens[at + 1]);
    const id = String(token.attrGet('id') ?? freeId(idFor(text)));
    token.attrSet('id', id);
    headings.push({ id, text, level: Number(token.tag.slice(1)) });
  });
  if (page === ctx.page && ctx.html === undefined) currentHeadings(ctx).headings = headings;
}

/** The current page's h2 headings, each with its h3 headings. */
export function tableOfContents(ctx: RequestContext): TocEntry[] {
  const entries: TocEntry[] = [];
  for (const heading of currentHeadings(ctx).headings) {
    if (!heading.text || (heading.level !== 2 && heading.level !== 3)) continue;
    const last = entries.at(-1);
    (last && last.level < heading.level ? last.children : entries).push({ children: [], ...heading });
  }
  return entries;
}
