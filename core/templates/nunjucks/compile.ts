// Compiles with a subclass of the nunjucks compiler, so that nothing changes for others who use nunjucks.
import nunjucks from 'nunjucks';
import transformer from 'nunjucks/src/transformer.js';
import { PicoglotError, messageOf } from '../../errors.js';
import type { SourceFile } from '../../plugin.js';
import { memoize } from '../../request-scope.js';

interface Node {
  lineno: number;
  colno: number;
  [field: string]: unknown;
}
type NodeClass = new (lineno: number, colno: number, ...fields: unknown[]) => Node;
type Compile = (node: Node, frame?: unknown, async?: boolean) => void;
type CompilerClass = new (
  name: string,
  throwOnUndefined: boolean,
) => {
  _emit(code: string): void;
  _emitFuncBegin(node: Node, name: string): void;
  compile(node: Node): void;
  compileIf(...args: Parameters<Compile>): void;
  compileInlineIf(...args: Parameters<Compile>): void;
  compileNot(...args: Parameters<Compile>): void;
  compileOr(...args: Parameters<Compile>): void;
  compileAnd(...args: Parameters<Compile>): void;
  compileFor(...args: Parameters<Compile>): void;
  compileFilter(...args: Parameters<Compile>): void;
  _compileGetTemplate(node: Node, ...rest: unknown[]): string;
  _emitLoopBindings(node: Node, list: string, index: string, length: string): void;
  getCode(): string;
};

/** Makes a template's root and block functions, bound to a runtime. */
type Template = (runtime: object) => object;

// The published types leave out the compiler.
const { compiler, parser, nodes } = nunjucks as unknown as {
  compiler: { Compiler: CompilerClass };
  parser: { parse(source: string): Node };
  nodes: Record<'Filter' | 'Symbol' | 'NodeList' | 'Array', NodeClass>;
};
const { transform } = transformer as {
  transform: (root: Node, asyncFilters: []) => Node;
};

/** Sends one operand of a node through a filter of values.ts. */
function through(filter: string, node: Node, field: string): Node {
  const { lineno, colno } = node;
  const args = new nodes.NodeList(lineno, colno, [node[field]]);
  node[field] = new nodes.Filter(lineno, colno, new nodes.Symbol(lineno, colno, filter), args);
  return node;
}

class Compiler extends compiler.Compiler {
  override _emitFuncBegin(node: Node, name: string): void {
    super._emitFuncBegin(node, name);
    this._emit('runtime = ownRuntime;');
  }
  override compileIf(node: Node, frame: unknown, async?: boolean): void {
    super.compileIf(through('$condition', node, 'cond'), frame, async);
  }
  override compileInlineIf(node: Node, frame: unknown): void {
    super.compileInlineIf(through('$condition', node, 'cond'), frame);
  }
  override compileNot(node: Node, frame: unknown): void {
    super.compileNot(through('$condition', node, 'target'), frame);
  }
  override compileOr(node: Node, frame: unknown): void {
    super.compileOr(through('$condition', node, 'left'), frame);
  }
  override compileAnd(node: Node, frame: unknown): void {
    super.compileAnd(through('$condition', node, 'left'), frame);
  }
  override compileFor(node: Node, frame: unknown): void {
    super.compileFor(through(node.name instanceof nodes.Array ? '$entries' : '$values', node, 'arr'), frame);
  }
  /** In one step. Nunjucks sets each of the seven fields by its dotted name, which costs more than most loop bodies. */
  override _emitLoopBindings(_node: Node, _list: string, index: string, length: string): void {
    this._emit(`frame.variables.loop = runtime.loopAt(${index}, ${length});`);
  }
  /** Nunjucks notes the line for calls only. */
  override _compileGetTemplate(node: Node, ...rest: unknown[]): string {
    this._emit(`lineno = ${node.lineno};`);
    return super._compileGetTemplate(node, ...rest);
  }
  override compileFilter(node: Node, frame: unknown): void {
    this._emit(`(lineno = ${node.lineno}, `);
    super.compileFilter(node, frame);
    this._emit(')');
  }
}

export const compileTemplate = memoize((file: SourceFile): Template => {
  const source = file.text();
  try {
    const generator = new Compiler(file.label, false);
    generator.compile(transform(parser.parse(source), []));
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- how nunjucks runs every template
    return new Function('ownRuntime', generator.getCode()) as Template;
  } catch (cause) {
    const line = (cause as { lineno?: number }).lineno ?? source.trimEnd().split('\n').length;
    throw new PicoglotError(
      { code: 'template-syntax', file: file.label, line, message: messageOf(cause) },
      { cause },
    );
  }
});
