// `{{< include hours.md >}}`: the text of another page.
import { memoize, toText, type Page, type RequestContext } from 'picoglot';
import { isBlockHtml } from '../expand/paragraphs.js';
import type { Shortcode } from '../shortcode.js';
import { findPage, languagesOf } from './find-page.js';
import { attributes, lacks, withoutParagraph } from './markup.js';

/** Includes within includes multiply. */
const MOST_NESTED = 200;

/** The pages that are in the middle of including another, outermost first. */
const progressOf = memoize((_: RequestContext) => ({ trail: [] as Page[], nested: 0 }));

/** Also where drafts are loaded for a preview, which should show what readers will get. */
const isPublished = (page: Page): boolean => !page.draft && !page.restricted;

/** Text in another language says so, for hyphenation, direction and screen readers. */
function marked(html: string, target: Page, host: Page, { site }: RequestContext): string {
  const language = languagesOf(site)?.of(target);
  if (!html || !language || target.language === (host.original ?? host).language) return html;
  const tag = isBlockHtml(html) ? 'div' : 'span';
  return `<${tag}${attributes({ lang: language.code, dir: language.direction })}>${html}</${tag}>`;
}

export const include: Shortcode = (call, ctx) => {
  const { args, page } = call;
  const name = toText(args.page ?? args.file ?? args[0]);
  if (!name) return lacks(call, 'a page', '{{< include hours.md >}}');
  const refuse = (reason: string): string => {
    call.report({
      code: 'shortcode-include',
      severity: 'error',
      message: `"${name}" is not included: ${reason}.`,
    });
    return '';
  };

  const progress = progressOf(ctx);
  const trail = [...progress.trail, page];
  const { language } = trail[0] ?? page;
  const target = findPage(name, ctx.site, { from: page, language, accepts: isPublished });
  if (!target) return refuse('there is no such page, or it is a draft or restricted');
  if (trail.some((each) => (each.original ?? each).id === target.id))
    return refuse('it would include itself');
  progress.nested = trail.length > 1 ? progress.nested + 1 : 0;
  if (progress.nested > MOST_NESTED)
    return refuse(`an included page may include ${MOST_NESTED} others in all`);

  progress.trail.push(page);
  try {
    return marked(withoutParagraph(ctx.markdown(target.raw_content, { page: target })), target, page, ctx);
  } finally {
    progress.trail.pop();
  }
};
