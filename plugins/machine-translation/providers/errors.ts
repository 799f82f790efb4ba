import { PicoglotError } from 'picoglot';

export const TOO_LARGE = 'batch-too-large';

export const failure = (message: string, hint?: string): PicoglotError =>
  new PicoglotError({ code: 'provider-failed', message, hint });

/** Smaller batches may succeed. For a single text, only that text is given up. */
export const tooLarge = (message: string): PicoglotError => new PicoglotError({ code: TOO_LARGE, message });
