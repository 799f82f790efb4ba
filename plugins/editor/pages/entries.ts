// The only way from an id in a request to a file: a look-up among the pages that the site has.
import { createHash } from 'node:crypto';
import { memoize, type Page, type Problem, type Site, type SourceFile } from 'picoglot';
import type { Based, Target } from '../browser/protocol.js';
import { conflict, notFound } from '../refusal.js';

export interface Entry extends Target {
  readonly file: SourceFile;
  /** Absent for a file that cannot be read as a page. */
  readonly page?: Page;
  readonly failure?: Problem;
}

export const entriesOf = memoize((site: Site): ReadonlyMap<string, Entry> => {
  const languages = site.api('MultiLanguage');
  const entries = new Map<string, Entry>();
  for (const page of [...site.pages, ...site.errorPages]) {
    const { id, file } = page;
    if (file) entries.set(id, { id, language: languages.of(page).code, file, page });
  }
  const errors = new Map(
    site.problems.filter((each) => each.severity === 'error').map((each) => [each.file, each]),
  );
  if (errors.size === 0) return entries;

  const read = new Set([...entries.values()].map(({ file }) => file));

  for (const [name, file] of site.contentFiles) {
    const failure = errors.get(file.label);
    const extension = site.conventions.extensions.find((each) => name.toLowerCase().endsWith(each));
    if (!failure || !extension || read.has(file)) continue;
    const id = name.slice(0, -extension.length);
    entries.set(id, {
      id,
      language: (languages.split(id)?.language ?? languages.default).code,
      file,
      failure,
    });
  }
  return entries;
});

const byFile = memoize(
  (site: Site) =>
    new Map([...entriesOf(site).values()].map((each) => [`${each.language} ${each.file.label}`, each])),
);

/** `label` is relative to the site. A file in several languages has an entry for each. */
export const entryIn = (site: Site, label: string, language: string): Entry | undefined =>
  byFile(site).get(`${language} ${label}`);

export const entryAt = (site: Site, path: string): Entry | undefined =>
  [...entriesOf(site).values()].find(({ file }) => file.path === path);

export function entryOf(site: Site, id: string): Entry {
  const entry = entriesOf(site).get(id);
  if (!entry) throw notFound();
  return entry;
}

export const versionOf = (file: SourceFile): string => createHash('sha256').update(file.text()).digest('hex');

/** The page, provided that it still is what the request was based on. */
export function unchangedEntry(site: Site, { id, language, version }: Based): Entry {
  const entry = entryOf(site, id);
  if (entry.language !== language || versionOf(entry.file) !== version) throw conflict();
  return entry;
}
