// From a file as a translator's tool saved it to its entries. It is read whole before anything is written.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { PicoglotError, decodeText } from 'picoglot';
import { MAX_MEGABYTES, malformed, type Incoming } from './entries.js';

const DECLARED = /^\s*<\?xml[^>]*\sencoding=["']([\w.:-]+)|Content-Type:[^"\\]*charset=([\w.:-]+)/i;
const HEADER_LENGTH = 65_536;

function readBytes(file: string): Buffer {
  const refuse = (message: string, hint?: string) =>
    new PicoglotError({ code: 'import-unreadable', file, message, hint });
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) throw refuse('This is not a file.');
    if (stats.size > MAX_MEGABYTES * 2 ** 20)
      throw refuse(
        `The file is larger than ${MAX_MEGABYTES} MB. Nothing was imported.`,
        'Split it into parts.',
      );
    return fs.readFileSync(file);
  } catch (error) {
    if (error instanceof PicoglotError) throw error;
    const { code = '' } = error as NodeJS.ErrnoException;
    throw refuse(code === 'ENOENT' ? 'There is no such file.' : `Cannot be read (${code}).`);
  }
}

/** Unicode shows in the bytes, whatever the file declares. A code page is never guessed. */
async function decode(bytes: Buffer, file: string): Promise<string> {
  const { text, encoding } = decodeText(bytes);
  // A PO header may be wrapped anywhere.
  const [, inXml, inPo] = DECLARED.exec(text.slice(0, HEADER_LENGTH).replace(/"\s*\n\s*"/g, '')) ?? [];
  const declared = inXml ?? inPo ?? 'UTF-8';
  const claimsUnicode = /^(?:utf|ucs|charset$|(?:us-)?ascii$)/i.test(declared);
  const isWide = /^utf-(?:16|32)/.test(encoding);
  if (isWide || isUtf8(bytes)) return text;

  const { default: iconv } = await import('iconv-lite');
  const hint = 'Save it as UTF-8, or correct the encoding that it declares.';
  if (!iconv.encodingExists(declared.toLowerCase()))
    throw malformed(file, undefined, `The encoding ${declared} is not known.`, hint);
  // Tools on Windows write their curly quotes into files that they call Latin-1.
  const label = /^(?:iso-?8859-1|latin-?1)$/i.test(declared) ? 'windows-1252' : declared;
  const decoded = (claimsUnicode ? bytes.toString() : iconv.decode(bytes, label)).replace(/\r\n?/g, '\n');
  const fault = decoded.indexOf('\uFFFD');
  if (fault < 0) return decoded;
  const line = decoded.slice(0, fault).split('\n').length;
  throw malformed(file, line, `The file is cut off, or is not in ${declared} as it says.`, hint);
}

export async function readEntries(file: string): Promise<Incoming[]> {
  const text = await decode(readBytes(file), file);
  const entries = /^\s*</.test(text)
    ? (await import('./xliff/read.js')).readXliff(text, file)
    : (await import('./po/read.js')).readPo(text, file);
  const lines = new Map<string, number>();
  for (const { language = '', key, line } of entries) {
    const id = `${language} ${key}`;
    if (key && lines.has(id))
      throw malformed(file, line, `This entry has the id of that on line ${lines.get(id) ?? 0}.`);
    lines.set(id, line);
  }
  return entries;
}
