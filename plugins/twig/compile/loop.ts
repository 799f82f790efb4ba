import { arrayOf } from '../php/array.js';
import { isTrue } from '../php/values.js';
import type { Scope, Statement } from '../scope.js';
import { pairsOf, type Node } from '../syntax.js';
import { compileExpression } from './expressions.js';
import type { Unit } from './unit.js';

/** The `loop` variable. A loop with a condition cannot know its length. */
class Loop {
  readonly #outer: Scope;

  constructor(
    readonly index0: number,
    readonly length: number | undefined,
    outer: Scope,
  ) {
    this.#outer = outer;
  }

  get index(): number {
    return this.index0 + 1;
  }
  get first(): boolean {
    return this.index0 === 0;
  }
  get revindex(): number | undefined {
    return this.length && this.length - this.index0;
  }
  get revindex0(): number | undefined {
    return this.length && this.length - this.index;
  }
  get last(): boolean | undefined {
    return this.length === undefined ? undefined : this.index === this.length;
  }
  get parent(): Record<string, unknown> {
    return this.#outer.toRecord();
  }
}

export function compileLoop(
  { attributes, children }: Node,
  unit: Unit,
  compilePart: (node: Node) => Statement,
): Statement {
  const sequence = compileExpression(children.sequence, unit);
  const [keyName, valueName] = [children.keyTarget.attributes.name, children.valueTarget.attributes.name];
  const [guarded] = attributes.hasAnIf ? pairsOf(children.body.children.tests) : [];
  const condition = guarded && compileExpression(guarded[0], unit);
  const body = compilePart(guarded?.[1] ?? children.body);
  const otherwise = children.else && compilePart(children.else);

  return (outer) => {
    const array = arrayOf(sequence(outer));
    const scope = outer.loop();
    let output = '';
    let count = 0;
    for (let at = 0; array && at < array.size; at++) {
      scope.own.set(keyName, array.keyAt(at)).set(valueName, array.values[at] ?? null);
      if (condition && !isTrue(condition(scope))) continue;
      scope.own.set('loop', new Loop(count++, condition ? undefined : array.size, outer));
      output += body(scope);
    }
    return count === 0 && otherwise ? otherwise(scope) : output;
  };
}
