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

/** Also in another language, and by the names that other tools give it. */
const INDEX_NAME = /^(?:_?index|readme)(?:[._-][\w-]+)?$/i;

/** `files` are all page files; `isPublished` tells which of their pages the site has. */
export function guardsOf(
  files: readonly PageFile[],
  isPublished: (page: Page) => boolean,
  hasMiddleware: boolean,
): (name: string) => Guard | undefined {
  const byFolder = new Map<string, Guard>();
  const add = (folder: string, guard: Guard): void => {
    const key = folder.toLowerCase();
    const rival = byFolder.get(key);
    // A folder may have an index in each language.
    if (!rival || strictness(guard) > strictness(rival)) byFolder.set(key, guard);
  };
  for (const { id, pages, failure } of files) {
    const name = path.posix.basename(id);
    // `club.md` has the address of the folder `club`, and `club.fr.md` is its translation.
    const namesakes = [id, id.slice(0, id.length - name.length) + name.replace(/\.[\w-]+$/, '')];
    if (failure && hasMiddleware)
      for (const folder of INDEX_NAME.test(name) ? [parentOf(id)] : namesakes)
        add(folder, { isClosed: true });
    for (const page of pages) {
      const guard = isPublished(page) ? { page, isClosed: false } : page.restricted && { isClosed: true };
      const isIndex = routeOf(page.id) !== page.id && INDEX_NAME.test(name);
      if (guard) for (const folder of isIndex ? [parentOf(id)] : namesakes) add(folder, guard);
    }
  }
  return (name) => {
    for (let folder = parentOf(name.toLowerCase()); ; folder = parentOf(folder)) {
      const guard = byFolder.get(folder);
      if (guard || !folder) return guard;
    }
  };
}
