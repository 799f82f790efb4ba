import fc from 'fast-check';
import { applyEdits, splitHeader } from 'picoglot';
import { expect, test } from 'vitest';
import { headerEdits } from '../../../plugins/translate/editing/edits.js';
import { EN_FR, page } from '../../support/site.js';
import { ORIGINAL, revised, workbench } from './support.js';

const edited = (text, values) => applyEdits(text, headerEdits({ label: 'a.md', text: () => text }, values));

test.each([
  [
    '---\nTitle:   a # c\nDraft: true\n---\n',
    { title: 'b: c', draft: undefined },
    '---\nTitle:   "b: c" # c\n---\n',
  ],
  ["---\nImage Alt: 'a'\n---\n", { 'image alt': "l'été" }, "---\nImage Alt: 'l''été'\n---\n"],
  ['---\na: >\n  b\n\n  c\n# d\ne: f\n  g\n---\n', { a: 'x', e: 'z' }, '---\na: x\n# d\ne: z\n---\n'],
  [
    '---\naliases:\n  - a\nb: [c,\n  d]\n---\n',
    { Aliases: ['a', 'e'], b: ['f'] },
    '---\naliases:\n  - a\n  - e\nb: ["f"]\n---\n',
  ],
  ['---\ndraft\u00a0: true\ntitle：a\n---\n', { draft: undefined, title: 'b' }, '---\ntitle：b\n---\n'],
  [
    "+++\ntitle = 'a' # c\ndraft = true\n\n[params]\nb = 1\n+++\n",
    { title: 'x', draft: undefined, b: ['y'] },
    '+++\ntitle = \'x\' # c\nb = ["y"]\n\n[params]\nb = 1\n+++\n',
  ],
  [
    '+++\na = """\n[b]\nc = 1"""\nc = [\n  "]", # ]\n]\n+++\n',
    { c: 2 },
    '+++\na = """\n[b]\nc = 1"""\nc = 2\n+++\n',
  ],
  ['+++\n+++\n', { a: true }, '+++\na = true\n+++\n'],
  [
    '{\n  "title": "a",\n  "draft": true\n}\nb',
    { draft: undefined, c: ['d'] },
    '{\n  "c": ["d"],\n  "title": "a"\n}\nb',
  ],
  [
    '{\n  "draft": true,\n  "tags": ["a", "b"]\n}\n',
    { draft: undefined, tags: ['c'] },
    '{\n  "tags": ["c"]\n}\n',
  ],
])('%j with %j becomes %j', (before, values, after) => {
  expect(edited(before, values)).toBe(after);
});

test('any text can be set in any format', () => {
  const formats = [
    '---\ntitle: a\n---\nb',
    "---\ntitle: 'a'\n---\nb",
    "+++\ntitle = 'a'\n+++\nb",
    '{\n"title": "a"\n}\nb',
    'b',
  ];
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'"\'#:- \n\\[{,|>é1', '---', '+++', 'no'),
      fc.string({ unit: 'grapheme', maxLength: 1 }),
    ),
    minLength: 1,
  });
  fc.assert(
    fc.property(fc.constantFrom(...formats), text, (before, title) => {
      expect(splitHeader(edited(before, { title, other: title }), '')).toMatchObject({
        header: { title, other: title },
        body: 'b',
      });
    }),
    { numRuns: 300 },
  );
});

test('no header is put above one that is not read', () => {
  expect(() => edited('—\ndraft: true\n—\nText', { source_hash: 'a' })).toThrow('looks like a header');
});

test.each([
  [
    '+++\ntitle = "T"\ndraft = true\n[[buttons]]\ntitle = "B"\n+++\nText 1',
    /^\+\+\+\ntitle = "À"\ndraft = true\nsource_hash = "sha256-\w+"\n\[\[buttons]]\ntitle = "É"\n/,
  ],
  [
    '{\n  "title": "T",\n  "draft": true,\n  "buttons": [{ "title": "B" }]\n}\nText 1',
    /^{\n {2}"title": "À",\n {2}"draft": true,\n {2}"source_hash": "sha256-\w+",\n.*"title": "É"/,
  ],
])('%j is stamped and translated in its own format', async (text, expected) => {
  const original = text.replace(/.*draft.*\n/, '');
  const bench = await revised(original, text.replace('Text', 'Texte'));
  expect(bench.translate({ T: 'À', B: 'É' }).refusals).toEqual([]);
  expect(bench.read()).toMatch(expected);
  bench.engine.publish('fr', 'page:a');
  expect((await bench.reload()).summary().state).toBe('done');
});

const HEADER =
  'Title: Bread\nMotto: Fresh daily\nBrand: Pico\nImage: en.png\nslug: bread\nTags: [rye, wheat]';
const FRENCH = page(
  'Title: Pain\nMotto: Frais du jour\nBrand: Pico\nImage: fr.png\nslug: pain\nTags: [seigle, blé]',
  'À',
);
const CHANGED = page(HEADER.replace(/$/gm, 's').replace(']s', ', oat]'), 'A');

test('a header holds words if the translation differs, and is no address', async () => {
  const bench = await revised(page(HEADER, 'A'), FRENCH, CHANGED);
  expect(bench.open().map(({ heading }) => heading)).toEqual(['Title', 'Motto']);
});

test('a setting names them instead', async () => {
  const bench = await revised(page(HEADER, 'A'), FRENCH, CHANGED, {
    'config/config.yml': `${EN_FR}translated_headers: [tags]`,
  });
  expect(bench.open().map(({ heading }) => heading)).toEqual(['Title', 'Tags']);
  bench.translate({ 'rye, wheat, oat': 'seigle, blé, avoine' });
  expect(bench.read()).toContain('Tags: ["seigle", "blé", "avoine"]');
});

test('a new translation offers the headers that another language translates', async () => {
  const bench = await workbench({
    'config/config.yml': 'languages: [en, fr, de]',
    [ORIGINAL]: page(HEADER),
    'content/de/a.md': FRENCH,
  });
  expect(bench.open().map(({ heading }) => heading)).toEqual(['Title', 'Motto']);
});
