// Reads config.php and the language files as data.
import type { DataDocument, Report, SourceFile } from 'picoglot';
import { PhpArray, lineOfNode, literalOf, type PhpNode, type Reading } from './literals.js';
import { assign, documentOf, parse, skipped } from './statements.js';

/** Statements that set no value. */
const WITHOUT_EFFECT = new Set(['noop', 'inline', 'global', 'usegroup', 'declare']);

/** Before Pico had the `timezone` setting, its config template asked for this call. */
function setZone(variables: PhpArray, node: PhpNode, reading: Reading): boolean {
  if (node.kind !== 'call' || node.what.name !== 'date_default_timezone_set') return false;
  const zone = node.arguments[0] && literalOf(node.arguments[0], reading);
  if (typeof zone !== 'string') return false;
  const found = variables.items.get('config')?.value;
  const config = found instanceof PhpArray ? found : new PhpArray();
  if (config !== found) variables.set('config', config, lineOfNode(node));
  if (!config.items.has('timezone')) config.set('timezone', zone, lineOfNode(node));
  return true;
}

/** The value is what the file returns, or else its `$config`. */
export async function readPhpData(file: SourceFile, report: Report): Promise<DataDocument> {
  const reading: Reading = { skip: (node) => report(skipped(file, node)) };
  const variables = new PhpArray();
  const variable = (name: unknown) => variables.items.get(String(name))?.value;

  const statements = await parse(file, report);
  const hasReturn = statements.some(({ kind }) => kind === 'return');
  for (const statement of statements) {
    const { kind, expr } = statement;
    if (kind === 'return') {
      if (!expr) break;
      const value = expr.kind === 'variable' ? variable(expr.name) : literalOf(expr, reading);
      if (value !== undefined) return documentOf(value);
      reading.skip(statement);
      break;
    }
    const isRead =
      kind === 'expressionstatement'
        ? assign(variables, statement.expression, reading) ||
          setZone(variables, statement.expression, reading)
        : WITHOUT_EFFECT.has(kind);
    if (!isRead) reading.skip(statement);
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
