const UNITS = ['s', 'i', 'h', 'd', 'm', 'y'] as const;
const DAY = 86_400;

/** What `diff()` gives. */
export class DateInterval {
  s = 0;
  i = 0;
  h = 0;
  d = 0;
  m = 0;
  y = 0;
  readonly days: number;
  readonly invert: number;

  /** `write` gives a time in one of PHP's date formats. */
  constructor(start: number, end: number, write: (time: number, format: string) => string) {
    const [early, late] = [Math.min(start, end), Math.max(start, end)];
    const [from, to] = [early, late].map((time) => write(time, 's i G j n Y').split(' ').map(Number));
    // Days are borrowed from the month before the end, or from the first when counting backwards.
    const lender = start > end ? early : late - (Number(write(late, 'j')) + 1) * DAY;
    const sizes = [60, 60, 24, Number(write(lender, 't')), 12];
    let borrowed = 0;
    for (const [at, unit] of UNITS.entries()) {
      const difference = (to?.[at] ?? 0) - (from?.[at] ?? 0) - borrowed;
      borrowed = Number(difference < 0);
      this[unit] = difference + borrowed * (sizes[at] ?? 0);
    }
    this.days = Math.floor((late - early) / DAY);
    this.invert = Number(start > end);
  }

  format(format: string): string {
    const [R, r] = this.invert ? ['-', '-'] : ['+', ''];
    const others: Record<string, string> = { a: String(this.days), R, r, '%': '%' };
    return format.replace(/%(.)/g, (written, letter: string) => {
      const unit = UNITS.find((name) => name === letter.toLowerCase());
      return unit ? String(this[unit]).padStart(unit === letter ? 1 : 2, '0') : (others[letter] ?? written);
    });
  }
}
