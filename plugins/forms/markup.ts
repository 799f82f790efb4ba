// A form's HTML. docs/forms.md lists its classes for themes.
import { escapeHtml, type Site } from 'picoglot';
import type { Answer } from './answers.js';
import type { Field, Form } from './form.js';
import { TRAP } from './spam.js';
import { FORM_NAME, type Submission } from './submission.js';

type Attributes = Record<string, string | number | boolean | undefined>;

/** `content` is HTML. Without it, the element is a void one. */
function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === false) return '';
    return ` ${key}="${value === true ? '' : escapeHtml(String(value))}"`;
  });
  return `<${name}${written.join('')}${content === undefined ? ' />' : `>${content}</${name}>`}`;
}

export const idOf = (form: Form): string => `form-${form.name.replace(/[^\p{L}\p{M}\d_-]/gu, '-')}`;

function control({ type, options }: Field, shared: Attributes, typed: string): string {
  if (type === 'checkbox')
    return element('input', { type, ...shared, value: 'yes', checked: Boolean(typed) });
  if (type === 'email')
    return element('input', {
      type,
      ...shared,
      value: typed || undefined,
      autocomplete: 'email',
      dir: 'ltr',
    });
  if (type === 'text') return element('input', { type, ...shared, value: typed || undefined });
  // Browsers drop one line end at the start of a textarea.
  if (type === 'textarea')
    return element('textarea', { ...shared, rows: 6 }, escapeHtml(typed.replace(/^(?=[\r\n])/, '\n')));
  const choices = options.map(({ value, label }) =>
    element('option', { value, selected: value === typed }, escapeHtml(label)),
  );
  return element('select', shared, `<option value="">—</option>${choices.join('')}`);
}

export class FormMarkup {
  constructor(
    private readonly form: Form,
    private readonly site: Site,
    /** Converts a line of the owner's Markdown. */
    private readonly prose: (markdown: string) => string,
  ) {}

  /** Empty, or with a submission that is not delivered. */
  fields(action: string, submission?: Submission): string {
    const { form } = this;
    const notice = submission && this.#text(submission.notice);
    const parts = [
      notice && element('p', { class: 'form-message form-error', role: 'alert' }, notice),
      ...form.fields.map((field) =>
        this.#field(
          field,
          submission?.answers.find((each) => each.field.name === field.name),
        ),
      ),
      !form.action && this.#hiddenFields(),
      element(
        'button',
        { class: 'button', type: 'submit' },
        form.submit ? escapeHtml(form.submit) : this.#text('form_submit'),
      ),
    ];
    const attributes = { class: 'form', ...this.#frame(), method: 'post', action, 'accept-charset': 'UTF-8' };
    return element('form', attributes, `\n${parts.filter(Boolean).join('\n')}\n`);
  }

  thanks(): string {
    const text = this.form.thanks ? this.prose(this.form.thanks) : this.#text('form_thanks');
    return element('p', { class: 'form-message form-success', ...this.#frame(), role: 'status' }, text);
  }

  /** On a fallback page, the form is in another language than the text around it. */
  #frame(): Attributes {
    const { site, form } = this;
    const language = site.has('MultiLanguage') ? site.api('MultiLanguage').find(form.language) : undefined;
    return { id: idOf(form), lang: language?.code, dir: language?.direction };
  }

  #text(key: string, values?: Record<string, unknown>): string {
    return escapeHtml(this.site.api('Strings').text(this.form.language, key, values));
  }

  #field(field: Field, answer: Answer | undefined): string {
    const { name, type, required, label, hint, maxLength } = field;
    const id = `${idOf(this.form)}-${name}`;
    const fault = answer?.fault && this.#text(answer.fault, { limit: maxLength });
    const notes = Object.entries({ hint: hint && this.prose(hint), error: fault }).filter(([, html]) => html);
    const shared = {
      id,
      name,
      required,
      'aria-invalid': fault && 'true',
      'aria-describedby': notes.map(([kind]) => `${id}.${kind}`).join(' ') || undefined,
    };
    const star = required ? '&nbsp;<span class="field-required" aria-hidden="true">*</span>' : '';
    const pair = [
      element('label', { for: id }, this.prose(label) + star),
      control(field, shared, answer?.typed ?? ''),
    ];
    const parts = [
      ...(type === 'checkbox' ? pair.toReversed() : pair),
      ...notes.map(([kind, html]) => element('p', { class: `field-${kind}`, id: `${id}.${kind}` }, html)),
    ];
    const classes = ['field', type === 'checkbox' && 'field-checkbox', fault && 'field-invalid'];
    return element('div', { class: classes.filter(Boolean).join(' ') }, parts.join('\n'));
  }

  #hiddenFields(): string {
    const trap = element('input', { type: 'text', name: TRAP, tabindex: -1, autocomplete: 'off' });
    // A theme's CSS can undo `hidden`, and a content security policy the style, but hardly both.
    const hidden = element(
      'div',
      { hidden: true, style: 'display: none' },
      `<label>${this.#text('form_trap')} ${trap}</label>`,
    );
    return hidden + element('input', { type: 'hidden', name: FORM_NAME, value: this.form.name });
  }
}
