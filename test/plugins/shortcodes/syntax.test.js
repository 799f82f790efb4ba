import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { open, page, squash, themed } from '../../support/site.js';

const TEMPLATES = {
  'themes/probe/shortcodes/word.njk': '<b>{{ args.day }}{{ args[0] }}</b>\n',
  'themes/probe/shortcodes/args.njk': '{{ args|dump|safe }}',
  'themes/probe/shortcodes/mark.njk': '<mark>{{ inner }}</mark>',
  'themes/probe/shortcodes/box.njk': '<aside>{{ inner }}</aside>',
  'themes/probe/shortcodes/shout.njk': '<aside>{{ inner|striptags|upper }}</aside>',
  'themes/probe/shortcodes/url.njk': 'https://example.org/{{ args[0] }}',
  'themes/probe/shortcodes/shop/name.njk': 'Rye',
};

async function show(markdown, { config, template = '{{ content }}', files } = {}) {
  const { site } = await open({
    ...themed(template, config),
    ...TEMPLATES,
    ...files,
    'content/index.md': markdown,
  });
  const { body, problems } = await site.render('');
  return { html: squash(body.toString()), problems };
}

describe.each(['pico', 'common'])('with the conventions %s', (conventions) => {
  const html = async (markdown) => (await show(markdown, { config: `conventions: ${conventions}\n` })).html;

  test.each([
    ['On {{< word day="Mon & <Tue>" >}}, yes', '<p>On <b>Mon &amp; &lt;Tue&gt;</b>, yes</p>'],
    ['{{<word x>}}{{% word y %}}{{< word z />}}', '<p><b>x</b><b>y</b><b>z</b></p>'],
    ['We open\r\n{{< word x >}}\r\ndaily', '<p>We open <b>x</b> daily</p>'],
    ['{{< word\n  day="Mon"\n>}}', '<p><b>Mon</b></p>'],
    ['> {{< word\n>   day="Mon" >}}', '<blockquote><p><b>Mon</b></p></blockquote>'],
    ['{{< shop/name >}}', '<p>Rye</p>'],
    ['{{< word "*a* {{< word b >}}" >}}', '<p><b>*a* {{&lt; word b &gt;}}</b></p>'],
    ['a {{< mark >}}*b*{{< /mark >}} c', '<p>a <mark><em>b</em></mark> c</p>'],
    ['{{< box >}}\n*a*\n\n- b\n{{< /box >}}', '<aside><p><em>a</em></p><ul><li>b</li></ul></aside>'],
    ['{{< box >}}a\n\nb{{< /box >}} c', '<aside><p>a</p><p>b</p></aside><p>c</p>'],
    ['{{< box >}}\n- a{{< /box >}}', '<aside><ul><li>a</li></ul></aside>'],
    ['a {{< box >}}b{{< /box >}} c', '<p>a</p><aside>b</aside><p>c</p>'],
    ['{{< box >}}\n{{< box >}}\na\n{{< /box >}}\n{{< /box >}}', '<aside><aside><p>a</p></aside></aside>'],
    ['{{< box >}}\n    {{< box />}}\n{{< /box >}}', '<aside><aside></aside></aside>'],
    ['{{< box >}}\n\n{{< box >}}a{{< /box >}}', '<aside></aside><aside>a</aside>'],
    ['{{< shout >}}\n*a*\n{{< /shout >}}', '<aside>A</aside>'],
    ['- a\n  {{< box >}}\n  b\n  {{< /box >}}', '<ul><li>a<aside>b</aside></li></ul>'],
    [
      '[{{< word x >}}]({{< url "a(b" >}}#c "d")',
      '<p><a href="https://example.org/a(b#c" title="d"><b>x</b></a></p>',
    ],
    ['[a]\n\n[a]: {{< url b >}}', '<p><a href="https://example.org/b">a</a></p>'],
    ['![{{< word "a&b" >}}]({{< url c >}})', '<p><img src="https://example.org/c" alt="a&amp;b" /></p>'],
    ['a <a href="{{< url "b" >}}">c</a>', '<p>a <a href="https://example.org/b">c</a></p>'],
    ['<div>{{< box >}}{{< word x >}}{{< /box >}}</div>', '<div><aside><b>x</b></aside></div>'],
    [
      '{{< box >}}\n```\n{{< /box >}}\n```\n{{< /box >}}',
      '<aside><pre><code>{{&lt; /box &gt;}} </code></pre></aside>',
    ],
    ['{{</* word x */>}}', '<p>{{&lt; word x &gt;}}</p>'],
    ['{{< nope a="*b*" >}}', '<p>{{&lt; nope a=&quot;*b*&quot; &gt;}}</p>'],
    [
      '{{< nope >}}*a* {{< word x >}}{{< /nope >}}',
      '<p>{{&lt; nope &gt;}}<em>a</em><b>x</b>{{&lt; /nope &gt;}}</p>',
    ],
    ['<div>{{< nope >}}</div>', '<div>{{< nope >}}</div>'],
  ])('%j', async (markdown, expected) => {
    expect((await html(markdown)).replace(/ (?=<aside)|(?<=<\/aside>) /g, '')).toBe(expected);
  });

  test.each([
    '`{{< word x >}}`',
    '```\n{{< word x >}}\n```',
    '    {{< word x >}}',
    '<pre>{{< word x >}}</pre>',
    'a <code>{{< word x >}}</code>',
    '<!-- {{< word x >}} -->',
    '\\{{< word x >}}',
  ])('%j stays text', async (markdown) => {
    expect(await html(markdown)).toMatch(/\{\{(<|&lt;) word x (>|&gt;)\}\}/);
  });
});

