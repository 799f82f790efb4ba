import fs from 'node:fs';
import { PicoglotError, reasonOf } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { Report, SourceFile } from '../plugin.js';
import { WESTERN, decodeText, isUnicode } from './decode.js';

export type CodePageOf = (file: { label: string; text: string }) => string | undefined;

/** Shared by the files of a site, as a change of its config may change how an unchanged file is read. */
export interface Reading {
  codePageOf?: CodePageOf;
}

/** File times tick coarsely: a second write this soon after the first may leave them unchanged. */
const CLOCK_TICK_MS = 20;

/** The one reader of pages, config, templates, data and strings. */
export class DiskFile implements SourceFile {
  readonly #size: number;
  readonly #inode: number;
  readonly #changed: number;
  #fresh: boolean;
  #text: string | undefined;
  #encoding = 'utf-8';
  /** Kept of a file that is no Unicode, with the rule by which it was last read. */
  #legacy: { bytes: Buffer; text: string; rule?: CodePageOf } | undefined;
  readonly #reading: Reading;
  #unreadable = false;

  constructor(
    readonly path: string,
    readonly label: string,
    stats: fs.Stats,
    reading: Reading,
    readonly isLinked = false,
  ) {
    this.#reading = reading;
    this.#size = stats.size;
    this.#inode = stats.ino;
    this.#changed = stats.ctimeMs;
    this.#fresh = Math.abs(Date.now() - stats.ctimeMs) < CLOCK_TICK_MS;
  }

  get isRead(): boolean {
    return this.#text !== undefined;
  }

  get encoding(): string {
    this.text();
    return this.#encoding;
  }

  get isBlank(): boolean {
    return this.#size === 0 || this.#text === '' || this.#unreadable;
  }

  /** A failure is told when the text is asked for. */
  readAhead(): void {
    try {
      this.text();
    } catch {
      this.#unreadable = true;
    }
  }

  isUnchanged(stats: fs.Stats): boolean {
    if (stats.ino !== this.#inode || stats.ctimeMs !== this.#changed || stats.size !== this.#size)
      return false;
    if (!this.#fresh || this.#text === undefined) return true;
    this.#fresh = false;
    try {
      return decodeText(this.#read(), this.#encoding).text === this.#text;
    } catch {
      return false;
    }
  }

  text(report?: Report): string {
    if (this.#text === undefined) {
      const bytes = this.#read();
      ({ text: this.#text, encoding: this.#encoding } = decodeText(bytes));
      if (!isUnicode(this.#encoding)) this.#legacy = { bytes, text: this.#text };
    }
    const legacy = this.#legacy;
    if (legacy) {
      const rule = this.#reading.codePageOf;
      if (legacy.rule !== rule) {
        const codePage = rule?.({ label: this.label, text: legacy.text }) ?? WESTERN;
        ({ text: this.#text, encoding: this.#encoding } = decodeText(legacy.bytes, codePage));
        legacy.rule = rule;
      }
      report?.({
        code: 'file-encoding',
        file: this.label,
        message: `The file is not UTF-8, and was read as ${this.#encoding.replace('windows', 'Windows')}.`,
        hint: 'If letters look wrong, save it as UTF-8.',
      });
    }
    return this.#text;
  }

  #read(): Buffer {
    if (this.#size > LIMITS.fileBytes) {
      throw new PicoglotError({
        code: 'file-too-large',
        file: this.label,
        message: `The file is larger than the limit of ${LIMITS.fileBytes / 1024 / 1024} MB.`,
        hint: 'Split it, or move embedded images and data to assets/.',
      });
    }
    try {
      return fs.readFileSync(this.path);
    } catch (cause) {
      throw unreadable(this.label, cause);
    }
  }
}

export function unreadable(file: string, cause: unknown): PicoglotError {
  return new PicoglotError(
    { code: 'file-unreadable', file, message: `Cannot be read (${reasonOf(cause)}).` },
    { cause },
  );
}

/** Opens one file outside any site, for a command that is given its path. `codePage` is for one that is no Unicode. */
export function openFile(path: string, codePage?: string): SourceFile {
  try {
    return new DiskFile(path, path, fs.statSync(path), { codePageOf: () => codePage });
  } catch (cause) {
    throw unreadable(path, cause);
  }
}
