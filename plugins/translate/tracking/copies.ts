// The copy of the original that a page was translated from, and the notes beside it.
import fs from 'node:fs';
import path from 'node:path';
import { isRecord, type Site } from 'picoglot';
import { valueHash } from './hash.js';
import { foldCode, readRecord, readText, recordText, sourceDir, writeText } from './stored.js';

/** What the copy alone cannot say. Most pages have none. */
export interface Notes {
  /** The page's `source_hash`, while the copy is partly newer than that. */
  stamp?: string | undefined;
  /** The copy's units that still await their first translation. */
  untranslated?: readonly string[] | undefined;
  /** The copy's units whose translations were made from some other version. */
  unchecked?: readonly string[] | undefined;
  /** A person has said that the original's text is right for this language. */
  verbatim?: true | undefined;
  /** The translation's block for a block of the original, where the aligner is not to decide. */
  pairs?: Readonly<Record<string, string | null>> | undefined;
}

export interface Kept {
  copy: string | undefined;
  notes: Notes;
}

export const SUFFIXES = { notes: '.json', journal: '.pending' };

const listOf = (value: unknown): string[] | undefined =>
  Array.isArray(value) ? value.map(String) : undefined;

function toNotes(record: unknown): Notes {
  const { stamp, untranslated, unchecked, verbatim, pairs } = isRecord(record) ? record : {};
  return {
    stamp: typeof stamp === 'string' ? stamp : undefined,
    untranslated: listOf(untranslated),
    unchecked: listOf(unchecked),
    verbatim: verbatim === true || undefined,
    pairs: isRecord(pairs) ? (pairs as Notes['pairs']) : undefined,
  };
}

/** `fr/about.md` and `about.fr.md` both have their copy at `.source/fr/about.md`. */
function copyPath(site: Site, code: string, file: string): string {
  const isLanguage = (name: string): boolean => foldCode(name) === foldCode(code);
  const name = path.relative(site.contentDir, file).normalize().replaceAll(path.sep, '/');
  const named = site.config.language_folders?.[code];
  const steps = name.split('/').map((step) => (step === '..' ? '__' : step));
  const folder = steps.slice(0, -1).findIndex(isLanguage);
  const withoutSuffix = (all: string, suffix: string): string => (isLanguage(suffix) ? '' : all);

  let inside = steps.join('/').replace(/\.([\w-]+)(?=\.\w+$)/, withoutSuffix);
  if (named && name.startsWith(`${named}/`)) inside = name.slice(named.length + 1);
  else if (folder >= 0) inside = steps.toSpliced(folder, 1).join('/');
  return path.join(sourceDir(site, code), inside);
}

export class Copy {
  readonly path: string;

  /** `file` is the translation's absolute path. */
  constructor(
    private readonly site: Site,
    code: string,
    file: string,
  ) {
    this.path = copyPath(site, code, file);
  }

  get files(): string[] {
    return ['', ...Object.values(SUFFIXES)].map((suffix) => this.path + suffix);
  }

  /** `translation` is the page's text, which tells whether a write that was cut off had reached the page. */
  read(translation: string): Kept {
    const journal = readRecord(this.site, this.path + SUFFIXES.journal);
    if (typeof journal.copy === 'string' && journal.translation === valueHash(translation))
      return { copy: journal.copy, notes: toNotes(journal.notes) };
    return { copy: readText(this.path), notes: toNotes(readRecord(this.site, this.path + SUFFIXES.notes)) };
  }

  /** Returns whether anything changed. */
  write({ copy, notes }: Kept): boolean {
    const written = [
      writeText(this.path + SUFFIXES.notes, recordText(notes)),
      writeText(this.path, copy),
      writeText(this.path + SUFFIXES.journal, undefined),
    ];
    return written.includes(true);
  }

  /**
   * A page and its copy cannot change in one step. So the new copy is first put down with the hash of the page
   * that it goes with, and `read` takes it from there if the page was written and the copy was not.
   */
  writeWith(kept: Kept, page: { before: string; after: string; write: () => void }): void {
    const journal = this.path + SUFFIXES.journal;
    if (fs.existsSync(journal)) this.write(this.read(page.before));
    writeText(journal, recordText({ translation: valueHash(page.after), ...kept }));
    try {
      page.write();
    } catch (error) {
      writeText(journal, undefined);
      throw error;
    }
    this.write(kept);
  }

  moveTo(other: Copy): void {
    if (other.path === this.path) return;
    const texts = this.files.map(readText);
    // Deleted first where only the case differs, as the two may be one file.
    const remove = (): void => this.files.forEach((file) => writeText(file, undefined));
    const isSameFile = other.path.toLowerCase() === this.path.toLowerCase();
    if (isSameFile) remove();
    for (const [at, file] of other.files.entries()) writeText(file, texts[at]);
    if (!isSameFile) remove();
    const isEmpty = (dir: string): boolean => fs.existsSync(dir) && fs.readdirSync(dir).length === 0;
    for (
      let dir = path.dirname(this.path);
      dir !== sourceDir(this.site) && isEmpty(dir);
      dir = path.dirname(dir)
    )
      fs.rmdirSync(dir);
  }
}
