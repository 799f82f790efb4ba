// Where a form's messages may be kept. The core's gate guards what Picoglot sends, but a web server or a static host
// in front of it publishes whole folders, so a store must stay out of those.
import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError, toText, type Site } from 'picoglot';
import type { Form } from '../form.js';

/** The usual names of an export or a web root. */
const PUBLIC_FOLDERS = ['static', 'public', 'public_html', 'dist', 'out', '_site', 'www'];
const EXPORT_MANIFEST = '.picoglot-export.json';
const JSON_LINES = /\.(?:jsonl|ndjson)$/i;
const MOST_LINKS = 40;

/** Where a write would land: it follows links, also one to a file that is not there yet. */
function destinationOf(file: string, linksLeft = MOST_LINKS): string {
  const parent = path.dirname(file);
  if (parent === file) return file;
  const place = path.join(destinationOf(parent, linksLeft), path.basename(file));
  let target: string;
  try {
    target = fs.readlinkSync(place);
  } catch {
    return place;
  }
  return linksLeft > 0 ? destinationOf(path.resolve(path.dirname(place), target), linksLeft - 1) : place;
}

/** In any letter case, as on the disks of macOS and Windows. */
const isInside = (folder: string, file: string): boolean =>
  file.toLowerCase().startsWith(path.join(folder, path.sep).toLowerCase());

function exportAround(file: string): string | undefined {
  const folder = path.dirname(file);
  if (folder === file) return undefined;
  return fs.existsSync(path.join(folder, EXPORT_MANIFEST)) ? folder : exportAround(folder);
}

/** The real path of the form's store. Throws where that could be published. Links change, so ask before each write. */
export function storePath(form: Form, site: Site): string {
  const { root, contentDir, config } = site;
  const written = path.resolve(root, form.store?.replaceAll('\\', '/') ?? '');
  const real = destinationOf(written);
  const refuse = (reason: string): PicoglotError =>
    new PicoglotError({
      code: 'form-store',
      ...form.placeOf('store'),
      message: `The store ${form.store ?? ''} ${reason}, so nothing is written to it.`,
      hint: `Write "store: inbox/${form.name}.jsonl".`,
    });

  // A bare folder of Markdown is all content, and there the file's type keeps it private.
  const named = [
    ...PUBLIC_FOLDERS,
    site.folders.themes,
    site.folders.plugins,
    config.assets_dir,
    toText(config.static_dir) || 'static',
    ...(contentDir === root ? [] : [contentDir]),
  ]
    .map((name) => path.resolve(root, name))
    .find((folder) => isInside(folder, written) || isInside(destinationOf(folder), real));
  const folder = named ?? exportAround(real);
  if (folder) throw refuse(`lies in the public folder ${path.relative(root, folder) || '.'}/`);
  if (!JSON_LINES.test(written) || !JSON_LINES.test(real)) throw refuse('is not a .jsonl file');
  return real;
}
