import type { IncomingMessage } from 'node:http';
import { labelOf } from '../files/paths.js';
import { unreadable } from '../files/source-file.js';
import type { Awaitable, Report } from '../plugin.js';
import type { Outcome } from '../render/outcome.js';
import type { SiteRequest } from '../render/request.js';
import type { Snapshot } from '../site/snapshot.js';
import { cacheControlOf } from './cache-control.js';
import { FileSender } from './file-sender.js';
import { readForm } from './form.js';
import { ipOf } from './incoming.js';
import type { LiveReload } from './live-reload.js';
import { plainReply, type Reply } from './reply.js';
import { Representation } from './representation.js';
import { ResponseCache } from './response-cache.js';

const isCacheable = ({ method, isOnWrongHost }: SiteRequest): boolean => method === 'GET' && !isOnWrongHost;

/** Answers from the cache, or renders and fills it. */
export class Responder {
  readonly #files = new FileSender();
  readonly #caches = new WeakMap<Snapshot, ResponseCache>();

  constructor(
    private readonly log: Report,
    private readonly liveReload?: LiveReload,
  ) {}

  /** A cached response comes back at once, not as a promise. */
  respond(snapshot: Snapshot, request: SiteRequest, message: IncomingMessage): Awaitable<Reply> {
    const cached = isCacheable(request) ? this.#caches.get(snapshot)?.get(request) : undefined;
    return cached ? cached.replyTo(message) : this.#render(snapshot, request, message);
  }

  async #render(snapshot: Snapshot, request: SiteRequest, message: IncomingMessage): Promise<Reply> {
    const { config } = snapshot.site;
    if (request.method === 'POST' && !request.form) {
      const form = await readForm(message, config.form_limit);
      if ('status' in form) return form;
      request.form = form;
    }
    request.ip = ipOf(message, config);
    const outcome = await snapshot.render(request);
    const reply = await this.#replyWith(outcome, snapshot, request, message);
    return outcome.cookies.length > 0 ? { ...reply, cookies: outcome.cookies } : reply;
  }

  #replyWith(
    outcome: Outcome,
    snapshot: Snapshot,
    request: SiteRequest,
    message: IncomingMessage,
  ): Awaitable<Reply> {
    const { site, table } = snapshot;
    const { status, file, trace } = outcome;
    // No cache may keep a list past the moment at which a page joins or leaves it.
    trace.expires = Math.min(trace.expires, (table.index.due?.time ?? Infinity) * 1000);
    const { 'set-cookie': joinedCookies, ...own } = outcome.headers;
    const headers = { ...own, 'cache-control': cacheControlOf(site, outcome, request.method) };
    if (file) {
      return this.#files.reply(file, status, headers, message).catch((cause: unknown) => {
        this.log(unreadable(labelOf(site.root, file), cause));
        return plainReply(404);
      });
    }

    const isHtml = own['content-type']?.startsWith('text/html');
    const bytes = Buffer.from(outcome.body);
    const body = (isHtml && this.liveReload?.inject(bytes, snapshot, request.baseUrl)) || bytes;
    const response = new Representation(status, headers, body);
    if (isCacheable(request) && status < 500) {
      const cache = this.#caches.get(snapshot) ?? new ResponseCache(site.config.cache_size);
      this.#caches.set(snapshot, cache);
      cache.set(request, trace, response);
    }
    return response.replyTo(message);
  }
}
