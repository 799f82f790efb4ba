// PHP files are parsed, and never run: only assignments of literals are followed.
import { PicoglotError, type DataDocument, type Problem, type Report, type SourceFile } from 'picoglot';
import {
  PhpArray,
  keyOf,
  lineOfNode,
  literalOf,
  scalarText,
  type Literal,
  type PhpNode,
  type Reading,
} from './literals.js';

export async function parse(file: SourceFile, report: Report): Promise<PhpNode[]> {
  const text = file.text(report);
  const { Engine } = (await import('php-parser')).default;
  const engine = new Engine({ ast: { withPositions: true }, lexer: { short_tags: true } });
  try {
    const { children } = engine.parseCode(text, file.label) as unknown as PhpNode;
    return children.flatMap((node) => (node.kind === 'namespace' ? node.children : node));
  } catch (cause) {
    const { message, lineNumber: line } = cause as Error & { lineNumber?: number };
    const reason = message.replace(/^Parse Error : | on line \d+$/g, '');
    throw new PicoglotError(
      { code: 'php-syntax', file: file.label, line, message: `This is not valid PHP: ${reason}.` },
      { cause },
    );
  }
}

/** `$config['a'][]` is config, a, and nothing for "append". */
export function pathOf(target: PhpNode): (string | undefined)[] | undefined {
  if (target.kind === 'variable') return typeof target.name === 'string' ? [target.name] : undefined;
  const above = target.kind === 'offsetlookup' ? pathOf(target.what) : undefined;
  const key = target.offset ? keyOf(target.offset) : undefined;
  return above && (!target.offset || key !== undefined) ? [...above, key] : undefined;
}

/** Tells whether the assignment could be followed. */
export function assign(variables: PhpArray, node: PhpNode, reading: Reading): boolean {
  const path = node.kind === 'assign' ? pathOf(node.left) : undefined;
  let value = path && literalOf(node.right, reading);
  if (!path || value === undefined) return false;
  const line = lineOfNode(node);
  const at = (array: PhpArray, key?: string) => (key === undefined ? key : array.items.get(key)?.value);

  const last = path.pop();
  let array = variables;
  for (const key of path) {
    const found = at(array, key);
    const inner = found instanceof PhpArray ? found : new PhpArray();
    if (inner !== found) array.set(key, inner, line);
    array = inner;
  }
  if (node.operator !== '=') {
    const before = at(array, last);
    if (node.operator !== '.=' || before === undefined) return false;
    if (before instanceof PhpArray || value instanceof PhpArray) return false;
    value = scalarText(before) + scalarText(value);
  }
  array.set(last, value, line);
  return true;
}

export function documentOf(root: Literal | undefined): DataDocument {
  return {
    value: root instanceof PhpArray ? root.toData() : (root ?? null),
    lineOf(path) {
      let found: { value: Literal | undefined; line?: number } = { value: root };
      for (const key of path) {
        const item = found.value instanceof PhpArray ? found.value.items.get(String(key)) : undefined;
        if (!item) break;
        found = item;
      }
      return found.line;
    },
  };
}

export const skipped = (file: SourceFile, node: PhpNode): Problem => ({
  code: 'php-not-literal',
  file: file.label,
  line: lineOfNode(node),
  message: 'This is skipped, as PHP is read but never run.',
  hint: 'Write the value out: text, a number, true, false, null, or an array of them.',
});
