// Which headers hold words.
import { isRecord, memoize, type Site } from 'picoglot';
import { formatPath, type Path } from '../../yaml-translations/index.js';
import { hasWords } from '../text/pieces.js';
import { fold } from '../text/words.js';
import type { PageText } from './page-text.js';
import type { Flag } from './slots.js';

export interface HeaderText {
  path: Path;
  text: string;
  /** A list of words, such as tags, is translated as one text with commas. */
  isList: boolean;
}

export interface HeaderSlot {
  /** In lower case: `buttons[0].title`. */
  name: string;
  original?: HeaderText | undefined;
  copy?: HeaderText | undefined;
  translation?: HeaderText | undefined;
  flag?: Flag | undefined;
}

const ALWAYS = [
  'title',
  'description',
  'linktitle',
  'subtitle',
  'summary',
  'headline',
  'tagline',
  'imagealt',
  'buttons.title',
];
/** These differ between languages for other reasons than their words. */
const NEVER =
  /(?:^|\.)(?:p?id|ref|slug|url|href|link|permalink|alias(?:es)?|redirect\w*|lang(?:uages?)?|locale|dir|sourcehash|translat\w+|template|layout|type|theme|robots|hidden|draft|published|status|\w*date|time|lastmod|authors?|image|icon|src|password)$/;
const LIKE_AN_ADDRESS = /^\S*(?:\/|\.\w{2,4}$)\S*$/;

/** The same for `Image Alt` and `image_alt`, and for every item of a list. */
const familyOf = (name: string): string => name.toLowerCase().replace(/\[\d*\]|[ _-]/g, '');

function collect(value: unknown, path: Path, found: Map<string, HeaderText>): void {
  const isList = Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === 'string');
  if (typeof value === 'string' || isList) {
    const text = [value].flat().join(', ').trim();
    if (text && typeof path.at(-1) === 'string')
      found.set(formatPath(path).toLowerCase(), { path, text, isList });
  } else if (Array.isArray(value))
    for (const [at, item] of value.entries()) collect(item, [...path, at], found);
  // A multilingual value is a document of its own.
  else if (isRecord(value) && !(path.length > 0 && 'translations' in value))
    for (const [key, item] of Object.entries(value)) collect(item, [...path, key], found);
}

const textsIn = memoize(({ split }: PageText) => {
  const found = new Map<string, HeaderText>();
  collect(split.header, [], found);
  return found;
});

const textsOf = (page: PageText | undefined): ReadonlyMap<string, HeaderText> =>
  page ? textsIn(page) : new Map();

export const isSameText = (a: { text: string } | undefined, b: { text: string } | undefined): boolean =>
  a?.text === b?.text || (a !== undefined && b !== undefined && fold(a.text) === fold(b.text));

/** `siblings` are translations into other languages, which tell what a new one will want to translate. */
export function headerSlots(
  site: Site,
  pages: { original: PageText; copy?: PageText | undefined; translation?: PageText | undefined },
  siblings: readonly PageText[] = [],
): HeaderSlot[] {
  const [originals, copies, translations] = [
    textsOf(pages.original),
    textsOf(pages.copy),
    textsOf(pages.translation),
  ];
  const others = [translations, ...siblings.map(textsOf)];
  const setting = site.config.translated_headers;
  const named = new Set(setting ? ['title', 'description', ...setting.map(familyOf)] : ALWAYS);
  return [...new Set([...originals.keys(), ...copies.keys()])].flatMap((name) => {
    const slot = {
      name,
      original: originals.get(name),
      copy: copies.get(name),
      translation: translations.get(name),
    };
    const base = (slot.copy ?? slot.original) as HeaderText;
    const { text } = slot.original ?? base;
    if (!hasWords(text, 'plain')) return [];
    if (named.has(familyOf(name))) return slot;
    if (setting || base.isList || NEVER.test(familyOf(name)) || LIKE_AN_ADDRESS.test(text)) return [];
    const differs = (other: HeaderText | undefined): boolean =>
      other !== undefined && !isSameText(other, base) && !isSameText(other, slot.original);
    return others.some((texts) => differs(texts.get(name))) ? slot : [];
  });
}
