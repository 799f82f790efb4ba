// The `author` and `meta` headers, whose items may each name a language.
import { escapeHtml, isRecord, toText } from 'picoglot';
import { ATTRIBUTE_NAME } from './mark.js';

export type Header = Record<string, unknown>;

const itemsOf = (value: unknown): unknown[] => [value ?? []].flat();

export const headerNamed = (header: Header, name: string): unknown =>
  Object.entries(header).find(([key]) => key.toLowerCase() === name)?.[1];

export const authorName = (author: unknown): string =>
  toText(isRecord(author) ? (author.content ?? author.name) : author);

/** The same object where nothing is to be left out. */
export function filterHeader(
  header: Header,
  keeps: (language: string) => boolean,
  languageKey = 'lang',
): Header {
  let filtered = header;
  for (const [key, value] of Object.entries(header)) {
    if (!/^(?:author|meta)$/i.test(key)) continue;
    const kept = itemsOf(value).filter((item) => {
      const language = isRecord(item) && toText(item[languageKey] ?? item.lang);
      return !language || keeps(language);
    });
    if (kept.length < itemsOf(value).length) filtered = { ...filtered, [key]: kept };
  }
  return filtered;
}

function metaTag(attributes: Header): string {
  const written = Object.entries(attributes)
    .filter(([name]) => ATTRIBUTE_NAME.test(name))
    .map(([name, value]) => ` ${name}="${escapeHtml(toText(value))}"`);
  return `<meta${written.join('')} />`;
}

function authorTag(author: unknown): string {
  const { name, content, ...others } = isRecord(author) ? author : {};
  return metaTag({ name: 'author', content: authorName(author), ...others });
}

/** The `<title>` and `<meta>` elements, a line each. */
export function headElements(header: Header): string {
  const title = toText(headerNamed(header, 'title'));
  const elements = [
    ...(title ? [`<title>${escapeHtml(title)}</title>`] : []),
    ...itemsOf(headerNamed(header, 'author')).filter(authorName).map(authorTag),
    ...itemsOf(headerNamed(header, 'meta')).filter(isRecord).map(metaTag),
  ];
  return elements.map((element) => `${element}\n`).join('');
}
