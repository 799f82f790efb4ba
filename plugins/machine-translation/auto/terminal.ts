import { once } from 'node:events';
import { forTerminal, formatProblem, type Problem } from 'picoglot';

/** Seconds that a request under way gets after Ctrl-C, as its answer may be billed already. */
const GRACE = 5;
const CLEAR_LINE = '\r\x1b[K';

export const amount = (count: number, noun: string): string =>
  `${new Intl.NumberFormat('en').format(count)} ${count === 1 ? noun : `${noun}s`}`;

/** A line on standard error, in place of the progress line if there is one. */
export function tell(line: string, stream: NodeJS.WriteStream = process.stderr): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  stream.write(`${forTerminal(line)}\n`);
}

export const report = (problem: Problem): void =>
  tell(`${problem.severity ?? 'warning'}: ${formatProblem(problem)}`);

/** One line that redraws itself on a terminal. A log gets a line for each tenth. */
export function progressTo(total: number): (added: number) => void {
  let done = 0;
  const tenth = () => Math.floor((10 * done) / total);
  return (added) => {
    const before = tenth();
    done += added;
    const line = `Translated ${done.toLocaleString('en')} of ${amount(total, 'character')} (${Math.floor((100 * done) / total)}%)`;
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + line);
    else if (tenth() > before) tell(line);
  };
}

/** Ctrl-C asks for a stop. A second one, or the end of the grace, aborts the request under way. */
export class Interruption {
  asked = false;
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;

  constructor() {
    process.on('SIGINT', this.#interrupt).on('SIGTERM', this.#interrupt);
  }

  readonly #interrupt = (): void => {
    if (this.asked) return this.#controller.abort();
    this.asked = true;
    tell('Stopping after the request that is under way. Press Ctrl-C again to stop at once.');
    setTimeout(() => this.#controller.abort(), GRACE * 1000).unref();
  };

  /** Ends between two steps once a stop is asked for, and within one that ignores the signal. */
  async *until<Step>(steps: AsyncIterator<Step>): AsyncGenerator<Step> {
    const aborted = once(this.signal, 'abort').then(() => undefined);
    while (!this.asked) {
      const step = await Promise.race([steps.next(), aborted]);
      if (!step || step.done) return;
      yield step.value;
    }
  }

  release(): void {
    process.off('SIGINT', this.#interrupt).off('SIGTERM', this.#interrupt);
  }
}
