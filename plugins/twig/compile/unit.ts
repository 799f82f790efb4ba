import { PicoglotError } from 'picoglot';
import type { Expression, Scope } from '../scope.js';
import type { Strategy } from '../settings.js';
import type { Node } from '../syntax.js';
import type { Template } from '../template.js';

/** What is known at a place in the template being compiled. */
export interface Unit {
  readonly template: Template;
  readonly blocks: ReadonlyMap<string, Node>;
  readonly embedded: ReadonlyMap<number, Template>;
  /** The template that each imported name stands for. */
  readonly imports: Map<string, Expression>;
  /** Complete only once the template is compiled. */
  readonly calledFunctions: Set<string>;
  /** Set inside `{% autoescape %}`. */
  readonly escaping?: Strategy | false;
  /** Set where `strict_variables` does not apply: before `is defined`, `default` and `??`. */
  readonly mayBeUndefined?: boolean;
}

function withPlace(error: unknown, file: string, line: number): PicoglotError {
  if (error instanceof PicoglotError) {
    // `ctx.notFound()` has to reach the core as it is.
    if (error.file || error.code === 'not-found') return error;
    const { code, message, plugin, hint } = error;
    return new PicoglotError({ code, message, plugin, hint, file, line }, { cause: error.cause });
  }
  const message = error instanceof Error ? error.message : String(error);
  return new PicoglotError({ code: 'template-failed', message, file, line }, { cause: error });
}

/** Has whatever goes wrong in `run` name the template and the node's line. */
export function located<T>(
  { line }: Node,
  { template }: Unit,
  run: (scope: Scope) => T,
): (scope: Scope) => T {
  return (scope) => {
    try {
      return run(scope);
    } catch (error) {
      throw withPlace(error, template.label, line);
    }
  };
}
