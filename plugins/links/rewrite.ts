import type { StateCore, Token } from 'markdown-it';
import type { MarkdownEnv } from 'picoglot';
import { mapAttributes } from './raw-html.js';
import { resolve } from './resolve.js';

const URL_ATTRIBUTES = new Set(['href', 'src', 'poster', 'data']);
const linesIn = (text: string): number => text.split('\n').length - 1;

/** A markdown-it rule: replaces the addresses of links and images, in Markdown and in HTML. */
export function rewriteLinks({ tokens, env, md }: StateCore): void {
  const { ctx, page: own } = env as MarkdownEnv;
  if (!ctx) return;
  // Text from a template, such as a header through the `markdown` filter, belongs to the current page.
  const page = own ?? ctx.page;
  let line = 0;

  const urlFor = (written: string, linesBelow = (): number => 0): string | undefined => {
    const resolution = resolve(written, ctx, page);
    if (!resolution || 'url' in resolution) return resolution?.url;
    const place = { file: page?.file?.label, line: own && own.bodyLine + line + linesBelow() };
    ctx.report({ code: 'link-dead', severity: 'error', message: resolution.dead, ...place });
    return undefined;
  };

  const rewriteAttribute = (token: Token, name: string): void => {
    const url = urlFor(String(token.attrGet(name) ?? ''));
    if (url !== undefined) token.attrSet(name, url);
  };

  const rewriteHtml = (html: string): string =>
    mapAttributes(html, (name, written, offset) => {
      if (name !== 'srcset' && !URL_ATTRIBUTES.has(name)) return undefined;
      const value = md.utils.unescapeAll(written.replaceAll('\\', '\\\\')).trim();
      if (name !== 'srcset') return urlFor(value, () => linesIn(html.slice(0, offset)));
      const sources = value.replace(/[^\s,]+/g, (each) => urlFor(each) ?? each);
      return sources === value ? undefined : sources;
    });

  for (const block of tokens) {
    line = block.map?.[0] ?? line;
    if (block.type === 'html_block') block.content = rewriteHtml(block.content);
    for (const token of block.children ?? []) {
      if (token.type === 'link_open') rewriteAttribute(token, 'href');
      else if (token.type === 'image') rewriteAttribute(token, 'src');
      else if (token.type === 'html_inline') token.content = rewriteHtml(token.content);
      else if (token.type === 'softbreak' || token.type === 'hardbreak') line++;
    }
  }
}
