// Hides from an engine all that it must not touch, and puts it back into the answer.
import type { Piece } from '../translate/index.js';

export interface Masked {
  /** XML on one line, with `<x id="1"/>` for the first of `hidden`. */
  readonly text: string;
  readonly hidden: readonly Piece[];
  /** False where there is nothing for an engine to do. */
  readonly hasWords: boolean;
  /** As of an image without a description. */
  readonly emptyPairs: number;
}

/** Empty tags are the one form that survives every engine, though some spell them as a pair. */
const PLACEHOLDER = /<x\s+id\s*=\s*["']?(\d+)["']?\s*\/?>(?:\s*<\/x>)?/g;
/** Line breaks, entities, and what XML cannot carry. */
const UNSENDABLE = /((?:[^\S\n]*\n)\s*|&#?\w+;|[^\P{Cc}\t\n]|[\uFFFE\uFFFF])/u;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0' }));

export const escapeXml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const unescapeXml = (text: string): string =>
  text.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (entity, number?: string, name?: string) => {
    const point = Number(`0${number ?? ''}`);
    return point > 0 && point <= 0x10ffff
      ? String.fromCodePoint(point)
      : (ENTITIES.get(name ?? '') ?? entity);
  });

const placeholder = (id: number | string): string => `<x id="${id}"/>`;

export const betweenPlaceholders = (text: string, change: (words: string) => string): string =>
  text
    .split(PLACEHOLDER)
    .map((part, at) => (at % 2 ? placeholder(part) : change(part)))
    .join('');

const withoutUnsendable = (piece: Piece): Piece[] =>
  piece.type === 'text'
    ? piece.text.split(UNSENDABLE).map((text, at) => ({ type: at % 2 ? 'atom' : 'text', text }))
    : [piece];

export function mask(pieces: readonly Piece[]): Masked {
  const hidden: Piece[] = [];
  let text = '';
  let hasWords = false;
  for (const piece of pieces.flatMap(withoutUnsendable)) {
    text += piece.type === 'text' ? escapeXml(piece.text) : placeholder(hidden.push(piece));
    hasWords ||= piece.type === 'text' && /\p{L}/u.test(piece.text);
  }
  return { text, hidden, hasWords, emptyPairs: emptyPairs(pieces) };
}

/** `** bold **` is not bold, so spaces just inside a pair move out of it. */
function tightened(pieces: readonly Piece[]): string {
  let text = '';
  let opening = '';
  let space = false;
  for (const { type, text: own } of pieces) {
    const content = type === 'text' ? own.replace(/^ | $/g, '') : own;
    if (type === 'text' && own.startsWith(' ')) space = true;
    if (type === 'open') opening += content;
    else if (content) {
      const spaced = space && type !== 'close';
      if (spaced && text && !text.endsWith('\n') && !/^ *\n/.test(content)) text += ' ';
      text += opening + content;
      opening = '';
      if (spaced) space = false;
    }
    if (type === 'text' && own.endsWith(' ')) space = true;
  }
  return text;
}

function nestsProperly(pieces: readonly Piece[]): boolean {
  const open: number[] = [];
  return pieces.every((piece) => {
    if (piece.type === 'open') open.push(piece.pair);
    return piece.type !== 'close' || open.pop() === piece.pair;
  });
}

/** The pairs with nothing but spaces between their ends. */
function emptyPairs(pieces: readonly Piece[]): number {
  const solid = pieces.filter(({ type, text }) => type !== 'text' || text.trim());
  return solid.filter(({ type }, at) => type === 'open' && solid[at + 1]?.type === 'close').length;
}

/** The answer with all that was hidden back in place, or why that cannot be done. */
export function unmask(answer: string, masked: Masked): string | { problem: string } {
  const { text: sent, hidden, hasWords } = masked;
  const pieces: Piece[] = [];
  const unused = new Map(hidden.map((piece, at) => [at + 1, piece]));
  for (const [at, part] of answer.split(PLACEHOLDER).entries()) {
    const piece: Piece | undefined =
      at % 2
        ? unused.get(Number(part))
        : { type: 'text', text: unescapeXml(part).replace(/[ \t\r\n]+/g, ' ') };
    if (!piece) return { problem: 'The answer repeats or invents a placeholder.' };
    if (at % 2) unused.delete(Number(part));
    pieces.push(piece);
  }
  const [lost] = unused.values();
  if (lost) return { problem: `The answer drops ${JSON.stringify(lost.text)}.` };
  if (!nestsProperly(pieces)) return { problem: 'The answer mixes up the ends of a link or an emphasis.' };
  if (emptyPairs(pieces) > masked.emptyPairs)
    return { problem: 'The answer leaves a link or an emphasis empty.' };
  if (hasWords && !pieces.some(({ type, text }) => type === 'text' && text.trim()))
    return { problem: 'The answer has no words.' };
  // A theme's string may need the space at its edge.
  return `${sent.startsWith(' ') ? ' ' : ''}${tightened(pieces)}${sent.endsWith(' ') ? ' ' : ''}`;
}
