// The two facts that matter in a photo's EXIF block, which is laid out as a TIFF file.

export interface Exif {
  /** Whether the picture is stored a quarter turn from how it is shown. */
  isTurned: boolean;
  hasPosition: boolean;
}

const ORIENTATION = 0x0112;
const GPS_DIRECTORY = 0x8825;
const LATITUDE = 0x0002;
const ENTRY_BYTES = 12;

/** A damaged block says nothing, as the picture may be sound all the same. */
export function readExif(block: Buffer): Exif {
  const tiff = block.toString('latin1', 0, 4) === 'Exif' ? block.subarray(6) : block;
  const isLittleEndian = tiff.toString('latin1', 0, 2) === 'II';
  const number = (at: number | undefined, bytes: number): number => {
    if (at === undefined || at + bytes > tiff.length) return 0;
    return isLittleEndian ? tiff.readUIntLE(at, bytes) : tiff.readUIntBE(at, bytes);
  };
  /** Where a directory keeps the value of a tag. */
  const find = (directory: number, tag: number): number | undefined => {
    const count = directory && number(directory, 2);
    for (let index = 0; index < count; index++) {
      const entry = directory + 2 + index * ENTRY_BYTES;
      if (number(entry, 2) === tag) return entry + 8;
    }
    return undefined;
  };

  const first = number(4, 4);
  const orientation = number(find(first, ORIENTATION), 2);
  const latitude = number(find(number(find(first, GPS_DIRECTORY), 4), LATITUDE), 4);
  return {
    isTurned: orientation >= 5 && orientation <= 8,
    // A phone without a fix writes zeros for degrees, minutes and seconds.
    hasPosition: latitude > 0 && [0, 8, 16].some((part) => number(latitude + part, 4) > 0),
  };
}
