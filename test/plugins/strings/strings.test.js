import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { EN_FR, eventually, open, page, serve, themed, write } from '../../support/site.js';

const homes = (...codes) => Object.fromEntries(codes.map((code) => [`content/${code}/index.md`, 'Text']));
const inEnglish = (template, strings, { extension, ...files } = {}) =>
  serve({
    'content/index.md': 'Text',
    ...themed(template, '', extension),
    'language/en.yml': strings,
    ...files,
  });

describe('the catalogue', () => {
  test('the site is above the theme, which is above plugins', async () => {
    const plugin = {
      name: 'Shop',
      dependsOn: ['Strings'],
      onSiteLoaded: (site) => site.api('Strings').addFolder(path.join(site.root, 'shop')),
    };
    const files = {
      ...homes('en'),
      ...themed("{{ 'a'|lang }} {{ 'b'|lang }} {{ 'c'|lang }}"),
      'shop/en.yaml': 'a: plugin\nb: plugin\nc: plugin',
      'themes/probe/lang/en.yaml': 'b: theme\nc: theme',
      'language/en.json': '{ "c": "site" }',
    };
    expect(await (await serve(files, { plugins: [plugin] })).text('/en')).toBe('plugin theme site');
  });

  test('a key falls back to the base language, the default language, English, then itself', async () => {
    const site = await serve({
      ...homes('de', 'pt-BR'),
      ...themed("{% for key in 'abcde'|list %}{{ key|lang }} {% endfor %}", 'default_language: de'),
      'language/PT_br.YML': 'a: pt-BR\nb:',
      'language/pt.yaml': 'a: pt\nb: pt',
      'language/de.php': "<?php return ['b' => 'de', 'c' => 'de'];",
      'language/en.yml': 'c: en\nd: en',
    });
    expect(await site.text('/pt-BR')).toBe('pt-BR pt de en e');
    expect(site.log()).toContain('There is no string "e"');
  });

  test('a region finds its script before its base language', async () => {
    const site = await serve({
      ...homes('zh-TW', 'zh-CN'),
      ...themed("{{ 'menu'|lang }}"),
      'language/zh.yml': 'menu: 菜单',
      'language/zh-Hant.yml': 'menu: 選單',
    });
    expect([await site.text('/zh-TW'), await site.text('/zh-CN')]).toEqual(['選單', '菜单']);
  });

  test('texts stay as typed, in a file as people save it', async () => {
    const strings = Buffer.from(
      '\ufeffa: Null\r\nb: True\r\nc: 1.10\r\n__proto__: é\r\nd: ""\r\n',
      'utf16le',
    );
    const template =
      "{% for key in ['a', 'b', 'c', '__proto__', 'd', 'constructor'] %}{{ key|lang }},{% endfor %}";
    expect(await (await inEnglish(template, strings)).text('/')).toBe('Null,True,1.10,é,,constructor,');
  });

  test('language_dir names the folder, and a saved file shows at once', async () => {
    const files = {
      ...homes('en'),
      ...themed("{{ 'a'|translate }}", 'language_dir: words'),
      'words/en.yml': 'a: 1',
    };
    const site = await serve(files);
    expect(await site.text('/en')).toBe('1');
    write(site.dir, { 'words/en.yml': 'a: two' });
    await eventually(async () => expect(await site.text('/en')).toBe('two'));
  });

  test('nested keys and broken files are named, and cost only themselves', async () => {
    const site = await inEnglish("{{ 'a'|lang }} {{ 'b'|lang }}", 'a: One\nnav:\n  home: Home', {
      'themes/probe/lang/en.yaml': 'b: "open',
      'language/de.yml': '- a list',
    });
    expect(await site.text('/')).toBe('One b');
    expect(site.log()).toMatch(/language\/en.yml:2: "nav" holds nested keys.*\n.*nav_home/);
    expect(site.log()).toContain('themes/probe/lang/en.yaml:1: Invalid YAML');
    expect(site.log()).toContain('language/de.yml:1: A file of strings must hold keys');
  });

  test('the API gives plain text, and every entry with its place', async () => {
    const { site } = await open({
      ...homes('en'),
      ...themed(''),
      'language/zh_hant_tw.yml': '# note\nhits_other: "* <{what}>"',
    });
    expect(site.api('Strings').text('zh-Hant-TW', 'hits', { count: 2, what: '&' })).toBe('2 <&>');
    expect(site.api('Strings').entries()).toContainEqual({
      key: 'hits_other',
      language: 'zh-Hant-TW',
      text: '* <{what}>',
      layer: 'site',
      file: 'language/zh_hant_tw.yml',
      line: 2,
    });
  });
});

describe('plurals', () => {
  const counts = "{% for n in [0, 1, 2, 5, '22', 1.5] %}{{ 'files'|lang(n) }},{% endfor %}";

  test('follow CLDR, and fall back to _other', async () => {
    const strings = 'files_one: "* plik"\nfiles_few: "* pliki"\nfiles_other: "{count} plików"';
    const site = await serve({ ...homes('pl'), ...themed(counts), 'language/pl.yml': strings });
    expect(await site.text('/pl')).toBe('0 plików,1 plik,2 pliki,5 plików,22 pliki,1.5 plików,');
  });

  test('follow the language of a borrowed text', async () => {
    const strings = 'files_one: "* file"\nfiles_other: "* files"';
    const site = await serve({ ...homes('fr'), ...themed(counts), 'language/en.yml': strings });
    expect(await site.text('/fr')).toMatch(/^0 files,1 file,/);
  });

  test("a site's plain key replaces the theme's forms", async () => {
    const site = await inEnglish("{{ 'files'|lang(1) }}", 'files: "Files: *"', {
      'themes/probe/lang/en.yaml': 'files_one: a file\nfiles_other: files',
    });
    expect(await site.text('/')).toBe('Files: 1');
  });
});

