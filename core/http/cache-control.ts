// Who may keep a response, and for how long.
import type { ServerResponse } from 'node:http';
import type { Site } from '../plugin.js';
import type { Outcome } from '../render/outcome.js';

/** How long a proxy may keep a page, and a browser a file, in seconds. Browsers ask again for every page. */
const SHARED_PAGE_AGE = 10;
const FILE_AGE = 300;

export const PRIVATE = 'private, no-cache';

/** Headers that some shared caches obey before Cache-Control. */
const FOR_SHARED_CACHES = /^(?:x-accel-expires|surrogate-control|edge-control|.+-cache-control)$/;

const directivesOf = (value: string): string[] =>
  (value.match(/(?:[^,"]|"[^"]*")+/g) ?? []).map((directive) => directive.trim()).filter(Boolean);

const saysPublic = (value: string): boolean => directivesOf(value).some((each) => /^public$/i.test(each));

function privately(value: string): string {
  const kept = directivesOf(value).filter((each) => !/^(?:public|private|s-maxage)\b/i.test(each));
  if (kept.length === 0) return PRIVATE;
  return (kept.some((each) => /^no-store$/i.test(each)) ? kept : ['private', ...kept]).join(', ');
}

export function cacheControlOf(
  site: Site,
  { status, file, trace, headers }: Outcome,
  method: string,
): string {
  const own = headers['cache-control'];
  if (own !== undefined) return trace.isRestricted ? privately(own) : own;
  if (status >= 500 || method !== 'GET') return 'no-store';
  if (trace.expires === 0) return PRIVATE;
  if (site.mode === 'dev') return 'no-cache';
  const { cache_control: configured } = site.config;
  if (site.hasMiddleware) return configured ? privately(configured) : PRIVATE;
  if (configured) return configured;
  if (file) return `max-age=${FILE_AGE}`;
  return trace.expires - Date.now() < SHARED_PAGE_AGE * 1000
    ? 'no-cache'
    : `max-age=0, s-maxage=${SHARED_PAGE_AGE}`;
}

/** Middleware may be a login, and a shared cache would hand its pages to anyone. This has the last word. */
export function keepFromSharedCaches(response: ServerResponse, isRestricted: boolean): void {
  const value = String(response.getHeader('cache-control') ?? '');
  if (saysPublic(value) && !isRestricted) return;
  response.setHeader('cache-control', privately(value));
  for (const name of response.getHeaderNames()) if (FOR_SHARED_CACHES.test(name)) response.removeHeader(name);
}
