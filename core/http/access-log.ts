import { performance } from 'node:perf_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';

/** Lines go out in batches, as a write for each would cost more than serving a cached page. */
const FLUSH_MS = 50;
const FLUSH_CHARACTERS = 32_000;

interface Output {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** One line per request: for the eye on a terminal, and JSON anywhere else. */
export class AccessLog {
  #pending = '';
  #clock = { millisecond: 0, text: '' };

  constructor(private readonly output: Output) {}

  /** `started` is from `performance.now()`. */
  add(request: IncomingMessage, response: ServerResponse, started: number): void {
    // A cached response is out already, and a listener would slow it by a tenth.
    if (response.writableEnded) this.#write(request, response, started);
    else response.on('close', () => this.#write(request, response, started));
  }

  flush(): void {
    if (this.#pending) this.output.write(this.#pending);
    this.#pending = '';
  }

  #write({ method = '', url = '' }: IncomingMessage, response: ServerResponse, started: number): void {
    // nginx's code for a visitor who left before the answer.
    const status = response.headersSent ? response.statusCode : 499;
    const ms = Math.round((performance.now() - started) * 10) / 10;
    const time = this.#time();
    if (!this.#pending) setTimeout(() => this.flush(), FLUSH_MS).unref();
    this.#pending += this.output.isTTY
      ? `${time.slice(11, 19)} ${status} ${method} ${url.replace(/\p{Cc}/gu, '?')} ${ms} ms\n`
      : `{"time":"${time}","method":"${method}","url":${JSON.stringify(url)},"status":${status},"ms":${ms}}\n`;
    if (this.#pending.length > FLUSH_CHARACTERS) this.flush();
  }

  #time(): string {
    const millisecond = Date.now();
    if (millisecond !== this.#clock.millisecond)
      this.#clock = { millisecond, text: new Date(millisecond).toISOString() };
    return this.#clock.text;
  }
}
