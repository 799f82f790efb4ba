// The editor's own files, which tell nothing of the site and need no key.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { contentType } from 'mime-types';
import type { Reply } from './reply.js';

/** Browsers need the compiled files, also where this one runs from its source. */
const FOLDER = path.join(
  createRequire(import.meta.url).resolve('picoglot/package.json'),
  '../dist/plugins/editor/browser',
);

/** By the path of their URL. */
export function readAssets(): ReadonlyMap<string, Reply> {
  const assets = new Map<string, Reply>();
  for (const name of fs.readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(?:html|js|css|svg)$/.test(name)) continue;
    assets.set(name === 'index.html' ? '/' : `/editor/${name.replaceAll(path.sep, '/')}`, {
      headers: { 'content-type': contentType(path.extname(name)) || 'text/plain' },
      body: fs.readFileSync(path.join(FOLDER, name)),
    });
  }
  return assets;
}
