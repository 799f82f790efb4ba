// The list of the files that a build wrote, by which the next one knows its own. The format is in docs/export.md.
import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError } from '../errors.js';
import { decodeText } from '../files/decode.js';
import { EXPORT_MANIFEST } from '../files/scanner.js';

const VERSION = 1;

/** No name that could lead out of the folder, or into a dotfile such as .git. */
export const isExportName = (name: unknown): name is string =>
  typeof name === 'string' &&
  name.split(/[\\/]/).every((part) => part !== '' && (!part.startsWith('.') || part === '.well-known'));

function parse(file: string): { version?: unknown; files?: unknown } | undefined {
  try {
    return JSON.parse(decodeText(fs.readFileSync(file)).text) as object;
  } catch {
    return undefined;
  }
}

export function readManifest(out: string): string[] {
  const file = path.join(out, EXPORT_MANIFEST);
  if (!fs.existsSync(file)) return [];
  const { version, files } = parse(file) ?? {};
  if (version === VERSION && Array.isArray(files) && files.every(isExportName)) return files;
  throw new PicoglotError({
    code: 'export-manifest',
    file,
    message:
      Number(version) > VERSION
        ? 'It was written by a newer Picoglot.'
        : 'This list of the last build is damaged.',
    hint: 'Delete it and build again. Stale files of earlier builds then stay until you remove them.',
  });
}

export const formatManifest = (files: Iterable<string>): Buffer =>
  Buffer.from(`${JSON.stringify({ version: VERSION, files: [...new Set(files)].sort() }, null, 1)}\n`);
