import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { folder, page } from '../../support/site.js';

const TALE =
  '# Der Wolf\n{: lang="de"}\n\n# The wolf\n{: lang="en"}\n\nEr schläft.\n{: lang="de"}\n\nHe sleeps.\n{: lang="en"}';
const HEADER = `title: A & B
author: [One, { name: Zwei, lang: de }]
meta:
  - { name: source, content: Märchen, lang: de }
  - { name: translator, content: Three, lang: en }`;
const run = (input, flags, files) => cli(folder(files), ['convert', ...flags], { input });

test.each([
  [
    ['--heading-lang-sep', ' <> '],
    '<h1><span lang="de">Der Wolf</span> &lt;&gt; <span lang="en">The wolf</span></h1>\n<p lang="de">Er schläft.</p>\n<p lang="en">He sleeps.</p>\n',
  ],
  [['--langs=EN'], '<h1><span lang="en">The wolf</span></h1>\n<p lang="en">He sleeps.</p>\n'],
  [['--output-format=kramdown'], `${TALE}\n`],
  [['--output-format=kramdown', '--langs=en'], '# The wolf\n{: lang="en"}\n\nHe sleeps.\n{: lang="en"}\n'],
  [['--output-format=markdown'], '# Der Wolf / The wolf\n\nEr schläft.\n\nHe sleeps.\n'],
  [['--output-format=markdown', '--langs=de'], '# Der Wolf\n\nEr schläft.\n'],
])('convert %j', async (flags, out) => {
  expect(await run(TALE, flags)).toMatchObject({ code: 0, out, err: '' });
});

test('another attribute may name the language', async () => {
  const { out } = await run(TALE.replaceAll('lang=', 'xml:lang='), [
    '--lang-attr-name=xml:lang',
    '--langs=en',
  ]);
  expect(out).toBe('<h1><span xml:lang="en">The wolf</span></h1>\n<p xml:lang="en">He sleeps.</p>\n');
});

test('metadata is filtered in every format', async () => {
  expect((await run(page(HEADER, 'x'), ['--langs=en'])).out).toBe(`<title>A &amp; B</title>
<meta name="author" content="One" />
<meta name="translator" content="Three" lang="en" />
<p>x</p>
`);
  const { out } = await run(page(HEADER, 'x'), ['--langs=de', '--output-format=markdown']);
  expect([out.includes('Zwei'), out.includes('Märchen'), out.includes('Three')]).toEqual([true, true, false]);
});

test('a document declares what it needs, and can have its own template', async () => {
  const document = '--html-output-type=document';
  expect((await run(page('title: T', 'x'), [document])).out).toBe(
    '<!DOCTYPE html>\n<html>\n<head>\n<title>T</title>\n</head>\n<body>\n<p>x</p>\n</body>\n</html>\n',
  );
  const german = page('title: { translations: { default: Wolf, de: Der Wolf } }', TALE);
  const { out } = await run(german, [document, '--langs=de']);
  expect(out).toContain('<html lang="de">\n<head>\n<meta charset="utf-8" />\n<title>Der Wolf</title>');
  const files = {
    'same.njk': (await run('', ['--show-default-html-template'])).out,
    'own.njk': '{{ title }}|{{ content }}',
  };
  expect((await run(german, ['--html-template-file=same.njk', '--langs=de'], files)).out).toBe(out);
  expect((await run(page(HEADER, 'x'), ['--html-template-file=own.njk'], files)).out).toBe(
    'A &amp; B|<p>x</p>\n',
  );
});

test('a template that never prints the text draws a warning', async () => {
  const warnings = async (template) =>
    (await run('x', ['--html-template-file=t.njk'], { 't.njk': template })).err;
  expect([await warnings('{{ body }}'), await warnings('{{ content|upper }}')]).toEqual([
    expect.stringContaining('t.njk: The template never prints the text'),
    '',
  ]);
});

test.each([
  [[], ['a.html#x', 'b.txt?q', 'https://example.org/c.md']],
  [['--html-link-suffixes=.txt:.htm,.md:'], ['a#x', 'b.htm?q', 'https://example.org/c.md']],
  [['--html-link-suffixes='], ['a.md#x', 'b.txt?q', 'https://example.org/c.md']],
])('links with %j', async (flags, targets) => {
  const { out } = await run('[](a.md#x) [](b.txt?q) [](https://example.org/c.md)', flags);
  expect(out.match(/(?<=href=")[^"]*/g)).toEqual(targets);
});

test('warnings name their line, and follow the log level', async () => {
  const files = { 't.md': page('title: T', `${TALE}\n\n{: lang="de"}\n`) };
  const { err } = await run('', ['t.md', '--langs=fr'], files);
  expect(err).toContain('warning: t.md:16: The mark {: lang="de"} touches no block');
  expect(err).toContain('No block is marked fr; the file has de, en.');
  expect((await run('', ['t.md', '--langs=fr', '--log-level=error'], files)).err).toBe('');
});

test.each([
  ['--output-format=pdf', 'must be one of html, kramdown, markdown, but is "pdf"'],
  ['--html-link-suffixes=.md', 'must be pairs'],
  ['--html-template-file=bad.njk', 'bad.njk:2: The template fails'],
  ['absent.md', 'absent.md: Cannot be read'],
])('%s is refused', async (flag, message) => {
  const result = await run('x', [flag], { 'bad.njk': '\n{% nonsense %}' });
  expect(result).toMatchObject({ code: 1, out: '', err: expect.stringContaining(message) });
});
