import { button, h, type Child } from './dom.js';

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** `Control+Enter`, with Command counting as Control. Nothing for a key that an input method is using. */
export function shortcutOf(event: KeyboardEvent): string | undefined {
  // Safari ends the composition before the key that ended it arrives, and marks that key with 229.
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  if (event.isComposing || event.keyCode === 229) return undefined;
  // Digits, and the letters of other scripts, go by their place on the keyboard.
  const byPlace = /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
  const isLatin = /^[a-z]$/i.test(event.key);
  const key = isLatin ? event.key.toUpperCase() : (byPlace ?? event.key);
  return [
    (event.ctrlKey || event.metaKey) && 'Control',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
    key,
  ]
    .filter(Boolean)
    .join('+');
}

export function keyButton(
  label: Child,
  shortcut: string,
  click: () => unknown,
  className?: string,
): HTMLButtonElement {
  const shown = shortcut
    .replace('Control', IS_APPLE ? '⌃' : 'Ctrl')
    .replace('Shift', '⇧')
    .replace('Enter', '↵');
  const hint = h('kbd', { 'aria-hidden': 'true', dir: 'ltr' }, shown.replaceAll('+', ' '));
  return button([label, hint], click, { class: className, 'aria-keyshortcuts': shortcut });
}

/** A shortcut presses the button that shows it, so the two cannot differ. */
export function pressShortcut(event: KeyboardEvent, scope: Element): void {
  const shortcut = shortcutOf(event);
  const buttons = [...scope.querySelectorAll<HTMLElement>('[aria-keyshortcuts]')];
  const target = buttons.find((each) => each.getAttribute('aria-keyshortcuts') === shortcut);
  if (!target) return;
  event.preventDefault();
  // A key that is held down must not accept one paragraph after the other.
  if (!event.repeat) target.click();
}
