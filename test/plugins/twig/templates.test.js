import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { render } from './render.js';

const templates = {
  'base.twig': '<{% block a %}A{% block b %}B{% endblock %}{% endblock %}|{{ note }}>',
  'middle.twig': '{% extends "base.twig" %}{% block b %}({{ parent() }}){% endblock %}',
  'parts/item.twig': '{% set seen = 1 %}[{{ x }}{{ meta.Colour }}]',
  'macros.twig':
    '{% macro tag(a, b = "d") %}<{{ a }}{{ b }}{{ varargs|join }}{{ meta.Colour }}>{% endmacro %}',
  'uses-import.twig': '{{ m.tag(1) }}',
  'icon.svg': '<svg>{{ 1 }}</svg>',
};
const renders = (rows) =>
  test.each(rows)('%s', async (source, expected) => {
    expect(await render(source, { templates })).toBe(expected);
  });

describe('loops', () =>
  renders([
    ['{% for id, p in pages if p.date %}{{ loop.index }}:{{ id }} {% endfor %}', '1:10 2:9 3:blog/a '],
    [
      '{% for n in [1] if n > 1 %}x{% else %}none{% endfor %}{% for n in nothing %}x{% else %}!{% endfor %}',
      'none!',
    ],
    [
      '{% for a in 1..2 %}{% for b in 1..2 %}{{ loop.parent.loop.index }}{{ loop.revindex }}{{ loop.last ? ";" }}{% endfor %}{% endfor %}',
      '1211;2221;',
    ],
    [
      '{% set sum, n = 0, "n" %}{% for n in 1..3 %}{% set sum = sum + n %}{% set new = n %}{% endfor %}{{ sum }}{{ n }}{{ new }}',
      '6n',
    ],
    [
      '{% set last = nothing %}{% for n in 1..2 %}{{ before }}{% set before = n %}{% set last = n %}{% endfor %}{{ last }}',
      '12',
    ],
  ]));

describe('variables', () => {
  renders([
    ['{% set a = 1 %}{% set all = _context %}{% set a = 2 %}{{ all.a }}{{ all.meta.Colour }}', '1teal'],
    ['{% set a %}{% endset %}{% set b %}0{% endset %}{{ a ? 1 : 0 }}{{ b ? 1 : 0 }}{{ b is empty }}', '01'],
    ['{{ data|default("free") }}{% for n in [1] %}{% set seo = n %}{% endfor %}{{ seo }}', 'free'],
  ]);

  test('of an empty page are true or false as in Pico', async () => {
    const source = '{{ content ? 1 : 0 }}{{ content is empty }}{{ "9"|content ? 1 : 0 }}';
    expect(await render(source, { route: '9' })).toBe('110');
  });
});

test('any text comes through a template as it was written', async () => {
  const samples = fc.sample(fc.string({ unit: 'binary' }), 200);
  const text = `.${samples.join('').replace(/[{\r]/g, '')}`;
  expect(await render(text)).toBe(text);
});

describe('templates in templates', () =>
  renders([
    [
      '{% extends "middle.twig" %}{% set note = "n" %}{% block b %}{{ parent() }}{{ "&" ~ "" }}{% endblock %}',
      '<A(B)&amp;|n>',
    ],
    ['{% extends ["none.twig", "base.twig"] %}{% block a "x" %}', '<x|>'],
    [
      '{% include "./parts/item.twig" with {x: 1} %}{{ seen }}{% include "parts/item.twig" only %}',
      '[1teal][]',
    ],
    [
      '{% include "none" ignore missing %}{% embed "none" ignore missing %}{% endembed %}{{ include("parts/item.twig", {x: 2}, with_context = false) }}',
      '[2]',
    ],
    [
      '{% block b %}own{% endblock %}{% embed "ba" ~ "se.twig" with {note: 1} %}{% block a %}E{% endblock %}{% endembed %}{% include "base.twig" %}',
      'own<E|1><AB|>',
    ],
    [
      '{% use "base.twig" with b as c %}{{ block("c") }}{{ block("b", "middle.twig") }}{{ block("z") is defined ? 1 : 0 }}',
      'B(B)0',
    ],
    [
      '{% import "macros.twig" as m %}{{ m.tag("&") }}{{ m.tag(1, 2, 3,) }}{% include "uses-import.twig" %}',
      '<&amp;d><123><1d>',
    ],
    [
      '{% extends "base.twig" %}{% from "macros.twig" import tag as t %}{% block a %}{{ t(1) }}{% endblock %}',
      '<<1d>|>',
    ],
    [
      '{% macro down(n) %}{{ n }}{% import _self as me %}{{ n ? me.down(n - 1) }}{% endmacro %}{{ _self.down(2) }}',
      '210',
    ],
    [
      '{% with {a: 1} %}{{ a }}{% set b = 2 %}{% endwith %}{{ a }}{{ b }}{{ source("icon.svg") }}',
      '1<svg>{{ 1 }}</svg>',
    ],
  ]));

