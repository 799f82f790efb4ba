// What the segmenter makes of a text.
import type { Syntax, Unit } from '../contract.js';

/** A stretch of a block that may hold words. */
export interface Span {
  readonly kind: Unit['kind'];
  readonly syntax: Syntax;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  /** With wrapped lines joined. */
  readonly text: string;
  /** Without words, as in an empty cell, it is no unit. */
  readonly hasWords: boolean;
}

/** Whole lines. Between two blocks there are only blank lines, so blocks can be added and taken out. */
export interface Block {
  /** A `mark` is any other line without words: a rule, a shortcode, the address of a link. */
  readonly kind: 'paragraph' | 'heading' | 'image' | 'row' | 'callout' | 'html' | 'code' | 'mark';
  /** What it lies in: `quote/list/`. */
  readonly path: string;
  readonly index: number;
  readonly start: number;
  /** In front of the last line end. */
  readonly end: number;
  readonly line: number;
  readonly spans: readonly Span[];
  /** All that matters of it besides its words, such as a heading's level or the whole of some code. */
  readonly frame: string;
  /** The frame and the words. Blocks with one key say the same. */
  readonly key: string;
  /** The block that starts the list item, table or callout that it lies in. */
  parent?: Block | undefined;
  /** The block that it cannot stand without: the two ends of a callout, a table's head and its rule. */
  partner?: Block;
  /** On the first block of a list item: the same for all items of one list. */
  readonly list?: object | undefined;
}

export interface Segmented {
  readonly text: string;
  /** Where the header ends. */
  readonly bodyStart: number;
  readonly blocks: readonly Block[];
}

export const sourceOf = ({ text }: Segmented, { start, end }: Block | Span): string => text.slice(start, end);

export const isText = ({ spans }: Block): boolean => spans.some((span) => span.hasWords);
