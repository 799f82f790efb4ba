import { memoize, type SourceFile } from 'picoglot';

const STRING_OR_COMMENT =
  /('[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*")|\/\*.*?\*\/|(?:\/\/|#)[^\n]*/gs;

/** A PHP file without its comments, for a quick look that needs no parser. Empty if it cannot be read. */
export const codeOf = memoize((file: SourceFile): string => {
  try {
    return file.text().replace(STRING_OR_COMMENT, '$1');
  } catch {
    return '';
  }
});
