// A stored format: sites keep these hashes in their files, so what is hashed must never change.
// docs/translating.md defines it.
import { createHash } from 'node:crypto';
import { memoize, splitHeader, toText, type Page, type Site } from 'picoglot';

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

const hashes = memoize((_: Page): { hash?: string } => ({}));

/** Of the file as it is written, so that no plugin that changes pages can change it. */
export function pageHash(page: Page, site: Site): string {
  const kept = hashes(page);
  if (kept.hash) return kept.hash;
  const { header, body } = splitHeader(page.file?.text() ?? '', page.file?.label ?? '');
  const headers = ['title', 'description'].map((name) =>
    textIn(header[headerKey(header, name) ?? name], page.language, site),
  );
  return (kept.hash = digest([...headers, body.trim()].join('\0')));
}
