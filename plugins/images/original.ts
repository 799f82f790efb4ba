// The image files of a site, as they are on disk.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { LRUCache } from 'lru-cache';
import type { Problem, Site } from 'picoglot';
import { readHeader, type Header } from './header/index.js';

/** Decoding takes up to four bytes a pixel, however small the file. */
export const MOST_PIXELS = 120_000_000;
export const MOST_BYTES = 100_000_000;

export interface Original {
  file: string;
  /** Of the content, so that it is the same for every copy and on every replica. */
  hash: string;
  header?: Header;
  /** Why it gets no variants, though its kind should. */
  fault?: Pick<Problem, 'code' | 'message' | 'hint'>;
}

const tooLarge = (limit: string): Original['fault'] => ({
  code: 'image-too-large',
  message: `The image is larger than the limit of ${limit}, and is served as it is.`,
  hint: 'Save a smaller copy in its place.',
});

export const BROKEN = {
  code: 'image-broken',
  message: 'The image is damaged, cut off or of an unknown format, and is served as it is.',
  hint: 'Save it again as JPEG, PNG or WebP.',
};

export const hashOf = (data: Buffer | string): string => createHash('sha256').update(data).digest('hex');

export const labelOf = (site: Site, file: string): string =>
  path.relative(site.root, file).replaceAll(path.sep, '/');

function read(file: string, size: number): Original {
  if (size > MOST_BYTES) return { file, hash: '', fault: tooLarge(`${MOST_BYTES / 1e6} MB`) };
  const bytes = fs.readFileSync(file);
  const header = readHeader(bytes);
  const original = { file, hash: hashOf(bytes), header };
  // An SVG need not state any size.
  if (!header) return /\.svg$/i.test(file) ? original : { ...original, fault: BROKEN };
  const isTooLarge = header.kind !== 'vector' && header.width * header.height > MOST_PIXELS;
  return isTooLarge ? { ...original, fault: tooLarge(`${MOST_PIXELS / 1e6} megapixels`) } : original;
}

/** By the state of the file, so that a photo is read once and not after every change to the site. */
const known = new LRUCache<string, Original>({ maxSize: 50_000, sizeCalculation: () => 1 });

export function readOriginal(file: string): Original {
  try {
    const { ino, size, ctimeMs } = fs.statSync(file);
    const state = `${file} ${ino} ${size} ${ctimeMs}`;
    const original = known.get(state) ?? read(file, size);
    known.set(state, original);
    return original;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    return { file, hash: '', fault: { code: 'file-unreadable', message: `Cannot be read (${code}).` } };
  }
}
