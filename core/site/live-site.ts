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
/** A timer does not count the time that the machine sleeps, and cannot be set for months. */
const LONGEST_WAIT_MS = 60_000;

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
  #timer: NodeJS.Timeout | undefined;
  /** Loads take turns, so that an older state cannot replace a newer one. */
  #turn: Promise<void> = Promise.resolve();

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
    live.#wakeWhenDue();
    if (live.#dirty) void live.#refresh();
    return live;
  }

  close(): void {
    this.#state = 'closed';
    this.#watcher.close();
    clearTimeout(this.#timer);
  }

  /** Whether a page should have appeared or expired by now. A request then waits for `catchUp`. */
  get isBehind(): boolean {
    const { due } = this.current.table.index;
    return due !== undefined && due.time * 1000 <= Date.now();
  }

  /** Loads now, whether or not a change shows. */
  async refresh(): Promise<Snapshot> {
    await this.#inTurn(() => this.#reload(true));
    return this.current;
  }

  catchUp(): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.isBehind) return;
      this.current = await this.loader.advance();
      this.onChange?.();
    });
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.#turn.then(work).then(() => this.#wakeWhenDue());
    this.#turn = turn.catch(() => undefined);
    return turn;
  }

  #wakeWhenDue(): void {
    clearTimeout(this.#timer);
    const { due } = this.current.table.index;
    if (!due || !this.#isOpen()) return;
    const wake = (): void =>
      void this.catchUp().catch((error: unknown) => this.loader.log(toError(error, { code: 'load-failed' })));
    this.#timer = setTimeout(wake, Math.min(due.time * 1000 - Date.now(), LONGEST_WAIT_MS)).unref();
  }

  async #refresh(): Promise<void> {
    this.#dirty = true;
    if (this.#state !== 'idle') return;
    this.#state = 'busy';
    while (this.#dirty && this.#isOpen()) {
      await sleep(GATHER_MS, undefined, { ref: false });
      this.#dirty = false;
      await this.#inTurn(() => this.#reload());
    }
    if (this.#isOpen()) this.#state = 'idle';
  }

  #isOpen(): boolean {
    return this.#state !== 'closed';
  }

  async #reload(isForced = false): Promise<void> {
    try {
      const scanner = await this.#scan();
      if (!scanner.changed && !isForced) return;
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
