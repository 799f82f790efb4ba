// Inline markup as XLIFF's <g> and <x/>. The file holds only their ids: the import numbers the unit's
// markup again, so no tool can damage it, and no file can bring its own.
import type { Engine, Piece } from '../../translate/index.js';
import type { Slot, TagReference } from '../entries.js';
import { UNWRITABLE, escapeXml } from './xml.js';

/** `close` is empty for markup that stands alone. */
interface Tag {
  open: string;
  close: string;
}
type Node = string | (Tag & { children?: Node[] });

/** Pairs that overlap others cannot be elements, so their ends stand alone. */
function toTree(pieces: readonly Piece[]): Node[] {
  const nodes: Node[] = [];
  let opened: { pair: number; text: string; at: number }[] = [];
  for (const piece of pieces) {
    const opening = piece.type === 'close' ? opened.find(({ pair }) => pair === piece.pair) : undefined;
    if (opening) {
      nodes.push({ open: opening.text, close: piece.text, children: nodes.splice(opening.at).slice(1) });
      opened = opened.filter(({ at }) => at < opening.at);
    } else if (piece.type === 'text') {
      for (const [at, part] of piece.text.split(UNWRITABLE).entries())
        nodes.push(at % 2 ? { open: part, close: '' } : part);
    } else {
      if (piece.type === 'open') opened.push({ ...piece, at: nodes.length });
      nodes.push({ open: piece.text, close: '' });
    }
  }
  return nodes;
}

/** The tags of one entry: the source's, then those that only its present translation has. */
export class Tags {
  readonly #tags: Tag[] = [];
  readonly #split: (text: string) => Piece[];

  constructor({ unit, source, translation }: Slot, engine: Pick<Engine, 'splitMarkup'>) {
    this.#split = (text) => engine.splitMarkup(text, unit.syntax);
    this.#write(source, true);
    this.#write(translation ?? '', true);
  }

  /** Markup that has no tag, as in a suggestion, stays text. */
  toXml(text: string): string {
    return this.#write(text, false);
  }

  /** Nothing if the target has a tag that the export did not. */
  toText(target: readonly (string | TagReference)[]): string | undefined {
    const parts = target.map((part) => {
      if (typeof part === 'string') return part;
      const tag = this.#tags[Number(part.id) - 1];
      return tag && (part.edge === 'both' ? tag.open + tag.close : tag[part.edge]);
    });
    return parts.includes(undefined) ? undefined : parts.join('');
  }

  #write(text: string, learn: boolean): string {
    const used = new Set<Tag>();
    const write = (node: Node): string => {
      if (typeof node === 'string') return escapeXml(node);
      const { open, close, children } = node;
      let tag = this.#tags.find((each) => each.open === open && each.close === close && !used.has(each));
      if (!tag && learn) this.#tags.push((tag = { open, close }));
      if (tag) used.add(tag);
      const inside = children?.map(write).join('');
      if (!tag) return escapeXml(open) + (inside ?? '') + escapeXml(close);
      const id = this.#tags.indexOf(tag) + 1;
      return inside === undefined
        ? `<x id="${id}" equiv-text="${escapeXml(open, 'attribute')}"/>`
        : `<g id="${id}"${ctypeOf(tag)}>${inside}</g>`;
    };
    return toTree(this.#split(text)).map(write).join('');
  }
}

/** Lets a tool show a translator what a pair is for. */
function ctypeOf({ open }: Tag): string {
  if (/^(?:\*\*|__|<(?:b|strong)>)$/.test(open)) return ' ctype="bold"';
  if (/^(?:[*_]|<(?:i|em)>)$/.test(open)) return ' ctype="italic"';
  return /^(?:\[$|<a\s)/.test(open) ? ' ctype="link"' : '';
}
