import { Failed, call, isConflict } from '../common/api.js';
import { afterPause, button, fileName, fill, h } from '../common/dom.js';
import { keyButton, pressShortcut } from '../common/keys.js';
import { alertBox, attempt, badge, conflictBox, marked } from '../common/parts.js';
import { linkTo, type Screen } from '../common/routes.js';
import { writtenIn } from '../common/site.js';
import { Unsaved } from '../common/unsaved.js';
import { explain, t } from '../common/words.js';
import type { Based, Fields, PageDraft, PageText } from '../protocol.js';
import { askDelete, askDiscard, askRename } from './dialogs.js';
import { PageForm } from './form.js';
import { takeImages } from './images.js';
import { PreviewPane } from './preview.js';

interface Typed {
  draft: PageDraft;
  /** As the form showed them. */
  fields: Fields;
  /** Of the file that the typing began with. */
  version: string;
}

const draftOf = ({ head, body }: PageText): PageDraft => ({ head, fields: {}, body });
const isSame = (a: PageDraft, b: PageDraft): boolean => JSON.stringify(a) === JSON.stringify(b);

class WriteScreen implements Screen {
  readonly title: string;
  readonly element: HTMLElement;
  readonly #form: PageForm;
  readonly #pane = new PreviewPane();
  readonly #status = h('div', { class: 'status', role: 'status' });
  readonly #failure = alertBox();
  readonly #problem = alertBox();
  readonly #conflict = h('div');
  readonly #unsaved = new Unsaved<Typed>('write');
  #version: string;
  #saving: Promise<unknown> = Promise.resolve();

