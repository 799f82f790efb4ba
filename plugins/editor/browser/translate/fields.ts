// The text areas of one unit: one, or one for each plural form.
import { h, labelled, type } from '../common/dom.js';
import type { Texts } from '../protocol.js';

const GROWS_BY_ITSELF = CSS.supports('field-sizing', 'content');

function grow(area: HTMLTextAreaElement): void {
  area.style.blockSize = '';
  area.style.blockSize = `${area.scrollHeight + 2}px`;
}

const whenSeen = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) if (isIntersecting) grow(target as HTMLTextAreaElement);
});

export const sameTexts = (a: Texts, b: Texts): boolean =>
  Object.keys({ ...a, ...b }).every((form) => a[form] === b[form]);

export const joined = (texts: Texts): string => Object.values(texts).join('\n');

/** CLDR's names say little by themselves, so each gets the first numbers that take it: `few 3, 4`. */
function formLabel(form: string, language: string | undefined): string {
  const rules = new Intl.PluralRules(language);
  const numbers = [...Array(103).keys(), 1e6].filter((number) => rules.select(number) === form);
  return `${form}\n${numbers.slice(0, 2).join(', ')}`;
}

export class Fields {
  readonly element: HTMLElement;
  readonly #areas: ReadonlyMap<string, HTMLTextAreaElement>;

  constructor(forms: readonly string[], attributes: Record<string, string>) {
    this.#areas = new Map(
      forms.map((form) => [form, h('textarea', { rows: 1, spellcheck: 'true', ...attributes })]),
    );
    const areas = [...this.#areas];
    for (const [form, area] of areas) {
      if (areas.length > 1) area.ariaLabel = `${area.ariaLabel ?? ''} ${form}`;
      if (GROWS_BY_ITSELF) continue;
      whenSeen.observe(area);
      area.addEventListener('input', () => grow(area));
    }
    this.element = h(
      'div',
      { class: 'fields' },
      areas.map(([form, area]) =>
        areas.length > 1 ? labelled(formLabel(form, attributes.lang), area, 'form') : area,
      ),
    );
  }

  get texts(): Texts {
    return Object.fromEntries([...this.#areas].map(([form, { value }]) => [form, value]));
  }

  /** A field that has its text already is not touched, and keeps its caret and any composition. */
  set texts(texts: Texts) {
    for (const [form, area] of this.#areas) {
      if (area.value === (texts[form] ?? '')) continue;
      area.value = texts[form] ?? '';
      if (!GROWS_BY_ITSELF && area.isConnected) grow(area);
    }
  }

  get isBlank(): boolean {
    return joined(this.texts).trim() === '';
  }

  set readOnly(isReadOnly: boolean) {
    for (const area of this.#areas.values()) area.readOnly = isReadOnly;
  }

  set isInvalid(isInvalid: boolean) {
    for (const area of this.#areas.values()) area.ariaInvalid = isInvalid ? 'true' : null;
  }

  /** Puts texts in as if they were typed. */
  enter(texts: Texts): void {
    for (const [form, area] of [...this.#areas].reverse()) {
      area.select();
      type(area, texts[form] ?? texts.other ?? '');
    }
  }

  focus(): void {
    const [first] = this.#areas.values();
    first?.focus({ preventScroll: true });
  }
}
