// The public surface. Whatever is exported here is a promise; docs/library.md describes it.
export * from './plugin.js';

export { createApp, type App, type AppOptions } from './http/app.js';
export { openSite } from './site/loader.js';
export type { SiteOptions } from './site/options.js';

export { PicoglotError, forTerminal, formatProblem, type Problem } from './errors.js';
export { Html, escapeHtml } from './html.js';
export { currentRequest, memoize } from './request-scope.js';
export { isRecord, toSwitch, toText } from './values.js';
export { comparator } from './compare.js';
export { isPage } from './content/page.js';

// For commands that work on single files, outside any site.
export { splitHeader } from './content/header/split.js';
export { decodeText } from './files/decode.js';
export { openFile } from './files/source-file.js';
export { applyEdits, editFile, spliceBytes, type Edit } from './files/splice.js';
export { writeFile } from './files/write.js';
export { parseYaml } from './files/yaml.js';
export { createMarkdown } from './markdown/parser.js';
