// One reader per format. Each returns nothing for a file of another, and throws for one that is cut off.

export interface Stored {
  width: number;
  height: number;
  /** `photo` is compressed with loss already, and `drawing` is not. A `vector` has no size of its own. */
  kind: 'photo' | 'drawing' | 'untouched' | 'vector';
  hasAlpha?: boolean;
  exif?: Buffer;
}

type Reader = (bytes: Buffer) => Stored | undefined;

const text = (bytes: Buffer, at: number, length: number): string => bytes.toString('latin1', at, at + length);

function cutOff(): never {
  throw new RangeError('The file ends too soon.');
}

const jpeg: Reader = (bytes) => {
  if (text(bytes, 0, 3) !== '\xff\xd8\xff') return undefined;
  const found: Stored = { width: 0, height: 0, kind: 'photo' };
  for (let at = 2; ;) {
    const marker = bytes.readUInt8(at + 1);
    // Decoders skip padding and stray bytes between segments.
    if (bytes[at] !== 0xff || marker === 0xff || marker === 0) {
      at++;
      continue;
    }
    if (marker === 0xda) return bytes.includes('\xff\xd9', at, 'latin1') ? found : cutOff();
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    if (marker === 0xe1 && text(bytes, at + 4, 4) === 'Exif') found.exif ??= bytes.subarray(at + 4, end);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      [found.height, found.width] = [bytes.readUInt16BE(at + 5), bytes.readUInt16BE(at + 7)];
    at = end;
  }
};

const png: Reader = (bytes) => {
  if (text(bytes, 0, 4) !== '\x89PNG') return undefined;
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  const found: Stored = { width, height, kind: 'drawing', hasAlpha: bytes.readUInt8(25) >= 4 };
  for (let at = 8; ;) {
    const [length, name] = [bytes.readUInt32BE(at), text(bytes, at + 4, 4)];
    if (name === 'IEND') return found;
    if (name === 'acTL') found.kind = 'untouched';
    if (name === 'tRNS') found.hasAlpha = true;
    if (name === 'eXIf') found.exif = bytes.subarray(at + 8, at + 8 + length);
    at += length + 12;
  }
};

const gif: Reader = (bytes) => {
  if (text(bytes, 0, 4) !== 'GIF8') return undefined;
  const palette = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let frames = 0;
  // 0x2c starts a frame and 0x21 an extension. Both end with a chain of blocks.
  for (
    let at = 13 + palette(bytes.readUInt8(10));
    frames < 2 && [0x2c, 0x21].includes(bytes[at] ?? 0);
    at++
  ) {
    if (bytes[at] === 0x2c) frames++;
    at += bytes[at] === 0x2c ? 11 + palette(bytes.readUInt8(at + 9)) : 2;
    while (bytes.readUInt8(at) > 0) at += bytes.readUInt8(at) + 1;
  }
  const [width, height] = [bytes.readUInt16LE(6), bytes.readUInt16LE(8)];
  return frames ? { width, height, kind: frames > 1 ? 'untouched' : 'drawing', hasAlpha: true } : cutOff();
};

const webp: Reader = (bytes) => {
  if (text(bytes, 0, 4) !== 'RIFF' || text(bytes, 8, 4) !== 'WEBP') return undefined;
  const end = bytes.readUInt32LE(4) + 8;
  if (end > bytes.length) cutOff();
  const chunks = new Map<string, Buffer>();
  for (let at = 12; at + 8 <= end;) {
    const length = bytes.readUInt32LE(at + 4);
    chunks.set(text(bytes, at, 4), bytes.subarray(at + 8, at + 8 + length));
    at += 8 + length + (length % 2);
  }
  const [extended, lossless, lossy] = ['VP8X', 'VP8L', 'VP8 '].map((name) => chunks.get(name));
  const exif = chunks.get('EXIF');
  if (lossy) {
    const [width, height] = [lossy.readUInt16LE(6) & 0x3fff, lossy.readUInt16LE(8) & 0x3fff];
    return { width, height, kind: 'photo', hasAlpha: chunks.has('ALPH'), exif };
  }
  if (lossless) {
    const bits = lossless.readUInt32LE(1);
    const [width, height] = [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
    return { width, height, kind: 'drawing', hasAlpha: Boolean((bits >> 28) & 1), exif };
  }
  if (!extended) cutOff();
  return {
    width: extended.readUIntLE(4, 3) + 1,
    height: extended.readUIntLE(7, 3) + 1,
    kind: 'untouched',
    exif,
  };
};

/** AVIF, and the HEIC of phones, which sharp cannot decode. */
const heif: Reader = (bytes) => {
  if (text(bytes, 4, 4) !== 'ftyp') return undefined;
  let meta: Buffer = Buffer.alloc(0);
  for (let at = 0, length = 8; at + 8 <= bytes.length && length >= 8; at += length) {
    length = bytes.readUInt32BE(at);
    if (at + length > bytes.length) cutOff();
    if (text(bytes, at + 4, 4) === 'meta') meta = bytes.subarray(at, at + length);
  }
  // Tiles and thumbnails have sizes too. The picture's is the largest.
  let [width, height] = [0, 0];
  for (let at = -1; (at = meta.indexOf('ispe', at + 1)) >= 0;)
    if (meta.readUInt32BE(at + 8) > width)
      [width, height] = [meta.readUInt32BE(at + 8), meta.readUInt32BE(at + 12)];
  if (meta.includes('irot') && meta.readUInt8(meta.indexOf('irot') + 4) % 2)
    [width, height] = [height, width];
  const exifAt = Math.max(bytes.indexOf('Exif\0\0II*'), bytes.indexOf('Exif\0\0MM\0*'));
  return {
    width,
    height,
    kind: text(bytes, 8, 4) === 'avif' ? 'photo' : 'untouched',
    hasAlpha: meta.includes('auxiliary:alpha'),
    exif: exifAt < 0 ? undefined : bytes.subarray(exifAt),
  };
};

const PIXELS_PER: Partial<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  em: 16,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
};

const svg: Reader = (bytes) => {
  const tag = /<svg\s[^<>]*>/.exec(text(bytes, 0, 16_384))?.[0];
  if (!tag) return undefined;
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? '';
  const [width = 0, height = 0] = ['width', 'height'].map((name) => {
    const [, amount, unit = ''] = /^\s*([\d.]+)([a-z]*)\s*$/.exec(attribute(name)) ?? [];
    return Number(amount) * (PIXELS_PER[unit] ?? 0) || 0;
  });
  const [, , across = 0, down = 0] = attribute('viewBox')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (!width && !height) return { width: across, height: down, kind: 'vector' };
  return {
    width: width || (height * across) / down,
    height: height || (width * down) / across,
    kind: 'untouched',
  };
};

export const READERS = { jpeg, png, gif, webp, heif, svg };
