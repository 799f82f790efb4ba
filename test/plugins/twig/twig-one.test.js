// Spellings and settings that only Twig 1 has.
import { expect, test } from 'vitest';
import { render } from './render.js';

test.each([
  ['8 is divisible by 2 ? "y" : "n"', 'y'],
  ['8 is not\n divisible  by 3 and 9 is divisible by -3 ? "y"', 'y'],
  ['8 is divisible by meta.List|length ? "y"', 'y'],
  ['1 is same as true or 1 is same as "1" ? "y" : "n"', 'n'],
  ['"a" is same as meta["List"][0] ? "y"', 'y'],
  ['"a1b" is same as "a#{1}b" ? "y"', 'y'],
  ['[true] is same as [4 is divisible by max(1, 2)] ? "y"', 'y'],
  ['1.99E+3 ~ " " ~ 25e-1', '1990 2.5'],
  ['include("part.twig", sandboxed = true)', 'part'],
])('%s', async (expression, expected) => {
  expect(await render(`{{ ${expression} }}`, { templates: { 'part.twig': 'part' } })).toBe(expected);
});

test.each(['name', 'filename'])("autoescape: %s goes by each template's extension", async (value) => {
  const names = ['a.js.twig', 'a.css', 'a.txt.twig', 'a.xml.twig'];
  const templates = Object.fromEntries(names.map((name) => [name, '|{{ v }}']));
  const source = `{% set v = "<" %}{{ v }}${names.map((name) => `{% include "${name}" %}`).join('')}`;
  expect(await render(source, { templates, config: `twig_config: {autoescape: ${value}}` })).toBe(
    '&lt;|\\u003C|\\3C |<|&lt;',
  );
});

test('use leaves out a block that is given its own name', async () => {
  const templates = { 'a.twig': '{% block x %}a{% endblock %}', 'b.twig': '{% block x %}b{% endblock %}' };
  expect(await render('{% use "a.twig" %}{% use "b.twig" with x %}{{ block("x") }}', { templates })).toBe(
    'a',
  );
});
