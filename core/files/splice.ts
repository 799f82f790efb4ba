// Carries changes of a file's text over to its bytes, leaving all other bytes alone.
import fs from 'node:fs';
import { PicoglotError } from '../errors.js';
import type { SourceFile } from '../plugin.js';
import { WESTERN, decode, decodeText, encode, isMostlyUtf8, isUnicode } from './decode.js';
import { unreadable } from './source-file.js';
import { writeFile } from './write.js';

/** Replaces a range of a text. Edits must not overlap. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

const inOrder = (edits: readonly Edit[]): Edit[] =>
  edits.toSorted((a, b) => a.start - b.start || a.end - b.end);

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, done] = ['', 0];
  for (const edit of inOrder(edits)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** Walks a file's text and its bytes side by side. */
class Cursor {
  at = 0;
  #offset = 0;
  readonly #cr: Buffer;
  readonly #lf: Buffer;

  constructor(
    private readonly bytes: Buffer,
    private readonly text: string,
    private readonly encoding: string,
  ) {
    [this.#cr, this.#lf] = [encode('\r', encoding), encode('\n', encoding)];
    const mark = isUnicode(encoding) ? encode('\uFEFF', encoding) : undefined;
    while (mark && this.#has(mark, this.at)) this.at += mark.length;
  }

  moveTo(offset: number): number {
    while (this.#offset < offset) {
      const point = this.text.codePointAt(this.#offset) ?? 0;
      this.at += this.#widthOf(point);
      this.#offset += point > 0xffff ? 2 : 1;
    }
    return this.at;
  }

  /** That of the current line, or of the line before for a last line that has none. */
  lineEnd(): string {
    const unit = this.#lf.length;
    for (const step of [unit, -unit]) {
      for (let at = this.at; at >= 0 && at <= this.bytes.length; at += step) {
        if (this.#has(this.#cr, at)) return this.#has(this.#lf, at + unit) ? '\r\n' : '\r';
        if (this.#has(this.#lf, at)) return at > 0 && this.#has(this.#cr, at - unit) ? '\r\n' : '\n';
      }
    }
    return '\n';
  }

  #has(part: Buffer, at: number): boolean {
    return part.equals(this.bytes.subarray(at, at + part.length));
  }

  #widthOf(point: number): number {
    const { at, encoding } = this;
    const unit = this.#lf.length;
    if (point === 0x0a && this.#has(this.#cr, at) && this.#has(this.#lf, at + unit)) return 2 * unit;
    if (unit > 1) return point > 0xffff ? 4 : unit;
    if (point < 0x80) return 1;
    const letter = String.fromCodePoint(point);
    // A file that was read as Windows-1252 may be mostly UTF-8.
    if (encoding === 'utf-8' || (encoding === WESTERN && this.#has(Buffer.from(letter), at)))
      return Buffer.byteLength(letter);
    if (encoding === WESTERN) return 1;
    return [1, 2, 4].find((width) => decode(this.bytes.subarray(at, at + width), encoding) === letter) ?? 1;
  }
}

/** New text gets the file's encoding and line ends. Throws where the result would not read as it should. */
export function spliceBytes(bytes: Buffer, edits: readonly Edit[], legacy?: string): Buffer {
  const { text, encoding } = decodeText(bytes, legacy);
  const written = encoding === WESTERN && isMostlyUtf8(bytes, WESTERN) ? 'utf-8' : encoding;
  const cursor = new Cursor(bytes, text, encoding);
  const parts: Buffer[] = [];
  let done = 0;
  for (const edit of inOrder(edits)) {
    parts.push(bytes.subarray(done, cursor.moveTo(edit.start)));
    parts.push(
      encode(edit.text.includes('\n') ? edit.text.replaceAll('\n', cursor.lineEnd()) : edit.text, written),
    );
    done = cursor.moveTo(edit.end);
  }
  const result = Buffer.concat([...parts, bytes.subarray(done)]);
  if (decodeText(result, encoding).text === applyEdits(text, edits)) return result;

  const lacking = Array.from(edits.map((edit) => edit.text).join('')).find(
    (letter) => decode(encode(letter, written), written) !== letter,
  );
  throw new PicoglotError({
    code: 'file-encoding',
    message: lacking
      ? `The file is saved as ${encoding}, which has no "${lacking}", so it is left as it is.`
      : `The change would not read back in ${encoding}, so the file is left as it is.`,
    hint: 'Save it as UTF-8, and try again.',
  });
}

/** Changes a file on disk. The offsets are into `file.text()`, which must still be what the disk holds. */
export function editFile(file: SourceFile, edits: readonly Edit[]): void {
  if (edits.length === 0) return;
  const text = file.text();
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file.path);
  } catch (cause) {
    throw unreadable(file.label, cause);
  }
  if (decodeText(bytes, file.encoding).text !== text) {
    const message = 'The file changed meanwhile, so it is left as it is.';
    throw new PicoglotError({ code: 'file-changed', file: file.label, message });
  }
  try {
    writeFile(file.path, spliceBytes(bytes, edits, file.encoding));
  } catch (error) {
    if (!(error instanceof PicoglotError)) throw error;
    const { code, message, hint, cause } = error;
    throw new PicoglotError({ code, message, hint, file: file.label }, { cause });
  }
}
