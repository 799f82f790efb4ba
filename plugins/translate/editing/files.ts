// Files as they are on disk now, which after a change is not as the snapshot has them.
import fs from 'node:fs';
import { PicoglotError, openFile, spliceBytes, type Edit, type SourceFile } from 'picoglot';

/** The same object if nothing has changed, so that all that was worked out from it is kept. */
export function reopen(file: Pick<SourceFile, 'path' | 'label'> & Partial<SourceFile>): SourceFile {
  const known = file.text?.();
  const fresh = openFile(file.path, file.encoding?.startsWith('utf') ? undefined : file.encoding);
  const text = fresh.text();
  if (text === known && fresh.encoding === file.encoding) return file as SourceFile;
  return { path: file.path, label: file.label, encoding: fresh.encoding ?? 'utf-8', text: () => text };
}

/** Throws now what writing would, for a letter that the file's code page lacks. */
export function checkEncoding(file: SourceFile, edits: readonly Edit[]): void {
  if (!file.encoding?.startsWith('utf')) spliceBytes(fs.readFileSync(file.path), edits, file.encoding);
}

export const taken = (file: string): PicoglotError =>
  new PicoglotError({ code: 'file-exists', file, message: 'Another page has its place.' });
