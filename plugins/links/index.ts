import { definePlugin } from 'picoglot';
import { fileRoutes, resolveFile } from './content-files.js';
import { identifyHeadings, tableOfContents } from './headings.js';
import { rewriteLinks } from './rewrite.js';

export default definePlugin({
  name: 'Links',
  markdown(parser) {
    parser.core.ruler.push('links', rewriteLinks);
    parser.core.ruler.push('heading_ids', identifyHeadings);
  },
  resolve: resolveFile,
  variables: { toc: tableOfContents },
  urls: fileRoutes,
});
