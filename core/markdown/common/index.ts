// CommonMark with GitHub's extensions. Tables and `~~` are markdown-it's own.
import type { MarkdownIt } from 'markdown-it';
import type { Config } from '../../plugin.js';
import { attributes } from '../attributes.js';
import { markdownElements } from '../parsedown/html-block.js';
import { bareAddresses } from './bare-addresses.js';
import { cjkBreaks } from './cjk-breaks.js';
import { singleTilde } from './single-tilde.js';
import { taskLists } from './task-lists.js';

export function common(
  parser: MarkdownIt,
  { extra, escape, auto_urls: autoUrls }: Config['content_config'],
): void {
  parser.use(taskLists).use(singleTilde).use(cjkBreaks);
  // The spec breaks the line also in a quote that holds nothing.
  parser.renderer.rules.blockquote_open = (tokens, at, options, _, self) =>
    self.renderToken(tokens, at, options).replace(/>$/, '>\n');
  if (autoUrls) parser.use(bareAddresses);
  if (extra) parser.use(attributes, 'common');
  if (extra && !escape) parser.use(markdownElements);
}
