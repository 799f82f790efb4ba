import type { MarkupElement, MarkupNode } from './engine/results.js';

/** The `data-…` attributes of the script's tag, which ../routes/assets.ts writes. */
export type Settings = Readonly<
  Record<'search' | 'index' | 'base' | 'language' | 'failed', string> & { stemmer?: string }
>;

export function build([tag, attributes, ...children]: MarkupElement): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...buildAll(children));
  return element;
}

/** For `append` and its like, which take a string as text, never as HTML. */
export const buildAll = (nodes: readonly MarkupNode[]): (HTMLElement | string)[] =>
  nodes.map((node) => (typeof node === 'string' ? node : build(node)));
