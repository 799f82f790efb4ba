import { describe, expect, test } from 'vitest';
import { EN_FR, open, squash, themed } from '../../support/site.js';

const COMMON = 'conventions: common\n';

async function render(markdown, config = COMMON) {
  const { site } = await open({ ...themed('{{ content }}', config), 'content/index.md': markdown });
  return squash((await site.render('')).body.toString());
}

const box = (style, title, body) =>
  `<div class="callout callout-${style}" role="note">${title && `<p class="callout-title">${title}</p>`}${body}</div>`;
const folded = (style, title, body, open = '') =>
  `<details class="callout callout-${style}"${open}><summary class="callout-title">${title}</summary>${body}</details>`;
const TEXT = '<p>Ripe.</p>';

test.each([
  ['> [!NOTE]\n> Ripe.', box('note', 'Note', TEXT)],
  ['> [!warning]  \n>\n> Ripe.', box('warning', 'Warning', TEXT)],
  ['> [!TIP] A *good* one\n> Ripe.', box('tip', 'A <em>good</em> one', TEXT)],
  ['> [!DANGER]-\n> Ripe.', folded('caution', 'Danger', TEXT)],
  ['> [!NOTE]\n> > Ripe.', box('note', 'Note', `<blockquote>${TEXT}</blockquote>`)],
  ['> > [!NOTE]\n> > Ripe.', `<blockquote>${box('note', 'Note', TEXT)}</blockquote>`],
  ['::: tip\nRipe.\n:::', box('tip', 'Tip', TEXT)],
  ['::: info Good & ripe\r\nRipe.\r\n:::\r\n', box('note', 'Good &amp; ripe', TEXT)],
  ['::: tip [Plums]\nRipe.\n:::', box('tip', 'Plums', TEXT)],
  ['::: tip [Plums](#p)\nRipe.\n:::', box('tip', '<a href="#p">Plums</a>', TEXT)],
  [':::note[`a[0]`]{icon="heart"}\nRipe.\n:::', box('note', '<code>a[0]</code>', TEXT)],
  ['::: details\nRipe.\n:::', folded('note', 'Details', TEXT)],
  ['::: details More {open}\nRipe.\n:::', folded('note', 'More', TEXT, ' open=""')],
  ['Ripe.\n::: tip\nRipe.\n:::\nRipe.', TEXT + box('tip', 'Tip', TEXT) + TEXT],
  ['::: tip\nRipe.', box('tip', 'Tip', TEXT)],
  ['::: tip\n- a\n  :::\nRipe.', box('tip', 'Tip', '<ul><li>a</li></ul>') + TEXT],
  ['::: code-group\nRipe.\n:::', `<div class="container-code-group">${TEXT}</div>`],
  ['::: recipe Jam\nRipe.\n:::', box('note', 'Jam', TEXT)],
  ['!!! note\n    Ripe.\n\n    Ripe.\n\nRipe.', box('note', 'Note', TEXT + TEXT) + TEXT],
  ['!!! Danger inline end "Say "no""\n\n\tRipe.', box('caution', 'Say &quot;no&quot;', TEXT)],
  ['!!! tip ""\n  Ripe.', box('tip', '', TEXT)],
  ['!!! tip Pick early\n    Ripe.', box('tip', 'Pick early', TEXT)],
  ['!!! Récolte\n    Ripe.', box('note', 'Récolte', TEXT)],
  ['!!! note "Alone"\nRipe.', box('note', 'Alone', '') + TEXT],
  ['??? faq\n    Ripe.', folded('note', 'Question', TEXT)],
  ['???+ bug "Worms"\n    Ripe.', folded('caution', 'Worms', TEXT, ' open=""')],
])('reads %j', async (markdown, html) => {
  expect(await render(markdown)).toBe(html);
});

describe('nesting', () => {
  const nested = box('note', 'Note', box('tip', 'Tip', TEXT) + TEXT);

  test.each([
    ':::: note\n::: tip\nRipe.\n:::\nRipe.\n::::',
    '::: note\n::: tip\nRipe.\n:::\nRipe.\n:::',
    '!!! note\n    !!! tip\n        Ripe.\n\n    Ripe.',
    '> [!NOTE]\n> ::: tip\n> Ripe.\n> :::\n> Ripe.',
  ])('%j', async (markdown) => {
    expect(await render(markdown)).toBe(nested);
  });

  test('a callout in a list item ends with the item', async () => {
    expect(await render('- ::: tip\n  Ripe.\n- b')).toBe(
      `<ul><li>${box('tip', 'Tip', TEXT)}</li><li>b</li></ul>`,
    );
  });

  test('colons in fenced code close nothing', async () => {
    expect(await render('::: tip\n```\n:::\n```\n:::')).toBe(
      box('tip', 'Tip', '<pre><code>::: </code></pre>'),
    );
  });

  test('thousands of opening lines lose no text', async () => {
    expect(await render(`${'::: tip\n'.repeat(3000)}Ripe.`)).toContain('Ripe.');
  });
});

test.each([
  '> [!PLUM]\n> Ripe.',
  '> \\[!NOTE]\n> Ripe.',
  '> Ripe.\n> [!NOTE]',
  '::: my.module',
  '::: orchard',
  '!!! Sold out',
  '    ::: tip\n    :::',
  '```\n!!! note\n```',
])('%j is no callout', async (markdown) => {
  expect(await render(markdown)).not.toMatch(/<div|<details/);
});

test("a site with Pico's conventions reads as before", async () => {
  expect(await render('> [!NOTE]\n\n::: tip\n\n!!! note', '')).toBe(
    '<blockquote><p>[!NOTE]</p></blockquote><p>::: tip</p><p>!!! note</p>',
  );
});

test("a title is in the language of the page's text, and a site can change it", async () => {
  const { site } = await open({
    ...themed('{{ content }}', `${COMMON}${EN_FR}language_fallback: true\n`),
    'language/fr.yml': 'callout_note: N.B. <1>',
    'content/fr/a.md': '> [!TIP]\n\n> [!NOTE]',
    'content/en/b.md': '> [!TIP]',
  });
  const text = async (route) => squash((await site.render(route)).body.toString());
  expect(await text('fr/a')).toBe(box('tip', 'Astuce', '') + box('note', 'N.B. &lt;1&gt;', ''));
  expect(await text('fr/b')).toBe(box('tip', 'Tip', ''));
});

test('written titles and bodies are inline tokens that know their lines', async () => {
  let parser;
  const probe = { name: 'Probe', after: ['Callouts'], markdown: (given) => void (parser = given) };
  await open({ ...themed('', COMMON), 'content/index.md': '' }, { plugins: [probe] });
  const tokens = parser.parse(
    '> [!TIP] A\n> b\n\n::: note C\nd\n:::\n\n!!! note "E"\n    f\n\n> [!NOTE]\n> g\n',
    {},
  );
  const mapsOf = (wanted) =>
    tokens.filter(({ type }) => type === wanted).map(({ content, map }) => `${content}${map}`);
  expect(mapsOf('inline')).toEqual(['A0,1', 'b1,2', 'C3,4', 'd4,5', 'E7,8', 'f8,9', 'g11,12']);
  expect(mapsOf('callout_open')).toEqual(['0,2', '3,6', '7,9', '10,12']);
});
