import fc from 'fast-check';
import { expect, test } from 'vitest';
import { open, serve, themed } from '../../support/site.js';

const idsIn = (html) => Array.from(String(html).matchAll(/<h\d id="([^"]*)"/g), ([, id]) => id);
const idsOf = async (markdown) => {
  const { site } = await open({ ...themed('{{ content }}'), 'content/index.md': markdown });
  return idsIn((await site.render('')).body);
};

test('headings get ids in any script', async () => {
  const headings = [
    'Hello, *World*!',
    'Déjà `vu`',
    '使い方（入門）',
    'مرحبا بالعالم',
    'हिन्दी',
    'A &amp; B',
    '???',
  ];
  expect(await idsOf(headings.map((text) => `## ${text}`).join('\n'))).toEqual([
    'hello-world',
    'déjà-vu',
    '使い方入門',
    'مرحبا-بالعالم',
    'हिन्दी',
    'a--b',
    'section',
  ]);
});

test('an id that the author wrote is kept, and no other heading takes it', async () => {
  expect(await idsOf('# A\n# A\n# B {#a}\n# C\n\nx <a id="c"></a>')).toEqual(['a-1', 'a-2', 'a', 'c-1']);
});

test('ids are unique, also among thousands of equal headings', async () => {
  const similar = fc.sample(fc.constantFrom('a', 'A', 'a-1', 'a 2', 'a-1-1', '!', 'section'), 20_000);
  expect(new Set(await idsOf(similar.map((text) => `## ${text}`).join('\n'))).size).toBe(20_000);
});

test.each(['njk', 'twig'])('toc nests the h2 and h3 of the current page (%s)', async (engine) => {
  const toc =
    '{% for h in toc %}{{ h.level }}#{{ h.id }} {{ h.text|e }}({% for c in h.children %}{{ c.text }};{% endfor %}){% endfor %}';
  const site = await serve({
    ...themed(`{% set other = "other"|content %}${toc}`, '', engine),
    'content/index.md':
      '# T\n### Early\n## `<a>` one {#x}\n### B[^1]\n#### Deep\n### C\n## Two\n```\n## Code\n```\n\n[^1]: Note',
    'content/other.md': '## Other',
  });
  expect(await site.text('/')).toBe('3#early Early()2#x &lt;a&gt; one(B;C;)2#two Two()');
});
