// The text of a mark: `{: lang="de" #id .class}`. Braces that hold anything else are prose.

export type Attributes = Map<string, string>;

const NAME = String.raw`[\p{L}\p{M}\p{N}_:-]+`;
const ATTRIBUTE = String.raw`[A-Za-z_][\w:.-]*`;
const VALUE = String.raw`"((?:[^"\\\n]|\\.){0,2000})"|'((?:[^'\\\n]|\\.){0,2000})'|([^\s"'{}]+)`;
const ITEM = new RegExp(
  String.raw`[ \t]*(?:(\})|#(${NAME})|\.(${NAME})|(${ATTRIBUTE}) ?= ?(?:${VALUE}))`,
  'uy',
);

/** What a site that allows no HTML still allows in a mark. */
export const HARMLESS = /^(?:id|class|lang|dir|title)$/;

export const ATTRIBUTE_NAME = new RegExp(`^${ATTRIBUTE}$`);

/** Classes add up; of any other attribute the last value counts. */
export function addAttribute(attributes: Attributes, name: string, value: string): void {
  const classes = name === 'class' ? attributes.get(name) : undefined;
  attributes.set(name, classes ? `${classes} ${value}` : value);
}

/** The mark with which `text` begins. */
export function readMark(text: string): { written: string; attributes: Attributes } | undefined {
  if (!text.startsWith('{:')) return undefined;
  const attributes: Attributes = new Map();
  ITEM.lastIndex = 2;
  for (let item; (item = ITEM.exec(text));) {
    const [, end, id, className, name = id ? 'id' : 'class', double, single, bare] = item;
    if (end) return { written: text.slice(0, ITEM.lastIndex), attributes };
    addAttribute(
      attributes,
      name,
      id ?? className ?? bare ?? (double ?? single ?? '').replace(/\\(.)/g, '$1'),
    );
  }
  return undefined;
}

export function writeMark(attributes: Attributes): string {
  const items = [...attributes].map(([name, value]) =>
    name === 'id' && /^[\w-]+$/.test(value) ? ` #${value}` : ` ${name}="${value.replace(/["\\]/g, '\\$&')}"`,
  );
  return `{:${items.join('')}}`;
}

/** A quick look, which a mark in code passes too. */
export const mayHaveLanguageMarks = (text: string): boolean =>
  text.includes('{:') && /\{:[^\n{]*\blang ?=/.test(text);

export const normalizeCode = (code: string): string => code.trim().toLowerCase().replaceAll('_', '-');
