import type { IncomingMessage, ServerResponse } from 'node:http';

/** Lines go out in batches, as a write for each would cost more than serving a cached page. */
const FLUSH_MS = 50;

interface Output {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** One line per request: for the eye on a terminal, and JSON anywhere else. */
export class AccessLog {
  #pending = '';
  #clock = { millisecond: 0, text: '' };

  constructor(private readonly output: Output) {}

  watch({ method = '', url = '' }: IncomingMessage, response: ServerResponse): void {
    const started = performance.now();
    response.on('close', () => {
      // nginx's code for a visitor who left before the answer.
      const status = response.headersSent ? response.statusCode : 499;
      const ms = Math.round((performance.now() - started) * 10) / 10;
      const time = this.#time();
      if (!this.#pending) setTimeout(() => this.flush(), FLUSH_MS).unref();
      this.#pending += this.output.isTTY
        ? `${time.slice(11, 19)} ${status} ${method} ${url.replace(/\p{Cc}/gu, '?')} ${ms} ms\n`
        : `{"time":"${time}","method":"${method}","url":${JSON.stringify(url)},"status":${status},"ms":${ms}}\n`;
    });
  }

  flush(): void {
    if (this.#pending) this.output.write(this.#pending);
    this.#pending = '';
  }

  #time(): string {
    const millisecond = Date.now();
    if (millisecond !== this.#clock.millisecond)
      this.#clock = { millisecond, text: new Date(millisecond).toISOString() };
    return this.#clock.text;
  }
}
