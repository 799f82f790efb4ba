import type { State } from '../contract.js';

/** Best first. */
export const STATES: readonly State[] = ['done', 'untracked', 'outdated', 'draft', 'missing'];

export const KINDS = ['pages', 'strings', 'values'] as const;
export type Kind = (typeof KINDS)[number];
export const TITLES: Record<Kind, string> = { pages: 'Pages', strings: 'Strings', values: 'YAML values' };

/** One item in one language. */
export interface Row {
  language: string;
  state: State;
  /** Nothing where a missing page or string has none yet. */
  file: string | null;
  line?: number | undefined;
  /** On what the others are translated from. */
  original?: true;
  /** The original's words that are still to be translated. */
  wordsLeft?: number;
}

export interface Status {
  pages: (Row & { pid: string })[];
  strings: (Row & { key: string })[];
  values: (Row & { path: string })[];
}

export type AnyRow = Status[Kind][number];
type Tally = Record<State | 'total' | 'percent' | 'wordsLeft', number>;

export const nameOf = (row: AnyRow): string =>
  'pid' in row ? row.pid : 'key' in row ? row.key : `${row.file ?? ''}: ${row.path}`;

export const stateOfHash = (recorded: string, current: () => string): State =>
  !recorded ? 'untracked' : recorded === current() ? 'done' : 'outdated';

/** `percent` counts what readers get and is not known to be outdated. It is rounded down, so 100 means all. */
export function tally(rows: readonly Row[], language: string): Tally {
  const counts = { done: 0, untracked: 0, outdated: 0, draft: 0, missing: 0, total: 0, wordsLeft: 0 };
  for (const row of rows) {
    if (row.language !== language) continue;
    counts[row.state]++;
    counts.total++;
    counts.wordsLeft += row.wordsLeft ?? 0;
  }
  const percent = counts.total ? Math.floor(((counts.done + counts.untracked) * 100) / counts.total) : 100;
  return { ...counts, percent };
}

export const wordCount = (count: number): string =>
  `${count.toLocaleString('en')} word${count === 1 ? '' : 's'}`;
