// Which frames the site's templates ask for. Only their variants are made, so that a visitor cannot fill
// the disk by making up addresses. A process may be asked for a variant before it has rendered its page.
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { memoize, toText, type Page, type RequestContext, type Site } from 'picoglot';
import type { Header } from './header/index.js';
import { previewOf, variantsIn, type Frame, type Variant } from './variants.js';

const MOST_FRAMES = 10_000;
const CALL = /\bimage\(((?:[^()]|\([^()]*\))*)\)/g;

const framesOf = memoize((_site: Site) => new Map<string, Frame>([['x', {}]]));

export function noteFrame(site: Site, frame: Frame): void {
  const frames = framesOf(site);
  if (frames.size < MOST_FRAMES) frames.set(`${frame.width ?? ''}x${frame.height ?? ''}`, frame);
}

/** Finds also the frames of templates that only a login or a query would show. */
const noteWrittenFrames = memoize((site: Site): void => {
  for (const [name, file] of site.theme.files) {
    if (!/\.(?:njk|twig|html)$/i.test(name)) continue;
    for (const [, written = ''] of file.text().matchAll(CALL)) {
      const byPosition = /,\s*(\d+)\s*(?:,\s*(\d+))?/.exec(written)?.slice(1) ?? [];
      const [width, height] = ['width', 'height'].map(
        (side, index) =>
          Number(new RegExp(`\\b${side}\\s*[=:]\\s*(\\d+)`).exec(written)?.[1] ?? byPosition[index]) ||
          undefined,
      );
      noteFrame(site, { width, height });
    }
  }
});

/** One page of each template and folder first, as most frames show there. */
function inTellingOrder(pages: readonly Page[]): string[] {
  const kindOf = (page: Page): string => `${toText(page.meta.template)} ${path.posix.dirname(page.route)}`;
  const samples = new Map(pages.map((page) => [kindOf(page), page]));
  return ['', ...[...samples.values(), ...pages].map((page) => page.route)];
}

/** Renders the site a page at a time. All requests share it, so a snapshot is gone through once at most. */
const surveyOf = memoize(async function* (site: Site) {
  const isDocument = (route: string): boolean => !path.posix.extname(route);
  const routes = new Set([...inTellingOrder(site.pages), ...(await site.urls()).filter(isDocument)]);
  for (const route of routes) {
    const { discovered } = await site.render(route);
    for (const next of discovered.filter(isDocument)) routes.add(next);
    yield await setImmediate();
  }
});

/** Their text can be converted, though their templates cannot be rendered without a login. */
const unseenRestricted = memoize((site: Site) => [...site.restrictedPages]);

export async function isUsed(ctx: RequestContext, header: Header, wanted: Variant): Promise<boolean> {
  const { site } = ctx;
  const isWanted = ({ width, height, format }: Variant): boolean =>
    width === wanted.width && height === wanted.height && format === wanted.format;
  if (wanted.format !== 'webp') return isWanted(previewOf(header));

  const frames = framesOf(site);
  let seen = 0;
  const isInNewFrames = (): boolean => {
    const fresh = seen < frames.size ? [...frames.values()].slice(seen) : [];
    seen = frames.size;
    return fresh.some((frame) => variantsIn(header, frame).some(isWanted));
  };
  if (isInNewFrames()) return true;
  noteWrittenFrames(site);
  do if (isInNewFrames()) return true;
  while (!(await surveyOf(site).next()).done);
  for (const page of unseenRestricted(site).splice(0)) ctx.content(page);
  return isInNewFrames();
}