describe.each([
  ['njk', 'safe'],
  ['twig', 'raw'],
])('in %s', (extension, safe) => {
  const strings = 'by: "<b>{who}</b> & *"\nposted: "<b>%s</b>"\nn0: none\nn1: one\nnn: "* of {all}"';
  const render = async (template, manifest = 'api_version: 3') =>
    (await inEnglish(template, strings, { extension, 'themes/probe/pico-theme.yml': manifest })).text('/');

  test('the string and its arguments are escaped once, also through further filters', async () => {
    expect(await render("{{ 'by'|lang('{who}', who='<*>') }}")).toBe(
      '&lt;b&gt;&lt;*&gt;&lt;/b&gt; &amp; {who}',
    );
    expect(await render("{{ 'posted'|translate('<i>')|upper }}")).toBe('&lt;B&gt;&lt;I&gt;&lt;/B&gt;');
  });

  test('a trusted string keeps its markup, and its arguments are still escaped', async () => {
    expect(await render(`{{ 'posted'|translate('<i>')|${safe} }} {{ '<u>'|${safe} }}`)).toBe(
      '<b>&lt;i&gt;</b><u>',
    );
  });

  test('markup as an argument stays markup', async () => {
    expect(await render("{{ 'posted'|translate(content) }}")).toBe('&lt;b&gt;<p>Text</p>&lt;/b&gt;');
    expect(await render(`{{ 'by'|lang('<', who=content)|${safe} }}`)).toBe('<b><p>Text</p></b> & &lt;');
  });

  test('lang_by_number tells exactly zero and one from the rest', async () => {
    const template =
      "{% for n in [0, 1, 21] %}{{ n|lang_by_number(zero='n0', one='n1', multi='nn', all=30) }},{% endfor %}";
    expect(await render(template)).toBe('none,one,21 of 30,');
  });

  if (extension === 'twig')
    test('without autoescape the string goes out as written, and its arguments escaped', async () => {
      expect(await render("{{ 'posted'|translate('<i>') }}", '')).toBe('<b>&lt;i&gt;</b>');
    });
});

test('a format that cannot be filled is told with its line', async () => {
  const site = await inEnglish("{{ 'a'|translate(1) }}{{ 'b'|translate(1) }}", 'a: "%s %s"\nb: "%5000d"');
  expect((await site.get('/')).status).toBe(500);
  expect(site.log()).toContain('language/en.yml:1: "a" has more placeholders');
  expect(site.log()).toMatch(/language\/en.yml:2: .*width above the limit/);
});

describe('languages in templates', () => {
  const template =
    '{{ _blog.name }} {{ _lang.code }} {{ _lang.direction }}' +
    '{% for l in _blog.languages %} {{ l.name }}={{ l.code|language_variant_url }}:{{ l.translated }}{% endfor %}';

  test('a variant is the translation, else the home page', async () => {
    const site = await serve({
      ...homes('ar', 'en', 'fr'),
      ...themed(template, 'site_titles: { ar: شاي }'),
      'content/ar/a.md': page('pid: x'),
      'content/fr/b.md': page('pid: x'),
    });
    expect(await site.text('/ar/a')).toBe(
      'شاي ar rtl العربية=http://site.test/ar/a:true English=http://site.test/en:false Français=http://site.test/fr/b:true',
    );
  });

  test('without MultiLanguage the locale is the language', async () => {
    const config = 'site_title: T\nlocale: he_IL\nMultiLanguage.enabled: false';
    const site = await serve({ 'content/a.md': '', ...themed(template, config) });
    expect(await site.text('/a')).toBe('T he rtl עברית=http://site.test/a:true');
  });
});

test('the check names missing strings and placeholders that differ', async () => {
  const { site } = await open({
    ...homes('en', 'fr'),
    ...themed('', EN_FR),
    'language/en.yml': 'a: A\nby: by {who}\nat: "%s at %s"\nn_one: one\nn_other: "* all"\nsure: 100% sure',
    'language/fr.yml': 'at: "%2$s %1$s"\nby: par {qui}\nn_other: "{count}"\nsure: sûr',
  });
  expect((await site.check()).filter(({ code }) => code.startsWith('string-'))).toMatchObject([
    { code: 'string-missing', file: 'language/fr.yml', message: 'Strings are missing in fr: a.' },
    { code: 'string-placeholders', file: 'language/fr.yml', line: 2 },
  ]);
});

test.each([
  ['fr.json', '{ "hello": null }', 'Hello'],
  ['fr.yml', 'hello: null', 'Hello'],
  ['fr.yml', 'hello: ~', 'Hello'],
  ['fr.php', "<?php return ['hello' => null];", 'Hello'],
  ['fr.json', '{ "hello": "null" }', 'null'],
  ['fr.yml', 'hello: Null', 'Null'],
])('null is a missing string, and the word is not: %s with %s', async (name, text, shown) => {
  const site = await serve({
    ...themed('{{ "hello"|lang }}', EN_FR),
    'content/fr/index.md': '',
    'language/en.yml': 'hello: Hello',
    [`language/${name}`]: text,
  });
  expect(await site.text('/fr')).toBe(shown);
});
