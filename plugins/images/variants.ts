// Which variants a picture has, and what they are called. A variant is a copy at another size.
import type { Header } from './header/index.js';
import { hashOf, type Original } from './original.js';

/** The room that a picture is to fill. With both sides it is cropped, and with neither it keeps its size. */
export interface Frame {
  width?: number;
  height?: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Variant extends Size {
  format: 'webp' | 'jpg' | 'png';
}

/** Raise it when the encoder's settings change, as browsers and the cache keep a variant for good. */
const RECIPE = 1;
const WIDTHS = [400, 800, 1200, 1600, 2400];
const WIDEST = Math.max(...WIDTHS);
const LONGEST_WEBP_SIDE = 16_383;
const PREVIEW_SIDE = 1200;

const NAME =
  /^(.+\.(?:jpe?g|a?png|gif|webp|avif))\.([1-9]\d{0,4})x([1-9]\d{0,4})-([\da-f]{12})\.(webp|jpg|png)$/i;

export const scaled = ({ width, height }: Size, factor: number): Size => ({
  width: Math.max(1, Math.round(width * factor)),
  height: Math.max(1, Math.round(height * factor)),
});

export const isResizable = ({ header, fault }: Original): boolean =>
  !fault && (header?.kind === 'photo' || header?.kind === 'drawing');

/** The size of a picture in a frame. One that is too small keeps the frame's proportions. */
export function sizeIn(picture: Size, { width, height }: Frame): Size {
  if (width && height)
    return scaled({ width, height }, Math.min(1, picture.width / width, picture.height / height));
  return scaled(
    picture,
    Math.min(1, (width ?? Infinity) / picture.width, (height ?? Infinity) / picture.height),
  );
}

/** Narrowest first: the frame's own width, twice that for dense screens, and the usual widths below. */
export function variantsIn(picture: Size, frame: Frame): Variant[] {
  const { width: shown } = sizeIn(picture, frame);
  const shape = frame.width && frame.height ? { width: frame.width, height: frame.height } : picture;
  const available = scaled(shape, Math.min(picture.width / shape.width, picture.height / shape.height)).width;
  const own = frame.width || frame.height ? shown : Math.min(shown, WIDEST);
  const widest = Math.max(own, Math.min(2 * own, available, WIDEST));
  const isApart = (width: number): boolean => [own, widest].every((near) => Math.abs(width / near - 1) > 0.1);
  return [...new Set([...WIDTHS.filter((width) => width < widest && isApart(width)), own, widest])]
    .sort((a, b) => a - b)
    .map((width) => ({ ...scaled(shape, width / shape.width), format: 'webp' as const }))
    .filter(({ width, height }) => Math.max(width, height) <= LONGEST_WEBP_SIDE);
}

/** For link previews, whose readers do not all know WebP. */
export const previewOf = (header: Header): Variant => ({
  ...scaled(header, Math.min(1, PREVIEW_SIDE / Math.max(header.width, header.height))),
  format: header.hasAlpha ? 'png' : 'jpg',
});

/** Stands for the bytes of a variant, wherever its original lies. */
export const keyOf = ({ hash }: Original, { width, height, format }: Variant): string =>
  hashOf(`${RECIPE} ${hash} ${width} ${height} ${format}`);

/** Beside the original, so that a login which guards a folder guards its variants. */
export const routeOf = (originalRoute: string, original: Original, variant: Variant): string =>
  `${originalRoute}.${variant.width}x${variant.height}-${keyOf(original, variant).slice(0, 12)}.${variant.format}`;

export function parseRoute(route: string): { originalRoute: string; variant: Variant } | undefined {
  const [, originalRoute, width, height, , format] = NAME.exec(route) ?? [];
  if (!originalRoute || (format !== 'webp' && format !== 'jpg' && format !== 'png')) return undefined;
  return { originalRoute, variant: { width: Number(width), height: Number(height), format } };
}
