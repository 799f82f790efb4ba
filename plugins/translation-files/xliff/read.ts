// XLIFF 1.2 and 2.x. They differ in their structure and states, and share the reading of inline tags.
import { malformed, type Incoming, type TagReference } from '../entries.js';
import { fromId } from './ids.js';
import { childrenNamed, parseXml, type Element } from './xml.js';

type Part = string | TagReference;
type Reading = Pick<Incoming, 'state'> & { target: Part[] };

const EDGES = new Map<string, TagReference['edge']>([
  ...['x', 'ph'].map((name) => [name, 'both'] as const),
  ...['bx', 'bpt', 'sc'].map((name) => [name, 'open'] as const),
  ...['ex', 'ept', 'ec'].map((name) => [name, 'close'] as const),
]);

function characterOf(hex = ''): string {
  const point = parseInt(hex, 16);
  return point <= 0x10ffff ? String.fromCodePoint(point) : '\uFFFD';
}

/** `starts` holds the ids of the unit's opening tags by their `rid`, which 1.2 pairs them with. */
function partsOf(parent: Element | undefined, starts = new Map<string, string>()): Part[] {
  return (parent?.children ?? []).flatMap((child): Part[] => {
    if (typeof child === 'string') return [child];
    const { name, attributes } = child;
    const id = attributes.get('copyOf') ?? attributes.get('startRef') ?? attributes.get('id') ?? '';
    const rid = attributes.get('rid');
    const edge = name === 'it' ? (attributes.get('pos') === 'close' ? 'close' : 'open') : EDGES.get(name);
    if (edge === 'open' && rid) starts.set(rid, id);
    if (edge) return [{ id: (edge === 'close' && rid && starts.get(rid)) || id, edge }];
    if (name === 'cp') return [characterOf(attributes.get('hex'))];
    // A tracked change of Trados.
    if (attributes.get('mtype') === 'x-sdl-deleted') return [];
    const inside = partsOf(child, starts);
    return name === 'g' || name === 'pc' ? [{ id, edge: 'open' }, ...inside, { id, edge: 'close' }] : inside;
  });
}

const isBlank = (parts: readonly Part[]): boolean =>
  parts.every((part) => typeof part === 'string' && !part.trim());
const first = (element: Element, name: string): Element | undefined => childrenNamed(element, name)[0];

function descendants(element: Element | undefined, matches: (each: Element) => boolean): Element[] {
  return (element?.children ?? []).flatMap((child) => {
    if (typeof child === 'string') return [];
    return matches(child) ? [child] : descendants(child, matches);
  });
}

const toReading = (target: Part[], isFinished: boolean): Reading => ({
  target,
  state: isBlank(target) ? 'empty' : isFinished ? 'finished' : 'unfinished',
});

function readVersion1(unit: Element): Reading {
  const target = first(unit, 'target');
  const state = target?.attributes.get('state');
  const approved = unit.attributes.get('approved');
  // Tools that know only `approved` leave the export's state as it was.
  const isFinished =
    approved === 'yes' || (state ? !/^(?:new|needs-.*|x-.*)$/.test(state) : approved !== 'no');
  const filledSegments = (parent: Element | undefined) =>
    descendants(parent, ({ attributes }) => attributes.get('mtype') === 'seg').map(
      (mark) => !isBlank(partsOf(mark)),
    );
  const [wanted, given] = [filledSegments(first(unit, 'seg-source')), filledSegments(target)];
  const hasGap = given.length > 0 && given.filter(Boolean).length < wanted.filter(Boolean).length;
  return toReading(partsOf(target), isFinished && !hasGap);
}

function readVersion2(unit: Element): Reading {
  const pieces = childrenNamed(unit, 'segment', 'ignorable').map((piece, at) => {
    const [source, target] = [partsOf(first(piece, 'source')), first(piece, 'target')];
    const isText = piece.name === 'segment' && !isBlank(source);
    const parts = target || isText ? partsOf(target) : source;
    const isFinished = !isText || (!isBlank(parts) && piece.attributes.get('state') !== 'initial');
    return { parts, isFinished, order: Number(target?.attributes.get('order') ?? at + 1) };
  });
  const target = pieces.toSorted((a, b) => a.order - b.order).flatMap(({ parts }) => parts);
  return toReading(
    target,
    pieces.every(({ isFinished }) => isFinished),
  );
}

export function readXliff(text: string, file: string): Incoming[] {
  const root = parseXml(text, file);
  const major = root.name === 'xliff' ? root.attributes.get('version')?.split('.')[0] : undefined;
  if (major !== '1' && major !== '2') throw malformed(file, root.line, 'This is not XLIFF 1.2 or 2.x.');
  return childrenNamed(root, 'file').flatMap((part) => {
    const language = major === '1' ? part.attributes.get('target-language') : root.attributes.get('trgLang');
    return descendants(part, ({ name }) => name === (major === '1' ? 'trans-unit' : 'unit')).map((unit) => ({
      language,
      ...fromId(unit.attributes.get('id') ?? ''),
      ...(major === '1' ? readVersion1(unit) : readVersion2(unit)),
      line: unit.line,
    }));
  });
}
