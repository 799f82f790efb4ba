import type { Page, RequestContext } from 'picoglot';
import { catalogues } from './filters.js';
import { currentCode } from './languages.js';

const asMarkdownText = (text: string): string => text.replace(/\s+/g, ' ').replace(/[!-/:-@[-`{-~]/g, '\\$&');

/** The 404 page of a site that has none is in English, unless the catalogue has the words for it. */
export function translateBuiltIn404(page: Page, ctx: RequestContext): Page | undefined {
  if (page.id !== '404' || page.file) return undefined;
  const [title, text] = ['not_found_title', 'not_found_text'].map(
    (key) => catalogues.get(ctx.site)?.find(currentCode(ctx), key)?.text,
  );
  if (!title || !text) return undefined;
  return ctx.site.createPage({
    id: page.id,
    meta: { ...page.meta, title },
    raw_content: `# ${asMarkdownText(title)}\n\n${asMarkdownText(text)}\n`,
  });
}
