// The folder in which variants are kept. It lies outside the site, which may be read-only.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { writeFile, type Report } from 'picoglot';

function candidates(): string[] {
  const {
    PICOGLOT_CACHE_DIR: given,
    CACHE_DIRECTORY: ofService,
    XDG_CACHE_HOME: xdg,
    LOCALAPPDATA: local,
  } = process.env;
  if (given) return [given];
  const caches = xdg || local || (process.env.HOME && path.join(process.env.HOME, '.cache'));
  const temporary = path.join(os.tmpdir(), `picoglot-cache-${process.getuid?.() ?? ''}`);
  return [ofService, caches && path.join(caches, 'picoglot'), temporary].flatMap((folder) => folder || []);
}

function isUsable(folder: string): boolean {
  try {
    // For its owner alone, as it holds copies of private pictures.
    fs.mkdirSync(path.join(folder, 'images'), { recursive: true, mode: 0o700 });
    fs.accessSync(path.join(folder, 'images'), fs.constants.W_OK);
    // In the shared temporary folder, someone else may have been there first.
    const isShared = path.dirname(folder) === os.tmpdir() && !process.env.PICOGLOT_CACHE_DIR;
    return !isShared || !process.getuid || fs.lstatSync(folder).uid === process.getuid();
  } catch {
    return false;
  }
}

function pathOf(name: string): string | undefined {
  const folder = candidates().find(isUsable);
  return folder && path.join(folder, 'images', name);
}

export async function readKept(name: string): Promise<Buffer | undefined> {
  const file = pathOf(name);
  const bytes = file ? await fs.promises.readFile(file).catch(() => undefined) : undefined;
  return bytes?.length ? bytes : undefined;
}

function tryToWrite(file: string, bytes: Buffer): boolean {
  try {
    return writeFile(file, bytes);
  } catch {
    return false;
  }
}

export function keep(name: string, bytes: Buffer, report: Report): void {
  const file = pathOf(name);
  if (file && tryToWrite(file, bytes)) return;
  report({
    code: 'image-cache',
    message: `Resized images cannot be kept in ${candidates().join(' or ')}, so they are made again and again.`,
    hint: 'Set the environment variable PICOGLOT_CACHE_DIR to a folder that can be written to and has room.',
  });
}
