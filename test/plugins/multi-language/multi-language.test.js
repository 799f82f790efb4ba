import { expect, test } from 'vitest';
import { EN_FR, open, page, serve, themed } from '../../support/site.js';

const accept = (value) => ({ 'accept-language': value });
const titled = (...ids) => Object.fromEntries(ids.map((id) => [`content/${id}.md`, page(`Title: "${id}"`)]));
const WHO = '{{ current_language }} {{ meta.title }}';
const VERSIONS = '{% for code, p in page_languages %}{{ code }}={{ p.id }},{% endfor %}';

test.each([
  ['/', 'fr', 200, 'fr fr/index', true],
  ['/', 'ja', 200, 'en en/index', true],
  ['/', 'it', 200, 'en en/index', true],
  ['/en', 'fr', 200, 'en en/index', false],
  ['/FR', 'en', 200, 'fr fr/index', false],
  ['/nope', 'fr', 404, 'fr fr/404', true],
  ['/nope', 'de', 404, 'de en/404', true],
  ['/fr/x/y', 'en', 404, 'fr fr/404', false],
  ['/de/x', 'fr', 404, 'de en/404', false],
])('%s for a reader of %s', async (url, header, status, text, varies) => {
  const site = await serve({
    ...themed(WHO, `${EN_FR}  de: Deutsch\n  it: Italiano\n`),
    ...titled('en/index', 'fr/index', 'de/index', 'en/404', 'fr/404'),
  });
  const { headers, ...response } = await site.get(url, accept(header));
  expect([response.status, response.text, headers['content-language'], headers.vary]).toEqual([
    status,
    text,
    text.slice(0, 2),
    varies ? 'Accept-Language' : undefined,
  ]);
});

test('root pages win over the browser, and a language in the URL wins over them', async () => {
  const site = await serve({
    ...themed(`${WHO} {{ borrowed_language.code }}`, EN_FR),
    ...titled('index', '404', 'fr/index'),
  });
  const urls = ['/', '/nope', '/fr/nope', '/en'];
  expect(await Promise.all(urls.map((url) => site.text(url, accept('fr'))))).toEqual([
    'en index',
    'en 404',
    'fr 404 en',
    'en index',
  ]);
});

test('the variables, and the switcher of the Pico plugin', async () => {
  const switcher = `{% for language, display_name in languages %}{% if language == current_language %}{{ display_name }}{% else %}
    {% if page_languages[language] %}{{ page_languages[language].url }}{% else %}{{ language|link }}{% endif %}{% endif %};{% endfor %}`;
  const config = `${EN_FR}  de: Deutsch\nsite_title: Plain\nsite_titles:\n  FR: Le site\ndate_formats:\n  fr: %A %d %B\ndate_locales:\n  fr: fr_CA.UTF-8\n`;
  const site = await serve({
    ...themed(
      `{{ site_title }}|{{ language_base_url }}|{{ meta.date_formatted }}|{{ meta.time|date("%B") }}|{{ pages|map("id")|join }}|{{ content }}${switcher}`,
      config,
    ),
    'content/en/about.md': page('pid: about'),
    'content/fr/propos.md': page(
      'pid: about\nDate: 3 février 2021',
      '%site_title% [x](%language_base_url%/y)',
    ),
    'content/_meta.md': '',
  });
  expect(await site.text('/fr/propos')).toBe(
    'Le site|http://site.test/fr|mercredi 03 février|février|fr/propos_meta|<p>Le site <a href="http://site.test/fr/y">x</a></p> http://site.test/en/about;Français; http://site.test/de;',
  );
  expect(site.problems).toEqual([]);
});

test('codes match in any spelling, and go out as BCP 47', async () => {
  const site = await serve({
    ...themed(
      '{{ languages|dump|safe }} {{ current_page.language }} {{ language_base_url }}',
      'default_language: PT_br\nlanguages: [pt-br, zh_hant]\n',
    ),
    ...titled('pt_BR/index'),
    'content/note.md': page('LANG: ZH-hant'),
  });
  const names = '{"pt-BR":"Português (Brasil)","zh-Hant":"繁體中文"}';
  expect([await site.text('/pt-BR'), await site.text('/note')]).toEqual([
    `${names} pt-BR http://site.test/pt_BR`,
    `${names} zh-Hant http://site.test/zh-Hant`,
  ]);
});

