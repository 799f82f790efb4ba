// What an export puts into a PO file for the import to find.

/** In an extracted comment, which tools keep, and outside the id, which must not change with the translation. */
export const BASIS = 'picoglot-basis:';

/**
 * A PO file that is cut between two lines still parses. So the header counts the entries, and an obsolete
 * entry ends the file: translators do not see it, and gettext's tools keep it last as they sort and filter.
 */
export const COUNT_HEADER = 'X-Picoglot-Entries';
/** One word, so that no tool wraps it. */
export const END = 'EndOfPicoglotExport';

/** gettext reserves NUL and EOT, so they travel as their pictures. */
export const hideReserved = (text: string): string => text.replaceAll('\0', '␀').replaceAll('\x04', '␄');
