import fs from 'node:fs';
import fc from 'fast-check';
import { applyEdits, decodeText, spliceBytes } from 'picoglot';
import { expect, test } from 'vitest';
import { valueHash } from '../../../plugins/translate/tracking/hash.js';
import { editsFor } from '../../../plugins/translate/editing/edits.js';
import { cli } from '../../support/cli.js';
import { EN_FR, folder, page } from '../../support/site.js';

const edited = (text, syntax, change) => applyEdits(text, editsFor(text, 'f', syntax, [change]));
const withHash = (text) => edited(text, 'page', { path: [], values: { source_hash: 'H' } });
const stamp = (dir, ...args) => cli(dir, ['translate', 'stamp', ...args]);

test.each([
  ['', '---\nsource_hash: H\n---\n'],
  ['Text', '---\nsource_hash: H\n---\nText'],
  ['---\n---', '---\nsource_hash: H\n---'],
  ['\n---\nTitle: a: b # c\n---\n---\n', '\n---\nTitle: a: b # c\nsource_hash: H\n---\n---\n'],
  ['/*\n\tTitle: A\n*/\nx', '/*\n\tTitle: A\n\tsource_hash: H\n*/\nx'],
  ['---\nsource_hash:   old  # c\nb: 1\n---\n', '---\nsource_hash:   H  # c\nb: 1\n---\n'],
  ["---\n'source_hash': 'old'\n---\n", "---\n'source_hash': 'H'\n---\n"],
  ['---\nsource_hash: # c\n---\n', '---\nsource_hash: H # c\n---\n'],
  [
    '---\na:\n  source_hash: x\nb: |\n  text\n---\n',
    '---\na:\n  source_hash: x\nb: |\n  text\nsource_hash: H\n---\n',
  ],
  ['---\n{ a: 1, b: 2 }\n---\n', '---\n{ a: 1, source_hash: H, b: 2 }\n---\n'],
  ['---\n{ source_hash: old }\n---\n', '---\n{ source_hash: H }\n---\n'],
  ['---\n{}\n---\n', '---\n{source_hash: H, }\n---\n'],
])('the page %j becomes %j', (before, after) => {
  expect(withHash(before)).toBe(after);
});

test.each([
  ['- text: a # c\n  language: de', '- text: a # c\n  hash: H\n  language: de'],
  [
    '- language: de\n  text: |\n    a\n\n    # b\n\n# c\n',
    '- language: de\n  text: |\n    a\n\n    # b\n  hash: H\n\n# c\n',
  ],
  ['- text: |+\n    a\n\n- b', '- text: |+\n    a\n\n  hash: H\n- b'],
  ['- text:\n  - a\n  - b', '- text:\n  - a\n  - b\n  hash: H'],
  ['- { language: de, text: "a, }" }\n- k: %D: x', '- { language: de, hash: H, text: "a, }" }\n- k: %D: x'],
  ['[{\n  "text": "a"\n}]', '[{\n  "hash": "H",\n  "text": "a"\n}]'],
  ['[{"text":"a","hash":null}]', '[{"text":"a","hash":"H"}]'],
])('the item %j becomes %j', (before, after) => {
  expect(edited(before, 'yaml', { path: [0], beside: 'text', values: { hash: 'H' } })).toBe(after);
});

test.each(['---\nOnly a title\n---\n', '---\nsource_hash: &h old\nother: *h\n---\n'])(
  '%j is refused',
  (text) => {
    expect(() => withHash(text)).toThrow('left as it is');
  },
);

const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (each) => each.codePointAt(0)).buffer);
const ENCODERS = {
  utf8: (text) => Buffer.from(text),
  bom: (text) => Buffer.from(`\uFEFF${text}`),
  utf16le: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  utf32le: (text) => utf32(`\uFEFF${text}`),
  latin1: (text) => Buffer.from(text.replace(/[^\0-\xff]/gu, '\x80'), 'latin1'),
};

test('every other byte stays, in any encoding and with any line ends', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'é', '語', '😀', 'ഊ'), minLength: 1 });
  const [encoder, lineEnd] = [
    fc.constantFrom(...Object.values(ENCODERS)),
    fc.constantFrom('\n', '\r\n', '\r'),
  ];
  fc.assert(
    fc.property(word, fc.option(word), encoder, lineEnd, (title, old, encode, end) => {
      const save = (line) => encode(page(`Title: ${title}${line}`, title).replaceAll('\n', end));
      const bytes = save(old ? `\nsource_hash: ${old}` : '');
      const edits = editsFor(decodeText(bytes).text, 'f', 'page', [
        { path: [], values: { source_hash: 'H' } },
      ]);
      expect(spliceBytes(bytes, edits)).toEqual(save('\nsource_hash: H'));
    }),
  );
});

