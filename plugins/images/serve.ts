import type { RequestContext, RouteResponse, Site } from 'picoglot';
import { loadSharp } from './encoder.js';
import { isUsed } from './frames.js';
import { readOriginal } from './original.js';
import { isResizable, parseRoute, routeOf, type Variant } from './variants.js';

/** Not `public`: where the site has a login, the core then keeps it from shared caches. */
const FOR_GOOD = 'max-age=31536000, immutable';

const LATE = Symbol('late');

interface Found {
  originalRoute: string;
  /** The original's. */
  file: string;
  variant: Variant;
}

/** What a route would be a variant of. Nothing where it has another form, or its original is not served. */
export function variantAt(route: string, site: Site): Found | undefined {
  const named = site.config.responsive_images ? parseRoute(route) : undefined;
  const file = named && !parseRoute(named.originalRoute) && site.resolve(named.originalRoute)?.file;
  return file ? { ...named, file } : undefined;
}

async function bytesFor(
  ctx: RequestContext,
  { originalRoute, variant, file }: Found,
): Promise<Buffer | undefined> {
  const original = readOriginal(file);
  const { header } = original;
  const isCurrent = header && isResizable(original) && routeOf(originalRoute, original, variant) === ctx.path;
  if (!isCurrent || !loadSharp() || !(await isUsed(ctx, header, variant))) return undefined;
  const { variantBytes } = await import('./store.js');
  return variantBytes(original, variant, ctx);
}

function isOfBrokenImage({ originalRoute, variant, file }: Found, route: string): boolean {
  const original = readOriginal(file);
  return original.fault !== undefined && routeOf(originalRoute, original, variant) === route;
}

/** The first visitor of a large gallery may wait in line for longer than a route is given. */
async function inTime<T>(work: Promise<T>, { config, mode }: Site): Promise<T | typeof LATE> {
  if (mode === 'build') return work;
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<typeof LATE>(
    (resolve) => (timer = setTimeout(resolve, config.hook_timeout * 800, LATE)),
  );
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

export async function sendVariant(ctx: RequestContext): Promise<RouteResponse | undefined> {
  const found = variantAt(ctx.path, ctx.site);
  if (!found) return undefined;
  const body = ctx.method === 'GET' ? await inTime(bytesFor(ctx, found), ctx.site) : undefined;
  // Pages were rendered before the fault showed, and an export must not fail for it.
  if (!body && isOfBrokenImage(found, ctx.path)) return ctx.redirect(ctx.fileUrl(found.originalRoute));
  // To pass would send the original, which the route resolves to.
  if (!body) return ctx.notFound();
  if (body === LATE) {
    // The work goes on, and the browser asks again.
    ctx.noCache();
    return ctx.redirect(ctx.fileUrl(ctx.path), 307);
  }
  ctx.setHeader('Cache-Control', FOR_GOOD);
  return { body, type: found.variant.format };
}
