// The core knows no plugin by name: whatever lies in the package's plugins folder is bundled.
// scripts/bundle.js puts a module in this one's place that imports the same plugins in one piece.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { BUNDLED_PLUGINS_DIR } from '../package.js';
import type { Plugin } from '../plugin.js';

/** With the names of their folders. */
export default await Promise.all(
  fs.readdirSync(BUNDLED_PLUGINS_DIR).map(async (source) => {
    const url = pathToFileURL(path.join(BUNDLED_PLUGINS_DIR, source, 'index.ts')).href;
    return { source, plugin: ((await import(url)) as { default: Plugin }).default };
  }),
);
