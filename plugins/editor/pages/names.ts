// The names of pages on disk.
import fs from 'node:fs';
import path from 'node:path';
import type { Site } from 'picoglot';
import { Refusal } from '../refusal.js';
import type { Entry } from './entries.js';

/** Fit for an address and for every file system. A dot could pass for a language or an extension. */
const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_\u200c-]*$/u;
const RESERVED = /^(?:con|prn|aux|nul|com\d|lpt\d|node_modules)$/i;
const MOST_BYTES = 200;
const INDEX = /^(?:_?index|readme)$/i;

export const badName = (): Refusal => new Refusal(422, 'name_invalid', 'Use letters, digits and hyphens.');

export function checkName(written: string): string {
  const name = written.trim().normalize();
  if (!NAME.test(name) || RESERVED.test(name) || Buffer.byteLength(name) > MOST_BYTES) throw badName();
  return name;
}

export const isIndexName = (name: string): boolean => INDEX.test(name);

/** Also true of a link that leads nowhere. */
export const exists = (file: string): boolean => fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;

/** A new file must not get out of the content folder through a linked folder that holds none of its files. */
export function checkInContent(file: string, site: Site): void {
  for (
    let folder = path.dirname(file);
    folder.length > site.contentDir.length;
    folder = path.dirname(folder)
  ) {
    if (!fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) continue;
    if ([...site.contentFiles.values()].some((each) => each.path.startsWith(folder + path.sep))) continue;
    throw new Refusal(422, 'outside', `${path.relative(site.root, folder)} leads out of the content folder.`);
  }
}

/** `about` and `.fr.md` for `about.fr.md`. */
function splitFileName({ id, file, language }: Entry): { stem: string; ending: string } {
  const { name, base } = path.parse(file.path);
  const suffix = new RegExp(`(?<=.)[._-]${language.replaceAll('-', '[-_]')}$`, 'i');
  // An id keeps an ending that is only a word, as in it/make-it.
  const stem = suffix.test(id) ? name : name.replace(suffix, '');
  return { stem, ending: base.slice(stem.length) };
}

export interface Named {
  name: string;
  /** What carries the name: the page's file, or the folder of an index page. */
  path: string;
  ending: string;
}

/** Nothing for a page whose name has a meaning: a home page or a 404 page. */
export function nameOf(entry: Entry): Named | undefined {
  const { page, file } = entry;
  if (!page || page.slug === '' || page.isErrorPage) return undefined;
  const { stem, ending } = splitFileName(entry);
  const folder = path.dirname(file.path);
  return isIndexName(stem) && path.posix.basename(page.route) !== stem
    ? { name: path.basename(folder), path: folder, ending: '' }
    : { name: stem, path: file.path, ending };
}
