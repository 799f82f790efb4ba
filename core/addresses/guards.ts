// Which page stands guard over a file in the content folder: the nearest index page above it.
import path from 'node:path';
import type { PageFile } from '../content/page-reader.js';
import type { Page } from '../plugin.js';
import { parentOf, routeOf } from '../route.js';

export interface Guard {
  page?: Page;
  /** The index page cannot be read or is not published, and may be meant to keep its files private. */
  isClosed: boolean;
}

const strictness = ({ page, isClosed }: Guard): number =>
  isClosed ? 3 : page?.restricted ? 2 : page?.hidden ? 1 : 0;

const stricter = (first: Guard | undefined, second: Guard): Guard =>
  first && strictness(first) >= strictness(second) ? first : second;

/** Also in another language, and by the names that other tools give it. */
const INDEX_NAME = /^(?:_?index|readme)(?:[._-][\w-]+)?$/i;

/** `files` are all page files; `isPublished` tells which of their pages the site has. */
export function guardsOf(
  files: readonly PageFile[],
  isPublished: (page: Page) => boolean,
  hasMiddleware: boolean,
): (name: string) => Guard | undefined {
  const [indexes, namesakes] = [new Map<string, Guard>(), new Map<string, Guard>()];
  for (const { id, pages, failure } of files) {
    const name = path.posix.basename(id);
    const add = (guard: Guard, isIndex: boolean): void => {
      // `club.md` has the address of the folder `club`, and `club.fr.md` is its translation.
      const folders = isIndex ? [parentOf(id)] : [id, id.replace(/(?<=[^/])\.[\w-]+$/, '')];
      const known = isIndex ? indexes : namesakes;
      // A folder may have an index in each language.
      for (const folder of folders.map((each) => each.toLowerCase()))
        known.set(folder, stricter(known.get(folder), guard));
    };
    if (failure && hasMiddleware) add({ isClosed: true }, INDEX_NAME.test(name));
    for (const page of pages) {
      const guard = isPublished(page) ? { page, isClosed: false } : page.restricted && { isClosed: true };
      const isIndex = routeOf(page.id) !== page.id && INDEX_NAME.test(name);
      if (guard && (isIndex || strictness(guard) > 0)) add(guard, isIndex);
    }
  }

  // A page beside a folder can make its files more private, but never less.
  const guardOf = (folder: string): Guard | undefined => {
    const index = indexes.get(folder) ?? (folder ? guardOf(parentOf(folder)) : undefined);
    const namesake = namesakes.get(folder);
    return namesake ? stricter(index, namesake) : index;
  };
  return (name) => guardOf(parentOf(name.toLowerCase()));
}
