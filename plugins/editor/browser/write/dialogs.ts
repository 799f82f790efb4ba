import { call } from '../common/api.js';
import { fileName, h, labelled } from '../common/dom.js';
import { ask } from '../common/parts.js';
import { currentRoute, go, linkTo } from '../common/routes.js';
import { site, writtenIn } from '../common/site.js';
import { t } from '../common/words.js';
import type { Based, PageText } from '../protocol.js';

const nameField = (value = ''): HTMLInputElement =>
  h('input', { value, required: true, dir: 'auto', spellcheck: 'false', autocapitalize: 'none' });

/** Latin letters lose their accents. In other scripts the marks are part of the word. */
const nameFor = (title: string): string =>
  title
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-') ?? '';

export function askNewPage(): void {
  const chosen = currentRoute().query.get('language') ?? site.defaultLanguage;
  const options = site.languages.map(({ code, name }) =>
    h('option', { value: code, lang: code, selected: code === chosen }, name),
  );
  const language = h('select', {}, options);
  const title = h('input', { required: true, spellcheck: 'true', ...writtenIn(language.value) });
  const name = nameField();
  let proposed = '';
  language.addEventListener('change', () => Object.assign(title, writtenIn(language.value)));
  title.addEventListener('input', () => {
    if (name.value === proposed) name.value = proposed = nameFor(title.value);
  });
  ask({
    title: t('new_page'),
    action: t('create'),
    content: [
      labelled(t('title'), title),
      labelled(t('name'), name),
      options.length > 1 && labelled(t('language'), language),
    ],
    async submit() {
      const { id } = await call('create', { language: language.value, title: title.value, name: name.value });
      go(linkTo('write', { id }));
    },
  });
}

/** `saved` saves what was typed, so that it moves with the file. */
export function askRename(page: PageText, saved: () => Promise<Based>): void {
  const name = nameField(page.name);
  ask({
    title: t('rename'),
    action: t('rename'),
    content: [fileName(page.file), labelled(t('name'), name)],
    async submit() {
      const { id } = await call('rename', { ...(await saved()), name: name.value });
      go(linkTo('write', { id }));
    },
  });
  name.select();
}

export function askDelete(page: PageText, saved: () => Promise<Based>): void {
  ask({
    title: t('delete'),
    action: t('delete'),
    isRisky: true,
    content: [fileName(page.file), h('p', {}, t('delete_ask'))],
    async submit() {
      await call('delete', await saved());
      go(linkTo('trash'));
    },
  });
}

export function askDiscard(page: PageText, submit: () => void): void {
  ask({ title: t('discard'), action: t('discard'), isRisky: true, content: fileName(page.file), submit });
}
