import { definePlugin } from 'picoglot';
import { fileRoutes, sendFile } from './content-files.js';
import { identifyHeadings, tableOfContents } from './headings.js';
import { rewriteLinks } from './rewrite.js';

export default definePlugin({
  name: 'Links',
  markdown(parser) {
    parser.core.ruler.push('links', rewriteLinks);
    parser.core.ruler.push('heading_ids', identifyHeadings);
  },
  routes: { '/*path': sendFile },
  variables: { toc: tableOfContents },
  urls: fileRoutes,
});
