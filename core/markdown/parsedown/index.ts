// The dialect of Pico's parser, Parsedown Extra: one file for each way in which it differs from CommonMark.
import type { MarkdownIt } from 'markdown-it';
import abbreviations from 'markdown-it-abbr';
import type { Config } from '../../plugin.js';
import { attributes } from '../attributes.js';
import { definitions } from './definitions.js';
import { htmlBlock } from './html-block.js';
import { indentedList } from './indented-list.js';
import { lazyFence } from './lazy-fence.js';
import { looseTable } from './loose-table.js';
import { looseTag } from './loose-tag.js';
import { paddedEmphasis } from './padded-emphasis.js';
import { tightHeading } from './tight-heading.js';
import { tightReference } from './tight-reference.js';

export function parsedown(parser: MarkdownIt, { extra, escape }: Config['content_config']): void {
  for (const rule of [tightHeading, tightReference, looseTable, paddedEmphasis, indentedList, lazyFence])
    parser.use(rule);
  if (!escape) parser.use(htmlBlock, extra).use(looseTag);
  if (extra) parser.use(definitions).use(abbreviations).use(attributes, 'pico');
}
