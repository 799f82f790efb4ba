// The id is the one thing that every tool keeps, also from XLIFF 1.2 to 2, so it carries the basis.
// It has only the characters that XLIFF 2 allows in an id.

const escape = (text: string): string =>
  encodeURIComponent(text)
    .replace(/[_.!~*'()]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%3A', ':')
    .replaceAll('%', '_');

export const toId = (key: string, basis: string): string => `${escape(key)}.${escape(basis)}`;

export function fromId(id: string): { key: string; basis: string | undefined } {
  try {
    const [key = '', basis] = id.split('.').map((part) => decodeURIComponent(part.replaceAll('_', '%')));
    return { key, basis };
  } catch {
    return { key: id, basis: undefined };
  }
}
