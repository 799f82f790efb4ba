import { call, isConflict } from '../common/api.js';
import { button, fill, h } from '../common/dom.js';
import { pressShortcut, shortcutOf } from '../common/keys.js';
import { attempt, badge } from '../common/parts.js';
import type { Screen } from '../common/routes.js';
import { writtenIn } from '../common/site.js';
import { Unsaved } from '../common/unsaved.js';
import { t } from '../common/words.js';
import type { Action, Sheet, Target, Texts } from '../protocol.js';
import { Bar, titleOf } from './bar.js';
import { joined } from './fields.js';
import { Row, type Typed } from './row.js';
import { showTools } from './tools.js';

const STEPS: Record<string, number> = { 'Alt+PageDown': 1, 'Alt+PageUp': -1 };

class TranslateScreen implements Screen {
  readonly title: string;
  readonly element: HTMLElement;
  readonly #bar: Bar;
  readonly #list = h('ol', { class: 'units' });
  readonly #strays = h('div');
  readonly #unsaved: Unsaved<Typed>;
  #rows: Row[] = [];
  #active: { row: Row; edited: () => void } | undefined;
  /** Each write is based on the version that the one before it gave. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private sheet: Sheet) {
    this.title = titleOf(sheet);
    this.#unsaved = new Unsaved('translate', sheet.language, sheet.id);
    this.#bar = new Bar(sheet, {
      publish: () => this.#finish('publish'),
      markDone: () => this.#finish('stamp'),
    });
    this.element = h('div', { class: 'translate' }, this.#bar.element, this.#strays, this.#list);
    this.#list.addEventListener('keydown', (event) => this.#onKey(event));
    this.#list.addEventListener('focusin', ({ target }) => {
      const row = this.#rows.find(({ element }) => element.contains(target as Node));
      if (row !== this.#active?.row) this.#activate(row);
    });
    this.#list.addEventListener(
      'input',
      ({ target }) => target instanceof HTMLSelectElement || this.#active?.edited(),
    );
    this.#show(sheet);
  }

  shown(): void {
    (this.#rows.find((row) => row.needsWork) ?? this.#rows[0])?.focus();
  }

  /** Rows are kept wherever they can be, as someone may be typing in one. */
  #show(sheet: Sheet, saved?: { row: Row; texts: Texts }): void {
    this.sheet = sheet;
    const old = new Map(this.#rows.map((row) => [row.unit.id, row]));
    this.#rows = sheet.units.map((unit) => {
      const row = old.get(unit.id);
      if (!row)
        return new Row(unit, sheet, this.#unsaved, (own) =>
          this.#act(own, { action: 'translate', texts: own.fields.texts }),
        );
      old.delete(unit.id);
      if (row !== saved?.row && JSON.stringify(row.unit) === JSON.stringify(unit)) return row;
      row.update(unit, row === saved?.row ? saved.texts : undefined);
      if (row === this.#active?.row) this.#activate(row);
      return row;
    });
    for (const { element } of old.values()) element.remove();
    let place = this.#list.firstElementChild;
    for (const { element } of this.#rows) {
      if (element === place) place = place.nextElementSibling;
      else this.#list.insertBefore(element, place);
    }
    this.#bar.show(sheet, sheet.units.filter(({ state }) => state !== 'done').length);
    this.#showStrays();
  }

  /** Text that was typed for a paragraph which the original has since lost or changed. */
  #showStrays(): void {
    const ids = new Set(this.sheet.units.map(({ id }) => id));
    const strays = this.#unsaved.names().flatMap((id) => {
      const typed = ids.has(id) ? undefined : this.#unsaved.get(id);
      if (!typed) return [];

      const discard = (): void => {
        this.#unsaved.drop(id);
        this.#showStrays();
      };
      const text = h('div', { class: 'version', ...writtenIn(this.sheet.language) }, joined(typed.texts));
      return h('div', { class: 'stray' }, badge('unsaved'), text, button(t('discard'), discard));
    });
    fill(this.#strays, strays);
  }

  #activate(row: Row | undefined): void {
    const last = this.#active?.row;
    const hadFocus = last === row && row?.slot.contains(document.activeElement);
    last?.element.classList.remove('active');
    row?.element.classList.add('active');
    if (last && last !== row) fill(last.slot);
    this.#active = row && { row, edited: showTools(row, this.sheet, (action) => this.#act(row, action)) };
    if (hadFocus) row?.fields.focus();
  }

  #onKey(event: KeyboardEvent): void {
    const row = this.#active?.row;
    if (!row) return;
    const step = STEPS[shortcutOf(event) ?? ''];
    if (!step) return pressShortcut(event, row.slot);
    event.preventDefault();
    this.#rows[this.#rows.indexOf(row) + step]?.focus();
  }

  /** The next row that needs work, from the top again after the last. */
  #after(row: Row): Row | undefined {
    const at = this.#rows.indexOf(row);
    return [...this.#rows.slice(at + 1), ...this.#rows.slice(0, Math.max(at, 0))].find(
      (each) => each.needsWork && !each.isSaving,
    );
  }

  /** The focus goes on at once, so that typing never waits for the disk. It comes back if the save fails. */
  #act(row: Row, action: Action | undefined): void {
    if (row.isSaving) return;
    const following = this.#rows[this.#rows.indexOf(row) + 1];
    const next = action?.action === 'pair' ? undefined : this.#after(row);
    if (!action) return (next ?? following ?? this.#bar).focus();
    next?.focus();
    row.isSaving = true;
    const sent = { row, texts: row.fields.texts, basis: row.unit.basis };
    this.#queue = this.#queue.then(async () => {
      const isSaved = await attempt(row.failure, () => this.#send(sent, action));
      row.isSaving = false;
      const typing = this.#active?.row !== row && this.#active?.row.isEdited;
      if (!isSaved || row.isInConflict) {
        if (typing) fill(this.#bar.failure, t('unsaved'));
        else row.focus();
      } else if (!next && !typing) {
        const stays = this.#rows.includes(row) && row.needsWork;
        (stays
          ? row
          : (this.#after(row) ?? (this.sheet.state === 'untracked' ? following : undefined) ?? this.#bar)
        ).focus();
      }
    });
  }

  async #send(sent: { row: Row; texts: Texts; basis: string }, change: Action): Promise<void> {
    const { row, basis } = sent;
    const { id, language } = this.sheet;
    const send = async (): Promise<void> =>
      this.#show(
        await call('change', { id, language, version: this.sheet.version, unit: row.unit.id, basis, change }),
        sent,
      );
    fill(this.#bar.failure);
    try {
      await send();
    } catch (error) {
      if (!isConflict(error)) throw error;
      this.#show(await call('document', { id, language }));
      if (!this.#rows.includes(row)) return fill(this.#bar.failure, t('conflict'));
      // Where only other paragraphs have changed, there is nothing to choose between.
      if (row.unit.basis === basis && change.action !== 'pair') await send();
      else if (!row.isInConflict) throw error;
    }
  }

  #finish(name: 'publish' | 'stamp'): void {
    this.#queue = this.#queue.then(async () => {
      const { id, language, version } = this.sheet;
      await attempt(this.#bar.failure, async () => {
        try {
          this.#show(await call(name, { id, language, version }));
        } catch (error) {
          if (isConflict(error)) this.#show(await call('document', { id, language }));
          throw error;
        }
      });
      this.#bar.focus();
    });
  }
}

export const translateScreen = async (target: Target): Promise<Screen> =>
  new TranslateScreen(await call('document', target));
