import type { BoundHelper, RequestContext } from 'picoglot';
import { fromPlugin } from './php/values.js';
import type { TwigOptions } from './settings.js';

export interface Helpers {
  filters: ReadonlyMap<string, BoundHelper>;
  functions: ReadonlyMap<string, BoundHelper>;
}

/** What stays the same through one render. Compiled templates hold none of it, so they outlive a snapshot. */
export interface Rendering extends TwigOptions, Helpers {
  ctx: RequestContext;
}

export type Expression = (scope: Scope) => unknown;
export type Statement = (scope: Scope) => string;
export type Blocks = ReadonlyMap<string, Statement>;

/** Stops a template that uses itself without end. */
const DEEPEST = 250;

function given(variables: Readonly<Record<string, unknown>>, name: string): unknown {
  const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
  // Pico's `content` is markup, and so true, even on an empty page.
  return name === 'content' ? value : fromPlugin(value);
}

/** Twig copies all variables for each include and block. Scopes are chained instead, so ours can stay lazy. */
export class Scope {
  readonly own = new Map<string, unknown>();

  constructor(
    readonly rendering: Rendering,
    /** The blocks of the templates that extend the one being run. */
    readonly blocks: Blocks,
    private readonly outer?: Scope | Readonly<Record<string, unknown>>,
    private readonly depth = 0,
    private readonly isLoop = false,
  ) {
    if (depth > DEEPEST)
      throw new Error(`Templates, blocks and macros are nested more than ${DEEPEST} deep.`);
  }

  /** Undefined only for a variable that is not defined. */
  get(name: string): unknown {
    const { outer } = this;
    const value = this.own.get(name);
    if (value !== undefined || !outer) return value;
    return outer instanceof Scope ? outer.get(name) : given(outer, name);
  }

  /** A loop changes the variables that were there before it, and keeps new ones to itself. */
  set(name: string, value: unknown): void {
    const { outer } = this;
    if (this.isLoop && outer instanceof Scope && !this.own.has(name) && outer.get(name) !== undefined)
      outer.set(name, value);
    else this.own.set(name, value ?? null);
  }

  /** Sees these variables, and cannot change them. */
  inner(blocks = this.blocks): Scope {
    return new Scope(this.rendering, blocks, this, this.depth + 1);
  }

  loop(): Scope {
    return new Scope(this.rendering, this.blocks, this, this.depth, true);
  }

  /** Has no variables. */
  blank(blocks = this.blocks): Scope {
    return new Scope(this.rendering, blocks, undefined, this.depth + 1);
  }

  /** `_context`: the variables as they are now. The plugins' are still computed only when they are read. */
  toRecord(): Record<string, unknown> {
    const { outer } = this;
    const record = outer instanceof Scope ? outer.toRecord() : {};
    const define = (name: string, get: () => unknown): unknown =>
      Object.defineProperty(record, name, { enumerable: true, configurable: true, get });
    if (outer && !(outer instanceof Scope))
      for (const name of Object.keys(outer)) define(name, () => given(outer, name));
    for (const [name, value] of this.own) define(name, () => value);
    return record;
  }
}
