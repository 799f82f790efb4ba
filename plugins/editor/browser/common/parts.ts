// Pieces that several screens show.
import type { WordChange } from '../protocol.js';
import { button, fill, h, type Child } from './dom.js';
import { explain, t } from './words.js';

export const badge = (state: string): HTMLElement => h('span', { class: `badge ${state}` }, t(state));

export const marked = (changes: readonly WordChange[]): Child =>
  changes.map(({ type, text }) => (type === 'same' ? text : h(type === 'added' ? 'ins' : 'del', {}, text)));

export const alertBox = (): HTMLElement => h('div', { class: 'alert', role: 'alert', dir: 'auto' });

/** Runs a task, and shows in `box` why it failed. Returns whether it worked. */
export async function attempt(box: HTMLElement, task: () => unknown): Promise<boolean> {
  fill(box);
  try {
    await task();
    return true;
  } catch (error) {
    fill(box, explain(error));
    return false;
  }
}

interface Version {
  text: Child;
  use: () => unknown;
}

/** Two versions of one text, to choose from. */
export function conflictBox(
  attributes: { lang: string; dir: string },
  versions: Record<'theirs' | 'mine', Version>,
): HTMLElement {
  const side = (name: 'theirs' | 'mine'): HTMLElement =>
    h(
      'div',
      { class: name, role: 'group', 'aria-label': t(name) },
      h('strong', {}, t(name)),
      h('div', { class: 'version', tabindex: 0, ...attributes }, versions[name].text),
      button(t('use'), versions[name].use),
    );
  return h(
    'div',
    { class: 'conflict', tabindex: -1 },
    h('p', { role: 'alert' }, t('conflict')),
    side('theirs'),
    side('mine'),
  );
}

/** A modal form. It stays open, with the reason, where `submit` fails. */
export function ask(form: {
  title: string;
  content: Child;
  action: string;
  isRisky?: boolean;
  submit: () => unknown;
}): void {
  const failure = alertBox();
  const confirm = h('button', { class: form.isRisky ? 'danger' : 'primary' }, form.action);
  const cancel = button(t('cancel'), () => dialog.close(), { autofocus: form.isRisky });
  let isBusy = false;
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (isBusy) return;
    isBusy = true;
    if (await attempt(failure, form.submit)) dialog.close();
    isBusy = false;
  };
  const dialog: HTMLDialogElement = h(
    'dialog',
    { 'aria-label': form.title, close: () => dialog.remove() },
    h(
      'form',
      { submit },
      h('h2', {}, form.title),
      form.content,
      failure,
      h('div', { class: 'actions' }, confirm, cancel),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
}
