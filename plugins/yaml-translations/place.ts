import { PicoglotError, type DataDocument } from 'picoglot';
import { MalformedNode } from './nodes.js';

/** Where a value came from, for errors. */
export interface Place {
  file?: string | undefined;
  lineOf?: DataDocument['lineOf'];
}

/** Runs `work`, and gives the error about a malformed node its file and line. */
export function located<T>(place: Place | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof MalformedNode)) throw error;
    const { code, message, path } = error;
    throw new PicoglotError({ code, message, file: place?.file, line: place?.lineOf?.(path) });
  }
}