describe('escaping', () =>
  renders([
    [
      '{{ meta.title }}|{{ meta.title|e }}',
      'Kim&#039;s &lt;b&gt;home&lt;/b&gt;|Kim&#039;s &lt;b&gt;home&lt;/b&gt;',
    ],
    [
      '{% set v = "<" %}{{ "<" }}{{ v }}{{ v|raw }}{{ v|raw|lower }}{{ v ? "<" : v }}{{ v ?: "<" }}{{ no ?? "<" }}',
      '<&lt;<&lt;<&lt;<',
    ],
    [
      '{% set a %}<i>{% endset %}{% set b %}<{{ 1 }}>{% endset %}{{ a }}{{ b }}{{ content }}',
      '<i><1><p>Some <em>long</em> text</p>',
    ],
    [
      '{% set v = "<" %}{% autoescape false %}{% block a %}{{ v }}{% endblock %}{% autoescape true %}{{ v }}{% endautoescape %}{% endautoescape %}',
      '<&lt;',
    ],
    ['{{ no ? no : no ? no : "Me & you" }}|{{ no ? no : "Me & you" }}', 'Me &amp; you|Me & you'],
    ['{{ (1 ? "<" : ">")|nl2br }}{{ "<"|e|nl2br }}', '<&lt;'],
    [
      '{% set v = "<"|e %}{{ v }}{% autoescape "js" %}{{ "<"|e }}{% endautoescape %}',
      '&amp;lt;\\u0026lt\\u003B',
    ],
    ['{% block a %}<{% endblock %}{{ block("a") }}{% set v = block("a") %}{{ v }}{{ v|raw }}', '<<&lt;<'],
    ['{% set v = "<\\n" %}{{ v|nl2br }}{{ "<\\n"|nl2br }}', '&lt;<br />\n<<br />\n'],
  ]));

describe('the spellings of Twig 1', () => {
  renders([
    [
      '{% raw %}{{ a }}{% endraw %}{% verbatim %}{% raw %}{% endraw %}{% endverbatim %}',
      '{{ a }}{% raw %}{% endraw %}',
    ],
    [
      '{% filter upper|replace({A: "x"}) %}ab{% endfilter %}{% apply markdown %}*a*{% endapply %}',
      'xB<p><em>a</em></p>',
    ],
    ['{% set v = "<" %}{% autoescape true js %}{{ v }}{% endautoescape %}', '\\u003C'],
    ['{% macro Big() %}B{% endmacro %}{% import _self as m %}{{ m.big() }}', 'B'],
    ['à\u00a0 {{- 1 -}} \u3000字', 'à\u00a01\u3000字'],
    ['{% spaceless %} <b> </b> {% endspaceless %} {{- " a " -}} {# note #}\n', '<b></b> a '],
  ]);

  test('draw no complaint', async () => {
    const warn = vi.spyOn(console, 'warn');
    await render('{% for a in [1] if a %}{% spaceless %}{% endspaceless %}{% endfor %}');
    expect(warn).not.toHaveBeenCalled();
    warn.mockRestore();
  });
});

test.each([
  ['{% if %}', /Unexpected token/],
  ['{{ a\n\n', /Unclosed variable\.$/],
  ['{% for a in b %}\n{% set c = 1 %}{% block d 1 %}', /for %} has no {% endfor/],
  ['{% block a %}\n', /has no {% endblock/],
  ['{% for a in b %}{% if a %}\n{% endfor %}', /has no {% endif/],
  ['{% nope %}', /Unknown "nope" tag/],
  ['{{ 1|nope }}', /no filter "nope"/],
  ['{{ 1|round(nope=1) }}', /no argument "nope"/],
  ['{% if 1 / 0 %}{% endif %}', /Division by zero/],
  ['{{ "a" matches "a" }}', /needs a delimiter/],
  ['{{ pages(depth=-5) }}', /negative depth/],
  ['{{ (1..10 ** 9)|length }}', /more than 1000000/],
  ['{% include "../../config/config.yml" %}', /no template/],
  ['{{ source("/etc/hostname") }}', /no template/],
  ['{% include "bad.twig" %}', /nested more than/],
])('%j names its file and line', async (source, message) => {
  const failing = render('{% include "bad.twig" %}', { templates: { 'bad.twig': `one\n${source}` } });
  await expect(failing).rejects.toMatchObject({
    file: 'themes/t/bad.twig',
    line: 2,
    message: expect.stringMatching(message),
  });
});
