// Filters, functions and tests: the plugins', else Twig's own.
import { Html, PicoglotError, memoize, type BoundHelper, type Site } from 'picoglot';
import { escape } from '../library/escape.js';
import { FILTERS, FUNCTIONS, TESTS, type Builtin } from '../library/index.js';
import { toPlain } from '../php/array.js';
import { fromPlugin, text } from '../php/values.js';
import type { Expression, Scope } from '../scope.js';
import { pairsOf, type Node } from '../syntax.js';
import { safetyOf } from './safety.js';
import type { Unit } from './unit.js';

type Compile = (node: Node, unit: Unit) => Expression;

/** Twig's versions of these come first, and hand on to the core's what is meant for them. */
const SHARED_NAMES = new Set(['date', 'map']);

const hasPhpPlugins = memoize(({ problems }: Site) => problems.some(({ code }) => code === 'php-plugin'));

function compileOperand(
  { attributes: { operatorName }, children: { operand } }: Node,
  unit: Unit,
  compileExpression: Compile,
): Expression {
  const value = compileExpression(
    operand,
    operatorName === 'default' ? { ...unit, mayBeUndefined: true } : unit,
  );
  if (operatorName !== 'nl2br' || safetyOf(operand).includes('html')) return value;
  return (scope) => {
    const given = value(scope);
    return given instanceof Html ? given : escape(text(given), 'html');
  };
}

interface Arguments {
  positional: Expression[];
  named: (readonly [string, Expression])[];
  /** Those that Twig made into HTML, as in `translate(name|e)`. A plugin must not escape them again. */
  escaped: Set<Expression>;
}

function callHelper(helper: BoundHelper, { positional, named, escaped }: Arguments, scope: Scope): unknown {
  const plain = (arg: Expression): unknown => {
    const value = arg(scope);
    return typeof value === 'string' && escaped.has(arg) ? new Html(value) : toPlain(value);
  };
  const byName = named.length ? Object.fromEntries(named.map(([key, arg]) => [key, plain(arg)])) : undefined;
  return fromPlugin(helper(positional.map(plain), byName)) ?? null;
}

function bindBuiltin(
  name: string,
  builtin: Builtin,
  { positional, named }: Arguments,
  skip: number,
): Expression {
  const { params = [] } = builtin;
  const args: (Expression | undefined)[] = [...positional];
  for (const [key, arg] of named) {
    const position = params.indexOf(key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`));
    if (position >= 0) args[skip + position] = arg;
    else
      return () => {
        const hint = params.length ? `It has: ${params.join(', ')}.` : undefined;
        throw new PicoglotError({
          code: 'template-argument',
          message: `${name} has no argument "${key}".`,
          hint,
        });
      };
  }
  // Only an argument that was left out is undefined, and takes its default.
  return (scope) =>
    builtin.apply(
      scope,
      args.map((arg) => arg && (arg(scope) ?? null)),
    ) ?? null;
}

/** On a site with PHP plugins the name is likely theirs, and the page is shown without it. */
function compileUnknown({ type, line, attributes }: Node, unit: Unit, operand?: Expression): Expression {
  const message = `There is no ${String(type)} "${attributes.operatorName}".`;
  const problem = { code: 'template-unknown-name', file: unit.template.label, line, message };
  const guide = 'see "Porting a plugin" in docs/moving-from-pico.md.';
  return (scope) => {
    const { ctx } = scope.rendering;
    if (!hasPhpPlugins(ctx.site))
      throw new PicoglotError({ ...problem, hint: `If a PHP plugin added it, ${guide}` });
    ctx.report({ ...problem, hint: `It is left out, as a PHP plugin may have added it: ${guide}` });
    return type === 'filter' ? operand?.(scope) : null;
  };
}

export function compileCall(node: Node, unit: Unit, compileExpression: Compile): Expression {
  const { operatorName: name } = node.attributes;
  const kind = String(node.type);
  if (kind === 'function') unit.calledFunctions.add(name);

  const positional = kind === 'function' ? [] : [compileOperand(node, unit, compileExpression)];
  const operands = positional.length;
  const args: Arguments = { positional, named: [], escaped: new Set() };
  for (const [{ attributes: key }, value] of pairsOf(node.children.arguments)) {
    const arg = compileExpression(value, unit);
    if (typeof key.value === 'string') args.named.push([key.value, arg]);
    else positional.push(arg);
    if (value.type === 'filter' && safetyOf(value).includes('html')) args.escaped.add(arg);
  }

  const builtin = (kind === 'filter' ? FILTERS : kind === 'function' ? FUNCTIONS : TESTS).get(name);
  const callBuiltin = builtin
    ? bindBuiltin(name, builtin, args, operands)
    : compileUnknown(node, unit, args.positional[0]);
  if (kind === 'test' || (kind === 'filter' && SHARED_NAMES.has(name))) return callBuiltin;
  const table = kind === 'filter' ? 'filters' : 'functions';
  return (scope) => {
    const helper = scope.rendering[table].get(name);
    return helper ? callHelper(helper, args, scope) : callBuiltin(scope);
  };
}
