import fs from 'node:fs';
import type { Report } from '../plugin.js';
import type { Watch } from './scanner.js';

const FALLBACK_POLL_MS = 1000;

/**
 * Says that something may have changed; the scan finds out what. Watching folders, not files, and not asking
 * what kind of event it was, is what makes renames and swapped folders work alike on every system.
 */
export class Watcher {
  readonly #watched = new Map<string, fs.FSWatcher>();
  #wanted = new Set<string>();
  #closed = false;
  #poll: NodeJS.Timeout | undefined;

  constructor(
    private readonly onChange: () => void,
    private readonly report: Report,
  ) {}

  readonly add: Watch = (dir, onlyEntry) => {
    const key = `${dir}\0${onlyEntry ?? ''}`;
    if (this.#closed || this.#poll || this.#wanted.has(key)) return;
    this.#wanted.add(key);
    // The folder may be another one by now, even with the same inode, so an old watch is never trusted.
    const before = this.#watched.get(key);
    try {
      const handle = fs.watch(dir, { persistent: false }, (_, entry) => {
        if (!onlyEntry || !entry || entry === onlyEntry) this.onChange();
      });
      this.#watched.set(key, handle.on('error', this.onChange));
    } catch (error) {
      this.#onFailure(dir, error as NodeJS.ErrnoException);
    }
    before?.close();
  };

  /** Starts the list of folders anew. Those that are not added again go at `prune`. */
  restart(): void {
    this.#wanted = new Set();
  }

  prune(): void {
    for (const [key, handle] of this.#watched) {
      if (this.#wanted.has(key)) continue;
      handle.close();
      this.#watched.delete(key);
    }
  }

  close(): void {
    this.#closed = true;
    clearInterval(this.#poll);
    this.restart();
    this.prune();
  }

  /** For volumes that send no events. `interval` is in milliseconds. */
  poll(interval: number): void {
    clearInterval(this.#poll);
    this.restart();
    this.prune();
    this.#poll = setInterval(this.onChange, interval).unref();
  }

  #onFailure(dir: string, error: NodeJS.ErrnoException): void {
    // The scan itself reports a folder that is gone or locked.
    if (['ENOENT', 'ENOTDIR', 'EACCES', 'ELOOP'].includes(error.code ?? '')) return;
    this.report({
      code: 'watch-failed',
      file: dir,
      message: `Cannot be watched (${error.code ?? error.message}), so the site is polled every second.`,
    });
    this.poll(FALLBACK_POLL_MS);
  }
}
