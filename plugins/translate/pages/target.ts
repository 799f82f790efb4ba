import path from 'node:path';
import type { Page, Site } from 'picoglot';

/** A language of the site, or one that a new folder is about to add. */
export interface Target {
  code: string;
  prefix: string;
}

/** Where a missing translation belongs, and whether another page has its address. */
export function placeFor(site: Site, original: Page, { prefix }: Target): { file: string; isTaken: boolean } {
  const isInFolder = original.slug !== original.route;
  const below = isInFolder ? original.id.split('/').slice(1).join('/') || 'index' : original.id;
  return {
    file: path.join(site.contentDir, prefix, below + site.config.content_ext),
    isTaken: site.find(path.posix.join(prefix, original.slug)) !== undefined,
  };
}
