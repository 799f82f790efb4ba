/** A request that is turned down. The browser has words of its own for some of the codes. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export const notFound = (): Refusal => new Refusal(404, 'not_found', 'The site has no such page.');

export const conflict = (): Refusal =>
  new Refusal(409, 'conflict', 'The file has changed since it was opened.');

export const nameTaken = (name: string): Refusal => new Refusal(409, 'name_taken', `${name} exists already.`);
