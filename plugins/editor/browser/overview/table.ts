import { fileName, h, spoken, type Child } from '../common/dom.js';
import { badge } from '../common/parts.js';
import { linkTo } from '../common/routes.js';
import { nameOf, site, writtenIn } from '../common/site.js';
import { t } from '../common/words.js';
import type { Cell, Row } from '../protocol.js';

const writeLink = (id: string | undefined): string | undefined => id && linkTo('write', { id });

const linkOf = ({ document: id, language, page }: Cell): string | undefined =>
  id ? linkTo('translate', { language, id }) : writeLink(page);

function nameCell(
  { kind, title, titleLanguage, file }: Row,
  href: string | undefined,
  shownFile = file,
): HTMLElement {
  const name = kind === 'strings' ? t('strings') : h('bdi', writtenIn(titleLanguage), title);
  return h('th', { scope: 'row' }, h(href ? 'a' : 'span', { href }, name), fileName(shownFile));
}

const placeOf = ({ language }: Cell): number => site.languages.findIndex(({ code }) => code === language);

function chip(cell: Cell): HTMLElement {
  const label = `${nameOf(cell.language)}: ${t(cell.state)}`;
  return h(
    'a',
    { class: `badge ${cell.state}`, href: linkOf(cell), title: label },
    cell.language,
    spoken(` ${label}`),
  );
}

const inAllLanguages = (row: Row): Child => [
  nameCell(row, writeLink(row.page)),
  h('td', {}, h('div', { class: 'chips' }, row.cells.toSorted((a, b) => placeOf(a) - placeOf(b)).map(chip))),
];

const inOneLanguage = (row: Row): Child =>
  row.cells.map((cell) => [
    nameCell(row, linkOf(cell), cell.file),
    h(
      'td',
      {},
      h(
        'div',
        { class: 'standing' },
        badge(cell.state),
        h('small', {}, cell.wordsLeft > 0 && t('words_left', { number: cell.wordsLeft })),
        cell.page && h('a', { href: writeLink(cell.page) }, t('write')),
      ),
    ),
  ]);

export function pageTable(rows: readonly Row[], isOneLanguage: boolean): HTMLElement {
  if (rows.length === 0) return h('p', { class: 'empty' }, t('empty'));
  return h(
    'table',
    { class: isOneLanguage ? 'list' : 'list matrix' },
    h('thead', {}, h('tr', {}, h('th', { scope: 'col' }, t('title')), h('th', { scope: 'col' }, t('state')))),
    h(
      'tbody',
      {},
      rows.map((row) => h('tr', {}, isOneLanguage ? inOneLanguage(row) : inAllLanguages(row))),
    ),
  );
}
