import nunjucks from 'nunjucks';
import { expect, test } from 'vitest';
import { page, serve, themed } from '../../support/site.js';

const CONTENT = {
  'content/index.md': page('Title: Zèbre & co'),
  'content/10.md': page('Title: Éclair\nRank: 10\nDate: 2020-03-04', '*ten* %meta.Rank%'),
  'content/9.md': page('Title: eau\nRank: 9', 'nine'),
  'content/b/index.md': page('Title: B', 'bee'),
  'content/b/x.md': page('Title: X'),
  'content/b/y/z.md': page('Title: Z'),
};
const ids = (list) => `{% for p in ${list} %}{{ p.id }},{% endfor %}`;
const render = async (template, url = '/b', more = {}) =>
  (await serve({ ...themed(template), ...CONTENT, ...more })).text(url);

test.each([
  [ids('pages'), 'index,10,9,b/index,b/x,b/y/z,'],
  [ids('pages()'), '10,9,b/index,'],
  [ids('pages("b/index")'), 'b/x,'],
  [ids('pages("b", depth=null)'), 'b/x,b/y/z,'],
  [ids('pages(depthOffset=-1)'), 'index,10,9,b/index,'],
  [ids('pages("b/y/z", offset=-2, depth=1)'), 'b/index,b/x,'],
  [ids('pages("nothing")'), ''],
  ['{% if seo %}has{% endif %}{% if nothing %}not{% endif %}({{ data }})', 'has()'],
  [
    '{% for a in [7, 8] %}{% for k, v in { x: 1 } %}{{ loop.length }}{% endfor %}:{{ [loop.index, loop.index0, loop.revindex, loop.revindex0, loop.first, loop.last, loop.length]|join(",") }} {% endfor %}',
    '1:1,0,2,1,true,false,2 1:2,1,1,0,false,true,2',
  ],
  ['{% set a = "x" %}{{ a.toUpperCase() }}{{ a.nothing.deeper }}{{ "<\'" }}', 'X&lt;&#39;'],
  [ids('pages|sort_by("title")'), 'b/index,9,10,b/x,b/y/z,index,'],
  [ids('pages|sort(attribute="title", reverse=true)'), 'index,b/y/z,b/x,10,9,b/index,'],
  [ids('pages()|sort_by(["meta", "Rank"], "top")'), 'b/index,9,10,'],
  [ids('pages|sort_by(["meta", "Rank"], "keep")'), 'index,9,10,b/index,b/x,b/y/z,'],
  [ids('pages|sort_by(["meta", "Rank"], fallback="remove")'), '9,10,'],
  [
    '{{ pages()|map("title")|join(",") }}|{{ { a: { n: 2 }, b: { n: 1 } }|sort_by("n")|map("n")|join(",") }}',
    'Éclair,eau,B|1,2',
  ],
  [
    '{{ pages["10"].title }} {{ pages[1].id }} {{ pages.index.title }} {{ pages|length }} {{ pages.length }} {{ "9" in pages }}',
    'Éclair 10 Zèbre &amp; co 6 6 true',
  ],
  ['{% for id, p in pages() %}{{ id }}={{ p.title }},{% endfor %}', '10=Éclair,9=eau,b/index=B,'],
  [
    '{% for v in { a: 1, b: 2 } %}{{ v }}{% endfor %} {% for k, v in { a: 1 } %}{{ k }}{{ v }}{% endfor %}',
    '12 a1',
  ],
  [
    '{% if [] %}a{% elif {} %}b{% elif not [] %}c{% endif %}{{ [] or "d" }}{{ "e" if [0] }}{{ "f" if ([] and 1) else "g" }}',
    'cdeg',
  ],
  ['{{ previous_page.id }},{{ next_page.id }},{{ next_page.next_page.id }}', '9,b/x,b/y/z'],
  [
    '{% for id, node in current_page.tree_node.children %}{{ id }}:{{ node.page.title }}:{{ node.children|length }},{% endfor %}',
    'b/x:X:0,b/y::1,',
  ],
  [
    '{{ "10"|content }}{{ "none"|content }}{{ current_page.content|safe }}',
    '<p><em>ten</em> 10</p><p>bee</p>',
  ],
  [
    '{{ "*a* %meta.x%"|markdown({ x: 1 }, singleLine=true) }} {{ content|striptags|upper }} {{ "ee" in content }}',
    '<em>a</em> 1 BEE true',
  ],
  [
    '{% set t = pages["10"].time %}{{ t|date }}|{{ t|date("%B") }}|{{ "4.3.2020"|date("jS F") }}|{{ t|date("long") }}|{{ ""|date }}',
    '03/04/20 00:00:00|March|4th March|March 4, 2020|',
  ],
  [
    '{{ config.base_url }} {{ base_url }} {{ config.site_title }} {{ nothing.deeper }}{{ "has" if url_param }}',
    'http://site.test/ http://site.test Pico has',
  ],
  [
    '{% macro m(a) %}{{ a }}{{ site_title }}{% endmacro %}{{ m("<") }}{% set pages = "mine" %}{{ pages }}',
    '&lt;Picomine',
  ],
])('%s', async (template, expected) => {
  expect(await render(template)).toBe(expected);
});

