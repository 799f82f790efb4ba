export interface Token {
  readonly type: string;
  readonly value: unknown;
  readonly line: number;
  readonly column: number;
}

export const copyOf = (token: Token, type: string, value: unknown): Token =>
  new (token.constructor as new (...fields: unknown[]) => Token)(type, value, token.line, token.column);

export const isMark = (token: Token | undefined, marks: string): boolean =>
  token?.type === 'PUNCTUATION' && marks.includes(String(token.value));
