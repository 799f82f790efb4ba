import fs from 'node:fs';
import type { Report, Site } from 'picoglot';
import { hasPosition } from './header/index.js';
import { MOST_BYTES, labelOf } from './original.js';

const PHOTO_NAME = /\.(?:jpe?g|png|webp|avif|hei[cf]|tiff?)$/i;

/** Variants carry no position, but their originals are published too. */
export async function reportPositions(site: Site, report: Report): Promise<void> {
  const routes = (await site.urls()).filter((route) => PHOTO_NAME.test(route));
  for (const file of new Set(routes.flatMap((route) => site.resolve(route)?.file ?? []))) {
    // A file that cannot be read is not served either.
    const size = await fs.promises.stat(file).then(
      ({ size }) => size,
      () => Infinity,
    );
    const bytes = size > MOST_BYTES ? undefined : await fs.promises.readFile(file).catch(() => undefined);
    if (!bytes || !hasPosition(bytes)) continue;
    report({
      code: 'image-position',
      file: labelOf(site, file),
      message: 'The photo is published with the GPS position at which it was taken.',
      hint: 'Export it again without its location, or run: exiftool -gps:all= -xmp:geotag= FILE',
    });
  }
}
