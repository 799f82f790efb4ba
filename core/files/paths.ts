import fs from 'node:fs';
import path from 'node:path';

/** Whether `file` is `dir` or lies below it. Both are absolute. */
export const isInside = (dir: string, file: string): boolean =>
  file === dir || file.startsWith(dir.endsWith(path.sep) ? dir : dir + path.sep);

/** For comparing paths on disks that ignore letter case and Unicode form. */
export const fold = (file: string): string => file.normalize().toLowerCase();

/** Nothing for a path that is absent, unreadable or a loop of links. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isDirectory = (file: string): boolean => statOf(file)?.isDirectory() ?? false;

export function realPathOf(file: string): string | undefined {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return undefined;
  }
}

/** How messages name a file: relative to the site where it lies inside. */
export const labelOf = (root: string, file: string): string =>
  isInside(root, file) ? path.relative(root, file).replaceAll(path.sep, '/') : file;
