import createParser, { type MarkdownIt } from 'markdown-it';
import cjkFriendly from 'markdown-it-cjk-friendly';
import type { Config, Conventions } from '../plugin.js';
import { autoLink } from './auto-link.js';
import { common } from './common/index.js';
import { footnotes } from './footnotes.js';
import { parsedown } from './parsedown/index.js';
import { shortcuts } from './shortcuts.js';

const DIALECTS = { pico: parsedown, common };

/** A markdown-it that reads Markdown as Pico does, or as GitHub does, without any plugin's rules. */
export function createMarkdown(
  given: Partial<Config['content_config']> = {},
  dialect: Conventions['markdown'] = 'pico',
): MarkdownIt {
  const { extra = true, breaks = false, escape = false, auto_urls: autoUrls = true } = given;
  const parser = createParser({ html: !escape, breaks, xhtmlOut: true }).use(shortcuts).use(cjkFriendly);
  parser.renderer.rules.s_open = () => '<del>';
  parser.renderer.rules.s_close = () => '</del>';
  // Where a page may hold any HTML, refusing a `javascript:` or `file:` link protects nobody.
  if (!escape) parser.validateLink = () => true;
  if (autoUrls) parser.use(autoLink);
  if (extra) parser.use(footnotes);
  return parser.use(DIALECTS[dialect], { extra, breaks, escape, auto_urls: autoUrls });
}