test('a page is stamped from anywhere, through a link, and keeps its mode', async () => {
  const dir = folder({
    'site/config/config.yml': EN_FR,
    'site/content/en/a.md': 'A',
    'site/content/real.txt': '\uFEFFB\r\n',
  });
  fs.mkdirSync(`${dir}/site/content/fr`);
  fs.symlinkSync('../real.txt', `${dir}/site/content/fr/a.md`);
  fs.chmodSync(`${dir}/site/content/real.txt`, 0o640);
  expect(await stamp(dir, 'site/content/fr/a.md')).toMatchObject({
    code: 0,
    all: 'Stamped site/content/fr/a.md\n',
  });
  expect(fs.readFileSync(`${dir}/site/content/real.txt`, 'utf8')).toMatch(
    /^\uFEFF---\r\nsource_hash: sha256-\w{16}\r\n---\r\nB\r\n$/,
  );
  expect(fs.statSync(`${dir}/site/content/real.txt`).mode & 0o777).toBe(0o640);
  expect(fs.lstatSync(`${dir}/site/content/fr/a.md`).isSymbolicLink()).toBe(true);
  expect(fs.readdirSync(`${dir}/site/content`)).toEqual(['.source', 'en', 'fr', 'real.txt']);
  expect((await stamp(`${dir}/site/content/fr`, 'a.md')).out).toBe('Already current: a.md\n');
});

test.each([
  ['a config of any name', '.', 'config/main.yml', 'content_dir: pages\n', ['pages/en/a.md']],
  [
    'content outside the site',
    'site',
    'site/config/config.yml',
    'content_dir: ../pages\n',
    ['../pages/en/a.md'],
  ],
  ['--content', '.', 'config/config.yml', '', ['pages/en/a.md', '--content', 'pages']],
])(
  "the site's default language decides what is the original, with %s",
  async (_, cwd, file, config, args) => {
    const dir = folder({
      [file]: `${config}default_language: de`,
      'pages/de/a.md': 'A',
      'pages/en/a.md': 'B',
    });
    expect((await stamp(`${dir}/${cwd}`, ...args)).all).toBe(`Stamped ${args[0]}\n`);
    expect(fs.readFileSync(`${dir}/pages/en/a.md`, 'utf8')).toBe(
      `---\nsource_hash: ${valueHash('\0\0A')}\n---\nB`,
    );
  },
);

test('a file that cannot be stamped costs only itself', async () => {
  const dir = folder({
    'en/a.md': 'A',
    'fr/docs/lone.md': 'C',
    'fr/a.md': 'B',
    'map.yml': 'a: { translations: { de: x } }',
  });
  const { code, out, err } = await stamp(
    dir,
    'en/a.md',
    'fr/docs/lone.md',
    'absent.md',
    'map.yml',
    'fr/a.md',
  );
  expect([code, out]).toEqual([1, 'Stamped fr/a.md\n']);
  expect(err).toMatch(
    /a.md: This is the original.*lone.md: The page has no original.*absent.md: Cannot.*Only the list form/s,
  );
  expect(fs.readFileSync(`${dir}/en/a.md`, 'utf8')).toBe('A');
});

test('values get a hash and a time, once, and by language if asked', async () => {
  const yaml = (de = '', fr = '') => `a: &a
  translations:
    - { language: default, text: Bread }
    - language: de # c
      text: Brot${de}
    - language: fr
      suggestion: Pain${fr}
b: *a
`;
  const fields = (kind) => `\n      ${kind}OriginalHash: ${valueHash('Bread')}\n      ${kind}Timestamp: "T"`;
  const dir = folder({ 'a.yml': yaml() });
  const read = () => fs.readFileSync(`${dir}/a.yml`, 'utf8').replace(/\d{4}-\d\d-\d\dT[\d:]{8}Z/g, 'T');
  await stamp(dir, 'a.yml', '--lang', 'de');
  expect(read()).toBe(yaml(fields('text')));
  await stamp(dir, 'a.yml');
  expect(read()).toBe(yaml(fields('text'), fields('suggestion')));
  expect((await stamp(dir, 'a.yml')).out).toBe('Already current: a.yml\n');
});