test('arguments are read in every kind of quotes, and keep their spelling', async () => {
  const { html } = await show(
    '{{< args a="say \\"hi\\"" b=`c:\\d` c=\'e f\' d=“g h” e=false f=12 g=2.50 007 "" /i/ __proto__=j >}}',
  );
  expect(Object.entries(JSON.parse(html.slice(3, -4)))).toEqual([
    ...Object.entries({ 0: '007', 1: '', 2: '/i/', a: 'say "hi"', b: 'c:\\d', c: 'e f', d: 'g h' }),
    ...Object.entries({ e: false, f: 12, g: '2.50' }),
    ['__proto__', 'j'],
  ]);
});

test("Hugo's comment marks vanish from code only on a Hugo site", async () => {
  const markdown = '`{{</* word */>}}`';
  expect((await show(markdown, { config: 'conventions: hugo\n' })).html).toContain('{{&lt; word &gt;}}');
  expect((await show(markdown)).html).toContain('{{&lt;/* word */&gt;}}');
});

test('headings, footnotes and references work across the tags of a pair', async () => {
  const { html } = await show(
    '{{< box >}}\n## Rye\n[a][r][^n]\n{{< /box >}}\n\n[r]: /r\n\n[^n]: b {{< box />}}',
    {
      template: '{{ toc[0].id }} {{ content }}',
    },
  );
  expect(html).toMatch(/^rye <aside><h2 id="rye">Rye<\/h2><p><a href="\/r">a<\/a><sup/);
  expect(html).toMatch(/<li id="fn:n"><p>b<\/p><aside><\/aside><p> ?&#160;<a [^>]*>&#8617;<\/a><\/p><\/li>/);
});

test.each([
  ['a\n{{< word day="Mon >}}', /quote that is not closed/],
  ['a\nb {{< /box >}}', /has no opening tag/],
  ['- {{< box >}}a\n- b{{< /box >}}', /not in the same list item/],
])('%j shows as text, and is reported with its line', async (markdown, message) => {
  const { html, problems } = await show(page('Title: A', markdown));
  expect(html).toContain('{{&lt;');
  expect(problems).toMatchObject([
    { code: 'shortcode-syntax', file: 'content/index.md', line: 5, message: expect.stringMatching(message) },
  ]);
});

test('text that a template converts runs no shortcode, as a visitor may have written it', async () => {
  const { html } = await show('', {
    template: "{{ '{{< include _plans >}}'|markdown }}",
    files: { 'content/_plans.md': 'quince' },
  });
  expect(html).toBe('<p>{{&lt; include _plans &gt;}}</p>');
});

test('however tags are mixed with Markdown, no word is lost and elements stay balanced', async () => {
  const { site } = await open({ ...themed(''), ...TEMPLATES, 'content/index.md': '' });
  const tags = ['box', '/box', 'mark', '/mark', 'box /', 'nope', '/nope'].map((name) => `{{< ${name} >}}`);
  const part = fc.constantFrom(...tags, '\n', '\n\n', '\n- ', '\n> ', '\n# ', '  ', '*', '`', ' plum ');
  fc.assert(
    fc.property(fc.array(part, { maxLength: 25, size: 'max' }), (parts) => {
      const html = site
        .content(site.createPage({ id: 'a', raw_content: parts.join('') }))
        .replace(/ id="[^"]*"/g, '');
      expect(html.split('plum').length - 1).toBe(parts.filter((each) => each === ' plum ').length);
      const open = [];
      for (const [, slash, name] of html.matchAll(/<(\/?)(\w+)>/g)) {
        if (slash) expect(open.pop()).toBe(name);
        else open.push(name);
      }
      expect(open).toEqual([]);
    }),
  );
});
