import { expect, test } from 'vitest';
import { page, serve, themed } from '../../support/site.js';

const pages = (...ids) =>
  Object.fromEntries(ids.map((id) => [`content/${id}.md`, page(`Title: "${id.normalize()}"`)]));

test.each([
  ['/', 200, 'index'],
  ['/sub', 200, 'sub/index'],
  ['/sub/', 200, 'sub/index'],
  ['/sub/index', 200, 'sub/index'],
  ['/b', 200, 'b'],
  ['//b//c', 200, 'b/c'],
  ['/?b/c', 200, 'b/c'],
  ['/?b%2Fc&x=1', 200, 'b/c'],
  ['/index.php?b/c', 200, 'b/c'],
  ['/?x=1', 200, 'index'],
  ['/b?sub', 200, 'b'],
  ['/mon%20caf%C3%A9', 200, 'mon café'],
  ['/mon%20cafe%CC%81', 200, 'mon café'],
  ['/th%C3%A9', 200, 'thé'],
  ['/100%25%3F', 200, '100%?'],
  ['/nope', 404, '404'],
  ['/404', 404, '404'],
  ['/b.md', 404, '404'],
  ['/sub/deep/nope', 404, 'sub/404'],
  ['/_meta', 404, '404'],
  ['/b/_inc/x', 404, '404'],
  ['/constructor', 404, '404'],
  ['/%', 400, 'The path is not valid.'],
  ['/b/../b', 400, 'The path is not valid.'],
  ['/a%00', 400, 'The path is not valid.'],
])('%s is %i', async (url, status, text) => {
  const site = await serve({
    ...themed('{{ meta.title }}'),
    ...pages(
      'index',
      '404',
      'sub',
      'sub/index',
      'sub/404',
      'b',
      'b/c',
      '_meta',
      'b/_inc/x',
      'mon café',
      'thé'.normalize('NFD'),
      '100%?',
    ),
  });
  expect(await site.get(url)).toMatchObject({ status, text });
});

test.each([
  [
    '',
    'http://site.test/ http://site.test/b/c?x=1 http://site.test/a%20%28b%29 http://site.test/f.xml http://site.test/b',
  ],
  [
    'trailing_slash: true',
    'http://site.test/ http://site.test/b/c/?x=1 http://site.test/a%20%28b%29/ http://site.test/f.xml http://site.test/b',
  ],
  [
    'rewrite_url: false',
    'http://site.test/ http://site.test/?b%2Fc&x=1 http://site.test/?a%20%28b%29 http://site.test/?f.xml http://site.test/?b',
  ],
])('links with %j', async (config, expected) => {
  const template =
    '{{ "index"|link }} {{ "b/c/index"|link({ x: 1 })|safe }} {{ "a (b)"|link }} {{ "f.xml"|link }} {{ "%base_url%?b"|url }}';
  expect(await (await serve({ ...themed(template, config), ...pages('index') })).text('/')).toBe(expected);
});

test('placeholders', async () => {
  const body =
    '%site_title% 50%%meta.Mood% %meta.list% %meta.no% %config.on% %config.base_url% %nope% %assets_url% %theme_url% %plugins_url% [a](%base_url%/a)';
  const config =
    'site_title: $& Co\non: true\nassets_url: https://cdn.test/a/\nthemes_url: skins\ncontent_config: { auto_urls: false }';
  const site = await serve({
    ...themed('{{ content }}', config),
    'content/index.md': page('Mood: calm\nlist: [a]', body),
  });
  expect(await site.text('/')).toBe(
    '<p>$&amp; Co 50%calm %meta.list% %meta.no% 1 http://site.test/ %nope% https://cdn.test/a http://site.test/skins/probe http://site.test/plugins <a href="http://site.test/a">a</a></p>',
  );
});

test('Template picks the template, and a missing one falls back with one warning', async () => {
  const site = await serve({
    ...themed('index'),
    'themes/probe/post.njk': 'post',
    'content/a.md': page('template: post'),
    'content/b.md': page('Title: b\nTemplate: ../../config/config'),
  });
  expect([await site.text('/a'), await site.text('/b'), await site.text('/b', { host: 'b.test' })]).toEqual([
    'post',
    'index',
    'index',
  ]);
  expect(site.problems).toMatchObject([{ code: 'template-missing', file: 'content/b.md', line: 3 }]);
});

test('dev mode shows an error with its file, line and excerpt, as text', async () => {
  const site = await serve({ ...themed('<b>\n{{ 1|nope }}\n'), 'content/index.md': '' }, { mode: 'dev' });
  const { status, body } = await site.get('/');
  expect(status).toBe(500);
  for (const part of [
    'themes/probe/index.njk:2: filter not found: nope',
    '1  &lt;b&gt;',
    '<mark>   2  {{ 1|nope }}</mark>',
  ])
    expect(body).toContain(part);
});
