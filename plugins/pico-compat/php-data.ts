// Reads a PHP file as data. It is parsed, and never run.
import { PicoglotError, type DataDocument, type Report, type SourceFile } from 'picoglot';
import {
  PhpArray,
  keyOf,
  lineOfNode,
  literalOf,
  scalarText,
  type Literal,
  type PhpNode,
} from './php-literals.js';

/** Statements that set no value. */
const WITHOUT_EFFECT = new Set(['noop', 'inline', 'global', 'usegroup', 'declare']);

async function parse(file: SourceFile, report: Report): Promise<PhpNode[]> {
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
function pathOf(target: PhpNode): (string | undefined)[] | undefined {
  if (target.kind === 'variable') return typeof target.name === 'string' ? [target.name] : undefined;
  const above = target.kind === 'offsetlookup' ? pathOf(target.what) : undefined;
  const key = target.offset ? keyOf(target.offset) : undefined;
  return above && (!target.offset || key !== undefined) ? [...above, key] : undefined;
}

/** Tells whether the assignment could be followed. */
function assign(variables: PhpArray, node: PhpNode, skip: (node: PhpNode) => void): boolean {
  const path = node.kind === 'assign' ? pathOf(node.left) : undefined;
  let value = path && literalOf(node.right, skip);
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

/** Before Pico had the `timezone` setting, its config template asked for this call. */
function setZone(variables: PhpArray, node: PhpNode, skip: (node: PhpNode) => void): boolean {
  if (node.kind !== 'call' || node.what.name !== 'date_default_timezone_set') return false;
  const zone = node.arguments[0] && literalOf(node.arguments[0], skip);
  if (typeof zone !== 'string') return false;
  const found = variables.items.get('config')?.value;
  const config = found instanceof PhpArray ? found : new PhpArray();
  if (config !== found) variables.set('config', config, lineOfNode(node));
  if (!config.items.has('timezone')) config.set('timezone', zone, lineOfNode(node));
  return true;
}

function documentOf(root: Literal | undefined): DataDocument {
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

/** The value is what the file returns, or else its `$config`. */
export async function readPhpData(file: SourceFile, report: Report): Promise<DataDocument> {
  const skip = (node: PhpNode): void =>
    report({
      code: 'php-not-literal',
      file: file.label,
      line: lineOfNode(node),
      message: 'This is skipped, as PHP is read but never run.',
      hint: 'Write the value out: text, a number, true, false, null, or an array of them.',
    });
  const variables = new PhpArray();
  const variable = (name: unknown) => variables.items.get(String(name))?.value;

  const statements = await parse(file, report);
  const hasReturn = statements.some(({ kind }) => kind === 'return');
  for (const statement of statements) {
    const { kind, expr } = statement;
    if (kind === 'return') {
      if (!expr) break;
      const value = expr.kind === 'variable' ? variable(expr.name) : literalOf(expr, skip);
      if (value !== undefined) return documentOf(value);
      skip(statement);
      break;
    }
    const isRead =
      kind === 'expressionstatement'
        ? assign(variables, statement.expression, skip) || setZone(variables, statement.expression, skip)
        : WITHOUT_EFFECT.has(kind);
    if (!isRead) skip(statement);
  }
  if (variables.items.size > 0 && !variables.items.has('config') && !hasReturn) {
    const message = 'The file returns nothing and sets no $config, so none of its values count.';
    report({
      code: 'php-no-value',
      file: file.label,
      message,
      hint: 'End it with a line such as: return $lang;',
    });
  }
  return documentOf(variable('config'));
}
