// Elements are built from nodes and text, never from HTML, so a site's text cannot become markup.

export type Child = Node | string | false | null | undefined | readonly Child[];
type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => unknown)>;

const flatten = (child: Child): (Node | string)[] =>
  typeof child === 'string' || child instanceof Node ? [child] : child ? child.flatMap(flatten) : [];

export function fill(parent: Element, ...children: Child[]): void {
  const fragment = new DocumentFragment();
  for (const node of flatten(children)) fragment.append(node);
  parent.replaceChildren(fragment);
}

/** A function is a listener for the event of its name. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value as EventListener);
    else if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? '' : String(value));
  }
  if (children.length > 0) fill(element, children);
  return element;
}

export const button = (label: Child, click: () => unknown, attributes: Attributes = {}): HTMLButtonElement =>
  h('button', { type: 'button', click, ...attributes }, label);

export const labelled = (label: string, control: HTMLElement, className = 'field'): HTMLLabelElement =>
  h('label', { class: className }, h('span', {}, label), control);

/** For those who cannot see what the layout says. */
export const spoken = (text: string): HTMLElement => h('span', { class: 'spoken' }, text);

export const fileName = (file: string): HTMLElement => h('bdi', { class: 'file', dir: 'ltr' }, file);

/** Replaces the selection as typing would, so that Ctrl-Z takes it back. */
export function type(field: HTMLTextAreaElement, text: string): void {
  field.focus();
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else keeps the undo history
  if (document.execCommand('insertText', false, text)) return;
  field.setRangeText(text, field.selectionStart, field.selectionEnd, 'end');
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Runs a task once typing pauses. Its argument tells whether no later run has been asked for since. */
export function afterPause(task: (isLatest: () => boolean) => Promise<void>, milliseconds = 250): () => void {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    const own = (timer = setTimeout(() => void task(() => own === timer), milliseconds));
  };
}
