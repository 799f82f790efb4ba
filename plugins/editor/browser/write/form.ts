// The fields of a page. The common headers show twice, as fields and in the header's own text.
import { h, labelled } from '../common/dom.js';
import { writtenIn } from '../common/site.js';
import { t } from '../common/words.js';
import {
  SWITCH_FIELDS,
  TEXT_FIELDS,
  type FieldName,
  type Fields,
  type PageDraft,
  type Preview,
} from '../protocol.js';

export class PageForm {
  readonly element: HTMLElement;
  readonly body: HTMLTextAreaElement;
  /** What the fields were last filled with. */
  known: Fields = {};
  readonly #head = h('textarea', {
    dir: 'ltr',
    spellcheck: 'false',
    class: 'head',
    'aria-label': t('headers'),
  });
  readonly #inputs = new Map<FieldName, HTMLInputElement>();
  /** Typed into fields, and not yet in the header's text. */
  #pending: Fields = {};

  constructor(language: string) {
    const input = (name: FieldName, attributes: Record<string, string>): HTMLInputElement => {
      const element = h('input', { name, ...attributes });
      element.addEventListener('input', () => {
        this.#pending[name] = element.type === 'checkbox' ? element.checked : element.value;
        this.#head.readOnly = true;
      });
      this.#inputs.set(name, element);
      return element;
    };
    const prose = { ...writtenIn(language), spellcheck: 'true' };
    const date = { dir: 'ltr', placeholder: 'YYYY-MM-DD' };
    this.body = h('textarea', { ...prose, name: 'body' });
    this.element = h(
      'div',
      { class: 'page-form' },
      TEXT_FIELDS.map((name) =>
        labelled(t(name), input(name, name === 'date' ? date : prose), `field ${name}`),
      ),
      h(
        'div',
        { class: 'switches' },
        SWITCH_FIELDS.map((name) => h('label', {}, input(name, { type: 'checkbox' }), t(name))),
      ),
      h('details', {}, h('summary', {}, t('headers')), this.#head),
      labelled(t('text'), this.body, 'field body'),
    );
  }

  get draft(): PageDraft {
    return { head: this.#head.value, fields: { ...this.#pending }, body: this.body.value };
  }

  /** `known` are the fields as the draft's head has them. */
  load({ head, fields, body }: PageDraft, known: Fields): void {
    if (this.body.value !== body) this.body.value = body;
    this.#showHead(head, { ...known, ...fields }, true);
    this.#pending = { ...fields };
    this.#head.readOnly = Object.keys(fields).length > 0;
  }

  /** Brings the fields and the header's text in step, from the server's reading of the present draft. */
  settle({ head, fields }: Preview): void {
    this.#head.readOnly = false;
    if (head === undefined) return;
    const hadPending = Object.keys(this.#pending).length > 0;
    this.#pending = {};
    this.#showHead(hadPending ? head : this.#head.value, fields, false);
  }

  #showHead(head: string, fields: Fields, alsoFocused: boolean): void {
    this.known = fields;
    if (this.#head.value !== head) this.#head.value = head;
    for (const [name, input] of this.#inputs) {
      const value = fields[name];
      input.disabled = value === undefined;
      if (input.type === 'checkbox') input.checked = value === true;
      else if (alsoFocused || input !== document.activeElement)
        input.value = typeof value === 'string' ? value : '';
    }
  }
}
