import fs from 'node:fs';
import { PicoglotError, messageOf } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { Report, SourceFile } from '../plugin.js';
import { decodeText } from './decode.js';

/** File times tick coarsely: a second write this soon after the first may leave them unchanged. */
const CLOCK_TICK_MS = 20;

/** The one reader of pages, config, templates, data and strings. */
export class DiskFile implements SourceFile {
  readonly #size: number;
  readonly #inode: number;
  readonly #changed: number;
  #fresh: boolean;
  #text: string | undefined;
  #guessedEncoding = false;
  #unreadable = false;

  constructor(
    readonly path: string,
    readonly label: string,
    stats: fs.Stats,
  ) {
    this.#size = stats.size;
    this.#inode = stats.ino;
    this.#changed = stats.ctimeMs;
    this.#fresh = Math.abs(Date.now() - stats.ctimeMs) < CLOCK_TICK_MS;
  }

  get isRead(): boolean {
    return this.#text !== undefined;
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
      return decodeText(this.#read()).text === this.#text;
    } catch {
      return false;
    }
  }

  text(report?: Report): string {
    if (this.#text === undefined) {
      const { text, encoding } = decodeText(this.#read());
      this.#text = text;
      this.#guessedEncoding = encoding === 'windows-1252';
    }
    if (this.#guessedEncoding) {
      report?.({
        code: 'file-encoding',
        file: this.label,
        message: 'The file is not UTF-8, and was read as Windows-1252.',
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
  // Node appends the call and the absolute path.
  const reason = messageOf(cause).replace(/, \w+(?: '.*)?$/s, '');
  return new PicoglotError(
    { code: 'file-unreadable', file, message: `Cannot be read (${reason}).` },
    { cause },
  );
}

/** Opens one file outside any site, for a command that is given its path. */
export function openFile(path: string): SourceFile {
  try {
    return new DiskFile(path, path, fs.statSync(path));
  } catch (cause) {
    throw unreadable(path, cause);
  }
}
