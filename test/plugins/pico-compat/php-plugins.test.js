import { describe, expect, test } from 'vitest';
import { eventually, open, serve, write } from '../../support/site.js';
import { LOGIN, installation, pagesOf, phpPlugin } from './pico-site.js';

describe('a stand-in', () => {
  const isOn = async (files, config) =>
    (await open({ ...installation('', config), ...files })).site.has('PicoTags');
  const OFF = phpPlugin('PicoTags', 'protected $enabled = FALSE;');

  test.each([
    [true, phpPlugin('PicoTags'), ''],
    [true, phpPlugin('10-PicoTags/PicoTags'), ''],
    [true, phpPlugin('PicoTags', '/* protected $enabled = false; */'), ''],
    [true, OFF, 'PicoTags.enabled: true'],
    [true, OFF, 'PicoTags: {enabled: true}'],
    [false, OFF, ''],
    [false, {}, 'PicoTags.enabled: true'],
    [false, phpPlugin('PicoTags'), 'PicoTags.enabled: false'],
    [false, phpPlugin('PicoTags'), 'PicoCompat.enabled: false'],
    [false, phpPlugin('PicoTags', "function onRequestUrl() { return 'tag/'; }"), ''],
  ])('is on: %s, with %j and %j', async (expected, files, config) => {
    expect(await isOn(files, config)).toBe(expected);
  });

  test('leaves its names undefined where it is off', async () => {
    const site = await serve(installation('{{ pages|only("a") }}'));
    expect((await site.get('/')).status).toBe(500);
    write(site.dir, phpPlugin('PicoPagesList'));
    await eventually(async () => expect((await site.get('/')).status).toBe(200));
  });

  test('gives way to a port of the same name', async () => {
    const port = { name: 'PicoTags', functions: { get_all_tags: () => 'mine' } };
    const files = {
      ...installation('{{ get_all_tags() }} {{ meta.Tags }}'),
      ...pagesOf({ index: 'Tags: a' }),
    };
    expect(await (await serve({ ...files, ...phpPlugin('PicoTags') }, { plugins: [port] })).text('/')).toBe(
      'mine a',
    );
  });
});

test('no stand-in shows anything of a restricted page', async () => {
  const names = [
    'PicoTags',
    'PicoSearch',
    'PicoPagesList',
    'at_navigation',
    'PicoCategorizedPages',
    'PicoMultiLanguage',
  ];
  const template =
    '{{ [get_all_tags(), pages|apply_tag_filter, pages|apply_search, nested_pages, at_navigation, categories, languages, page_languages]|json_encode }}';
  const headers = (word) =>
    `Title: ${word} rope\nTags: all, ${word}\npid: one\nCategory_Position: ${word.length}`;
  const files = {
    ...installation(template, 'pages_order_by: position'),
    ...Object.assign({}, ...names.map((name) => phpPlugin(name))),
    ...pagesOf({
      search: 'Filter: all\npid: one',
      'open/index': headers('open'),
      'cardamom/index': `${headers('cardamom')}\nMembers: true`,
      other: 'Language: cardamom\nMembers: true',
    }),
  };
  const html = await (await serve(files, { plugins: [LOGIN] })).text('/search/rope');
  expect(html).toContain('open rope');
  expect(html).not.toContain('cardamom');
});

describe('the notice', () => {
  const notices = async (files, config) => {
    const { problems } = await open({ ...installation('', config), ...files });
    return Object.fromEntries(problems.map(({ file, message, hint }) => [file, `${message} ${hint}`]));
  };

  test('names the templates that use what nothing defines, with the plugin whose code has the name', async () => {
    const found = await notices({
      ...phpPlugin('Gallery', "function names() { return ['photos', 'thumb']; }"),
      ...phpPlugin('Alarm'),
      ...phpPlugin('PicoTags'),
      'themes/old/index.twig':
        '{% set a = 1 %}{% for p in photos|map(x => x) %}{{ p|thumb|upper }}{{ loop.index ~ a ~ site_title }}{% endfor %}' +
        '{% include "parts/foot.twig" with {b: get_all_tags()} %}{% if seo %}{{ seo() }}{% endif %}',
      'themes/old/parts/foot.twig':
        '{% macro m(c) %}{{ c }}{% endmacro %}{% embed "x" %}{% block y %}{{ b ~ bell() }}{% endblock %}{% endembed %}',
      'themes/old/broken.twig': '{% if %}',
    });
    expect(found['plugins/Gallery.php']).toContain(
      'a name that nothing defines: index.twig (photos, thumb). ',
    );
    expect(found['plugins/Alarm.php']).toContain('a name that nothing defines: parts/foot.twig (bell). ');
    expect(found['plugins/PicoTags.php']).toMatch(/not run\. A bundled stand-in/);
  });

  test('says how to switch a stand-in on', async () => {
    expect((await notices(phpPlugin('PicoMenuHiding')))['plugins/PicoMenuHiding.php']).toContain(
      '"PicoMenuHiding.enabled: true"',
    );
  });

  test.each(['pico_edit', 'pico_editor', 'PicoEditor'])('for %s points to the editor', async (name) => {
    expect((await notices(phpPlugin(`${name}/${name}`)))[`plugins/${name}`]).toMatch(
      /picoglot edit\b.*docs\/editor\.md/,
    );
  });
});
