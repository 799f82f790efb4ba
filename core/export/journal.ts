// The names that a build is about to write, so that the next one knows them if this one is cut short.
// The format is in docs/export.md.
import fs from 'node:fs';
import path from 'node:path';
import { isExportName } from './manifest.js';

const JOURNAL = '.picoglot-export.journal';
const VERSION = 1;

/** Each line starts anew, so one that was cut off costs no other. Its files were never written. */
export function addToJournal(out: string, files: readonly string[]): void {
  if (files.length > 0)
    fs.appendFileSync(path.join(out, JOURNAL), `\n${JSON.stringify({ version: VERSION, files })}`);
}

export function readJournal(out: string): string[] {
  const file = path.join(out, JOURNAL);
  return (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '').split('\n').flatMap((line) => {
    try {
      return (JSON.parse(line) as { files: unknown[] }).files.filter(isExportName);
    } catch {
      return [];
    }
  });
}

export const removeJournal = (out: string): void => fs.rmSync(path.join(out, JOURNAL), { force: true });
