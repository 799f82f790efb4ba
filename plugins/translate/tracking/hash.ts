// A stored format: sites keep these hashes in their files, so what is hashed must never change.
// docs/tracking-formats.md defines it.
import { createHash } from 'node:crypto';
import { memoize, splitHeader, toText, type Site, type SourceFile } from 'picoglot';

/** The prefix keeps any YAML reader from taking a hash such as `12e45…` for a number. */
const digest = (text: string): string =>
  `sha256-${createHash('sha256').update(text.normalize('NFC')).digest('hex').slice(0, 16)}`;

export const valueHash = (value: unknown): string =>
  digest(typeof value === 'string' ? value : JSON.stringify(value));

export const headerKey = (header: Record<string, unknown>, name: string): string | undefined =>
  Object.keys(header).find((key) => key.toLowerCase() === name);

function textIn(value: unknown, code: string, site: Site): string {
  try {
    return toText(site.api('YamlTranslations').flatten(value, code));
  } catch {
    // A malformed node was reported when the page was loaded.
    return '';
  }
}

export function textHash(text: string, label: string, code: string, site: Site): string {
  const { header, body } = splitHeader(text, label);
  const headers = ['title', 'description'].map((name) =>
    textIn(header[headerKey(header, name) ?? name], code, site),
  );
  return digest([...headers, body.trim()].join('\0'));
}

const hashes = memoize((_: SourceFile) => new Map<string, string>());

/** Of the file as it is written, so that no plugin that changes pages can change it. */
export function fileHash(file: SourceFile, code: string, site: Site): string {
  const hash = hashes(file).get(code) ?? textHash(file.text(), file.label, code, site);
  hashes(file).set(code, hash);
  return hash;
}

/** For ids, which only have to differ within one document. */
export const shortHash = (text: string): string => digest(text).slice(-10);

/** Gives equal texts ids that differ: `3f…`, `3f…-2`. */
export function idMaker(prefix = ''): (text: string) => string {
  const counts = new Map<string, number>();
  return (text) => {
    const hash = shortHash(text);
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    return prefix + hash + (count > 1 ? `-${count}` : '');
  };
}
