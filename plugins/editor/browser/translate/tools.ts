// The buttons of the row that has the focus. Control+Enter always does what is most likely wanted.
import { button, fill, h, type Child } from '../common/dom.js';
import { keyButton } from '../common/keys.js';
import { writtenIn } from '../common/site.js';
import { t } from '../common/words.js';
import type { Action, Sheet } from '../protocol.js';
import { Helpers } from './helpers.js';
import type { Row } from './row.js';

const PASSAGE_PREVIEW = 90;

/** Without an action, it only goes on to the next row. */
type Act = (action?: Action) => void;

const primary = (name: string, click: () => void): HTMLElement =>
  keyButton(t(name), 'Control+Enter', click, 'primary');
const keep = (act: Act): HTMLElement =>
  keyButton(t('keep'), 'Control+Shift+Enter', () => act({ action: 'keep' }));

function pairing(row: Row, sheet: Sheet, act: Act): Child {
  const options = sheet.passages.map(({ id, line, text }) =>
    h(
      'option',
      { value: id, selected: id === row.unit.passage, ...writtenIn(sheet.language) },
      `${line}: ${text.slice(0, PASSAGE_PREVIEW)}`,
    ),
  );
  const chosen = h('div', { class: 'version', ...writtenIn(sheet.language) });
  const select = h(
    'select',
    { 'aria-label': t('translation') },
    h('option', { value: '' }, t('none')),
    options,
  );
  select.addEventListener('change', () =>
    fill(chosen, sheet.passages.find(({ id }) => id === select.value && id !== row.unit.passage)?.text),
  );
  return h(
    'div',
    { class: 'pairing' },
    h('p', {}, t('uncertain')),
    select,
    chosen,
    primary('confirm', () => act({ action: 'pair', passage: select.value || null })),
  );
}

function copying({ unit, fields }: Row, act: Act): Child {
  if (unit.state === 'done') return primary('next', () => act());
  if (!unit.source && fields.isBlank) return primary('confirm', () => act({ action: 'follow' }));
  return [primary(unit.source ? 'copy' : 'delete', () => act({ action: 'follow' })), keep(act)];
}

function typing(row: Row, act: Act): Child {
  const { fields } = row;
  const save = (): void =>
    act(row.needsWork && !fields.isBlank ? { action: 'translate', texts: fields.texts } : undefined);
  return [
    primary('save_next', save),
    row.isEdited ? button(t('discard'), () => row.discard()) : row.needsWork && keep(act),
  ];
}

/** Fills the row's slot. Returns what to call when its text has changed. */
export function showTools(row: Row, sheet: Sheet, act: Act): () => void {
  if (!row.unit.certain || !row.takesText) {
    fill(
      row.slot,
      row.unit.certain ? h('div', { class: 'actions' }, copying(row, act)) : pairing(row, sheet, act),
    );
    return () => undefined;
  }
  const helpers = new Helpers(row, sheet);
  const actions = h('div', { class: 'actions' });
  const showActions = (): void => fill(actions, !row.isInConflict && typing(row, act));
  showActions();
  fill(row.slot, helpers.problems, actions, helpers.elements);
  return () => {
    fill(row.failure);
    showActions();
    helpers.check();
  };
}
