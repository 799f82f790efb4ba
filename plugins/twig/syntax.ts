// twing's syntax tree, as far as it is read here. A node has only the fields of its type.

type ChildName =
  | 'alias'
  | 'arguments'
  | 'attribute'
  | 'blocks'
  | 'body'
  | 'expr1'
  | 'expr2'
  | 'expr3'
  | 'expression'
  | 'filters'
  | 'keyTarget'
  | 'left'
  | 'macros'
  | 'name'
  | 'names'
  | 'operand'
  | 'right'
  | 'sequence'
  | 'target'
  | 'targets'
  | 'templateName'
  | 'tests'
  | 'traits'
  | 'values'
  | 'valueTarget';

export interface Node {
  /** `null` for a plain list of nodes. */
  type: string | null;
  line: number;
  attributes: Record<'name' | 'operatorName' | 'methodName' | 'data' | 'type', string> &
    Record<'captures' | 'hasAnIf' | 'only' | 'ignoreMissing', boolean> & {
      value: unknown;
      strategy: unknown;
      index: number;
      /** On a template: its tree before twing rewrote it. */
      original: Node;
    };
  children: Record<ChildName, Node> & Partial<Record<'else' | 'parent' | 'template' | 'variables', Node>>;
  embeddedTemplates: Node[];
}

export const childrenOf = (node: Node): Node[] => Object.values(node.children);

/** Arrays, hashes, arguments and the branches of an `if` are flat lists of pairs. */
export const pairsOf = (node: Node): [Node, Node][] =>
  childrenOf(node).flatMap((first, at, all) =>
    at % 2 ? [] : [[first, all[at + 1] as Node] as [Node, Node]],
  );
