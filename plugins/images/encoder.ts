import { createRequire } from 'node:module';
import type { Sharp, default as SharpFactory } from 'sharp';
import { MOST_PIXELS } from './original.js';
import type { Variant } from './variants.js';

/** What a variant may weigh at the widest that a phone asks for. Larger ones get more, by their area. */
const BUDGET = { bytes: 140_000, width: 1200, height: 1600 };
/** Tried in turn until the variant is within its budget. Drawings start higher, as their edges smear. */
const QUALITIES = { photo: [78, 62, 46, 30], drawing: [90, 78, 62, 46] };

let loaded: { sharp?: typeof SharpFactory } | undefined;

/** Synchronous, as a page has to know whether its variants can be made. Nothing where sharp does not load. */
export function loadSharp(): typeof SharpFactory | undefined {
  try {
    loaded ??= { sharp: createRequire(import.meta.url)('sharp') as typeof SharpFactory };
  } catch {
    loaded = {};
  }
  return loaded.sharp;
}

async function withinBudget(pixels: Sharp, variant: Variant, qualities: readonly number[]): Promise<Buffer> {
  const across = Math.max(1, variant.width / BUDGET.width);
  const budget = BUDGET.bytes * across * Math.max(across, variant.height / BUDGET.height);
  let bytes: Buffer = Buffer.alloc(0);
  for (const quality of qualities) {
    bytes = await pixels
      .clone()
      .webp({ quality, smartSubsample: quality > 80 })
      .toBuffer();
    if (bytes.length <= budget) break;
  }
  return bytes;
}

/** Upright, in sRGB and without metadata. `isLenient` takes damaged data, as a browser does. */
export async function encode(
  original: Buffer,
  variant: Variant,
  { isPhoto, isLenient }: { isPhoto: boolean; isLenient: boolean },
): Promise<Buffer> {
  const sharp = loadSharp();
  if (!sharp) throw new Error('sharp is not installed.');
  const resized = sharp(original, { limitInputPixels: MOST_PIXELS, failOn: isLenient ? 'none' : 'error' })
    .autoOrient()
    .resize(variant.width, variant.height, { fit: 'cover' });
  if (variant.format === 'jpg') return resized.jpeg({ quality: 80, mozjpeg: true }).toBuffer();
  if (variant.format === 'png') return resized.png().toBuffer();
  // Decoded once for all qualities.
  const { data, info } = await resized.toColourspace('srgb').raw().toBuffer({ resolveWithObject: true });
  const pixels = sharp(data, { raw: { width: info.width, height: info.height, channels: info.channels } });
  return withinBudget(pixels, variant, QUALITIES[isPhoto ? 'photo' : 'drawing']);
}
