/** A request that cannot be answered. The message is for the caller. */
export class ApiError extends Error {
  constructor(
    readonly status: 404 | 405 | 422 | 500,
    message: string,
  ) {
    super(message);
  }

  get answer(): { error: string; error_code: string } {
    return { error: this.message, error_code: String(this.status) };
  }
}

const QUOTED_LENGTH = 60;

/** A caller's text, cut short, for a message. */
export const quote = (text: string): string =>
  `"${text.length > QUOTED_LENGTH ? `${Array.from(text).slice(0, QUOTED_LENGTH).join('')}…` : text}"`;

/** Refuses a parameter because of what stands at `offset` in it. */
export type Refuse = (offset: number, cause: string) => never;

/** Positions count characters, from 1. */
export const refusing =
  (parameter: string, text: string): Refuse =>
  (offset, cause) => {
    const position = Array.from(text.slice(0, offset)).length + 1;
    throw new ApiError(422, `Invalid ${parameter} at position ${position}: ${cause}`);
  };

export const unknownKey = (name: string, known: Iterable<string>): string =>
  `${name ? `unknown key ${quote(name)}` : 'a key is missing'}. The keys are ${[...known].join(', ')}.`;
