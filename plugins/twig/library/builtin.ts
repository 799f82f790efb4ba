import type { Scope } from '../scope.js';

/** One of Twig's own filters, functions or tests. A filter or test gets its operand first. */
export interface Builtin {
  (this: Scope, ...args: unknown[]): unknown;
  /** Twig's names for the arguments after the operand. */
  params?: readonly string[];
}

export type Builtins = Record<string, Builtin>;

export const named = (params: readonly string[], run: Builtin): Builtin => Object.assign(run, { params });
