import createParser, { type MarkdownIt } from 'markdown-it';
import abbreviations from 'markdown-it-abbr';
import cjkFriendly from 'markdown-it-cjk-friendly';
import definitionLists from 'markdown-it-deflist';
import type { Config } from '../plugin.js';
import { attributes } from './attributes.js';
import { autoLink } from './auto-link.js';
import { footnotes } from './footnotes.js';
import { htmlBlock } from './html-block.js';
import { looseTable } from './loose-table.js';
import { looseTag } from './loose-tag.js';
import { paddedEmphasis } from './padded-emphasis.js';
import { shortcuts } from './shortcuts.js';
import { tightHeading } from './tight-heading.js';
import { tightReference } from './tight-reference.js';

/** A markdown-it that reads Markdown as Pico does, without any plugin's rules. */
export function createMarkdown(settings: Partial<Config['content_config']> = {}): MarkdownIt {
  const { extra = true, breaks = false, escape = false, auto_urls: autoUrls = true } = settings;
  const parser = createParser({ html: !escape, breaks, xhtmlOut: true })
    .use(shortcuts)
    .use(cjkFriendly)
    .use(tightHeading)
    .use(tightReference)
    .use(looseTable)
    .use(paddedEmphasis);
  parser.renderer.rules.s_open = () => '<del>';
  parser.renderer.rules.s_close = () => '</del>';
  if (!escape) {
    // Where a page may hold any HTML, refusing a `javascript:` or `file:` link protects nobody.
    parser.use(htmlBlock, extra).use(looseTag).validateLink = () => true;
  }
  if (autoUrls) parser.use(autoLink);
  if (extra) parser.use(footnotes).use(definitionLists).use(abbreviations).use(attributes);
  return parser;
}
