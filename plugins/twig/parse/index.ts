// From a template's text to its syntax tree: twing's lexer and parser, taught the spellings of Twig 1.
import { isUtf8 } from 'node:buffer';
import { PicoglotError, memoize, type SourceFile } from 'picoglot';
import type { TwingBaseNode, TwingOperator, TwingTokenStream } from 'twing';
import { respell } from './respell.js';
import type { Node } from '../syntax.js';
import { copyOf, type Token } from './token.js';
import { newEnvironment, twing } from '../twing.js';
import { unclosedTag } from './unclosed.js';

const RAW_SECTION = /(\{%[-~]?\s*)(raw|verbatim)(\s*[-~]?%\}.*?\{%[-~]?\s*end)\2/gs;
const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/**
 * twing's lexer takes only Latin letters in a name, and trims no-break and ideographic spaces, which PHP keeps.
 * So it gets each byte beyond ASCII as a pair of Latin letters.
 */
const disguise = (code: string): string =>
  code.replace(/\P{ASCII}+/gu, (run) =>
    Array.from(Buffer.from(run), (byte) => String.fromCharCode(0xe0 | (byte >> 4), 0xe0 | (byte & 15))).join(
      '',
    ),
  );

const undisguise = (code: string): string =>
  code.replace(/[\xe0-\xef]+/g, (run) =>
    Buffer.from(
      run.replace(/./g, (letter) => (letter.charCodeAt(0) & 15).toString(16)),
      'hex',
    ).toString(),
  );

/** Numeric escapes are bytes, so several in a row may be one letter. */
function unescapeString(written: string): string {
  return written.replace(/(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+|\\(.)/gs, (run, mark?: string) => {
    if (mark !== undefined) return CONTROLS[mark] ?? mark;
    const codes = run.split('\\').slice(1);
    const bytes = Buffer.from(codes.map((code) => Number(code.startsWith('x') ? `0${code}` : `0o${code}`)));
    return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
  });
}

function tokenize(code: string, name: string): [TwingTokenStream, Token[]] {
  const spaceship = { name: '<=>', specificationLevel: 2 } as TwingOperator;
  const lexer = twing().createLexer(2, [spaceship], []);
  const streamOf = (tokens: Token[]): TwingTokenStream =>
    (Object.create(lexer, { tokenize: { value: () => tokens } }) as typeof lexer).tokenizeSource({
      code,
      name,
    });

  // Strings are put aside while twing drops the white space, as it would misread their escapes.
  const strings: string[] = [];
  const numbered = (
    lexer.tokenize(disguise(code).replace(RAW_SECTION, '$1verbatim$3verbatim')) as Token[]
  ).map((token) =>
    token.type === 'STRING' ? copyOf(token, 'STRING', String(strings.push(String(token.value)))) : token,
  );
  const tokens = (streamOf(numbered).toAst() as Token[]).map((token) => {
    const { type, value } = token;
    if (type === 'STRING')
      return copyOf(token, type, unescapeString(undisguise(strings[Number(value) - 1] ?? '')));
    return typeof value === 'string' ? copyOf(token, type, undisguise(value)) : token;
  });
  const respelled = respell(tokens);
  return [streamOf(respelled), respelled];
}

/** Leaves twing's own passes, which escape and test by JavaScript's rules, an empty tree to work on. */
function setAside(node: TwingBaseNode): TwingBaseNode {
  return node.type === 'template' ? { ...node, attributes: { original: node }, children: {} } : node;
}

export const parse = memoize((file: SourceFile): Node => {
  const text = file.text();
  const environment = newEnvironment();
  environment.addNodeVisitor({ enterNode: (node) => node, leaveNode: setAside });
  // twing has no other way to keep quiet about what Twig 2 deprecated. Nothing else runs in between.
  const { warn } = console;
  console.warn = () => undefined;
  let tokens: Token[] = [];
  try {
    const [stream, all] = tokenize(text, file.label);
    tokens = all;
    return environment.parse(stream, { level: 2, strict: false }) as unknown as Node;
  } catch (cause) {
    const ranOff = cause instanceof TypeError || /end of template|"end\w+" tag/.test(String(cause));
    const open = ranOff && unclosedTag(tokens);
    if (open) {
      const message = `{% ${String(open.value)} %} has no {% end${String(open.value)} %}.`;
      throw new PicoglotError(
        { code: 'template-syntax', file: file.label, line: open.line, message },
        { cause },
      );
    }
    const error = cause as Error & { line?: number; location?: { line: number } };
    const message = error.message.replace(/ in "[^"]*" at line \d+, column \d+/, '');
    // What was never closed is best looked for where it was opened.
    const line = Number(/opened at \{(\d+)/.exec(message)?.[1]) || (error.location ?? error).line;
    throw new PicoglotError(
      { code: 'template-syntax', file: file.label, line, message: message.replace(/ opened at \{.*\}/, '') },
      { cause },
    );
  } finally {
    console.warn = warn;
  }
});
