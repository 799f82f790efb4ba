import { expect, test } from 'vitest';
import { page, serve } from '../support/site.js';

/** The menu in short: `*` marks the current page, `[…]` an open list and `(…)` a folded one. */
function sketch(html) {
  const closers = [];
  const menu = /<nav class="site-menu.*?<\/nav>/.exec(html)[0];
  const headingsFirst = menu.replace(/(<details[^>]*>)<summary>([^<]*)/g, '$2$1');
  const signs = headingsFirst.replace(/<[^>]*>/g, (tag) => {
    if (tag.startsWith('<details')) {
      const [opener, closer] = tag.includes('open') ? '[]' : '()';
      closers.push(closer);
      return opener;
    }
    if (tag === '</details>') return closers.pop();
    return tag.includes('aria-current="page"') ? '*' : tag === '</li>' ? ',' : '';
  });
  return signs.replace(/,(?=[\])]|$)/g, '');
}
const numbered = (folder, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`content/${folder}/p${1000 + at}.md`, '']));
const MANUAL = {
  'content/index.md': page('Title: Home'),
  'content/api/calls.md': page('Title: Calls'),
  'content/guide/index.md': page('Title: Guide'),
  'content/guide/deep/index.md': page('Title: Deep'),
  'content/guide/deep/end.md': page('Title: <End>'),
  'content/guide/start.md': page('Title: Start'),
};

test('it holds the whole tree, unfolded along the way to the reader', async () => {
  const site = await serve(MANUAL);
  expect(sketch(await site.text('/'))).toBe('*Home,api(Calls),Guide(Deep(&lt;End&gt;),Start)');
  expect(sketch(await site.text('/guide/deep/end'))).toBe('Home,api(Calls),Guide[Deep[*&lt;End&gt;],Start]');
  expect(sketch(await site.text('/api/calls'))).toBe('Home,api[*Calls],Guide(Deep(&lt;End&gt;),Start)');
  expect(sketch(await site.text('/guide/nowhere'))).not.toMatch(/[*[]/);
});

test('hidden pages, drafts and the folder of a hidden index page stay out', async () => {
  const site = await serve({
    'content/index.md': page('Title: Home'),
    'content/a/hidden.md': page('Hidden: true'),
    'content/b/draft.md': page('Draft: true'),
    'content/c/index.md': page('Hidden: true'),
    'content/c/d/below.md': '',
    'content/_e/private.md': '',
  });
  expect(sketch(await site.text('/'))).toBe('*Home');
});

test('each language has its own tree, and its home page is not above every page', async () => {
  const site = await serve({
    'config/config.yml': 'languages: [en, fr]',
    'content/en/index.md': page('Title: Home'),
    'content/en/guide/start.md': '',
    'content/fr/index.md': page('Title: Accueil'),
    'content/fr/aide/début.md': '',
    'content/fr/caché.md': page('Hidden: true'),
  });
  expect(sketch(await site.text('/fr'))).toBe('*Accueil,aide(début)');
  expect(await site.text('/fr/cach%C3%A9')).not.toMatch(/aria-current="true">Accueil/);
});

test('a large site shows only the way to the reader, and links into the other folders', async () => {
  const site = await serve({ ...MANUAL, ...numbered('news', 120) });
  const html = await site.text('/guide/start');
  expect(sketch(html)).toBe('Home,api,Guide[Deep,*Start],news');
  expect(html).toContain('href="http://site.test/news/p1000">news<');
});

test('a page does not grow with its folder', async () => {
  const menuWith = async (count) => sketch(await (await serve(numbered('news', count))).text('/news/p1045'));
  const shown = Array.from({ length: 20 }, (_, at) => `${at === 5 ? '*' : ''}p${1040 + at}`);
  expect(await menuWith(101)).toBe(`news[40 more,${shown},41 more]`);
  expect(await menuWith(600)).toBe(`news[40 more,${shown},540 more]`);
});

test("a menu file, or a plugin's menu, is shown as it is written", async () => {
  const file = '- url: guide\n- title: More\n  children:\n    - url: api/calls';
  const written = await serve({ ...MANUAL, 'content/_data/menus/en.yml': file });
  expect(sketch(await written.text('/guide'))).toBe('*Guide,More[Calls]');
  const menu = () => [{ title: 'Own', url: '/own', children: [{ title: 'Sub', url: '/sub' }] }];
  const replaced = await serve(MANUAL, { plugins: [{ name: 'Own', after: ['Menus'], variables: { menu } }] });
  expect(sketch(await replaced.text('/'))).toBe('Own[Sub]');
});

test('the site layout has only the top level', async () => {
  const site = await serve({ ...MANUAL, 'config/config.yml': 'theme_config: { layout: site }' });
  expect(sketch(await site.text('/guide'))).toBe('Home,*Guide');
});
