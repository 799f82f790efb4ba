import { performance } from 'node:perf_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';

/** Lines are made and written in batches, as doing so for each would cost more than serving a cached page. */
const FLUSH_MS = 50;
const FLUSH_ENTRIES = 300;

interface Output {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** The times are from `performance.now()`. */
interface Entry {
  method: string;
  url: string;
  status: number;
  started: number;
  ended: number;
}

/** One line per request: for the eye on a terminal, and JSON anywhere else. */
export class AccessLog {
  #pending: Entry[] = [];

  constructor(private readonly output: Output) {}

  /** `started` is from `performance.now()`. */
  add(request: IncomingMessage, response: ServerResponse, started: number): void {
    // A cached response is out already, and a listener would slow it by a tenth.
    if (response.writableEnded) this.#note(request, response, started);
    else response.on('close', () => this.#note(request, response, started));
  }

  flush(): void {
    const origin = Date.now() - performance.now();
    let [lines, time, millisecond] = ['', '', 0];
    for (const { method, url, status, started, ended } of this.#pending) {
      if (millisecond !== (millisecond = Math.floor(origin + ended)))
        time = new Date(millisecond).toISOString();
      const ms = Math.round((ended - started) * 10) / 10;
      lines += this.output.isTTY
        ? `${time.slice(11, 19)} ${status} ${method} ${url.replace(/\p{Cc}/gu, '?')} ${ms} ms\n`
        : `{"time":"${time}","method":"${method}","url":${JSON.stringify(url)},"status":${status},"ms":${ms}}\n`;
    }
    this.#pending = [];
    if (lines) this.output.write(lines);
  }

  #note({ method = '', url = '' }: IncomingMessage, response: ServerResponse, started: number): void {
    // nginx's code for a visitor who left before the answer.
    const status = response.headersSent ? response.statusCode : 499;
    const count = this.#pending.push({ method, url, status, started, ended: performance.now() });
    if (count === 1) setTimeout(() => this.flush(), FLUSH_MS).unref();
    else if (count === FLUSH_ENTRIES) this.flush();
  }
}
