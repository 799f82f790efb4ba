import { call } from '../common/api.js';
import { afterPause, button, fill, h, type Child } from '../common/dom.js';
import { alertBox, attempt, badge } from '../common/parts.js';
import { linkTo, type Screen } from '../common/routes.js';
import { nameOf, site } from '../common/site.js';
import { formatNumber, t } from '../common/words.js';
import { ROWS_PER_PAGE, STATES, type Filter, type Overview, type State } from '../protocol.js';
import { languageList } from './progress.js';
import { pageTable } from './table.js';

const filterOf = (query: URLSearchParams): Filter => ({
  language: site.languages.find(({ code }) => code === query.get('language'))?.code,
  state: STATES.find((state) => state === query.get('state')),
  name: query.get('name') ?? '',
  offset: Math.max(0, parseInt(query.get('offset') ?? '') || 0),
});

function stateButtons({ counts }: Overview, filter: Filter, choose: (state?: State) => void): Child {
  const option = (label: Child, state?: State): HTMLElement =>
    button(label, () => choose(state), {
      'aria-pressed': String(state === filter.state),
      name: state ?? 'all',
    });
  return [
    option(t('all')),
    STATES.map((state) => option([badge(state), formatNumber(counts[state])], state)),
  ];
}

function pager({ total, rows }: Overview, { offset = 0 }: Filter, turnTo: (offset: number) => void): Child {
  const range = `${formatNumber(offset + 1)}–${formatNumber(offset + rows.length)} / ${formatNumber(total)}`;
  return (
    total > rows.length &&
    h(
      'div',
      { class: 'actions pager' },
      button(t('previous'), () => turnTo(Math.max(0, offset - ROWS_PER_PAGE)), {
        name: 'previous',
        disabled: offset === 0,
      }),
      h('bdi', { dir: 'ltr' }, range),
      button(t('next'), () => turnTo(offset + ROWS_PER_PAGE), {
        name: 'next',
        disabled: offset + rows.length >= total,
      }),
    )
  );
}

export async function overviewScreen(query: URLSearchParams): Promise<Screen> {
  const filter = filterOf(query);
  const { language } = filter;
  // From one language to another, nothing can have been saved in between.
  const first = await call(document.querySelector('.filters') ? 'filter' : 'overview', filter);
  const isMultilingual = site.languages.length > 1;
  const [states, results, failure] = [
    h('div', { class: 'states', role: 'group', 'aria-label': t('state') }),
    h('div'),
    alertBox(),
  ];

  function show(overview: Overview): void {
    const focused = document.activeElement?.getAttribute('name');
    fill(
      states,
      stateButtons(overview, filter, (state) => narrow({ state })),
    );
    fill(
      results,
      pageTable(overview.rows, Boolean(language) || !isMultilingual),
      pager(overview, filter, turnTo),
    );
    if (focused)
      element.querySelector<HTMLElement>(`button[name="${focused}"]`)?.focus({ preventScroll: true });
  }
  const load = afterPause(async (isLatest) => {
    await attempt(failure, async () => {
      const overview = await call('filter', filter);
      if (isLatest()) show(overview);
    });
  }, 100);
  function narrow(change: Filter): void {
    const { state, name, offset } = Object.assign(filter, { offset: 0 }, change);
    history.replaceState(
      null,
      '',
      linkTo('', { language, state, name, offset: offset ? String(offset) : '' }),
    );
    load();
  }
  function turnTo(offset: number): void {
    narrow({ offset });
    scrollTo(0, 0);
  }

  const search = h('input', {
    type: 'search',
    dir: 'auto',
    value: filter.name,
    placeholder: t('search'),
    'aria-label': t('search'),
  });
  search.addEventListener('input', () => narrow({ name: search.value }));
  const title = language ? nameOf(language) : t('pages');
  const hasWork = first.progress.some((each) => each.hasWork && each.language === language);
  const element = h(
    'div',
    { class: 'overview' },
    isMultilingual && languageList(first.progress, language),
    h(
      'section',
      {},
      h(
        'div',
        { class: 'heading' },
        h('h1', {}, title),
        hasWork && h('a', { class: 'button primary', href: linkTo('next', { language }) }, t('continue')),
      ),
      first.broken.map(({ page, message }) =>
        h('p', { class: 'alert', dir: 'ltr' }, h('a', { href: linkTo('write', { id: page }) }, message)),
      ),
      h('div', { class: 'filters' }, search, states),
      failure,
      results,
    ),
  );
  show(first);
  const shown = (): void =>
    element
      .querySelector('.languages [aria-current]')
      ?.scrollIntoView({ block: 'nearest', inline: 'center' });
  return { title, element, shown };
}
