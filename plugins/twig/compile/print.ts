// `{{ … }}`, and what Twig leaves unescaped in it.
import { Html, isRecord } from 'picoglot';
import { escape } from '../library/escape.js';
import { isNull, isTrue, text } from '../php/values.js';
import type { Expression, Statement } from '../scope.js';
import { strategyForFile } from '../settings.js';
import type { Node } from '../syntax.js';
import { compileExpression } from './expressions.js';
import { isChoice, safetyOf } from './safety.js';
import type { Unit } from './unit.js';

function compileTest({ type, children }: Node, unit: Unit): Expression {
  if (type === 'conditional') return compileExpression(children.expr1, unit);
  const value = compileExpression(children.expr2, { ...unit, mayBeUndefined: true });
  return (scope) => !isNull(value(scope));
}

export function compilePrint(node: Node, unit: Unit): Statement {
  const { type, children } = node;
  if (isChoice(node) && safetyOf(children.expr2) !== safetyOf(children.expr3)) {
    const test = compileTest(node, unit);
    const [yes, no] = [compilePrint(children.expr2, unit), compilePrint(children.expr3, unit)];
    return (scope) => (isTrue(test(scope)) ? yes(scope) : no(scope));
  }

  const value = compileExpression(node, unit);
  const safeFor = safetyOf(node);
  const byName = strategyForFile(unit.template.label);
  return (scope) => {
    const result = value(scope);
    if (result instanceof Html) return result.html;
    // A theme's `{{ toc }}` was meant for some PHP plugin's HTML, and must not show our list as "Array".
    if (type === 'name' && (Array.isArray(result) || isRecord(result))) return '';
    const { autoescape } = scope.rendering;
    const strategy = unit.escaping ?? (autoescape === 'name' ? byName : autoescape);
    const isSafe = !strategy || safeFor.includes(strategy) || typeof result === 'number';
    return isSafe ? text(result) : escape(text(result), strategy);
  };
}
