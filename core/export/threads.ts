import { once } from 'node:events';
import os from 'node:os';
import { Worker } from 'node:worker_threads';
import { toError } from '../errors.js';
import type { SiteOptions } from '../site/options.js';
import type { Work, Share } from './share.js';

/** Each thread that renders loads the whole site, which pays only from about this size, and costs memory. */
const FILES_PER_THREAD = 2000;
const MOST_THREADS = 4;

/** Two cores for each: its writer, the compiler and the garbage collector fill the second. */
export const threadsFor = (files: number): number =>
  Math.max(1, Math.floor(Math.min(os.availableParallelism() / 2, MOST_THREADS, files / FILES_PER_THREAD)));

/** The threads that render beside the main one. */
export class Helpers {
  readonly #workers: Worker[] = [];
  readonly #shares: Promise<Share>[] = [];

  start(count: number, options: SiteOptions): void {
    while (this.#workers.length < count) {
      const worker = new Worker(new URL('render-thread.js', import.meta.url), { workerData: options });
      const share = once(worker, 'message').then(([message]) => message as Share);
      // A site that cannot be loaded fails in the main thread too, and is reported there.
      share.catch(() => undefined);
      this.#workers.push(worker);
      this.#shares.push(share);
    }
  }

  assign(work: Work): void {
    for (const worker of this.#workers) worker.postMessage(work);
  }

  shares(): Promise<Share[]> {
    return Promise.all(this.#shares).catch((error: unknown) => {
      throw toError(error, { code: 'export-thread', hint: 'Try --threads 1.' });
    });
  }

  stop(): void {
    for (const worker of this.#workers) void worker.terminate();
  }
}
