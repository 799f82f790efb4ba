// From an address in a page or a template to the URLs of its variants.
import { unescape } from 'node:querystring';
import { PicoglotError, toText, type Page, type RequestContext } from 'picoglot';
import { loadSharp } from './encoder.js';
import { noteFrame } from './frames.js';
import type { Header } from './header/index.js';
import { labelOf, readOriginal, type Original } from './original.js';
import {
  isResizable,
  parseRoute,
  previewOf,
  routeOf,
  scaled,
  sizeIn,
  variantsIn,
  type Frame,
  type Size,
  type Variant,
} from './variants.js';

/** For an `<img>`. `srcset` is empty where there are no variants, and the size is null where it is unknown. */
export interface Picture {
  url: string;
  srcset: string;
  width: number | null;
  height: number | null;
}

/** An image of the site, at one of its addresses. */
export interface Located {
  route: string;
  original: Original;
}

/** Stands in where the base URL has no host. The name is reserved, so no real link has it. */
const SOME_ORIGIN = 'http://site.invalid';
const IMAGE_NAME = /\.(?:jpe?g|a?png|gif|webp|avif|svg)$/i;
/** For programs that read no `srcset`, such as some feed readers. */
const PLAIN_WIDTH = 1200;

const NO_SHARP = {
  code: 'images-unavailable',
  message: 'Images are served at their full size, as the optional package sharp cannot be loaded.',
  hint: 'Install it with: npm install sharp',
};

/** Where a browser that shows `page` would look. Nothing for an address outside the site. */
function routeAt(url: string, ctx: RequestContext, page: Page | undefined): string | undefined {
  const base = new URL(`${ctx.baseUrl}/`, SOME_ORIGIN).href;
  const from = new URL(ctx.link(page?.route ?? ''), SOME_ORIGIN).href;
  const href = URL.canParse(url, from) ? new URL(url, from).href : '';
  return href.startsWith(base)
    ? unescape(href.slice(base.length).replace(/[?#].*/s, '')).normalize()
    : undefined;
}

export function locate(url: string, ctx: RequestContext, page: Page | undefined): Located | undefined {
  const { site } = ctx;
  const route = routeAt(url, ctx, page);
  const target = route && IMAGE_NAME.test(route) ? site.resolve(route) : undefined;
  if (!route || !target?.file || (target.page?.restricted && site.mode === 'build')) return undefined;
  // A variant resolves to its original's file too.
  if (parseRoute(route)) return undefined;
  const original = readOriginal(target.file);
  if (original.fault && site.config.responsive_images)
    ctx.report({ ...original.fault, file: labelOf(site, original.file) });
  return { route: target.ownRoute ?? route, original };
}

function canResize({ route, original }: Located, ctx: RequestContext): boolean {
  if (!ctx.site.config.responsive_images || !isResizable(original) || /\.svg$/i.test(route)) return false;
  if (!loadSharp()) ctx.report(NO_SHARP);
  return Boolean(loadSharp());
}

function urlOf({ route, original }: Located, variant: Variant, ctx: RequestContext): string {
  const own = routeOf(route, original, variant);
  ctx.discover(own);
  // In a srcset, a comma could be taken for the end of the address.
  return ctx.fileUrl(own).replaceAll(',', '%2C');
}

/** Nothing for an image that is served as it is. */
export function resized(image: Located, frame: Frame, ctx: RequestContext): (Picture & Size) | undefined {
  const { header } = image.original;
  if (!header || !canResize(image, ctx)) return undefined;
  noteFrame(ctx.site, frame);
  const size = sizeIn(header, frame);
  const sources = variantsIn(header, frame).map((each) => ({
    url: urlOf(image, each, ctx),
    width: each.width,
  }));
  const plainWidth = frame.width || frame.height ? size.width : PLAIN_WIDTH;
  const plain = sources.find(({ width }) => width >= plainWidth) ?? sources.at(-1);
  const srcset = sources.map(({ url, width }) => `${url} ${width}w`).join(', ');
  return plain && { url: plain.url, srcset, ...size };
}

/** It cannot be cropped, but a browser can scale it to one side. */
function asItIs(url: string, header: Header | undefined, { width, height }: Frame = {}): Picture {
  if (!header) return { url, srcset: '', width: null, height: null };
  const wanted =
    width && height ? 1 : width ? width / header.width : (height ?? header.height) / header.height;
  return { url, srcset: '', ...scaled(header, header.kind === 'vector' ? wanted : Math.min(1, wanted)) };
}

function toPixels(value: unknown, name: string): number | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  const pixels = Math.round(Number(toText(value)));
  if (pixels >= 1 && Number.isFinite(pixels)) return pixels;
  const message = `The ${name} of an image must be a number of pixels, not "${toText(value)}".`;
  throw new PicoglotError({ code: 'template-argument', message });
}

export interface PictureOptions {
  width?: unknown;
  height?: unknown;
  /** The page that the address is written in. By default the current one. */
  page?: Page;
}

/** Null for an empty address, and for one in the site that has no file. */
export function pictureOf(
  ctx: RequestContext,
  address: string,
  options: PictureOptions = {},
): Picture | null {
  const frame = { width: toPixels(options.width, 'width'), height: toPixels(options.height, 'height') };
  if (!address.trim()) return null;
  const page = options.page ?? ctx.page;
  const url = ctx.absoluteUrl(address.trim(), page);
  const image = locate(url, ctx, page);
  if (image) return resized(image, frame, ctx) ?? asItIs(url, image.original.header, frame);
  const route = routeAt(url, ctx, page);
  if (route === undefined || ctx.site.resolve(route)) return asItIs(url, undefined);
  const isOwn = page && (page.raw_content.includes(address) || Object.values(page.meta).includes(address));
  const file = isOwn ? page.file?.label : undefined;
  ctx.report({ code: 'image-missing', file, message: `The image ${address} does not exist.` });
  return null;
}

/** The picture for a link preview. Nothing where the image is served as it is. */
export function previewFor(ctx: RequestContext, url: string): (Size & { url: string }) | undefined {
  const image = ctx.site.config.responsive_images ? locate(url, ctx, undefined) : undefined;
  if (!image?.original.header || !canResize(image, ctx)) return undefined;
  const variant = previewOf(image.original.header);
  return { url: urlOf(image, variant, ctx), width: variant.width, height: variant.height };
}
