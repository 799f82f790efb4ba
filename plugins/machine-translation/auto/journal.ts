// Keeps each answer from the moment that it arrives until the run is complete, so none is paid for twice.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError } from 'picoglot';
import type { Answer } from '../batches.js';

const VERSION = 1;

function parseLine(line: string): [string, string][] {
  try {
    const { version, key, answer } = JSON.parse(line) as Record<string, unknown>;
    return version === VERSION && typeof key === 'string' && typeof answer === 'string'
      ? [[key, answer]]
      : [];
  } catch {
    // The last line of a run that was killed may be cut off.
    return [];
  }
}

export class Journal {
  readonly #name: string;
  readonly #path: string;
  readonly #answers: Map<string, string>;

  /** An answer counts only for the `scope` that it was given in: provider and model. */
  constructor(
    root: string,
    language: string,
    private readonly scope: readonly unknown[],
  ) {
    this.#name = `.picoglot-auto.${language}.jsonl`;
    this.#path = path.join(root, this.#name);
    const text = fs.existsSync(this.#path) ? this.#use(() => fs.readFileSync(this.#path, 'utf8')) : '';
    this.#answers = new Map(text.split('\n').flatMap(parseLine));
  }

  get(from: string, text: string): string | undefined {
    return this.#answers.get(this.#key(from, text));
  }

  /** With no answers, it shows that the file can be written before anything is paid for. */
  add(from: string, answers: Iterable<[string, Answer]>): void {
    const lines = [...answers]
      .filter(([, answer]) => typeof answer === 'string')
      .map(
        ([text, answer]) => `\n${JSON.stringify({ version: VERSION, key: this.#key(from, text), answer })}`,
      );
    this.#use(() => fs.appendFileSync(this.#path, lines.join('')));
  }

  /** It stays while it holds an answer that the next run needs. */
  close({ complete }: { complete: boolean }): void {
    if (complete || fs.statSync(this.#path, { throwIfNoEntry: false })?.size === 0)
      fs.rmSync(this.#path, { force: true });
  }

  #key(from: string, text: string): string {
    return createHash('sha256')
      .update(JSON.stringify([...this.scope, from, text]))
      .digest('base64url');
  }

  #use<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (cause) {
      const message = `The provider's answers cannot be kept here (${(cause as NodeJS.ErrnoException).code ?? ''}).`;
      throw new PicoglotError({ code: 'file-unwritable', file: this.#name, message }, { cause });
    }
  }
}
