import { expect, test } from 'vitest';
import { render } from './render.js';

/** A plugin may hand out a page in several shapes. */
const SHAPES = {
  name: 'Shapes',
  variables: {
    copies: (ctx) => ctx.pages.map((page) => ({ ...page })),
    boxed: (ctx) =>
      new (class Box {
        copy = { ...ctx.page };
      })(),
  },
};
const ATTEMPTS = [
  'P.file',
  'P.file.path',
  'P["file"].text()',
  'attribute(P, "file").path',
  'P.toJSON().file',
  'P',
  'P|merge({})',
  '{}|merge(P).file',
  'P|sort|reverse|batch(2)',
  'P|filter(v => true)|map(v => v)',
  'P|reduce((all, v) => all|merge([v]), [])',
  'P|url_encode',
  '[P]|column("file")',
  '[P]|map("file")',
  '[P]|map(["file", "path"])',
  '[P]|map(["file", "label"])',
  '[P]|map(p => p.file)',
  '[P]|sort_by(["file", "path"])',
  '[P]|map("tree_node")|map(["page", "file", "path"])',
  'dump(P)',
];

test.each(['current_page', '(pages|last)', 'copies[0]', 'boxed', 'boxed.copy'])(
  'nothing shows the file of %s',
  async (page) => {
    const attempts = ATTEMPTS.filter((each) => page !== 'boxed' || !/P\|(?!url)|merge/.test(each));
    const source =
      attempts.map((each) => `{{ (${each.replace('P', page)})|json_encode }}`).join('') +
      `{% for key, value in ${page} %}{{ key }}{{ value.path }}{% endfor %}{{ ${page}|keys|json_encode }}`;
    const html = await render(source, { plugins: [SHAPES], config: 'debug: true' });
    expect(html).toContain('raw_content');
    expect(html).not.toMatch(/\.md|picoglot-|\bfile\b/);
  },
);

test('a template can be rendered from within another, and from Markdown', async () => {
  const part = (ctx, n) => ctx.renderTemplate('part', { n });
  const plugin = { name: 'Parts', functions: { part }, placeholders: { part: (ctx) => part(ctx, 1) } };
  const templates = {
    'base.twig': '{% block a %}base{% endblock %}',
    'part.twig':
      '{% extends "base.twig" %}{% block a %}{% set v = n %}{{ n > 1 ? part(n - 1) }}({{ v }}{{ own }}){% endblock %}',
  };
  const source =
    '{% extends "base.twig" %}{% block a %}{% set own, v = "!", "outer" %}' +
    '{% for i in 1..2 %}{{ part(i) }}{{ loop.index }}{% endfor %} {{ v }} {{ "%part%"|markdown }}{% endblock %}';
  expect(await render(source, { templates, plugins: [plugin] })).toBe('(1)1(1)(2)2 outer <p>(1)</p>');
});
