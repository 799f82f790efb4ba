const REDRAW_MS = 100;
const BAR_WIDTH = 24;

interface Terminal {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** One line that redraws itself on a terminal, and prints nothing elsewhere. */
export class Progress {
  #drawnAt = -Infinity;

  constructor(
    private readonly label: string,
    private readonly output: Terminal = process.stderr,
  ) {}

  readonly update = (done: number, total: number): void => {
    if (!this.output.isTTY || performance.now() - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = performance.now();
    const bar = '█'.repeat(Math.round((BAR_WIDTH * Math.min(done, total)) / total)).padEnd(BAR_WIDTH, '░');
    this.output.write(`\r${this.label} ${bar} ${Math.min(done, total)}/${total}\x1b[K`);
  };

  clear(): void {
    if (this.output.isTTY) this.output.write('\r\x1b[K');
  }
}
