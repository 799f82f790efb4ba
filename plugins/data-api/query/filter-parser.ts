// expression = operand (("&" operand)* | ("|" operand)*)
// operand    = "(" expression ")" | key operator value
import { quote, refusing, type Refuse } from '../api-error.js';

export const FILTER_LIMITS = { length: 2000, depth: 16 } as const;

export const OPERATORS = ['=', '!=', '>', '<', '>=', '<='] as const;
export type Operator = (typeof OPERATORS)[number];
export type Value = string | number | boolean | null;

export interface Condition {
  key: string;
  operator: Operator;
  value: Value;
  offsets: { key: number; operator: number; value: number };
}

export type Expression = Condition | { joiner: '&' | '|'; operands: Expression[] };

const SPACE = /\s*/y;
/** Wider than what is valid, so that a message can show the whole of what was written. */
const BARE = /[^\s&|()'=!<>~]+/y;
const SIGNS = /[=!<>~]+/y;
const QUOTED = /'(?:[^'\\]|\\.)*'/sy;
const NUMBER = /^-?\d+(?:\.\d+)?$/;
const WORD = /^[a-z_][\w-]*$/i;
const CONSTANTS = new Map(Object.entries({ null: null, true: true, false: false }));

class Parser {
  #offset = 0;

  constructor(
    private readonly text: string,
    private readonly refuse: Refuse,
  ) {}

  parse(): Expression {
    const expression = this.#expression(0);
    if (this.#peek() === ')') this.refuse(this.#offset, 'this ")" closes no "(".');
    if (this.#peek()) this.#expected('"&" or "|"');
    return expression;
  }

  #expression(depth: number): Expression {
    const first = this.#operand(depth);
    const joiner = this.#peek();
    if (joiner !== '&' && joiner !== '|') return first;
    const operands = [first];
    while (this.#peek() === joiner) {
      this.#offset++;
      operands.push(this.#operand(depth));
    }
    if (this.#peek() === (joiner === '&' ? '|' : '&'))
      this.refuse(this.#offset, '"&" and "|" cannot be mixed without parentheses.');
    return { joiner, operands };
  }

  #operand(depth: number): Expression {
    if (this.#peek() !== '(') return this.#condition();
    const opening = this.#offset++;
    if (depth === FILTER_LIMITS.depth)
      this.refuse(opening, `the nesting of parentheses is past the limit of ${FILTER_LIMITS.depth} levels.`);
    const inner = this.#expression(depth + 1);
    if (!this.#peek()) this.refuse(opening, 'this "(" is never closed.');
    if (this.#peek() !== ')') this.#expected('"&", "|" or ")"');
    this.#offset++;
    return inner;
  }

  #condition(): Condition {
    const keyAt = this.#skipSpace();
    const key = this.#take(BARE) ?? this.#expected('a key');
    const operatorAt = this.#skipSpace();
    const signs = this.#take(SIGNS) ?? this.#expected(`an operator after ${quote(key)}`);
    const operator =
      OPERATORS.find((known) => known === signs) ??
      this.refuse(operatorAt, `unknown operator ${quote(signs)}. The operators are ${OPERATORS.join(' ')}`);
    const offsets = { key: keyAt, operator: operatorAt, value: this.#skipSpace() };
    return { key, operator, value: this.#value(), offsets };
  }

  #value(): Value {
    const start = this.#offset;
    if (this.#peek() === "'") {
      const quoted = this.#take(QUOTED) ?? this.refuse(start, 'this quote is never closed.');
      return quoted.slice(1, -1).replace(/\\(['\\])/g, '$1');
    }
    const bare = this.#take(BARE) ?? this.#expected('a value');
    const constant = CONSTANTS.get(bare);
    if (constant !== undefined) return constant;
    if (NUMBER.test(bare)) return Number(bare);
    return WORD.test(bare) ? bare : this.refuse(start, `the value ${quote(bare)} needs single quotes.`);
  }

  #expected(what: string): never {
    const rest = this.text.slice(this.#offset);
    return this.refuse(this.#offset, `expected ${what}, but ${rest ? `found ${quote(rest)}` : 'it ends'}.`);
  }

  /** The next character that is no white space. Empty at the end. */
  #peek(): string {
    return this.text.charAt(this.#skipSpace());
  }

  #skipSpace(): number {
    this.#take(SPACE);
    return this.#offset;
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    const taken = pattern.exec(this.text)?.[0];
    this.#offset += taken?.length ?? 0;
    return taken;
  }
}

/** Knows the syntax only: any key passes. */
export function parseFilter(text: string): Expression {
  const refuse = refusing('filter', text);
  const { length } = FILTER_LIMITS;
  if (text.length > length) refuse(length, `it is longer than the limit of ${length} characters.`);
  return new Parser(text, refuse).parse();
}
