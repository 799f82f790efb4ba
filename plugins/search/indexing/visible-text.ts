// What a reader sees of a page, without a request: so it holds no host, and is the same on every replica.
import { createMarkdown, memoize, toText, type Page, type Site } from 'picoglot';
import type { Steps } from '../browser/engine/steps.js';
import type { TextDocument } from '../browser/engine/text-index.js';
import { portionsOf } from './portions.js';

const PLACEHOLDER = /%(?:(meta|config)\.([^%\s]{1,200})|([a-z]+(?:_[a-z]+)+|version))%/g;
const LANGUAGE_MARK = /\{:[^{}\n]{0,100}\}/g;
const UNSEEN =
  /<!--.*?(?:-->|$)|<(script|style|template|svg|rt|rp)(?=[\s>]).*?(?:<\/\1>|$)|<sup (?:class="footnote-ref|id="fnref).*?(?:<\/sup>|$)|\u21a9\ufe0e?/gis;
const TAG = /<\/?([a-z][\w-]*)(?:\s(?:[^<>"']|"[^"<]*"|'[^'<]*')*|\s[^<>]*|\/)?>/gi;
const INLINE = new Set(
  'a abbr b bdi bdo cite code del em i ins kbd mark q ruby s small span strong sub u wbr'.split(' '),
);
const ADDRESS = /\b(?:https?|ftp):\/\/[!-~]+/g;
/** Chinese and Japanese may wrap a line inside a word. */
const WRAP = /\n(?<=[\u3001-\u9fff]\n)(?=[\u3001-\u9fff])/g;
/** Stands in for a placeholder that makes a URL. */
const SOME_ADDRESS = 'http://-';
const REFERENCE = /^ {0,3}\[[^\]\n]{1,200}\]:.*/gm;
/** The labels of a form from a shortcode are not what its page is about. */
const FORM = /<form[\s>].*?(?:<\/form>|$)/gis;
const CALLOUT = /^[ \t]*(?::::|!!!|\?\?\?|>[ \t]*\[!)/m;
/** Converting more Markdown than this at once would hold up other requests. */
const LONG_SOURCE = 100_000;

/** Without the plugins' rules, which colour code and resolve links, and so take long to change no word. */
const parserOf = memoize(({ config, conventions }: Site) =>
  createMarkdown({ ...config.content_config, auto_urls: false }, conventions.markdown),
);

const squash = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ').trim();

function fillPlaceholders(markdown: string, page: Page, site: Site): string {
  return markdown.replace(PLACEHOLDER, (_, source?: string, key: string = '', name: string = '') => {
    if ((key || name).endsWith('_url')) return SOME_ADDRESS;
    if (name === 'site_title') return site.api('MultiLanguage').of(page).siteTitle;
    const value = source && (source === 'meta' ? page.meta : site.config)[key];
    return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  });
}

function textOf(html: string, site: Site): string {
  const { unescapeAll } = parserOf(site).utils;
  return squash(
    html
      .replace(UNSEEN, '')
      .replace(TAG, (_, name: string) => (INLINE.has(name.toLowerCase()) ? '' : ' '))
      .replace(/&#?\w{1,32};/g, (entity) => unescapeAll(entity))
      .replace(ADDRESS, '')
      .replace(WRAP, ''),
  );
}

/** What they show may change with data files or the theme, while the page stays the same object. */
export const hasShortcodes = memoize((page: Page): boolean => /\{\{[<%]/.test(page.raw_content));

function withShortcodes(page: Page, site: Site): string | undefined {
  try {
    return site.content(page).replace(FORM, ' ');
  } catch {
    // The page's own address reports the fault, and its Markdown can still be searched.
    return undefined;
  }
}

/** A page's HTML, in several parts if it is long. Some may be empty. */
function* htmlOf(page: Page, site: Site): Generator<string> {
  const whole = hasShortcodes(page) ? withShortcodes(page, site) : undefined;
  if (whole !== undefined) {
    yield whole;
    return;
  }
  const hasCallouts = site.conventions.markdown === 'common' && CALLOUT.test(page.raw_content);
  const parser = hasCallouts ? site.parser : parserOf(site);
  const env = { page };
  const convert = (markdown: string): string =>
    parser.render(fillPlaceholders(markdown, page, site).replace(LANGUAGE_MARK, ''), env);
  if (page.raw_content.length <= LONG_SOURCE) {
    yield convert(page.raw_content);
    return;
  }
  // A link may be defined in a later portion than it is used in. The parser keeps the definitions in `env`.
  for (const portion of portionsOf(page.raw_content)) {
    convert(portion.match(REFERENCE)?.join('\n\n') ?? '');
    yield '';
  }
  for (const portion of portionsOf(page.raw_content)) yield convert(portion);
}

/** The description counts as the start of the text. A page without a title goes by its first heading. */
export function* visibleText(page: Page, site: Site): Steps<TextDocument> {
  let title = squash(toText(page.title));
  const parts: string[] = [];
  for (const html of htmlOf(page, site)) {
    const opening = (parts.length === 0 && /^<h[1-6][ >].*/.exec(html)?.[0]) || '';
    const heading = textOf(opening, site);
    title ||= heading;
    if (html) parts.push(textOf(heading === title ? html.slice(opening.length) : html, site));
    yield;
  }
  title ||= page.slug || page.id;
  const body = parts.filter(Boolean).join(' ');
  const description = squash(toText(page.description));
  const text = body.includes(description) ? body : `${description} ${body}`.trim();
  return { route: page.route, title, text };
}
