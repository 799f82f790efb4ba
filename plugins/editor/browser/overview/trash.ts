import { call } from '../common/api.js';
import { button, fileName, h } from '../common/dom.js';
import { alertBox, attempt } from '../common/parts.js';
import { go, linkTo, type Screen } from '../common/routes.js';
import { t, words } from '../common/words.js';

export async function trashScreen(): Promise<Screen> {
  const failure = alertBox();
  const restore = (id: string) =>
    attempt(failure, async () => {
      await call('restore', { id });
      go(linkTo('trash'));
    });
  const rows = (await call('trash', {})).map(({ id, title, file, time }) =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, h('bdi', {}, title), fileName(file)),
      h(
        'td',
        {},
        h(
          'div',
          { class: 'standing' },
          h(
            'small',
            {},
            new Date(time).toLocaleString(words.code, { dateStyle: 'medium', timeStyle: 'short' }),
          ),
          button(t('restore'), () => restore(id)),
        ),
      ),
    ),
  );
  const list =
    rows.length > 0
      ? h('table', { class: 'list' }, h('tbody', {}, rows))
      : h('p', { class: 'empty' }, t('empty'));
  const element = h(
    'div',
    { class: 'overview' },
    h('section', {}, h('div', { class: 'heading' }, h('h1', {}, t('trash'))), failure, list),
  );
  return { title: t('trash'), element };
}
