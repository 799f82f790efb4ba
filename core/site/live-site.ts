import { setTimeout as sleep } from 'node:timers/promises';
import { toError, type Problem } from '../errors.js';
import { Scanner } from '../files/scanner.js';
import { Watcher } from '../files/watcher.js';
import { SiteLoader } from './loader.js';
import type { SiteOptions } from './options.js';
import type { Snapshot } from './snapshot.js';

/** An editor's save is several events. */
const GATHER_MS = 10;
/** How long a file may be missing or empty before we believe it. */
const SETTLE_MS = 60;
const MOST_RESCANS = 3;

/** Keeps the snapshot of a site in step with its files. */
export class LiveSite {
  current!: Snapshot;
  /** Why the files on disk are not what is served. */
  failure: Problem | undefined;
  onChange: (() => void) | undefined;
  readonly loader: SiteLoader;
  readonly #watcher: Watcher;
  #scanner: Scanner;
  #state: 'busy' | 'idle' | 'closed' = 'busy';
  #dirty = false;

  private constructor(options: SiteOptions) {
    this.loader = new SiteLoader(options);
    this.#watcher = new Watcher(() => void this.#refresh(), this.loader.log);
    this.#scanner = new Scanner(this.loader.root, this.#watcher.add);
  }

  /** `poll` is in milliseconds. */
  static async open(options: SiteOptions, poll?: number): Promise<LiveSite> {
    const live = new LiveSite(options);
    try {
      live.current = await live.loader.load(live.#scanner);
    } catch (error) {
      live.close();
      throw error;
    }
    const interval = poll ?? live.current.site.config.poll;
    if (interval) live.#watcher.poll(interval);
    live.#state = 'idle';
    if (live.#dirty) void live.#refresh();
    return live;
  }

  close(): void {
    this.#state = 'closed';
    this.#watcher.close();
  }

  async #refresh(): Promise<void> {
    this.#dirty = true;
    if (this.#state !== 'idle') return;
    this.#state = 'busy';
    while (this.#dirty && this.#isOpen()) {
      await sleep(GATHER_MS, undefined, { ref: false });
      this.#dirty = false;
      await this.#reload();
    }
    if (this.#isOpen()) this.#state = 'idle';
  }

  #isOpen(): boolean {
    return this.#state !== 'closed';
  }

  async #reload(): Promise<void> {
    try {
      const scanner = await this.#scan();
      if (!scanner.changed) return;
      this.#scanner = scanner;
      this.current = await this.loader.load(scanner);
      this.failure = undefined;
    } catch (error) {
      this.failure = toError(error, { code: 'load-failed' });
      this.loader.log(toError(error, { code: 'load-failed', hint: 'The last good state is still served.' }));
    } finally {
      this.#watcher.prune();
    }
    this.onChange?.();
  }

  async #scan(): Promise<Scanner> {
    const scan = (previous: Scanner): Scanner => {
      this.#watcher.restart();
      return new Scanner(this.loader.root, this.#watcher.add, previous);
    };
    let scanner = scan(this.#scanner);
    const { changed } = scanner;
    for (let tries = 0; scanner.unsettled && tries < MOST_RESCANS; tries++) {
      await sleep(SETTLE_MS, undefined, { ref: false });
      scanner = scan(scanner);
    }
    scanner.changed ||= changed;
    return scanner;
  }
}
