import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Job } from './plan.js';

export interface Write {
  job: Job;
  name: string;
  body: string | Uint8Array;
  /** A file to copy, in place of the body. */
  file?: string;
}

export interface Result {
  job: Job;
  name: string;
  /** False also for a file that was right already. */
  written: boolean;
  fault?: { code: string | undefined; reason: string };
}

const BATCH_CHARACTERS = 100_000;
const BATCH_FILES = 50;
/** Bounds the memory where the disk is slower than the rendering. */
const MOST_WAITING_BATCHES = 100;

/** Encodes and writes files on a thread of its own, which takes a third of an export off the one that renders. */
export class Writer {
  readonly #worker: Worker;
  readonly #answers: AsyncIterator<unknown[], unknown>;
  readonly #results: Result[] = [];
  #batch: Write[] = [];
  #size = 0;
  #waiting = 0;

  constructor(out: string) {
    this.#worker = new Worker(new URL('write-thread.js', import.meta.url), { workerData: out });
    this.#answers = on(this.#worker, 'message');
  }

  async add(write: Write): Promise<void> {
    this.#size += write.body.length;
    if (this.#batch.push(write) < BATCH_FILES && this.#size < BATCH_CHARACTERS) return;
    this.#send();
    await this.#waitFor(MOST_WAITING_BATCHES);
  }

  async results(): Promise<Result[]> {
    this.#send();
    await this.#waitFor(0);
    return this.#results;
  }

  stop(): void {
    void this.#worker.terminate();
  }

  #send(): void {
    this.#worker.postMessage(this.#batch);
    [this.#batch, this.#size] = [[], 0];
    this.#waiting++;
  }

  async #waitFor(mostWaiting: number): Promise<void> {
    for (; this.#waiting > mostWaiting; this.#waiting--) {
      const [results] = (await this.#answers.next()).value as [Result[]];
      this.#results.push(...results);
    }
  }
}
