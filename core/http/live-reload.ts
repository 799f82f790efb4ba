// Dev mode: reloads the browser on save, and says so in the page when the site cannot be loaded.
import { PassThrough } from 'node:stream';
import { formatProblem, type Problem } from '../errors.js';
import type { Reply } from './reply.js';

export const LIVE_RELOAD_ROUTE = '_live-reload';

// A hidden tab lets go of its stream, as a browser keeps only six connections to a host.
const CLIENT = `(url, version) => {
  let events;
  const banner = Object.assign(document.createElement('pre'), { role: 'alert', dir: 'ltr' });
  banner.style.cssText = 'position:fixed;inset:auto 0 0;z-index:2147483647;margin:0;padding:1em;white-space:pre-wrap;background:#a11;color:#fff';
  const listen = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(url);
    events.onmessage = ({ data }) => {
      const state = JSON.parse(data);
      if (state.version !== version) location.reload();
      else if (state.error) document.body.append(Object.assign(banner, { textContent: state.error }));
    };
  };
  document.addEventListener('visibilitychange', listen);
  listen();
}`;

export class LiveReload {
  readonly #streams = new Set<PassThrough>();
  readonly #started = Date.now();
  readonly #versions = new WeakMap<object, string>();
  #count = 0;
  #message = '';

  announce(snapshot: object, failure: Problem | undefined): void {
    if (!this.#versions.has(snapshot)) this.#versions.set(snapshot, `${this.#started}.${this.#count++}`);
    const state = { version: this.#versions.get(snapshot), error: failure && formatProblem(failure) };
    this.#message = `data: ${JSON.stringify(state)}\n\n`;
    for (const stream of this.#streams) stream.write(this.#message);
  }

  subscribe(): Reply {
    const body = new PassThrough();
    this.#streams.add(body.on('close', () => this.#streams.delete(body)));
    body.write(`retry: 500\n${this.#message}`);
    return {
      status: 200,
      headers: { 'content-type': 'text/event-stream', 'cache-control': 'no-store' },
      body,
    };
  }

  /** Adds the script to a whole document. A fragment stays as it is. */
  inject(body: Buffer, snapshot: object, baseUrl: string): Buffer {
    const html = body.toString();
    const end = html.lastIndexOf('</body>');
    if (end < 0 && !/<(?:!doctype|html|head|body)\b/i.test(html)) return body;
    const path = `${new URL(baseUrl).pathname.replace(/\/$/, '')}/${LIVE_RELOAD_ROUTE}`;
    const script = `<script>(${CLIENT})(${JSON.stringify(path)}, ${JSON.stringify(this.#versions.get(snapshot))})</script>`;
    return Buffer.from(end < 0 ? html + script : html.slice(0, end) + script + html.slice(end));
  }

  close(): void {
    for (const stream of this.#streams) stream.end();
    this.#streams.clear();
  }
}
