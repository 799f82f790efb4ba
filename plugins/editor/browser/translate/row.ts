// One unit: the original, the translation as it is typed, and how that stands to the file.
import { fill, h, type Child } from '../common/dom.js';
import { alertBox, badge, conflictBox, marked } from '../common/parts.js';
import { writtenIn } from '../common/site.js';
import type { Unsaved } from '../common/unsaved.js';
import { t } from '../common/words.js';
import type { Sheet, Texts, Unit } from '../protocol.js';
import { Fields, joined, sameTexts } from './fields.js';

export interface Typed {
  texts: Texts;
  /** What the file held when the typing began. */
  base: Texts;
}

const CODE = { dir: 'ltr', spellcheck: 'false' };
/** With more characters struck out, the new original is also shown by itself. */
const MOST_STRUCK_OUT = 60;
let count = 0;

function original({ source, difference }: Unit): Child {
  const forms = Object.entries(source ?? {});
  if (forms.length > 1)
    return forms.map(([form, text]) => h('div', { class: 'form' }, h('span', {}, form), text));
  if (!difference) return source?.other;
  const removed = difference.reduce((sum, { type, text }) => sum + (type === 'removed' ? text.length : 0), 0);
  const isHardToRead = source && removed > MOST_STRUCK_OUT;
  return isHardToRead
    ? [source.other, h('div', { class: 'difference' }, marked(difference))]
    : marked(difference);
}

export class Row {
  readonly element: HTMLElement;
  readonly fields: Fields;
  readonly failure = alertBox();
  /** Holds the tools while the row has the focus. */
  readonly slot = h('div');
  /** A change of this row is on its way to the server. */
  isSaving = false;
  readonly #marks = h('div', { class: 'marks' });
  readonly #source: HTMLElement;
  readonly #conflict = h('div');
  #base: Texts;

  constructor(
    public unit: Unit,
    private readonly sheet: Pick<Sheet, 'language' | 'sourceLanguage'>,
    private readonly unsaved: Unsaved<Typed>,
    private readonly useMine: (row: Row) => void,
  ) {
    const id = `source-${++count}`;
    const code = unit.kind === 'code' && CODE;
    this.#source = h('div', { class: 'source', id, ...writtenIn(sheet.sourceLanguage), ...code });
    this.fields = new Fields(Object.keys(unit.texts), {
      ...writtenIn(sheet.language),
      ...code,
      'aria-label': t('translation'),
      'aria-describedby': id,
      ...(unit.source === null && { placeholder: t('none') }),
    });
    this.element = h(
      'li',
      { class: 'unit', 'data-kind': unit.kind, input: () => this.#note() },
      this.#marks,
      this.#source,
      h('div', { class: 'target' }, this.fields.element, this.failure, this.#conflict, this.slot),
    );
    const typed = unsaved.get(unit.id);
    this.#base = typed?.base ?? unit.texts;
    this.fields.texts = typed?.texts ?? unit.texts;

    this.update(unit);
  }

  get isEdited(): boolean {
    return !sameTexts(this.fields.texts, this.#base);
  }

  get isInConflict(): boolean {
    return !sameTexts(this.#base, this.unit.texts);
  }

  get needsWork(): boolean {
    return this.unit.state !== 'done' || this.isEdited;
  }

  get takesText(): boolean {
    return this.unit.certain && this.unit.source !== null && this.unit.kind !== 'code';
  }

  /** `sent` is what the fields held when this row's own change, which led to `unit`, was sent. */
  update(unit: Unit, sent?: Texts): void {
    const { texts } = this.fields;
    const isSettled = sent ? sameTexts(texts, sent) : !this.isEdited;
    this.unit = unit;
    if (isSettled) this.fields.texts = unit.texts;
    if (isSettled || sent || sameTexts(texts, unit.texts)) this.#base = unit.texts;
    this.fields.readOnly = !this.takesText;
    fill(this.#source, original(unit));
    this.#note();
  }

  /** As if by typing, so that Ctrl-Z brings the text back. */
  discard(): void {
    if (this.takesText) this.fields.enter(this.unit.texts);
    this.fields.texts = this.#base = this.unit.texts;
    fill(this.failure);
    this.element.dispatchEvent(new Event('input', { bubbles: true }));
    this.focus();
  }

  focus(): void {
    const conflict = this.#conflict.firstElementChild;
    if (conflict instanceof HTMLElement) conflict.focus({ preventScroll: true });
    else this.fields.focus();
    this.element.scrollIntoView({ block: 'center' });
    // A long original may fill a phone's screen.
    document.activeElement?.scrollIntoView({ block: 'nearest' });
  }

  #note(): void {
    const { unit, isEdited, fields } = this;
    if (isEdited) this.unsaved.set(unit.id, { texts: fields.texts, base: this.#base });
    else this.unsaved.drop(unit.id);
    this.element.dataset.state = isEdited ? 'unsaved' : unit.state;
    fill(
      this.#marks,
      unit.name !== null && h('bdi', { class: 'file' }, unit.name),
      unit.state !== 'done' && badge(unit.state),
      !unit.certain && badge('uncertain'),
      isEdited && badge('unsaved'),
    );
    fill(this.#conflict, this.isInConflict && this.#bothVersions());
  }

  #bothVersions(): HTMLElement {
    const useMine = (): void => {
      this.#base = this.unit.texts;
      this.#note();
      this.useMine(this);
    };
    return conflictBox(writtenIn(this.sheet.language), {
      theirs: { text: joined(this.unit.texts), use: () => this.discard() },
      mine: { text: joined(this.fields.texts), use: useMine },
    });
  }
}
