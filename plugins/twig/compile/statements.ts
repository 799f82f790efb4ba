import { spaceless } from '../library/text-filters.js';
import { findTemplate, loadTemplate } from '../loader.js';
import { isTrue, markup } from '../php/values.js';
import type { Expression, Statement } from '../scope.js';
import { strategyOf } from '../settings.js';
import { childrenOf, pairsOf, type Node } from '../syntax.js';
import { include, withVariables } from '../template.js';
import { compileExpression } from './expressions.js';
import { compileLoop } from './loop.js';
import { compilePrint } from './print.js';
import { located, type Unit } from './unit.js';

const nothing: Statement = () => '';

const silent =
  (run: Expression): Statement =>
  (scope) => {
    run(scope);
    return '';
  };

/** A block is escaped as at the place where it stands, so the body asks for it first. */
export function compileBlock(name: string, unit: Unit): void {
  const node = unit.blocks.get(name);
  if (!node || unit.template.ownBlocks.has(name)) return;
  unit.template.ownBlocks.set(name, compileStatement(node.children.body, unit));
}

function compileSequence(node: Node, unit: Unit): Statement {
  const parts = childrenOf(node)
    .map((child) => compileStatement(child, unit))
    .filter((part) => part !== nothing);
  return (scope) => {
    let output = '';
    for (const part of parts) output += part(scope);
    return output;
  };
}

function compileIf({ children }: Node, unit: Unit): Statement {
  const branches = pairsOf(children.tests).map(([test, body]) => ({
    test: located(test, unit, compileExpression(test, unit)),
    body: compileStatement(body, unit),
  }));
  const otherwise = children.else ? compileStatement(children.else, unit) : nothing;
  return (scope) => {
    for (const { test, body } of branches) if (isTrue(test(scope))) return body(scope);
    return otherwise(scope);
  };
}

function compileSet({ attributes, children }: Node, unit: Unit): Statement {
  const names = childrenOf(children.names).map((name) => name.attributes.name);
  const body = attributes.captures ? compileStatement(children.values, unit) : undefined;
  const values: Expression[] = body
    ? [(scope) => markup(body(scope))]
    : childrenOf(children.values).map((value) => compileExpression(value, unit));
  return silent((scope) => {
    const results = values.map((value) => value(scope));
    names.forEach((name, at) => scope.set(name, results[at]));
  });
}

/** The captured body goes through the filters as any value does, and is printed. */
function compileApply(node: Node, unit: Unit): Statement {
  const body = compileStatement(node.children.body, unit);
  const name = '{body}';
  const filtered = pairsOf(node.children.filters).reduceRight(
    (operand, [filter, args]) =>
      ({
        type: 'filter',
        line: node.line,
        attributes: { operatorName: filter.attributes.value },
        children: { operand, arguments: args },
      }) as Node,
    { type: 'name', line: node.line, attributes: { name } } as Node,
  );
  const print = compilePrint(filtered, unit);
  return (scope) => {
    const inner = scope.inner();
    inner.set(name, markup(body(scope)));
    return print(inner);
  };
}

const variablesOf = ({ children }: Node, unit: Unit): Expression =>
  children.variables ? compileExpression(children.variables, unit) : () => null;

function compileInclude(node: Node, unit: Unit): Statement {
  const { only, ignoreMissing, index } = node.attributes;
  const embedded = unit.embedded.get(index);
  const wanted = embedded ? () => embedded : compileExpression(node.children.expression, unit);
  const variables = variablesOf(node, unit);
  const find = ignoreMissing ? findTemplate : loadTemplate;
  const embeddedName = embedded?.parentName;
  return (scope) => {
    if (ignoreMissing && embeddedName && !findTemplate(scope, embeddedName(scope))) return '';
    const template = find(scope, wanted(scope));
    return template ? include(template, scope, variables(scope), only) : '';
  };
}

function compileTag(node: Node, unit: Unit): Statement {
  const { type, attributes, children } = node;
  switch (type) {
    case 'print':
      return compilePrint(children.expression, unit);
    case 'for':
      return compileLoop(node, unit, (part) => compileStatement(part, unit));
    case 'set':
      return compileSet(node, unit);
    case 'apply':
      return compileApply(node, unit);
    case 'include':
    case 'embed':
      return compileInclude(node, unit);
    case 'do':
      return silent(compileExpression(children.body, unit));
    case 'import': {
      const [alias, wanted] = [
        children.alias.attributes.name,
        compileExpression(children.templateName, unit),
      ];
      unit.imports.set(alias, wanted);
      return silent((scope) => scope.set(alias, loadTemplate(scope, wanted(scope))));
    }
    case 'block_reference':
      compileBlock(attributes.name, unit);
      return (scope) =>
        (scope.blocks.get(attributes.name) ?? unit.template.block(attributes.name, scope))?.(scope.inner()) ??
        '';
    case 'with': {
      const [variables, body] = [variablesOf(node, unit), compileStatement(children.body, unit)];
      return (scope) =>
        body(withVariables(attributes.only ? scope.blank() : scope.inner(), variables(scope)));
    }
    case 'spaceless': {
      const body = compileStatement(children.body, unit);
      return (scope) => spaceless(body(scope));
    }
    default:
      return () => {
        throw new Error(`The tag "${String(type)}" is not supported.`);
      };
  }
}

export function compileStatement(node: Node, unit: Unit): Statement {
  switch (node.type) {
    case null:
      return compileSequence(node, unit);
    case 'text':
    case 'verbatim': {
      const { data } = node.attributes;
      return () => data;
    }
    case 'if':
      return compileIf(node, unit);
    case 'auto_escape':
      return compileStatement(node.children.body, {
        ...unit,
        escaping: strategyOf(node.attributes.strategy),
      });
    case 'comment':
    case 'deprecated':
    case 'flush':
    case 'for_loop':
    case 'line':
      return nothing;
    default:
      return located(node, unit, compileTag(node, unit));
  }
}
