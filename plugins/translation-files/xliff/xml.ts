import { SaxesParser } from 'saxes';
import { malformed } from '../entries.js';

const MAX_DEPTH = 100;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** What XML 1.0 cannot hold, even as a reference. */
export const UNWRITABLE = /([^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}])/gu;

export function escapeXml(text: string, place?: 'attribute'): string {
  return text
    .replace(UNWRITABLE, '\uFFFD')
    .replace(place ? /[&<>"\t\n\r]/g : /[&<>\r]/g, (each) => ENTITIES[each] ?? `&#${each.charCodeAt(0)};`);
}

export interface Element {
  /** Without its prefix. Those of another namespace than the root's have `{namespace}` in front. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: (Element | string)[];
  readonly line: number;
}

export const childrenNamed = (element: Element, ...names: string[]): Element[] =>
  element.children.filter(
    (child): child is Element => typeof child !== 'string' && names.includes(child.name),
  );

/** saxes reads no DTD, so no entity can reach a file or grow. */
export function parseXml(text: string, file: string): Element {
  const parser = new SaxesParser({ xmlns: true });
  const top: Element = { name: '', attributes: new Map(), children: [], line: 1 };
  const open = [top];
  let namespace: string | undefined;
  const add = (child: Element | string): void => void open.at(-1)?.children.push(child);

  parser.on('error', ({ message }) => {
    const reason = message.replace(/^[\d:]+ |\.$/g, '');
    throw malformed(file, parser.line, `The XML is malformed or cut off (${reason}).`);
  });
  parser.on('opentag', ({ local, uri, attributes }) => {
    namespace ??= uri;
    const element = {
      name: uri === namespace ? local : `{${uri}}${local}`,
      attributes: new Map(Object.values(attributes).map(({ name, value }) => [name, value])),
      children: [],
      line: parser.line,
    };
    add(element);
    if (open.push(element) > MAX_DEPTH) parser.fail('elements nest too deeply');
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', add);
  parser.on('cdata', add);
  parser.write(text).close();
  return top.children.find((child) => typeof child !== 'string') ?? top;
}
