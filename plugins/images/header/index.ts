// What an image file says of itself. sharp can tell the same, but only through a promise, which neither
// Markdown rules nor templates can wait for.
import { readExif } from './exif.js';
import { READERS, type Stored } from './formats.js';

/** The size is that of the upright picture. */
export type Header = Omit<Stored, 'exif'>;

function readStored(bytes: Buffer): (Stored & { format: string }) | undefined {
  try {
    for (const [format, read] of Object.entries(READERS)) {
      const stored = read(bytes);
      if (stored) return { ...stored, format };
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return undefined;
}

/** The format is told by the bytes, whatever the file's name. Nothing for a file that is no whole image. */
export function readHeader(bytes: Buffer): Header | undefined {
  const stored = readStored(bytes);
  if (!stored) return undefined;
  const { exif, format, kind, hasAlpha } = stored;
  const [width, height] = [Math.round(stored.width), Math.round(stored.height)];
  if (![width, height].every((side) => side > 0 && side < Infinity)) return undefined;
  // HEIF turns its picture by a box of its own, which EXIF only repeats.
  const isTurned = exif && format !== 'heif' && readExif(exif).isTurned;
  return isTurned ? { kind, hasAlpha, width: height, height: width } : { kind, hasAlpha, width, height };
}

/** Whether EXIF or XMP says where the photo was taken. */
export function hasPosition(bytes: Buffer): boolean {
  // A TIFF file is an EXIF block itself, and a JPEG that is cut off still has its own.
  const isTiff = /^(?:II\*\0|MM\0\*)/.test(bytes.toString('latin1', 0, 4));
  const exif = isTiff ? bytes : (readStored(bytes)?.exif ?? bytes.subarray(bytes.indexOf('Exif\0\0')));
  return readExif(exif).hasPosition || bytes.includes('exif:GPSLatitude');
}
