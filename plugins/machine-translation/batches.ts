// Sends texts in as few requests as a provider's limits allow.
import { PicoglotError } from 'picoglot';
import type { Provider } from './contract.js';
import { TOO_LARGE, failure } from './providers/errors.js';

/** An answer, or why the provider gave none. */
export type Answer = string | { problem: string };

const isTooLarge = (error: unknown): error is Error =>
  error instanceof Error && 'code' in error && error.code === TOO_LARGE;

export function intoBatches(texts: Iterable<string>, limits: Provider['limits']): string[][] {
  const { texts: maxTexts = 50, characters: maxCharacters = 10_000 } = limits ?? {};
  const batches: string[][] = [];
  let characters = 0;
  for (const text of texts) {
    const last = batches.at(-1);
    const fits = last && last.length < maxTexts && characters + text.length <= maxCharacters;
    if (fits) last.push(text);
    else batches.push([text]);
    characters = (fits ? characters : 0) + text.length;
  }
  return batches;
}

/** Yields after every request that settles some texts, so that the caller can keep them, or stop. */
export async function* answersTo(
  batch: readonly string[],
  name: string,
  send: (texts: readonly string[]) => Promise<unknown>,
): AsyncGenerator<Map<string, Answer>> {
  let answers: unknown;
  try {
    answers = await send(batch);
  } catch (error) {
    if (!isTooLarge(error))
      throw error instanceof PicoglotError
        ? error
        : failure(`The provider ${name} failed: ${error instanceof Error ? error.message : String(error)}`);
    if (batch.length === 1) yield new Map(batch.map((text) => [text, { problem: error.message }]));
    else {
      const half = Math.ceil(batch.length / 2);
      yield* answersTo(batch.slice(0, half), name, send);
      yield* answersTo(batch.slice(half), name, send);
    }
    return;
  }
  const texts = Array.isArray(answers) ? answers.filter((answer) => typeof answer === 'string') : [];
  if (texts.length !== batch.length)
    throw failure(`The provider ${name} gave ${texts.length} answers to ${batch.length} texts.`);
  yield new Map(batch.map((text, at) => [text, texts[at] ?? '']));
}
