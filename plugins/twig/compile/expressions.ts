import { OPERATORS } from '../library/operators.js';
import { loadTemplate } from '../loader.js';
import { PhpArray, arrayOf, toKey } from '../php/array.js';
import { attributeOf } from '../php/attribute.js';
import { isTrue, number, text } from '../php/values.js';
import type { Expression, Scope, Statement } from '../scope.js';
import { childrenOf, pairsOf, type Node } from '../syntax.js';
import { NO_BLOCKS, Template } from '../template.js';
import { compileCall } from './calls.js';
import { located, type Unit } from './unit.js';

/** With `strict_variables`, what is not defined is an error. */
function checked(read: Expression, unit: Unit, describe: (scope: Scope) => string): Expression {
  if (unit.mayBeUndefined) return read;
  return (scope) => {
    const value = read(scope);
    if (value === undefined && scope.rendering.strict) throw new Error(`There is no ${describe(scope)}.`);
    return value;
  };
}

function compileName({ attributes: { name } }: Node, unit: Unit): Expression {
  if (name === '_self') return () => unit.template;
  if (name === '_context') return (scope) => scope.toRecord();
  if (name === '_charset') return () => 'UTF-8';
  const read: Expression = (scope) => {
    const value = scope.get(name);
    // For `{% if seo %}{{ seo() }}{% endif %}`. To a template that never calls it, the name is a free one.
    const isFunction =
      value === undefined && unit.calledFunctions.has(name) && scope.rendering.functions.has(name);
    return isFunction || value;
  };
  return checked(read, unit, () => `variable "${name}"`);
}

function compileAttribute({ attributes, children }: Node, unit: Unit): Expression {
  const target = compileExpression(children.target, unit);
  const key = compileExpression(children.attribute, unit);
  const isCall = attributes.type === 'method' || childrenOf(children.arguments).length > 0;
  const args = isCall ? compileExpression(children.arguments, unit) : undefined;
  const read: Expression = (scope) => {
    const object = target(scope);
    const values = args && arrayOf(args(scope))?.values;
    return object instanceof Template
      ? object.callMacro(text(key(scope)), values ?? [], scope)
      : attributeOf(object, key(scope), values);
  };
  return checked(read, unit, (scope) => `key "${text(key(scope))}"`);
}

/** The template that a macro's call goes to. */
function compileMacroOwner({ children: { operand } }: Node, unit: Unit): (scope: Scope) => Template {
  const { name } = operand.attributes;
  if (name === '_self') return () => unit.template;
  return (scope) => {
    // The names that the parser makes up for `from … import` are the same in every template.
    const known = operand.type === 'name' ? scope.get(name) : undefined;
    return known instanceof Template ? known : loadTemplate(scope, unit.imports.get(name)?.(scope));
  };
}

/** The block that `block()` names, ready to run. */
function compileBlockLookup({ children }: Node, unit: Unit): (scope: Scope) => Statement | undefined {
  const name = compileExpression(children.name, unit);
  const owner = children.template && compileExpression(children.template, unit);
  return (scope) => {
    const wanted = text(name(scope));
    const block = owner
      ? loadTemplate(scope, owner(scope)).block(wanted, scope)
      : (scope.blocks.get(wanted) ?? unit.template.block(wanted, scope));
    return block && ((at) => block(at.inner(owner ? NO_BLOCKS : at.blocks)));
  };
}

function compileIsDefined(operand: Node, unit: Unit): Expression {
  if (operand.type === 'method_call') {
    const owner = compileMacroOwner(operand, unit);
    return (scope) => owner(scope).macros.has(operand.attributes.methodName.toLowerCase());
  }
  const read =
    operand.type === 'block_function'
      ? compileBlockLookup(operand, unit)
      : compileExpression(operand, { ...unit, mayBeUndefined: true });
  return (scope) => read(scope) !== undefined;
}

function compileArrow({ children }: Node, unit: Unit): Expression {
  const names = childrenOf(children.names).map(({ attributes }) => attributes.name);
  const body = compileExpression(children.body, unit);
  return (scope) =>
    (...args: unknown[]) => {
      const inner = scope.inner();
      names.forEach((name, at) => inner.set(name, args[at]));
      return body(inner);
    };
}

function compileOperation({ type, children }: Node, unit: Unit): Expression {
  const [left, right] = [compileExpression(children.left, unit), compileExpression(children.right, unit)];
  if (type === 'and') return (scope) => isTrue(left(scope)) && isTrue(right(scope));
  if (type === 'or') return (scope) => isTrue(left(scope)) || isTrue(right(scope));
  const operate = OPERATORS[String(type)];
  if (!operate) throw new Error(`The operator "${String(type)}" is not supported.`);
  return (scope) => operate(left(scope), right(scope));
}

export function compileExpression(node: Node, unit: Unit): Expression {
  const { type, attributes, children } = node;
  const compile = (child: Node): Expression => compileExpression(child, unit);
  switch (type) {
    case 'constant': {
      const { value } = attributes;
      return () => value;
    }
    case 'name':
      return compileName(node, unit);
    case 'attribute_accessor':
      return compileAttribute(node, unit);
    case 'filter':
    case 'function':
    case 'test': {
      const asksDefined = type === 'test' && attributes.operatorName === 'defined';
      return located(
        node,
        unit,
        asksDefined ? compileIsDefined(children.operand, unit) : compileCall(node, unit, compileExpression),
      );
    }
    case 'array': {
      const items = pairsOf(node).map(([, value]) => compile(value));
      return (scope) => new PhpArray(items.map((item) => item(scope) ?? null));
    }
    case 'hash': {
      const pairs = pairsOf(node).map(([key, value]) => [compile(key), compile(value)] as const);
      return (scope) => PhpArray.from(pairs.map(([key, value]) => [toKey(key(scope)), value(scope) ?? null]));
    }
    case 'conditional': {
      const [test, no] = [compile(children.expr1), compile(children.expr3)];
      const yes = children.expr1 === children.expr2 ? undefined : compile(children.expr2);
      return (scope) => {
        const value = test(scope);
        return isTrue(value) ? (yes ? yes(scope) : value) : no(scope);
      };
    }
    case 'nullish_coalescing': {
      const value = compileExpression(children.expr2, { ...unit, mayBeUndefined: true });
      const fallback = compile(children.expr3);
      return (scope) => value(scope) ?? fallback(scope);
    }
    case 'not':
    case 'negative':
    case 'positive': {
      const operand = compile(children.operand);
      if (type === 'not') return (scope) => !isTrue(operand(scope));
      return (scope) => (type === 'negative' ? -1 : 1) * number(operand(scope));
    }
    case 'method_call': {
      const owner = compileMacroOwner(node, unit);
      const args = pairsOf(children.arguments).map(([, value]) => compile(value));
      return (scope) =>
        owner(scope).callMacro(
          attributes.methodName,
          args.map((arg) => arg(scope)),
          scope,
        );
    }
    case 'block_function': {
      const find = compileBlockLookup(node, unit);
      return (scope) => find(scope)?.(scope) ?? '';
    }
    case 'parent_function':
      return (scope) => unit.template.inheritedBlock(attributes.name, scope)?.(scope.inner()) ?? '';
    case 'arrow_function':
      return compileArrow(node, unit);
    default:
      return compileOperation(node, unit);
  }
}
