import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError } from '../errors.js';
import { isDirectory, isInside, realPathOf } from '../files/paths.js';
import { EXPORT_MANIFEST } from '../files/scanner.js';
import { BUNDLED_THEME_DIR } from '../package.js';
import type { Site } from '../plugin.js';
import { publicDirsOf } from '../addresses/site-urls.js';
import { toText } from '../values.js';

const SOURCE_FOLDERS = [
  'content',
  'content-sample',
  'config',
  'themes',
  'plugins',
  'language',
  'node_modules',
  '.git',
];

/** Follows links, also where the end of the path does not exist yet. */
const resolved = (file: string): string =>
  realPathOf(file) ?? path.join(resolved(path.dirname(file)), path.basename(file));

/** The real path of the output folder. Refuses one that overlaps the site's sources. */
export function checkDestination(site: Site, given: string): string {
  const out = resolved(path.resolve(given));
  const refuse = (message: string): PicoglotError =>
    new PicoglotError({
      code: 'export-destination',
      file: given,
      message,
      hint: 'Choose a folder of its own, such as --out public.',
    });
  if (fs.existsSync(out) && !isDirectory(out)) throw refuse('This is a file, not a folder.');

  const { root, config, contentDir, theme } = site;
  if (isInside(out, resolved(root))) throw refuse("The export would write over the site's sources.");
  // A bare folder of Markdown is all content, but it may hold an export, which its scan skips.
  const isOurs =
    !fs.existsSync(out) ||
    fs.readdirSync(out).every((name) => name.startsWith('.')) ||
    fs.existsSync(path.join(out, EXPORT_MANIFEST));
  const sources = [
    ...SOURCE_FOLDERS,
    `themes/${theme.name}`,
    toText(config.language_dir) || 'language',
    publicDirsOf(site).assets.dir,
    ...Object.values(site.folders),
    ...(site.conventions.staticFolder ? [site.conventions.staticFolder] : []),
    BUNDLED_THEME_DIR,
  ];
  if (contentDir !== root || !isOurs) sources.push(contentDir);
  const overlap = sources
    .map((dir) => resolved(path.resolve(root, dir)))
    .find((dir) => isInside(dir, out) || isInside(out, dir));
  if (overlap) throw refuse(`The export would write over the site's sources in ${path.basename(overlap)}/.`);
  return out;
}
