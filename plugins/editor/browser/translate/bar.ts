// The bar above the rows: what this is, how much is left, and what comes after.
import { button, fileName, fill, h } from '../common/dom.js';
import { alertBox, badge } from '../common/parts.js';
import { linkTo } from '../common/routes.js';
import { nameOf, writtenIn } from '../common/site.js';
import { t } from '../common/words.js';
import type { Sheet } from '../protocol.js';

export const titleOf = ({ kind, title }: Sheet): string => (kind === 'strings' ? t('strings') : title);

export class Bar {
  readonly element: HTMLElement;
  readonly failure = alertBox();
  readonly #status = h('div', { class: 'status', role: 'status' });
  readonly #actions = h('div', { class: 'actions' });

  constructor(
    sheet: Sheet,
    private readonly commands: { publish: () => unknown; markDone: () => unknown },
  ) {
    const { language, sourceLanguage } = sheet;
    const column = (name: string, code: string): HTMLElement =>
      h('span', {}, `${t(name)} · `, h('bdi', writtenIn(code), nameOf(code)));
    this.element = h(
      'div',
      { class: 'bar' },
      h(
        'div',
        { class: 'heading' },
        h('a', {
          class: 'back',
          href: linkTo('', { language }),
          'aria-label': t('pages'),
          title: t('pages'),
        }),
        h('div', { class: 'name' }, h('h1', {}, h('bdi', {}, titleOf(sheet))), fileName(sheet.file)),
        this.#status,
        this.#actions,
      ),
      this.failure,
      h('div', { class: 'columns' }, column('original', sourceLanguage), column('translation', language)),
    );
  }

  show({ id, language, kind, state, page }: Sheet, left: number): void {
    const isFinished = left === 0;
    const mayPublish = kind === 'page' && state === 'draft';
    fill(this.#status, badge(state), !isFinished && h('span', {}, t('to_do', { number: left })));
    fill(
      this.#actions,
      page && h('a', { class: 'button', href: linkTo('write', { id: page }) }, t('write')),
      isFinished &&
        (state === 'untracked' || state === 'outdated') &&
        button(t('mark_done'), this.commands.markDone),
      mayPublish && button(t('publish'), this.commands.publish, { class: isFinished && 'primary' }),
      h(
        'a',
        {
          class: isFinished && !mayPublish ? 'button primary' : 'button',
          href: linkTo('next', { language, id }),
        },
        t('next'),
      ),
    );
  }

  focus(): void {
    this.#actions.querySelector<HTMLElement>('.primary')?.focus();
  }
}