test.each([
  ['the same path', '', 'fr/a', ''],
  ['the same path, where one has a pid', 'pid: x', 'fr/a', ''],
  ['a file and a folder of the same name', '', 'fr/a/index', ''],
  ['pid', 'pid: 010', 'fr/b', 'PID: 010'],
  ['translation_key and pid', 'pid: x', 'fr/b', 'translation_key: x'],
  ["a pid that is the other's path", '', 'fr/b', 'pid: a'],
  ['translation_of a path', 'pid: x', 'fr/b', 'translation_of: a'],
  ['translation_of a file', '', 'fr/b', 'translation_of: /en/a.md'],
  ['a header, without folders', 'pid: x', 'b', 'Language: Français\npid: x'],
])('translations are linked by %s', async (_, english, id, french) => {
  const site = await serve({
    ...themed(VERSIONS, EN_FR),
    'content/en/a.md': page(english),
    [`content/${id}.md`]: page(french),
  });
  expect([await site.text('/en/a'), await site.text(`/${id}`)]).toEqual(Array(2).fill(`en=en/a,fr=${id},`));
});

test('different pids keep pages at the same path apart', async () => {
  const site = await serve({
    ...themed(VERSIONS, EN_FR),
    'content/en/a.md': page('pid: x'),
    'content/fr/a.md': page('pid: y'),
  });
  expect(await site.text('/en/a')).toBe('en=en/a,');
});

test('without config, folders named like languages are the languages', async () => {
  const folders = ['ar', 'en', 'fil', 'pt-br', 'faq', 'js', 'art', 'cat', 'my-blog'];
  const { site } = await open(Object.fromEntries(folders.map((name) => [`${name}/a.md`, ''])));
  const { all, default: main } = site.api('MultiLanguage');
  expect([main.code, ...all.map(({ code, name, direction }) => `${code} ${name} ${direction}`)]).toEqual([
    'en',
    'ar العربية rtl',
    'en English ltr',
    'fil Filipino ltr',
    'pt-BR Português (Brasil) ltr',
  ]);
});

test('a folder without an index page lists its pages, as text', async () => {
  const site = await serve({
    ...themed('{{ meta.title }}{{ content }}'),
    'content/fr/z (1).md': page('Title: "<b>É</b> *x*"'),
    'content/fr/sub/deep/b.md': '',
    'content/fr/hidden.md': page('Hidden: true'),
    'content/en/a.md': '',
  });
  expect(await site.text('/', accept('fr'))).toBe(
    'Français<ul><li><a href="http://site.test/fr/z%20%281%29">&lt;b&gt;É&lt;/b&gt; *x*</a></li><li><a href="http://site.test/fr/sub">sub</a></li></ul>',
  );
  expect(await site.text('/fr/sub/deep')).toContain('/fr/sub/deep/b"');
  expect((await site.get('/fr/none')).status).toBe(404);
});

test('a Pico site without languages stays as it was', async () => {
  const site = await serve({
    ...themed(
      '{{ current_language }}|{{ pages|length }}|{{ language_base_url }}|{{ meta.Language }}',
      'locale: de_DE',
    ),
    ...titled('index', 'it/a'),
    'content/code.md': page('Language: PHP'),
    'content/fr.md': page('lang: fr'),
  });
  expect([await site.text('/code'), await site.text('/it/a')]).toEqual([
    'de|4|http://site.test|PHP',
    'de|4|http://site.test|',
  ]);
  expect([(await site.get('/it')).status, site.problems]).toEqual([404, []]);
});

test("pages_order_by: meta follows each language's collation", async () => {
  const files = ['de', 'sv'].flatMap((code) =>
    ['Zon', 'Äng'].map((title, n) => [`content/${code}/${n}.md`, page(`Title: ${title}`)]),
  );
  const site = await serve({
    ...themed('{{ pages|map("title")|join }}', 'pages_order_by: meta\npages_order_by_meta: title'),
    ...Object.fromEntries(files),
  });
  expect([await site.text('/de'), await site.text('/sv')]).toEqual(['ÄngZon', 'ZonÄng']);
});

test('with the plugin off, the core knows no language', async () => {
  const site = await serve({
    'config/config.yml': `${EN_FR}MultiLanguage.enabled: false`,
    ...titled('en/index', 'fr/index'),
  });
  const { status, headers } = await site.get('/fr');
  expect([status, headers['content-language'], (await site.get('/')).status]).toEqual([200, undefined, 404]);
});

test("Jekyll's default_lang names the default language too", async () => {
  const site = await serve({
    ...themed('{{ current_language }}', 'languages: [en, id]\ndefault_lang: id'),
    'content/en/index.md': '',
    'content/id/index.md': '',
  });
  expect(await site.text('/')).toBe('id');
});

test.each(['njk', 'twig'])(
  "a page tells whether it is in the reader's language, in %s",
  async (extension) => {
    const template =
      '{% for code, p in page_languages %}{{ code }}{% if p.is_current_language %}!{% endif %}{% endfor %}';
    const site = await serve({
      ...themed(template, EN_FR, extension),
      'content/en/index.md': '',
      'content/fr/index.md': '',
    });
    expect([await site.text('/en'), await site.text('/fr')]).toEqual(['en!fr', 'enfr!']);
  },
);
