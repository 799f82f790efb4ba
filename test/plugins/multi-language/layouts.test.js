import path from 'node:path';
import iconv from 'iconv-lite';
import { editFile } from 'picoglot';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { EN_FR, folder, open, page, serve, themed } from '../../support/site.js';

const pages = (...names) =>
  Object.fromEntries(names.map((name) => [`content/${name}`, page(`Title: ${name}`)]));
const routes = (site) =>
  Object.fromEntries(site.pages.map(({ title, language, route }) => [title, `${language} /${route}`]));
const location = ({ status, headers }) => `${status} ${headers.location}`;

test('a suffix names a language where it is one of the site, and cannot be a word', async () => {
  const expected = {
    'about.md': 'en /about',
    'about.fr.md': 'fr /fr/about',
    'about.pt_br.md': 'pt-BR /pt-BR/about',
    'about-it.md': 'it /it/about',
    'README-pt-BR.md': 'pt-BR /pt-BR/README',
    'make-it.md': 'en /make-it',
    'node.js.md': 'en /node.js',
    'about.de.md': 'en /about.de',
    'fr/example.it.md': 'fr /fr/example.it',
  };
  const site = await serve({
    'config/config.yml': 'languages: [en, fr, it, pt-BR]',
    ...pages(...Object.keys(expected)),
  });
  expect(routes(site.app.site)).toEqual(expected);
  expect(location(await site.get('/about.fr?a=1'))).toBe('301 http://site.test/fr/about?a=1');
  expect([...site.app.site.api('MultiLanguage').sets.get('about').pages.keys()].sort()).toEqual([
    'en',
    'fr',
    'it',
    'pt-BR',
  ]);
});