test('templates extend, include and import each other, within the theme only', async () => {
  const theme = {
    'themes/probe/base.njk':
      '{% block a %}base{% endblock %}{% include "parts/one.njk" %}{% include "none.njk" ignore missing %}',
    'themes/probe/parts/one.njk': '{% from "./two.njk" import two %}{{ two() }}',
    'themes/probe/parts/two.njk': '{% macro two() %}{{ pages()|length }}{% endmacro %}',
  };
  expect(await render('{% extends "base.njk" %}{% block a %}{{ super() }}+{% endblock %}', '/', theme)).toBe(
    'base+3',
  );
  expect(await render('{% include "../../config/config.yml" %}')).toContain('cannot be shown');
});

test.each([
  ['\n{% if %}', 2, 'unexpected token'],
  ['\n\n{{ pages(deep=1) }}', 3, 'pages has no argument "deep"'],
  ['\n{{ nothing() }}', 2, 'Unable to call `nothing`'],
  ['\n{{ 5|sort_by("a") }}', 2, 'sort_by needs a list or a map'],
  ['\n{% include "gone.njk" %}', 2, 'The theme has no template "gone.njk".'],
])('the error in %j names the included file and the line', async (template, line, message) => {
  const site = await serve({
    ...themed('{% include "part.njk" %}'),
    'themes/probe/part.njk': template,
    ...CONTENT,
  });
  expect((await site.get('/')).status).toBe(500);
  expect(site.problems).toMatchObject([
    { file: 'themes/probe/part.njk', line, message: expect.stringContaining(message) },
  ]);
});

test('nunjucks stays as it was for others in the process', async () => {
  await render('{{ 1 }}');
  expect(nunjucks.renderString('{% if [] %}stock{% endif %}', {})).toBe('stock');
});

test.each([
  ['"int"', '42', '42'],
  ['"int", 7', '4x', '7'],
  ['"int", { max_range: 5, default: 1 }', '6', '1'],
  ['"float"', '1.50', '1.5'],
  ['"boolean"', 'on', 'true'],
  ['"string"', '<b>a</b>', 'a'],
  ['"unsafe_raw"', '<b>', '&lt;b&gt;'],
  ['"validate_email"', 'a@b', ''],
  ['"validate_regexp", { regexp: "/^a+$/i" }', 'AA', 'AA'],
  ['""', 'unfiltered', ''],
])('url_param with %s', async (args, value, expected) => {
  expect(await render(`{{ url_param("v", ${args}) }}`, `/b?v=${encodeURIComponent(value)}`)).toBe(expected);
});
