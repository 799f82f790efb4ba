// Pictures made on the spot, and what a page says of them.
import { createCipheriv } from 'node:crypto';
import sharp from 'sharp';
import { beforeEach, vi } from 'vitest';
import { folder } from '../../support/site.js';

export const ON = 'responsive_images: true\n';

/** Call once per test file. Each test then starts with no variant made. */
export function useEmptyCache() {
  beforeEach(() => {
    vi.stubEnv('PICOGLOT_CACHE_DIR', folder());
    return vi.unstubAllEnvs;
  });
}

export const plain = (width, height, background = 'tan', channels = 3) =>
  sharp({ create: { width, height, channels, background } });

/** Seeded noise, which no encoder can shrink. */
export function noise(width, height) {
  const pixels = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(
    Buffer.alloc(width * height * 3),
  );
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}

export async function animation(format) {
  const frames = await Promise.all(['red', 'blue'].map((colour) => plain(30, 20, colour).png().toBuffer()));
  return sharp(frames, { join: { animated: true } })
    .toFormat(format)
    .toBuffer();
}

export const POSITION = { IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '48/1 51/1 30/1' } };

export const pathOf = (url) => new URL(url, 'http://site.test').pathname;

/** The attributes of each `<img>`. */
export const imagesIn = (html) =>
  Array.from(html.matchAll(/<img\s[^>]*>/gi), ([tag]) =>
    Object.fromEntries(Array.from(tag.matchAll(/([\w-]+)="([^"]*)"/g), ([, name, value]) => [name, value])),
  );

/** Paths by width. */
export const sourcesIn = (srcset) =>
  Object.fromEntries(
    srcset.split(', ').map((each) => [parseInt(each.split(' ')[1]), pathOf(each.split(' ')[0])]),
  );

export const look = async (site, url) => sharp((await site.get(pathOf(url))).bytes).metadata();
