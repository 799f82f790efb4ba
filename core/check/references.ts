// What a rendered page links to, and what can be linked to in it.
import { findTags } from '../markdown/html-tags.js';

export interface Reference {
  /** As it stands in the attribute, without entities. */
  url: string;
  kind: 'link' | 'image' | 'file';
}

const ATTRIBUTE = /\s([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;
const ENTITIES: Record<string, string> = { amp: '&', quot: '"', apos: "'", lt: '<', gt: '>' };
const HOLDS_NO_MARKUP = /^(?:script|style|textarea|template)$/;

function decodeEntities(text: string): string {
  return text.replace(
    /&(?:#(\d{1,6})|#x([\da-f]{1,5})|(\w+));/gi,
    (written, decimal?: string, hex?: string, name?: string) =>
      name
        ? Object.hasOwn(ENTITIES, name)
          ? (ENTITIES[name] ?? written)
          : written
        : String.fromCodePoint(Number(decimal ?? `0x${hex ?? ''}`)),
  );
}

export function findReferences(html: string): { references: Reference[]; anchors: string[]; base?: string } {
  const references: Reference[] = [];
  const anchors: string[] = [];
  let base: string | undefined;
  let skipUntil = 0;
  for (const { name: tag, start, end, closing } of findTags(html).values()) {
    if (start < skipUntil) continue;
    if (HOLDS_NO_MARKUP.test(tag)) skipUntil = closing?.start ?? 0;
    const kind = tag === 'a' || tag === 'area' ? 'link' : tag === 'img' ? 'image' : 'file';
    for (const [, written = '', double, single, bare] of html.slice(start, end).matchAll(ATTRIBUTE)) {
      const name = written.toLowerCase();
      const value = decodeEntities(double ?? single ?? bare ?? '').trim();
      if (name === 'id' || (name === 'name' && tag === 'a')) anchors.push(value);
      else if (tag === 'base') base = name === 'href' ? value : base;
      else if (name === 'href' || name === 'src' || name === 'poster') references.push({ url: value, kind });
      else if (name === 'srcset' && !value.includes('data:')) {
        for (const source of value.split(/,\s*/))
          references.push({ url: source.split(/\s/, 1)[0] ?? '', kind: 'image' });
      }
    }
  }
  return { references, anchors, base };
}
