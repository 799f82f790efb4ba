// Reads and writes the files in content/.source. docs/tracking-formats.md defines them.
import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError, isRecord, openFile, writeFile, type Site } from 'picoglot';

const VERSION = 1;

/** The same for `pt_br` and `pt-BR`. */
export const foldCode = (code: string): string => code.toLowerCase().replaceAll('_', '-');

/** Also for a language that the site does not know yet, so that its copies are found once it does. */
const spell = (code: string): string =>
  foldCode(code).replace(/(?<=-)(?:[a-z]{2}|[a-z]{4})\b/g, (part) =>
    part.length === 2 ? part.toUpperCase() : part.charAt(0).toUpperCase() + part.slice(1),
  );

export const sourceDir = (site: Site, code = ''): string =>
  path.join(site.contentDir, '.source', spell(code));

export const labelOf = (site: Site, file: string): string =>
  path.relative(site.root, file).replaceAll(path.sep, '/');

export const readText = (file: string): string | undefined =>
  fs.existsSync(file) ? openFile(file).text() : undefined;

/** `undefined` deletes the file. Returns whether anything changed. */
export function writeText(file: string, text: string | undefined): boolean {
  if (text === readText(file)) return false;
  if (text !== undefined) return writeFile(file, text);
  try {
    fs.rmSync(file);
    return true;
  } catch (cause) {
    throw new PicoglotError({ code: 'file-unwritable', file, message: 'Cannot be deleted.' }, { cause });
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A stored JSON file's fields, and none if it is absent. */
export function readRecord(site: Site, file: string): Record<string, unknown> {
  const text = readText(file);
  if (text === undefined) return {};
  const record = parse(text);
  if (isRecord(record) && record.version === VERSION) return record;
  const isNewer = isRecord(record) && Number(record.version) > VERSION;
  throw new PicoglotError({
    code: 'source-unreadable',
    file: labelOf(site, file),
    message: isNewer ? 'A newer Picoglot wrote this file.' : 'This is not the JSON that Picoglot wrote.',
    hint: isNewer
      ? 'Upgrade Picoglot.'
      : 'Resolve its merge conflict, or delete it. No translation is in it.',
  });
}

/** One entry a line, so that git can merge it. Nothing where there is nothing to store. */
export function recordText(record: object): string | undefined {
  const isEmpty = Object.values(record).every((value) => value === undefined);
  return isEmpty ? undefined : `${JSON.stringify({ version: VERSION, ...record }, null, 2)}\n`;
}

/** A file that holds one map, such as the originals of a language's strings. */
export class StoredMap<Value> {
  readonly entries: Map<string, Value>;

  constructor(
    site: Site,
    private readonly file: string,
    isValue: (value: unknown) => value is Value,
  ) {
    const { entries } = readRecord(site, file);
    const all = Object.entries(isRecord(entries) ? entries : {});
    this.entries = new Map(all.filter((entry): entry is [string, Value] => isValue(entry[1])));
  }

  /** Returns whether the file changed. */
  save(): boolean {
    const sorted = [...this.entries].sort(([a], [b]) => (a < b ? -1 : 1));
    return writeText(
      this.file,
      recordText({ entries: sorted.length > 0 ? Object.fromEntries(sorted) : undefined }),
    );
  }
}
