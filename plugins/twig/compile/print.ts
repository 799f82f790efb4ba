// `{{ … }}`, and what Twig leaves unescaped in it.
import { Html, isRecord } from 'picoglot';
import { escape } from '../library/escape.js';
import { isNull, isTrue, text } from '../php/values.js';
import type { Statement } from '../scope.js';
import type { Node } from '../syntax.js';
import { isSafe } from './calls.js';
import { compileExpression } from './expressions.js';
import type { Unit } from './unit.js';

export function compilePrint(node: Node, unit: Unit): Statement {
  const { type, children } = node;
  // Each branch is escaped, or not, by itself.
  if (type === 'conditional' && (children.expr1 !== children.expr2 || isSafe(children.expr2))) {
    const test = compileExpression(children.expr1, unit);
    const [yes, no] = [compilePrint(children.expr2, unit), compilePrint(children.expr3, unit)];
    return (scope) => (isTrue(test(scope)) ? yes(scope) : no(scope));
  }

  const hasFallback = type === 'conditional' || type === 'nullish_coalescing';
  const first = hasFallback ? children.expr2 : node;
  const value = compileExpression(first, { ...unit, mayBeUndefined: type === 'nullish_coalescing' });
  const fallback = hasFallback && compilePrint(children.expr3, unit);
  const escaping = isSafe(first) ? false : unit.escaping;
  return (scope) => {
    const result = value(scope);
    if (fallback && (type === 'conditional' ? !isTrue(result) : isNull(result))) return fallback(scope);
    if (result instanceof Html) return result.html;
    // A theme's `{{ toc }}` was meant for some PHP plugin's HTML, and must not show our list as "Array".
    if (type === 'name' && (Array.isArray(result) || isRecord(result))) return '';
    const strategy = escaping ?? scope.rendering.autoescape;
    return strategy && typeof result !== 'number' ? escape(text(result), strategy) : text(result);
  };
}
