// Within a row, which span of the copy and of the translation goes with which of the original.
import type { Block, Span } from '../text/blocks.js';
import { baseOf, compare, pairUp, type Row } from './rows.js';

/** Why a unit needs work although the copy has its text. */
export type Flag = 'untranslated' | 'unchecked';

export interface Slot {
  original?: Span | undefined;
  copy?: Span | undefined;
  translation?: Span | undefined;
  certain: boolean;
  flag?: Flag | undefined;
}

/** Makes each span a block, so that the aligner can pair cells and texts in HTML too. */
const spread = (block: Block): Block[] =>
  block.spans.map((span, index) => ({
    ...block,
    kind: 'paragraph',
    path: '',
    index,
    spans: [span],
    frame: '',
    key: span.text,
  }));

export function slotsOf(row: Row): Slot[] {
  const { original, copy, translation, certain } = row;
  const { spans } = baseOf(row);
  const isAlike = (block: Block | undefined): boolean => !block || block.spans.length === spans.length;
  if (isAlike(original) && isAlike(translation))
    return spans.map((_, at) => ({
      original: original?.spans[at],
      copy: copy?.spans[at],
      translation: translation?.spans[at],
      certain,
    }));

  const bodyOf = (block: Block | undefined) => ({
    text: '',
    bodyStart: 0,
    blocks: block ? spread(block) : [],
  });
  const inner = compare(bodyOf(copy), bodyOf(original));
  if (translation && isAlike(translation) && copy)
    for (const each of inner) each.translation = each.copy && spread(translation)[each.copy.index];
  else if (translation) pairUp(inner, spread(translation));
  return inner.map((each) => ({
    original: each.original?.spans[0],
    copy: each.copy?.spans[0],
    translation: each.translation?.spans[0],
    certain: certain && (each.certain || row.isPinned === true),
  }));
}
