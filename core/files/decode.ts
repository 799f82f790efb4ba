// Between a file's bytes and its text.
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';

export const WESTERN = 'windows-1252';

const UTF8_SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Node cannot write code pages, and Node 20 misreads Windows-1252. Most sites never need this. */
const iconv = (): typeof Iconv => createRequire(import.meta.url)('iconv-lite') as typeof Iconv;

export const isUnicode = (encoding: string): boolean => encoding.startsWith('utf-');

export const encode = (text: string, encoding: string): Buffer =>
  encoding === 'utf-8' ? Buffer.from(text) : iconv().encode(text, encoding);

export const decode = (bytes: Buffer, encoding: string): string =>
  encoding === 'utf-8' ? bytes.toString() : iconv().decode(bytes, encoding, { stripBOM: false });

function unicodeForm(bytes: Buffer): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a === 0 && b === 0) return c === 0xfe ? 'utf-32be' : 'utf-8';
  // Without a mark, UTF-16 shows by the zero halves of its ASCII characters.
  const zero = bytes.length % 2 === 0 ? bytes.indexOf(0) : -1;
  if (zero >= 0 && zero < 64 && bytes[zero + 2] === 0) return zero % 2 ? 'utf-16le' : 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

/** Whether a file is UTF-8 with a few bytes pasted from elsewhere. Other scripts often look like it by chance. */
export function isMostlyUtf8(bytes: Buffer, legacy: string): boolean {
  const found = bytes.toString('latin1').match(UTF8_SEQUENCE_OR_BYTE) ?? [];
  const share = found.filter((match) => match.length > 1).length / found.length;
  return share >= (legacy === WESTERN ? 0.5 : 0.8);
}

/** The five bytes that Windows-1252 leaves open stand for themselves. */
const decodeWestern = (bytes: Buffer): string =>
  decode(bytes, WESTERN).replace(/\ufffd/g, (_, at: number) => String.fromCharCode(bytes[at] ?? 0));

function decodeLegacy(bytes: Buffer, legacy: string): { text: string; encoding: string } {
  if (isMostlyUtf8(bytes, legacy)) {
    const text = bytes.toString('latin1').replace(UTF8_SEQUENCE_OR_BYTE, (match) => {
      const part = Buffer.from(match, 'latin1');
      return match.length > 1 ? part.toString() : decodeWestern(part);
    });
    return { text, encoding: WESTERN };
  }
  const text = legacy === WESTERN ? undefined : decode(bytes, legacy);
  return text === undefined || text.includes('\ufffd')
    ? { text: decodeWestern(bytes), encoding: WESTERN }
    : { text, encoding: legacy };
}

/**
 * The text of a file however it was saved: without a byte-order mark, and with `\n` line ends. What is no
 * Unicode is read in the code page `legacy`, or in Windows-1252 where it cannot be that.
 */
export function decodeText(bytes: Buffer, legacy = WESTERN): { text: string; encoding: string } {
  const form = unicodeForm(bytes);
  const decoded = form
    ? { text: decode(bytes, form), encoding: form }
    : decodeLegacy(bytes, isUnicode(legacy) ? WESTERN : legacy);
  while (decoded.text.startsWith('\uFEFF')) decoded.text = decoded.text.slice(1);
  if (decoded.text.includes('\r')) decoded.text = decoded.text.replace(/\r\n?/g, '\n');
  return decoded;
}
