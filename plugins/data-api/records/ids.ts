import { createHash } from 'node:crypto';

/** 48 bits fit every JSON reader's integers, and 100,000 names collide with a chance of 1 in 50,000. */
const ID_BYTES = 6;

/** Callers store these numbers, so the recipe must never change. docs/data-api.md states it. */
export const idOf = (kind: 'post' | 'file' | 'tag' | 'author' | 'language', name: string): number =>
  createHash('sha256').update(`${kind}:${name.normalize()}`).digest().readUIntBE(0, ID_BYTES);
