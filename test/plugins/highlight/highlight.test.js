import { expect, test } from 'vitest';
import { ALIASES } from '../../../plugins/highlight/aliases.js';
import { highlight } from '../../../plugins/highlight/grammars.js';
import { serve, themed } from '../../support/site.js';

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n\n`;
const ASKS = { 'themes/probe/pico-theme.yml': 'highlight_code: true' };

async function render(markdown, files = ASKS, config = '') {
  const site = await serve({ 'content/index.md': markdown, ...themed('{{ content }}', config), ...files });
  return (await site.get('/')).body;
}

test('code is highlighted only where the theme or the config asks', async () => {
  const code = fence('JS', 'let a = "<b>";');
  const plain = '<pre><code class="language-JS">let a = &quot;&lt;b&gt;&quot;;\n</code></pre>';
  expect(await render(code)).toContain('<span class="hljs-string">&quot;&lt;b&gt;&quot;</span>');
  expect(await render(code, {})).toBe(plain);
  expect(await render(code, ASKS, 'theme_config: { highlight_code: false }')).toBe(plain);
  expect(await render(code, {}, 'theme_config: { highlight_code: true }')).toContain('hljs-keyword');
});

test.each(['', 'nonesuch', '../core', 'constructor', 'xml.js'])(
  'a fence of "%s" stays text',
  async (language) => {
    expect(await render(fence(language, '<b>'))).toMatch(/^<pre><code[^>]*>&lt;b&gt;\n<\/code><\/pre>$/);
  },
);

test('embedded languages come with their host, and none is guessed', () => {
  expect(highlight('<style>a { color: red }</style>', 'html')).toContain('hljs-attribute');
  expect(highlight('HTTP/1.1 200 OK\n\n<p>a</p>', 'http')).not.toContain('hljs-tag');
});

test('every alias leads to a grammar', () => {
  expect([...ALIASES.keys()].filter((alias) => highlight('a', alias) === undefined)).toEqual([]);
});

test('huge blocks and long lines stay plain, and so does a page past its budget', async () => {
  expect(
    await render(fence('js', 'let a;\n'.repeat(3000)) + fence('js', 'let a;'.repeat(200))),
  ).not.toContain('hljs');
  const blocks = (await render(fence('js', `// ${'a'.repeat(900)}\n`.repeat(20)).repeat(7))).split('</pre>');
  expect(blocks.filter((block) => block.includes('hljs'))).toHaveLength(5);
});
