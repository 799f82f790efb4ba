// Turns a syntax tree into closures, once. twing's own interpreter has JavaScript's rules for values,
// needs every variable computed beforehand, and works out each call's arguments anew every time.
import { loadTemplate } from '../loader.js';
import { isNull, text } from '../php/values.js';
import type { Blocks, Scope } from '../scope.js';
import { childrenOf, pairsOf, type Node } from '../syntax.js';
import { Template } from '../template.js';
import { compileExpression } from './expressions.js';
import { compileBlock, compileStatement } from './statements.js';
import { located, type Unit } from './unit.js';

function compileUse(node: Node, unit: Unit): (scope: Scope) => Blocks {
  const name = node.children.template?.attributes.value;
  const aliases = new Map(Object.entries(node.children.targets.children));
  return located(node, unit, (scope) => {
    // Twig drops a block's old name after it has given the new one, even if the two are the same.
    const blocks = [...loadTemplate(scope, name).blocks(scope)].filter(
      ([own]) => aliases.get(own)?.attributes.value !== own,
    );
    return new Map(blocks.map(([own, block]) => [text(aliases.get(own)?.attributes.value ?? own), block]));
  });
}

export function compileTemplate(root: Node, label: string): Template {
  const { children, embeddedTemplates } = root.attributes.original;
  const template = new Template(label);
  const unit: Unit = {
    template,
    blocks: new Map(Object.entries(children.blocks.children)),
    embedded: new Map(embeddedTemplates.map((node) => [node.attributes.index, compileTemplate(node, label)])),
    imports: new Map(),
    calledFunctions: new Set(),
  };

  template.body = compileStatement(children.body, unit);
  for (const name of unit.blocks.keys()) compileBlock(name, unit);
  for (const node of childrenOf(children.traits)) template.used.push(compileUse(node, unit));
  for (const { attributes, children: macro } of childrenOf(children.macros)) {
    template.macros.set(attributes.name.toLowerCase(), {
      params: pairsOf(macro.arguments).map(([name, value]) => [
        text(name.attributes.value),
        compileExpression(value, unit),
      ]),
      body: compileStatement(macro.body, unit),
    });
  }

  // The parser gives an embed its parent only after the tree was set aside.
  const parent = root.children.parent ?? children.parent;
  if (parent) {
    const nameOf = (template.parentName = compileExpression(parent, unit));
    template.parent = located(parent, unit, (scope) => {
      const name = nameOf(scope);
      return isNull(name) || name === false ? undefined : loadTemplate(scope, name);
    });
  }
  return template;
}
