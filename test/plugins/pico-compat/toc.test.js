import { expect, test } from 'vitest';
import { pagesOf, phpPlugin, siteWith } from './pico-site.js';

const BODY = '## Café & *crème*\n\n### Depth {#own}\n\n<h2 class="x">Raw &eacute;</h2>\n\n###### Deep';
const site = siteWith(phpPlugin('TableOfContents/TableOfContents'), { a: ['Title: A', BODY] });
const outline = (html) =>
  html
    .replace(/<a href="#([^"]*)">.*?<\/a>|<\/?(?:li|div)[^>]*>| class="[^"]*"/g, '$1')
    .replace(/<ol>/g, '(')
    .replace(/<\/ol>/g, ')');

test('toc is a list of links to the ids that the original gives', async () => {
  const [toc, content] = (await (await site('{{ toc }}|{{ content }}')).text('/a')).split('|');
  expect(toc).toBe(
    '<div id="toc"><ol class="toc-none"><li><a href="#cafe-creme">Café &amp; crème</a>' +
      '<ol class="toc-none"><li><a href="#own">Depth</a></li></ol></li><li><a href="#raw-e">Raw &eacute;</a></li></ol></div>',
  );
  expect(content).toMatch(/<h2 id="cafe-creme">.*<h3 id="own">.*<h2 id="raw-e" class="x">Raw &eacute;<\/h2>/);
});

test.each([
  ['### a\n## b\n#### c\n### d\n# e', '(ab(c)de)'],
  ['# a\n## b\n### c\n# d', '(a(b(c))d)'],
  ['## Same\n## Same\n## Привет', '(samesame-1привет)'],
  ['## a\n\n<!-- <h2>b</h2> -->\n\n    <h2>c</h2>\n\n## d', '(ad)'],
  ['## alone', ''],
])('%j gives %s', async (body, expected) => {
  const { text } = await site('{{ toc }}', '', pagesOf({ a: ['Title: A', body] }));
  expect(outline(await text('/a'))).toBe(expected);
});

test("[toc] in a page is replaced, by the page's settings above the site's", async () => {
  const pages = pagesOf({ a: ['TOC: {tag: ul, min_level: 3}', `[toc]\n\n${BODY}`] });
  const { text } = await site(
    '{{ content }}',
    'TOC: {style: default, max_level: 6, heading: "In $& here", tag: ~}',
    pages,
  );
  expect((await text('/a')).split('<h2')[0]).toBe(
    '<div id="toc"><div class="toc-heading">In $&amp; here</div>' +
      '<ul><li><a href="#own">Depth</a><ul><li><a href="#deep">Deep</a></li></ul></li></ul></div>',
  );
});

test('a wrong setting is named: in the config it stops the start, in a page it is passed over', async () => {
  await expect(site('', 'TOC: {tag: dl}')).rejects.toThrow('TOC.tag must be ol or ul');
  const { text, log } = await site('{{ toc }}', '', pagesOf({ a: ['TOC: {style: bold}', BODY] }));
  expect(await text('/a')).toContain('toc-none');
  expect(log()).toContain('content/a.md:2: TOC.style must be numbers');
});

test("the latest version lists the theme's headings too, within a container", async () => {
  const latest = phpPlugin(
    'TableOfContents/TableOfContents',
    "function marks() { return '[toc] not-in-toc'; }",
  );
  const template =
    '{{ toc }}|<h1>Site</h1><div id="main"><div><h1>Page</h1></div><h2 class="not-in-toc">Ad</h2>{{ content }}</div><h2>Foot</h2>';
  const { text } = await site(template, 'TOC: {container: main}', latest);
  expect(outline((await text('/a')).split('|')[0])).toBe('(page(cafe-creme(own)raw-e))');
  expect(await text('/')).toMatch(/^\|/);
});
