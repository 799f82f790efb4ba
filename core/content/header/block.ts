import { PicoglotError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import type { DataDocument } from '../../plugin.js';

/** A header that was found and read. */
export interface HeaderBlock extends DataDocument {
  format: 'yaml' | 'toml' | 'json';
  /** Between the fences. */
  source: string;
  /** Where the page's text starts. */
  end: number;
}

export function countLines(text: string, end: number): number {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

export const unclosed = (file: string, fence: string): PicoglotError =>
  new PicoglotError({
    code: 'header-unclosed',
    file,
    line: 1,
    message: 'The header never ends.',
    hint: `End it with a line that holds only ${fence}.`,
  });

export function checkLimits(source: string, file: string): void {
  const refuse = (message: string): never => {
    throw new PicoglotError({ code: 'header-limit', file, line: 1, message });
  };
  if (source.length > LIMITS.headerLength)
    refuse(`The header is longer than the limit of ${LIMITS.headerLength} characters.`);
  // Patterns that look for a line's end take quadratic time over a run of white space.
  if (
    source.length > LIMITS.headerBlankRun &&
    source.match(/\s+/g)?.some((run) => run.length > LIMITS.headerBlankRun)
  ) {
    refuse(`The header has more than the limit of ${LIMITS.headerBlankRun} blank characters in a row.`);
  }
}