test('links and files work between pages with suffixes', async () => {
  const site = await serve({
    ...themed('{{ content }}', `${EN_FR}language_fallback: true`),
    ...pages('t/a.md', 't/b.md', 't/b.fr.md', 't/c.md'),
    'content/t/a.fr.md': '[b](b.md) [c](c.md) [en](a.md) [b](b.fr.md) ![x](x.png)',
    'content/t/x.png': '',
  });
  const urls = [...(await site.text('/fr/t/a')).matchAll(/site\.test([^"]*)/g)].map(([, url]) => url);
  expect(urls).toEqual(['/fr/t/b', '/fr/t/c', '/t/a', '/fr/t/b', '/t/x.png']);
});

test.each([
  [['en/a.md', 'fr/b.md'], 'fr/a.md'],
  [['a.md', 'b.md', 'b.fr.md'], 'a.fr.md'],
  [['a.en.md', 'b.de.md'], 'a.fr.md'],
  [['a/README.md', 'b/README-FR.md'], 'a/README-FR.md'],
  [['a.md', 'de/b.md'], 'fr/a.md'],
  [['_posts/en/2020-01-01-a.md'], '_posts/fr/2020-01-01-a.md'],
])('among %j a new translation is %s', async (names, file) => {
  const { site } = await open({
    'config/config.yml': 'languages: [en, fr, de]\nconventions: jekyll',
    ...pages(...names),
  });
  const original = site.pages.find(({ title }) => title === names[0]);
  expect(path.relative(site.contentDir, site.api('MultiLanguage').fileFor(original, { code: 'fr' }))).toBe(
    file,
  );
});

test.each(['en/', ''])('default_language_prefix: false serves files in "%s" at the root', async (dir) => {
  const site = await serve({
    'config/config.yml': `${EN_FR}default_language_prefix: false\nlanguage_fallback: true`,
    ...pages(`${dir}index.md`, `${dir}404.md`, 'fr/index.md'),
    [`content/${dir}a.md`]: page('Title: A\nDate: 2020-01-01\nTags: x', 'quince ![](a.png) [home](index.md)'),
    [`content/${dir}a.png`]: 'png',
  });
  for (const url of [
    '/',
    '/a',
    '/a.png',
    '/feed.xml',
    '/tag/x',
    '/search?q=quince',
    '/sitemap.xml',
    '/fr/a',
    '/fr/a.png',
    '/api/data/v0/posts',
  ]) {
    const { status, text } = await site.get(url, { 'accept-language': 'fr' });
    expect([url, status, /site\.test\/en\b/.test(text)]).toEqual([url, 200, false]);
  }
  expect(await site.text('/absent', { 'accept-language': 'fr' })).toMatch(/<html lang="en".*404\.md/);
  for (const url of ['', '/a', '/a.png', '/feed.xml'])
    expect(location(await site.get(`/en${url}`))).toBe(`301 http://site.test${url || '/'}`);
});

test('default_language_prefix: true moves pages from the root', async () => {
  const site = await serve({
    'config/config.yml': `${EN_FR}default_language_prefix: true`,
    ...pages('index.md', 'a.md', 'a.fr.md'),
  });
  expect(routes(site.app.site)).toEqual({ 'index.md': 'en /en', 'a.md': 'en /en/a', 'a.fr.md': 'fr /fr/a' });
  expect(location(await site.get('/a'))).toBe('301 http://site.test/en/a');
});

test('language_folders names folders that are not called by their code', async () => {
  const site = await serve({
    'config/config.yml': `${EN_FR}language_folders: { en: english, fr: lang/french/ }`,
    ...pages('english/a.md', 'lang/french/a.md'),
    'content/english/a.png': 'png',
  });
  expect(routes(site.app.site)).toEqual({ 'english/a.md': 'en /en/a', 'lang/french/a.md': 'fr /fr/a' });
  expect(await site.text('/fr/a.png')).toBe('png');
});

test('a language has its own host, and prefixes work under any other', async () => {
  const site = await serve({
    'config/config.yml':
      'languages: [en, fr, de]\nbase_url: https://a.test\nlanguage_domains: { fr: "https://b.test" }',
    ...pages('en/index.md', 'en/x.md', 'fr/index.md', 'fr/x.md', 'de/x.md'),
    'assets/a.txt': 'a',
  });
  const on = (host, url) => site.get(url, { host });
  const french = (await on('B.test', '/x')).text;
  for (const part of [
    '<html lang="fr"',
    'hreflang="en" href="https://a.test/en/x"',
    'canonical" href="https://b.test/x"',
    'https://b.test/themes/',
  ])
    expect(french).toContain(part);
  for (const url of [
    '/',
    '/feed.xml',
    '/search',
    '/search.json',
    '/assets/a.txt',
    '/api/data/v0/posts',
    '/_health',
  ])
    expect([url, (await on('b.test', url)).status]).toEqual([url, 200]);
  expect((await on('b.test', '/absent')).text).toContain('<html lang="fr"');
  expect((await on('b.test', '/robots.txt')).text).toContain('https://b.test/sitemap.xml');
  expect((await on('b.test', '/sitemap.xml')).text.match(/(?<=<loc>)[^<]*/g)).toEqual([
    'https://b.test/',
    'https://b.test/x',
  ]);
  expect(location(await on('a.test', '/fr/x'))).toBe('301 https://b.test/x');
  expect(location(await on('b.test', '/fr/x'))).toBe('301 https://b.test/x');
  expect(location(await on('b.test', '/de/x'))).toBe('301 https://a.test/de/x');
  expect((await on('localhost', '/fr/x')).status).toBe(200);
});

const FRENCH = 'Les poires sont dans le verger, et vous avez des prunes pour une tarte.';

test.each([
  [['a.md', 'ar/a.md', 'fr/a.md'], 'en: en ar fr'],
  [['index.md', 'fr/index.md'], 'en: en fr'],
  [['index.md', 'it/index.md', 'sales/index.md'], 'en: en'],
  [['go/a.md', 'python/a.md', 'ts/a.md'], 'en: en'],
  [['index.md', 'go/a.md', 'python/a.md', 'ts/a.md', 'cs/a.md'], 'en: en'],
  [['index.md', 'en/a.md', 'fr/a.md', 'de/a.md', 'admin/index.md'], 'en: de en fr'],
  [['a.md', 'a.fr.md', 'README.md', 'README-zh-Hant.md', 'node.js.md'], 'en: en zh-Hant fr'],
  [['setup.js.md', 'setup.ts.md', 'setup.md'], 'en: en'],
  [['a.md', 'en/a.md'], 'fr: fr en'],
])('with no config, %j has the languages %s', async (names, expected) => {
  const { site } = await open(
    Object.fromEntries(names.map((name) => [name, names.includes('en/a.md') ? FRENCH : ''])),
  );
  const { all, default: first } = site.api('MultiLanguage');
  expect(`${first.code}: ${all.map(({ code }) => code).join(' ')}`).toBe(expected);
});

test('a guess is told, and a site with a config is only asked', async () => {
  const files = pages('index.md', 'a.md', 'fr/a.md');
  const { code, out } = await cli(folder(files), ['check', '--strict']);
  expect([code, out]).toEqual([0, expect.stringContaining('guessed from the files: en, fr')]);
  const { site, log } = await open({ ...files, 'config/config.yml': 'site_title: A' });
  expect([site.config.languages, log()]).toEqual([undefined, expect.stringContaining('languages: [en, fr]')]);
});

test('a translation inherits what it lacks, before any plugin sees it, and follows its original', async () => {
  const seen = { name: 'Seen', onSinglePageLoaded: (each) => void (each.seen = each.header('image')) };
  const site = await serve(
    {
      ...themed(
        '{{ current_page.time }} {{ current_page.seen }} {{ meta.Tags }}',
        'languages: [fr, en]\nlanguage_inherit: [date, IMAGE, Tags]',
      ),
      'content/fr/a.md': page('Date: 3 mai 2020\nImage: a.png\nTags: x\ntranslationKey: k'),
      'content/en/b.md': page('Tags: own\ntranslationKey: k'),
    },
    { plugins: [seen] },
  );
  expect(await site.text('/en/b')).toBe('1588464000 a.png own');
  fs.writeFileSync(`${site.dir}/content/fr/a.md`, page('Image: b.png\ntranslationKey: k'));
  await site.app.refresh();
  expect(await site.text('/en/b')).toBe('b.png own');
});

test.each([
  [true, 'language=fr', 'fr'],
  [true, 'a=1; language=xx', 'en'],
  [false, 'language=fr', 'en'],
])('with language_cookie: %s, %j gives %s at the root', async (isOn, cookie, code) => {
  const site = await serve({
    ...themed('{{ current_language }}', `${EN_FR}language_cookie: ${isOn}`),
    ...pages('en/index.md', 'fr/index.md'),
  });
  await site.get('/', { 'accept-language': 'en' });
  expect(await site.text('/', { cookie, 'accept-language': 'en' })).toBe(code);
});

test.each([
  ['ru', 'windows-1251', 'Привет'],
  ['pl', 'windows-1250', 'Żółć łąka'],
  ['el', 'windows-1253', 'Γειά σου'],
  ['tr', 'windows-1254', 'Işık ğ'],
  ['ar', 'windows-1256', 'مرحبا'],
  ['he', 'windows-1255', 'שלום'],
  ['th', 'windows-874', 'สวัสดี'],
  ['ja', 'shift_jis', 'こんにちは表'],
  ['zh', 'gbk', '你好世界'],
  ['zh-TW', 'big5', '許功蓋'],
  ['ko', 'cp949', '안녕 똠'],
])('%s in %s is read, and written back', async (code, encoding, text) => {
  const saved = (header) => iconv.encode(page(`Title: ${text}${header}`), encoding);
  const { site } = await open({
    'config/config.yml': `languages: [en, ${code}]`,
    [`content/${code}/a.md`]: saved(''),
    [`content/b.${code}.md`]: saved(''),
    'content/c.md': saved(`\nLanguage: ${code}`),
  });
  expect(site.pages.map(({ title }) => title)).toEqual([text, text, text]);
  const { file } = site.find(`${code}/a`);
  editFile(file, [{ start: 11, end: 11, text }]);
  expect(fs.readFileSync(file.path)).toEqual(saved(text));
});

test.each(['languages: [ru, en]', 'locale: ru_RU', 'languages: [en, ru]\ndefault_language: ru'])(
  'a config with %j is read in the code page of its language, at every load',
  async (settings) => {
    const config = iconv.encode(`site_title: Привет\n${settings}`, 'windows-1251');
    const { app } = await serve({ 'config/config.yml': config, ...pages('index.md') });
    expect([app.site.config.site_title, (await app.refresh()).config.site_title]).toEqual([
      'Привет',
      'Привет',
    ]);
  },
);

test('a long folder is listed in parts', async () => {
  const names = Array.from({ length: 450 }, (_, at) => `many/p${at}.md`);
  const { site } = await open({
    ...themed('{{ content }}', 'conventions: common'),
    ...pages('index.md', ...names),
  });
  const parts = (await site.urls()).filter((route) => /^many(?:$|\/list)/.test(route));
  const bodies = await Promise.all(parts.map(async (route) => (await site.render(route)).body.toString()));
  expect(bodies.map((html) => html.match(/<li>/g).length)).toEqual([200, 200, 50]);
  expect(bodies[0]).toMatch(/p2\.md.*p10\.md.*href="\/many\/list-2"/s);
  expect((await site.render('many/list-4')).status).toBe(404);
});

test('a site without a title goes by its home page, and Pico themes keep their default', async () => {
  const site = await serve({ ...themed('{{ site_title }}'), 'content/index.md': page('Title: Krume') });
  expect([await site.text('/'), await site.text('/feed.xml')]).toEqual([
    'Pico',
    expect.stringContaining('<title>Krume<'),
  ]);
});

test("inside a language's folder, words and shared names are no suffixes", async () => {
  const names = ['en/make', 'en/make-it', 'en/amazon', 'en/amazon.de', 'de/amazon.de'];
  const { site } = await open({
    ...pages(...names.map((name) => `${name}.md`)),
    'config/config.yml': 'languages: [en, de, it]',
  });
  expect(site.pages.map(({ route }) => route).sort()).toEqual(names.sort());
});

test('departments and file types are not guessed to be languages', async () => {
  const text = 'This is the page for you and the team that works with the others.';
  const { site } = await open({
    'content/index.md': text,
    'content/it/index.md': text,
    'content/hr/index.md': text,
    ...pages('node.md', 'node.ts.md'),
  });
  expect(site.config.languages).toBeUndefined();
});
