import type { IncomingMessage } from 'node:http';
import { unreadable } from '../files/source-file.js';
import { labelOf } from '../files/paths.js';
import type { Awaitable, Report } from '../plugin.js';
import type { Outcome } from '../render/renderer.js';
import type { SiteRequest } from '../render/request.js';
import { memoize } from '../request-scope.js';
import type { Snapshot } from '../site/snapshot.js';
import { FileSender } from './file-sender.js';
import { readForm } from './incoming.js';
import type { LiveReload } from './live-reload.js';
import { plainReply, type Reply } from './reply.js';
import { Representation } from './representation.js';
import { ResponseCache } from './response-cache.js';

/** How long a proxy may keep a page, and a browser a file, in seconds. Browsers ask again for every page. */
const SHARED_PAGE_AGE = 10;
const FILE_AGE = 300;

const cacheOf = memoize(({ site }: Snapshot) => new ResponseCache(site.config.cache_size));

function cacheControl(
  { site, host }: Snapshot,
  { status, file, trace }: Outcome,
  { method }: SiteRequest,
): string {
  if (status >= 500 || method !== 'GET') return 'no-store';
  if (trace.expires === 0) return 'private, no-cache';
  if (site.mode === 'dev') return 'no-cache';
  if (site.config.cache_control) return site.config.cache_control;
  // Middleware may be a login, and a shared cache would hand its pages to anyone.
  if (host.having('middleware').length > 0) return 'private, no-cache';
  if (file) return `max-age=${FILE_AGE}`;
  return trace.expires - Date.now() < SHARED_PAGE_AGE * 1000
    ? 'no-cache'
    : `max-age=0, s-maxage=${SHARED_PAGE_AGE}`;
}

/** Answers from the cache, or renders and fills it. */
export class Responder {
  readonly #files = new FileSender();

  constructor(
    private readonly log: Report,
    private readonly liveReload?: LiveReload,
  ) {}

  /** A cached response comes back at once, not as a promise. */
  respond(snapshot: Snapshot, request: SiteRequest, message: IncomingMessage): Awaitable<Reply> {
    const cached = request.method === 'GET' ? cacheOf(snapshot).get(request) : undefined;
    return cached ? cached.replyTo(message.headers) : this.#render(snapshot, request, message);
  }

  async #render(snapshot: Snapshot, request: SiteRequest, message: IncomingMessage): Promise<Reply> {
    if (request.method === 'POST' && !request.form) {
      const form = await readForm(message);
      if (!(form instanceof URLSearchParams)) return form;
      request.form = form;
    }
    const outcome = await snapshot.render(request);
    const { status, file } = outcome;
    const headers = { 'cache-control': cacheControl(snapshot, outcome, request), ...outcome.headers };
    if (file) {
      return this.#files.reply(file, headers, message).catch((cause: unknown) => {
        this.log(unreadable(labelOf(snapshot.site.root, file), cause));
        return plainReply(404);
      });
    }

    const isHtml = outcome.headers['content-type']?.startsWith('text/html');
    const bytes = Buffer.from(outcome.body);
    const body = (isHtml && this.liveReload?.inject(bytes, snapshot, request.baseUrl)) || bytes;
    const response = new Representation(status, headers, body);
    if (request.method === 'GET' && status < 500) cacheOf(snapshot).set(request, outcome.trace, response);
    return response.replyTo(message.headers);
  }
}
