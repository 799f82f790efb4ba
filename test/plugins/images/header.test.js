import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { hasPosition, readHeader } from '../../../plugins/images/header/index.ts';
import { POSITION, animation, noise, plain } from './photos.js';

const SEE_THROUGH = { r: 9, g: 9, b: 9, alpha: 0.5 };
const STILLS = {
  JPEG: () => noise(37, 21).jpeg(),
  'progressive JPEG': () => noise(37, 21).jpeg({ progressive: true }),
  'CMYK JPEG': () => noise(37, 21).toColourspace('cmyk').jpeg(),
  PNG: () => noise(37, 21).png(),
  'PNG with alpha': () => plain(37, 21, SEE_THROUGH, 4).png(),
  'PNG with a see-through palette': () => plain(37, 21, SEE_THROUGH, 4).png({ palette: true }),
  WebP: () => noise(37, 21).webp(),
  'lossless WebP': () => noise(37, 21).webp({ lossless: true }),
  'WebP with alpha': () => plain(37, 21, SEE_THROUGH, 4).webp(),
  AVIF: () => noise(37, 21).avif({ effort: 0 }),
};

test.each(Object.keys(STILLS))('%s is read as sharp reads it, in every orientation', async (name) => {
  for (let orientation = 1; orientation <= 8; orientation++) {
    const bytes = await STILLS[name]().withMetadata({ orientation }).toBuffer();
    const { autoOrient, hasAlpha } = await sharp(bytes).metadata();
    const header = readHeader(bytes);
    expect(header).toMatchObject(autoOrient);
    expect(Boolean(header.hasAlpha)).toBe(hasAlpha);
    expect(readHeader(bytes.subarray(0, -20))).toBeUndefined();
  }
});

test('animations are told from stills', async () => {
  const still = await plain(30, 20).png().toBuffer();
  const control = Buffer.concat([Buffer.from('\0\0\0\x08acTL'), Buffer.alloc(12)]);
  const apng = Buffer.concat([still.subarray(0, 33), control, still.subarray(33)]);
  for (const bytes of [await animation('gif'), await animation('webp'), apng])
    expect(readHeader(bytes)).toMatchObject({ kind: 'untouched', width: 30, height: 20 });
  expect(readHeader(await noise(30, 20).gif().toBuffer())).toMatchObject({
    kind: 'drawing',
    width: 30,
    height: 20,
  });
});

test.each([
  ['<?xml version="1.0"?>\n<svg\n stroke-width="3" width="40px" height=\'10\'>', 'untouched'],
  ['<svg width="30pt" viewBox="0 0 4 1"/>', 'untouched'],
  ['<svg width="100%" viewBox="0, 0, 40, 10.2"/>', 'vector'],
])('the size of %j', (text, kind) => {
  expect(readHeader(Buffer.from(text))).toMatchObject({ kind, width: 40, height: 10 });
});

test.each(['jpeg', 'png', 'webp', 'avif'])(
  'a position is found in %s, and other EXIF is none',
  async (format) => {
    const withExif = async (exif) =>
      hasPosition(await plain(16, 16).withExif(exif).toFormat(format).toBuffer());
    expect(await withExif(POSITION)).toBe(true);
    expect(await withExif({ IFD0: { Artist: 'Kim' } })).toBe(false);
    expect(await withExif({ IFD3: { GPSLatitude: '0/1 0/1 0/1' } })).toBe(false);
  },
);

test('damaged bytes give a whole size or nothing, and never an error', async () => {
  const samples = [await animation('gif')];
  for (const make of Object.values(STILLS)) samples.push(await make().withExif(POSITION).toBuffer());
  const changes = fc.array(fc.tuple(fc.nat(400), fc.constantFrom(0, 1, 0x7f, 0xff)), { maxLength: 12 });
  fc.assert(
    fc.property(fc.constantFrom(...samples), changes, (sample, edits) => {
      const bytes = Buffer.from(sample);
      for (const [at, value] of edits) bytes[at] = value;
      const { width, height } = readHeader(bytes) ?? { width: 1, height: 1 };
      expect([width, height].every((side) => Number.isInteger(side) && side > 0)).toBe(true);
      expect(hasPosition(bytes)).toBeTypeOf('boolean');
    }),
  );
});
