// Finds the names that a theme counts on and nothing provides, without rendering it.
import type { Site, SourceFile } from 'picoglot';
import { FILTERS, FUNCTIONS } from './library/index.js';
import { parse } from './parse/index.js';
import { EXTENSIONS } from './settings.js';
import { childrenOf, pairsOf, type Node } from './syntax.js';

type Use = readonly [kind: 'variables' | 'filters' | 'functions', name: string];

const TWIGS_VARIABLES = ['loop', 'varargs', '_self', '_context', '_charset', '_parent', '_seq'];

function* nodesIn(node: Node): Iterable<Node> {
  const { attributes } = node;
  const isTemplate = node.type === 'template';
  yield node;
  for (const child of childrenOf(isTemplate ? attributes.original : node)) yield* nodesIn(child);
  if (isTemplate) for (const embedded of attributes.original.embeddedTemplates) yield* nodesIn(embedded);
}

function nodesOf(file: SourceFile): Node[] {
  try {
    return [...nodesIn(parse(file))];
  } catch {
    // A syntax error has a report of its own.
    return [];
  }
}

const keysOf = (pairs: Node): string[] => pairsOf(pairs).map(([key]) => String(key.attributes.value));

/** Any map's keys count, as the map may be handed to an include. */
function namesSetBy(node: Node): string[] {
  if (node.type === 'assignment') return [node.attributes.name];
  if (node.type === 'macro') return keysOf(node.children.arguments);
  return node.type === 'hash' ? keysOf(node) : [];
}

function namesUsedBy({ type, attributes, children }: Node): Use[] {
  if (type === 'name') return [['variables', attributes.name]];
  if (type === 'function') return [['functions', attributes.operatorName]];
  if (type === 'filter') return [['filters', attributes.operatorName]];
  return type === 'apply' ? keysOf(children.filters).map((name) => ['filters', name]) : [];
}

export function undefinedNames(site: Site): Map<string, string[]> {
  const templates = [...site.theme.files]
    .filter(([name]) => EXTENSIONS.some((extension) => name.endsWith(extension)))
    .map(([name, file]) => ({ name, nodes: nodesOf(file) }));
  // One template may set what another reads.
  const variables = new Set([
    ...TWIGS_VARIABLES,
    ...templates.flatMap(({ nodes }) => nodes.flatMap(namesSetBy)),
  ]);
  const known = { variables, filters: FILTERS, functions: FUNCTIONS };
  const isDefined = ([kind, name]: Use): boolean =>
    known[kind].has(name) ||
    site.defines(kind, name) ||
    // `{% if seo %}` asks for the function.
    (kind === 'variables' && site.defines('functions', name));

  const found = new Map<string, string[]>();
  for (const { name, nodes } of templates) {
    const missing = nodes.flatMap(namesUsedBy).filter((use) => !isDefined(use));
    if (missing.length > 0) found.set(name, [...new Set(missing.map(([, each]) => each))]);
  }
  return found;
}
