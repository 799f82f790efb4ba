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
