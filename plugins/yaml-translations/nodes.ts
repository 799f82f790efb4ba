// What a `translations:` node is. `picoglot/yaml` loads this file, so it imports nothing.

export type Path = readonly (string | number)[];

/** One language of a node. */
export interface Entry {
  /** As written: a code, or `default`. */
  readonly language: string;
  /** Of the list item, or of the value in the map form. */
  readonly path: Path;
  /** All of a list item. The map form has none. */
  readonly fields?: Readonly<Record<string, unknown>>;
  /** Which field gives the value. Nothing while both are empty. */
  readonly shown: 'text' | 'suggestion' | undefined;
  readonly value: unknown;
}

export class MalformedNode extends Error {
  override readonly name = 'MalformedNode';
  readonly code = 'translations-malformed';

  constructor(
    readonly path: Path,
    problem: string,
  ) {
    super(`${formatPath(path)} ${problem}.`);
  }
}

const LANGUAGE = /^(?:default|[a-z]{2,3}(?:[-_][a-z\d]{1,8}){0,4})$/i;
const NOT_A_LANGUAGE = 'must be "default" or a language code such as de or pt_BR';

export const isLanguage = (value: unknown): value is string =>
  typeof value === 'string' && LANGUAGE.test(value);

/** `sides[0].name` */
export const formatPath = (path: Path): string =>
  path.map((step, at) => (typeof step === 'number' ? `[${step}]` : at ? `.${step}` : step)).join('');

export function isMap(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

const isFilled = (value: unknown): boolean => value !== undefined && value !== null && value !== '';

function fromList(item: unknown, path: Path): Entry {
  if (!isMap(item)) throw new MalformedNode(path, 'must hold "language" and "text"');
  const { language } = item;
  if (!isFilled(language)) throw new MalformedNode(path, 'has no "language"');
  if (!isLanguage(language)) throw new MalformedNode([...path, 'language'], NOT_A_LANGUAGE);
  const stray = Object.keys(item).find((key) => !/^(?:language$|text|suggestion)/.test(key));
  if (stray !== undefined && !('text' in item) && !('suggestion' in item))
    throw new MalformedNode(path, `has "${stray}", but neither "text" nor "suggestion"`);
  const shown = (['text', 'suggestion'] as const).find((field) => isFilled(item[field]));
  return { language, path, fields: item, shown, value: item[shown ?? 'text'] };
}

function fromMap(language: string, value: unknown, path: Path): Entry {
  if (!isLanguage(language)) throw new MalformedNode(path, NOT_A_LANGUAGE);
  return { language, path, shown: isFilled(value) ? 'text' : undefined, value };
}

const namesDefault = (written: unknown): boolean =>
  Array.isArray(written)
    ? written.some((item) => isMap(item) && item.language === 'default')
    : isMap(written) && Object.hasOwn(written, 'default');

/** Nothing for a value that is no node, as a book with a `title` and a list of `translations` is none. */
export function entriesOf(value: unknown, nodePath: Path): [Entry, ...Entry[]] | undefined {
  if (!isMap(value) || !Object.hasOwn(value, 'translations')) return undefined;
  const written = value.translations;
  const path = [...nodePath, 'translations'];
  const sibling = Object.keys(value).find((key) => key !== 'translations');
  if (sibling !== undefined) {
    if (!namesDefault(written)) return undefined;
    throw new MalformedNode(path, `must be the only key of its value, but stands beside "${sibling}"`);
  }

  let entries: Entry[] = [];
  if (Array.isArray(written)) entries = written.map((item, at) => fromList(item, [...path, at]));
  else if (isMap(written))
    entries = Object.entries(written).map(([key, text]) => fromMap(key, text, [...path, key]));
  else if (isFilled(written))
    throw new MalformedNode(path, 'must be a map by language, or a list of items with "language" and "text"');
  const [first, ...rest] = entries;
  if (!first || entries.every((entry) => !entry.shown && entry.value !== ''))
    throw new MalformedNode(path, 'has no text in any language');
  return [first, ...rest];
}
