import type { Problem } from '../errors.js';
import type { RouteResponse } from '../plugin.js';
import type { Input } from './request.js';

/** What a render read and asked for, besides the body that it made. */
export class Trace {
  readonly inputs = new Set<Input>();
  headers: Record<string, string> = {};
  cookies: string[] = [];
  /** From `ctx.setStatus`. */
  status: number | undefined;
  /** From `ctx.redirect`. */
  redirect: RouteResponse | undefined;
  discovered: string[] = [];
  readonly problems: Problem[] = [];
  /** In milliseconds since 1970. Zero for a response that is not to be cached. */
  expires = Infinity;
  /** Counts every look at the request or the clock. */
  reads = 0;
  /** Whether it shows what only this visitor may see. */
  isRestricted = false;

  /** Forgets what was meant for an answer that is given up. What was read still counts. */
  startOver(): void {
    [this.headers, this.cookies, this.discovered, this.status] = [{}, [], [], undefined];
  }
}
