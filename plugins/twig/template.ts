// A compiled template: its inheritance, blocks and macros.
import type { Html, SourceFile } from 'picoglot';
import { PhpArray, arrayOf } from './php/array.js';
import { isNull, markup } from './php/values.js';
import type { Blocks, Expression, Scope, Statement } from './scope.js';

declare module './scope.js' {
  interface Rendering {
    compile: (file: SourceFile) => Template;
  }
}

export interface Macro {
  /** Names and default values. */
  params: readonly (readonly [string, Expression])[];
  body: Statement;
}

export const NO_BLOCKS: Blocks = new Map();

export class Template {
  body: Statement = () => '';
  /** What stands after `extends`. */
  parentName: Expression | undefined;
  /** Nothing where it extends none. */
  parent: (scope: Scope) => Template | undefined = () => undefined;
  readonly ownBlocks = new Map<string, Statement>();
  /** The blocks of each `{% use %}`. */
  readonly used: ((scope: Scope) => Blocks)[] = [];
  /** By their names in lower case, as they are methods in PHP. */
  readonly macros = new Map<string, Macro>();

  constructor(readonly label: string) {}

  render(scope: Scope): string {
    const inherits = this.parentName !== undefined || this.ownBlocks.size + this.used.length > 0;
    const inner = inherits ? scope.inner(new Map([...this.blocks(scope), ...scope.blocks])) : scope;
    const output = this.body(inner);
    return this.parent(inner)?.render(inner) ?? output;
  }

  blocks(scope: Scope): Blocks {
    return this.used.length ? new Map([...this.#usedBlocks(scope), ...this.ownBlocks]) : this.ownBlocks;
  }

  block(name: string, scope: Scope): Statement | undefined {
    return this.ownBlocks.get(name) ?? this.inheritedBlock(name, scope);
  }

  /** What `parent()` shows. */
  inheritedBlock(name: string, scope: Scope): Statement | undefined {
    return this.#usedBlocks(scope).get(name) ?? this.parent(scope)?.block(name, scope);
  }

  callMacro(name: string, args: readonly unknown[], scope: Scope): Html | '' {
    const macro = this.macros.get(name.toLowerCase());
    if (!macro) {
      const parent = this.parent(scope);
      if (parent) return parent.callMacro(name, args, scope);
      throw new Error(`There is no macro "${name}" in ${this.label}.`);
    }
    const inner = scope.blank(NO_BLOCKS);
    for (const [at, [param, fallback]] of macro.params.entries())
      inner.set(param, at < args.length ? args[at] : fallback(inner));
    inner.set('varargs', new PhpArray(args.slice(macro.params.length)));
    return markup(macro.body(inner));
  }

  toString(): string {
    return this.label.replace(/^themes\/[^/]+\//, '');
  }

  #usedBlocks(scope: Scope): Blocks {
    return new Map(this.used.flatMap((blocksOf) => [...blocksOf(scope)]));
  }
}

/** Sets the variables after a `with`. */
export function withVariables(scope: Scope, variables: unknown): Scope {
  const array = arrayOf(variables);
  if (!array && !isNull(variables)) throw new Error('The variables after "with" must be a map.');
  for (const [name, value] of array?.entries() ?? []) scope.set(String(name), value);
  return scope;
}

export const include = (template: Template, scope: Scope, variables: unknown, only: boolean): string =>
  template.render(withVariables(only ? scope.blank(NO_BLOCKS) : scope.inner(NO_BLOCKS), variables));
