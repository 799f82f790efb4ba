import { call, takeKey } from './common/api.js';
import { button, fill, h } from './common/dom.js';
import { currentRoute, linkTo, type Screen } from './common/routes.js';
import { loadSite, site } from './common/site.js';
import { remember } from './common/storage.js';
import { explain, loadWords, t, words } from './common/words.js';
import { overviewScreen } from './overview/overview.js';
import { trashScreen } from './overview/trash.js';
import { translateScreen } from './translate/screen.js';
import { askNewPage } from './write/dialogs.js';
import { writeScreen } from './write/screen.js';

const header = h('header', { class: 'top' });
const main = h('main', { tabindex: -1 });
let visits = 0;

function languageChoice(): HTMLElement {
  const option = (code: string): HTMLElement => {
    const name = new Intl.DisplayNames(code, { type: 'language' }).of(code);
    return h('option', { value: code, lang: code, selected: code === words.code }, name);
  };
  const change = async (): Promise<void> => {
    remember('language', select.value);
    await loadWords();
    await show();
  };
  const select = h('select', { 'aria-label': t('language'), change }, words.codes.map(option));
  return select;
}

function showHeader(): void {
  const { screen } = currentRoute();
  const link = (name: '' | 'trash', label: string): HTMLElement =>
    h('a', { href: linkTo(name), 'aria-current': screen === name && 'page' }, label);
  fill(
    header,
    h(
      'span',
      { class: 'brand' },
      h('img', { src: '/editor/icon.svg', alt: '' }),
      h('bdi', {}, site.title || 'Picoglot'),
    ),
    h('nav', {}, link('', t('pages')), link('trash', t('trash')), button(t('new_page'), askNewPage)),
    languageChoice(),
  );
}

async function openScreen(): Promise<Screen> {
  const { screen, query } = currentRoute();
  const [id, language] = [query.get('id') ?? '', query.get('language') ?? ''];
  if (screen === 'translate') return translateScreen({ id, language });
  if (screen === 'write') return writeScreen(id);
  if (screen === 'trash') return trashScreen();
  if (screen !== 'next') return overviewScreen(query);
  const asked = location.hash;
  const next = await call('next', { language, after: id });
  if (location.hash === asked)
    history.replaceState(
      null,
      '',
      next ? linkTo('translate', { language, id: next }) : linkTo('', { language }),
    );
  return openScreen();
}

function failureScreen(error: unknown): Screen {
  const title = explain(error);
  return { title, element: h('div', { class: 'message' }, h('h1', { dir: 'auto' }, title)) };
}

async function show(): Promise<void> {
  const visit = ++visits;
  takeKey();
  main.ariaBusy = 'true';
  const screen = await loadSite()
    .then(() => {
      showHeader();
      return openScreen();
    })
    .catch(failureScreen);
  if (visit !== visits) return;
  main.ariaBusy = null;
  document.title = `${screen.title} · Picoglot`;
  fill(main, screen.element);
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
  screen.shown?.();
}

takeKey();
await loadWords();
fill(document.body, header, main);
addEventListener('hashchange', () => void show());
// A file that is dropped beside its target would take the place of the editor.
for (const name of ['dragover', 'drop'] as const)
  addEventListener(name, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
await show();