  constructor(private page: PageText) {
    const typed = this.#unsaved.get(page.id);
    this.title = (typeof page.fields.title === 'string' && page.fields.title) || page.id;
    this.#version = typed?.version ?? page.version;
    this.#form = new PageForm(page.language);
    this.#form.load(typed?.draft ?? draftOf(page), (typed ?? page).fields);

    this.#form.element.addEventListener('input', () => this.#edited());
    const panes = h('div', { class: 'panes' }, this.#form.element, this.#pane.element);
    this.element = h(
      'div',
      { class: 'write' },
      h('div', { class: 'bar' }, this.#heading(panes), this.#failure, this.#problem),
      this.#conflict,
      panes,
    );
    this.element.addEventListener('keydown', (event) => pressShortcut(event, this.element));
  }

  shown(): void {
    this.#form.body.setSelectionRange(0, 0);
    this.#form.body.focus({ preventScroll: true });
    this.#edited();
    if (this.#version !== this.page.version) void attempt(this.#failure, () => this.#showConflict());
  }

  #heading(panes: HTMLElement): HTMLElement {
    const { language, file, name, document: id } = this.page;
    const saved = (): Promise<Based> => this.#save();
    const toggle = button(
      t('preview'),
      () => (toggle.ariaPressed = String(panes.classList.toggle('previewing'))),
      { class: 'toggle', 'aria-pressed': 'false' },
    );
    return h(
      'div',
      { class: 'heading' },
      h('a', { class: 'back', href: linkTo('', { language }), 'aria-label': t('pages'), title: t('pages') }),
      h('div', { class: 'name' }, h('h1', {}, h('bdi', {}, this.title)), fileName(file)),
      this.#status,
      h(
        'div',
        { class: 'actions' },
        id && h('a', { class: 'button', href: linkTo('translate', { language, id }) }, t('translate')),
        takeImages(() => this.page.id, this.#form.body, this.#failure),
        name !== undefined && button(t('rename'), () => askRename(this.page, saved)),
        button(t('delete'), () => askDelete(this.page, saved)),
        toggle,
        keyButton(
          t('save'),
          'Control+S',
          () => attempt(this.#failure, () => saved().catch(this.#unlessShown)),
          'primary',
        ),
      ),
    );
  }

  readonly #unlessShown = (error: unknown): void => {
    if (!isConflict(error)) throw error;
  };

  get #isEdited(): boolean {
    return !isSame(this.#form.draft, draftOf(this.page));
  }

  #note(): void {
    const { id, version } = this.page;
    if (this.#isEdited)
      this.#unsaved.set(id, { draft: this.#form.draft, fields: this.#form.known, version: this.#version });
    else {
      this.#unsaved.drop(id);
      this.#version = version;
      fill(this.#conflict);
    }
    const state = this.#isEdited ? 'unsaved' : 'saved';
    if (this.#status.querySelector(`.${state}`)) return;
    fill(
      this.#status,
      this.#isEdited &&
        button(t('discard'), () => askDiscard(this.page, () => this.#take(this.page)), { class: 'quiet' }),
      badge(state),
    );
  }

  #edited(): void {
    this.#note();
    this.#preview();
  }

  readonly #preview = afterPause(async (isLatest) => {
    const preview = await call('preview', { id: this.page.id, draft: this.#form.draft }).catch(explain);
    if (!isLatest()) return;
    if (typeof preview === 'string')
      return fill(this.#problem, preview !== this.#failure.textContent && preview);
    fill(this.#problem, preview.problem !== this.#failure.textContent && preview.problem);
    this.#form.settle(preview);
    this.#note();
    if (preview.url) this.#pane.show(preview.url);
  });

  /** Drops what was typed, for the page as the server has it. */
  #take(page: PageText): void {
    this.page = page;
    this.#form.load(draftOf(page), page.fields);
    this.#edited();
  }

  /** One save at a time, as each is based on the one before. */
  #save(): Promise<Based> {
    const saving = this.#saving.then(async () => {
      if (this.#isEdited) await this.#send();
      const { id, language, version } = this.page;
      return { id, language, version };
    });
    this.#saving = saving.catch(() => undefined);
    return saving;
  }

  async #send(): Promise<void> {
    const { id, language } = this.page;
    const { draft } = this.#form;
    try {
      const page = await call('save', { id, language, version: this.#version, draft });
      this.#unsaved.drop(id);
      this.page = page;
      this.#version = page.version;
      if (isSame(draft, this.#form.draft)) this.#take(page);
      else this.#note();
    } catch (error) {
      if (isConflict(error)) await this.#showConflict();
      throw error;
    }
  }

  async #showConflict(): Promise<void> {
    const { id, language } = this.page;
    const theirs = (this.page = await call('page', { id }));
    const { draft } = this.#form;
    const { head = draft.head } = await call('preview', { id, draft });
    const changes = await call('difference', { before: theirs.head + theirs.body, after: head + draft.body });
    const useMine = (): Promise<boolean> => {
      this.#version = theirs.version;
      fill(this.#conflict);
      this.#form.body.focus();
      return attempt(this.#failure, () => this.#save().catch(this.#unlessShown));
    };
    const box = conflictBox(writtenIn(language), {
      theirs: { text: marked(changes.filter(({ type }) => type !== 'added')), use: () => this.#take(theirs) },
      mine: { text: marked(changes.filter(({ type }) => type !== 'removed')), use: useMine },
    });
    fill(this.#conflict, box);
    for (const change of box.querySelectorAll('.version > :first-child'))
      change.scrollIntoView({ block: 'nearest' });
    box.focus();
    this.#note();
  }
}

/** Where the file has gone meanwhile, what was typed for it is still there to copy. */
function strandedText(id: string, error: Failed): Screen {
  const typed = new Unsaved<Typed>('write').get(id);
  if (!typed) throw error;
  const text = h(
    'textarea',
    { readonly: true, dir: 'auto', rows: 20, 'aria-label': t('mine') },
    typed.draft.head + typed.draft.body,
  );
  return {
    title: id,
    element: h('div', { class: 'message' }, h('h1', {}, explain(error)), badge('unsaved'), text),
  };
}

export async function writeScreen(id: string): Promise<Screen> {
  try {
    return new WriteScreen(await call('page', { id }));
  } catch (error) {
    if (error instanceof Failed && error.code === 'not_found') return strandedText(id, error);
    throw error;
  }
}
