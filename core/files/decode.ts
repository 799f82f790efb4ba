import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

// Node 20's TextDecoder reads this range as Latin-1, which loses the euro sign and curly quotes.
const WINDOWS_80_TO_9F = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UTF8_SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

function detect(bytes: Buffer): Encoding {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a === 0 && b === 0) return c === 0xfe ? 'utf-32be' : 'utf-8';
  // Without a mark, UTF-16 shows by the zero halves of its ASCII characters.
  const zero = bytes.length % 2 === 0 ? bytes.indexOf(0) : -1;
  if (zero >= 0 && zero < 64 && bytes[zero + 2] === 0) return zero % 2 ? 'utf-16le' : 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** A file that is mostly UTF-8, with a few bytes pasted from elsewhere, keeps its UTF-8. */
function decodeWindows(bytes: Buffer): string {
  const latin = bytes.toString('latin1');
  const found = latin.match(UTF8_SEQUENCE_OR_BYTE) ?? [];
  const mixed = found.filter((match) => match.length > 1).length * 2 >= found.length;
  return latin.replace(mixed ? UTF8_SEQUENCE_OR_BYTE : /[\x80-\x9f]/g, (match) =>
    match.length > 1
      ? Buffer.from(match, 'latin1').toString()
      : (WINDOWS_80_TO_9F[match.charCodeAt(0) - 0x80] ?? match),
  );
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd);
  }
  return text;
}

function decode(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-8') return bytes.toString();
  if (encoding === 'windows-1252') return decodeWindows(bytes);
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le');
  return new TextDecoder(encoding).decode(bytes);
}

/** The text of a file however it was saved: without a byte-order mark, and with `\n` line ends. */
export function decodeText(bytes: Buffer): { text: string; encoding: Encoding } {
  const encoding = detect(bytes);
  let text = decode(bytes, encoding);
  while (text.startsWith('\uFEFF')) text = text.slice(1);
  return { text: text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text, encoding };
}
