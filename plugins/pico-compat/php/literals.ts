// The values of PHP's literals, from php-parser's syntax tree.
import { isUtf8 } from 'node:buffer';

/** The parts of a node that are read here. php-parser's own types do not tell its kinds apart. */
export interface PhpNode {
  kind: string;
  loc: { start: { line: number } };
  value?: unknown;
  raw?: string;
  name?: unknown;
  type?: string;
  operator?: string;
  key?: PhpNode | null;
  offset?: PhpNode | false;
  what: PhpNode;
  left: PhpNode;
  right: PhpNode;
  expression: PhpNode;
  expr?: PhpNode | null;
  items: PhpNode[];
  arguments: PhpNode[];
  children: PhpNode[];
  body: PhpNode;
}

export type Scalar = string | number | boolean | null;
export type Literal = Scalar | PhpArray;

/** What to do with an expression that is no literal. */
export interface Reading {
  /** Its value, if that is known without running anything. */
  known?: (node: PhpNode) => Literal | undefined;
  /** Is told of an array's item that has no value, which costs only that item. */
  skip: (node: PhpNode) => void;
}

export const lineOfNode = (node: PhpNode): number => node.loc.start.line;

export const scalarText = (value: Scalar): string =>
  value === true ? '1' : value === false || value === null ? '' : String(value);

/** An array that remembers the line of each item. */
export class PhpArray {
  readonly items = new Map<string, { value: Literal; line: number }>();
  #nextIndex = 0;

  /** Without a key, appends. */
  set(key: string | undefined, value: Literal, line: number): void {
    const name = key ?? String(this.#nextIndex);
    if (/^(?:0|[1-9]\d{0,14})$/.test(name)) this.#nextIndex = Math.max(this.#nextIndex, Number(name) + 1);
    this.items.set(name, { value, line });
  }

  toData(): unknown {
    const entries = [...this.items].map(
      ([key, { value }]) => [key, value instanceof PhpArray ? value.toData() : value] as const,
    );
    // `array()` stands for an empty map of settings as often as for an empty list; only a map passes for both.
    const isList = entries.length > 0 && entries.every(([key], index) => key === String(index));
    return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }
}

function numberOf(written: string): number {
  const digits = written.replaceAll('_', '');
  return /^0[0-7]+$/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
}

/** `"\xC3\xA9"` is the two bytes of one letter. */
function textOf({ value, raw = '' }: PhpNode): string {
  if (!/\\(?:x[89a-f]|[23][0-7]{2})/i.test(raw)) return String(value);
  return String(value).replace(/[\x80-\xff]+/g, (run) => {
    const bytes = Buffer.from(run, 'latin1');
    return isUtf8(bytes) ? bytes.toString() : run;
  });
}

function joined(parts: readonly PhpNode[], reading?: Reading): string | undefined {
  const values = parts.map((part) => {
    const value = reading?.known?.(part) ?? scalarOf(part, reading);
    return value instanceof PhpArray ? undefined : value;
  });
  return values.every((value) => value !== undefined) ? values.map(scalarText).join('') : undefined;
}

/** Nothing for an expression that would have to be run. */
function scalarOf(node: PhpNode, reading?: Reading): Scalar | undefined {
  switch (node.kind) {
    case 'string':
      return textOf(node);
    case 'nowdoc':
    case 'boolean':
      return node.value as string | boolean;
    case 'nullkeyword':
      return null;
    case 'number':
      return numberOf(String(node.value));
    case 'name':
      return node.name === 'PHP_EOL' ? '\n' : undefined;
    case 'unary': {
      const operand = scalarOf(node.what);
      if (typeof operand !== 'number') return undefined;
      return node.type === '-' ? -operand : node.type === '+' ? operand : undefined;
    }
    case 'bin':
      return node.type === '.' ? joined([node.left, node.right], reading) : undefined;
    case 'encapsed':
      // Backticks are a shell command.
      return node.type === 'shell'
        ? undefined
        : joined(
            (node.value as PhpNode[]).map((part) => part.expression),
            reading,
          );
    default:
      return undefined;
  }
}

export function keyOf(node: PhpNode): string | undefined {
  const key = scalarOf(node);
  if (key === undefined || typeof key === 'string') return key;
  return key === null ? '' : String(Math.trunc(Number(key)));
}

export function literalOf(node: PhpNode, reading: Reading): Literal | undefined {
  if (node.kind !== 'array') return reading.known?.(node) ?? scalarOf(node, reading);
  const array = new PhpArray();
  for (const item of node.items.filter(({ kind }) => kind === 'entry')) {
    const key = item.key ? keyOf(item.key) : undefined;
    const isPlain = !('unpack' in item && item.unpack) && (!item.key || key !== undefined);
    const value = isPlain ? literalOf(item.value as PhpNode, reading) : undefined;
    if (value === undefined) reading.skip(item);
    else array.set(key, value, lineOfNode(item));
  }
  return array;
}
