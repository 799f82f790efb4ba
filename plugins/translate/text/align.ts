// The aligner: pairs two lists in order, and says how likely each pair is among all ways to pair them.

export interface Scores {
  /** The logarithm of the odds that two items belong together. */
  pair(left: number, right: number): number;
  /** The same, below 0, for an item that has no counterpart. */
  skipLeft(left: number): number;
  skipRight(right: number): number;
}

/** For an item on the left. `right` is -1 where it has no counterpart. */
export interface Match {
  right: number;
  probability: number;
}

/** How far a path may stray from the diagonal. This keeps the time linear. */
const [LEAST_BAND, MOST_BAND] = [16, 400];

function logSum(a: number, b: number, c: number): number {
  const most = Math.max(a, b, c);
  if (most === -Infinity) return most;
  return most + Math.log(Math.exp(a - most) + Math.exp(b - most) + Math.exp(c - most));
}

/** A number for each point near the diagonal, and -Infinity everywhere else. */
class Band {
  readonly #values: Float64Array;
  readonly #width: number;
  readonly #firsts: Int32Array;

  constructor(rows: number, columns: number) {
    const slope = Math.ceil(columns / rows);
    const reach = Math.min(MOST_BAND, LEAST_BAND + Math.abs(rows - columns)) + slope;
    this.#width = Math.min(columns, 2 * reach) + 1;
    this.#firsts = Int32Array.from({ length: rows + 1 }, (_, row) =>
      Math.max(0, Math.min(Math.round((row * columns) / rows) - reach, columns + 1 - this.#width)),
    );
    this.#values = new Float64Array((rows + 1) * this.#width).fill(-Infinity);
  }

  first(row: number): number {
    return this.#firsts[row] ?? 0;
  }

  last(row: number): number {
    return this.first(row) + this.#width - 1;
  }

  get(row: number, column: number): number {
    const at = column - this.first(row);
    return at < 0 || at >= this.#width ? -Infinity : (this.#values[row * this.#width + at] ?? -Infinity);
  }

  set(row: number, column: number, value: number): void {
    this.#values[row * this.#width + column - this.first(row)] = value;
  }
}

export function align(lefts: number, rights: number, scores: Scores): Match[] {
  if (lefts === 0 || rights === 0)
    return Array.from({ length: lefts }, () => ({ right: -1, probability: 1 }));
  const band = (): Band => new Band(lefts, rights);
  // `toEnd` and `fromStart` sum over all paths; `best` is the best path to the end.
  const [pairs, toEnd, best, fromStart] = [band(), band(), band(), band()];
  const steps = (table: Band, left: number, right: number): [number, number, number] => [
    pairs.get(left, right) + table.get(left + 1, right + 1),
    left < lefts ? scores.skipLeft(left) + table.get(left + 1, right) : -Infinity,
    right < rights ? scores.skipRight(right) + table.get(left, right + 1) : -Infinity,
  ];
  for (let left = lefts; left >= 0; left--) {
    for (let right = pairs.last(left); right >= pairs.first(left); right--) {
      const isEnd = left === lefts && right === rights;
      if (left < lefts && right < rights) pairs.set(left, right, scores.pair(left, right));
      toEnd.set(left, right, isEnd ? 0 : logSum(...steps(toEnd, left, right)));
      best.set(left, right, isEnd ? 0 : Math.max(...steps(best, left, right)));
    }
  }

  const total = toEnd.get(0, 0);
  const alone = new Float64Array(lefts);
  for (let left = 0; left <= lefts; left++) {
    for (let right = pairs.first(left); right <= pairs.last(left); right++) {
      const skipped = left > 0 ? fromStart.get(left - 1, right) + scores.skipLeft(left - 1) : -Infinity;
      const paired = fromStart.get(left - 1, right - 1) + pairs.get(left - 1, right - 1);
      const passed = right > 0 ? fromStart.get(left, right - 1) + scores.skipRight(right - 1) : -Infinity;
      fromStart.set(left, right, left + right === 0 ? 0 : logSum(skipped, paired, passed));
      if (left > 0)
        alone[left - 1] = (alone[left - 1] ?? 0) + Math.exp(skipped + toEnd.get(left, right) - total);
    }
  }

  const matches: Match[] = [];
  for (let [left, right] = [0, 0]; left < lefts;) {
    const [paired, skipped, passed] = steps(best, left, right);
    if (paired >= skipped && paired >= passed) {
      const through = fromStart.get(left, right) + pairs.get(left, right) + toEnd.get(++left, right + 1);
      matches.push({ right: right++, probability: Math.exp(through - total) });
    } else if (skipped >= passed) matches.push({ right: -1, probability: alone[left++] ?? 0 });
    else right++;
  }
  return matches;
}
