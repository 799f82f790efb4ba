// Three checks that need no script, cookie or token, so that the form's page stays the same for everyone.
import { isIPv6 } from 'node:net';
import { LRUCache } from 'lru-cache';
import type { RequestContext } from 'picoglot';
import type { Form } from './form.js';

/** A field that people do not see, and that programs fill. */
export const TRAP = '_homepage';

export const RATE = { messages: 10, minutes: 10 };

/** When each sender's recent messages came. It outlives snapshots, as a reload must not open the door again. */
let recent: LRUCache<string, number[]> | undefined;

const hostOf = (url: string): string | undefined => (URL.canParse(url) ? new URL(url).host : undefined);

/** Schemes are not compared, since behind a proxy that ends TLS the site may not know its own. */
export function isForeign(ctx: RequestContext): boolean {
  const origin = ctx.header('origin');
  const relation = ctx.header('sec-fetch-site');
  // Under `Referrer-Policy: no-referrer`, browsers send `Origin: null` to the page's own site too.
  if (origin === 'null') return relation !== 'same-origin';
  if (origin === undefined) return relation === 'cross-site';
  const host = hostOf(origin);
  return !host || ![hostOf(ctx.baseUrl), ctx.header('host')?.toLowerCase()].includes(host);
}

/** One connection gets a whole /64 of IPv6 addresses. */
export function senderOf(ip: string): string {
  if (!isIPv6(ip) || ip.includes('.')) return ip.replace(/^::ffff:/i, '');
  const [head = [], tail = []] = ip.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16).toString(16))
    .join(':');
}

/** Counts a message and gives 0, or else gives the seconds until the sender may send again. */
export function takeTurn(form: Form, ctx: RequestContext): number {
  recent ??= new LRUCache({ max: 10_000 });
  const key = [ctx.site.root, form.name, senderOf(ctx.ip)].join('\0');
  const now = Date.now();
  const since = now - RATE.minutes * 60_000;
  const times = (recent.get(key) ?? []).filter((time) => time > since);
  const blocking = times.at(-(form.rate_limit ?? RATE.messages));
  if (blocking !== undefined) return Math.ceil((blocking - since) / 1000);
  recent.set(key, [...times, now]);
  return 0;
}
