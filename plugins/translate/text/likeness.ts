// How well two blocks go together, as the logarithm of odds. bench/translating.js measures the weights.
import { memoize } from 'picoglot';
import { bagOf, countShared, overlapOf, type Bag } from './bags.js';
import { isText, type Block } from './blocks.js';
import { splitMarkup } from './pieces.js';

interface Features {
  isText: boolean;
  /** In letters of an alphabet. */
  length: number;
  /** What a translation keeps: links, code and numbers. */
  anchors: Bag;
  /** The beginnings of words, which names and borrowed words share across languages. */
  stems: Bag;
  /** How it ends: as a sentence, a question, an introduction or none of them. */
  ending: string;
}

const ENDINGS = { '.': /[.。।۔!！]$/, '?': /[?？؟]$/, ':': /[:：]$/ };

function lengthOf(words: string): number {
  const count = (pattern: RegExp): number => words.match(pattern)?.length ?? 0;
  if (!/[\u3040-\ud7af]/.test(words)) return words.length;
  return (
    words.length + 2.2 * count(/\p{sc=Han}/gu) + count(/\p{sc=Hangul}/gu) + 0.4 * count(/[\u3040-\u30ff]/g)
  );
}

/** Only the end of an address, as a translation's links often lead into its own language's folder. */
const anchorOf = (markup: string): string =>
  /([^/(\s]+)\/?(?:\s+"[^"]*")?\)$/.exec(markup)?.[1]?.replace(/\/?#.*/, '') ?? markup;

const featuresOf = memoize((block: Block): Features => {
  const pieces = block.spans.flatMap(({ text, syntax }) => splitMarkup(`${text} `, syntax));
  const words = pieces
    .map((piece) => (piece.type === 'text' ? piece.text : ''))
    .join('')
    .trim();
  const markup = pieces.filter(({ type, text }) => type !== 'text' && type !== 'open' && /\w/.test(text));
  const letters = words
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
  return {
    isText: isText(block),
    length: lengthOf(words),
    anchors: bagOf([...markup.map(({ text }) => anchorOf(text)), ...(words.match(/\d+/g) ?? [])]),
    stems: bagOf(letters.match(/[a-z]{3,}|[а-я]{3,}/g)?.map((word) => word.slice(0, 5))),
    ending: Object.entries(ENDINGS).find(([, pattern]) => pattern.test(words))?.[0] ?? '',
  };
});

export const lengthOfBlock = (block: Block): number => featuresOf(block).length;

/** How well a length fits the one expected. Short texts vary more, and no length alone rules a pair out. */
export function lengthScore(expected: number, found: number): number {
  const spread = 0.13 + 0.9 / Math.sqrt(Math.max(expected, found) + 1);
  const distance = Math.log((found + 6) / (expected + 6)) / spread;
  return Math.log((0.75 / spread) * Math.exp((-distance * distance) / 2) + 0.06);
}

function shapeScore(a: Block, b: Block): number {
  const isProse = ({ kind }: Block): boolean => kind === 'paragraph' || kind === 'heading';
  if (a.kind !== b.kind) return isProse(a) && isProse(b) ? -7 : -Infinity;
  if (a.frame === b.frame) return a.kind === 'paragraph' ? 0 : 1;
  return a.path === b.path ? -1 : -3;
}

const frameWordsOf = memoize(({ frame }: Block) => bagOf(frame.match(/\w+/g)));

/** For blocks without words, whose frames are all that there is to compare. */
function frameScore(a: Block, b: Block): number {
  if (a.frame === b.frame) return 4;
  return 5 * overlapOf(frameWordsOf(a), frameWordsOf(b)) - (a.kind === 'code' ? 1 : 4);
}

/** `ratio` is how much longer the translation's language runs. */
export function translationScore(source: Block, translation: Block, ratio: number): number {
  const shape = shapeScore(source, translation);
  if (shape === -Infinity) return shape;
  const [a, b] = [featuresOf(source), featuresOf(translation)];
  if (!a.isText || !b.isText) return shape + (a.isText || b.isText ? -4 : frameScore(source, translation));
  if (source.key === translation.key) return 7;
  const anchors = countShared(a.anchors, b.anchors);
  const strays = a.anchors.length + b.anchors.length - 2 * anchors;
  const stems = countShared(a.stems, b.stems) / (Math.sqrt(a.stems.length * b.stems.length) + 2);
  const ending = a.ending === b.ending ? 0.3 : -1;
  const length = lengthScore(a.length * ratio, b.length);
  return shape + length + ending + 6 * stems + Math.min(4, 2 * anchors) - Math.min(1.5, 0.5 * strays);
}

const WORD_PART = /[\u3040-\u9fff]|[\p{L}\p{M}\p{N}]{1,6}/gu;
const vocabularyOf = memoize(({ spans }: Block) =>
  bagOf(spans.flatMap(({ text }) => text.toLowerCase().match(WORD_PART) ?? [])),
);

/** For two versions in one language: from 0 for nothing in common to 1. Nothing if one cannot become the other. */
export function similarity(before: Block, after: Block): number | undefined {
  if (shapeScore(before, after) === -Infinity || isText(before) !== isText(after)) return undefined;
  if (!isText(before)) return (frameScore(before, after) + 4) / 8;
  const shared = overlapOf(vocabularyOf(before), vocabularyOf(after));
  if (before.kind === after.kind && before.path === after.path) return shared;
  return shared > 0.6 ? shared - 0.1 : undefined;
}
