// Makes each variant once, and only a few at a time.
import fs from 'node:fs';
import type { RequestContext } from 'picoglot';
import { keep, readKept } from './cache.js';
import { encode } from './encoder.js';
import { BROKEN, hashOf, labelOf, type Original } from './original.js';
import { keyOf, type Variant } from './variants.js';

/** Half of Node's thread pool, so that files are still read and responses compressed meanwhile. */
const MOST_AT_ONCE = 2;
const DAMAGED = {
  ...BROKEN,
  message: 'The image is damaged, and its smaller copies show only what could be read.',
};

let running = 0;
const waiting: (() => void)[] = [];

async function inTurn<T>(work: () => Promise<T>): Promise<T> {
  if (running < MOST_AT_ONCE) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

async function make(original: Original, variant: Variant, ctx: RequestContext): Promise<Buffer | undefined> {
  const bytes = await fs.promises.readFile(original.file).catch(() => undefined);
  // A file that was replaced meanwhile must not be kept under the old one's name.
  if (!bytes || hashOf(bytes) !== original.hash) return undefined;
  const file = labelOf(ctx.site, original.file);
  const isPhoto = original.header?.kind === 'photo';
  for (const isLenient of [false, true]) {
    const made = await encode(bytes, variant, { isPhoto, isLenient }).catch(() => undefined);
    if (made && isLenient) ctx.report({ ...DAMAGED, file });
    if (made) return made;
  }
  // Pages that are rendered from now on name the original.
  original.fault = BROKEN;
  ctx.report({ ...BROKEN, file });
  return undefined;
}

const pending = new Map<string, Promise<Buffer | undefined>>();

/** Nothing where the original cannot be decoded, or has just changed. */
export function variantBytes(
  original: Original,
  variant: Variant,
  ctx: RequestContext,
): Promise<Buffer | undefined> {
  const name = `${keyOf(original, variant)}.${variant.format}`;
  const readOrMake = async (): Promise<Buffer | undefined> => {
    const kept = await readKept(name);
    const bytes = kept ?? (await inTurn(() => make(original, variant, ctx)));
    if (bytes && !kept) keep(name, bytes, ctx.report);
    return bytes;
  };
  const bytes = pending.get(name) ?? readOrMake().finally(() => pending.delete(name));
  pending.set(name, bytes);
  return bytes;
}
