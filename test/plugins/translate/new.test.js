import fs from 'node:fs';
import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { EN_FR, folder, page } from '../../support/site.js';
import { COPY, workbench } from './support.js';

const create = (dir, ...flags) => cli(dir, ['translate', 'new', ...flags]);
const read = (dir, name) => fs.readFileSync(`${dir}/${name}`, 'utf8').replace(/sha256-\w{16}/, 'H');

test('skeletons keep the source, and nothing is overwritten', async () => {
  const dir = folder({
    'config/config.yml': EN_FR,
    'content/en/index.md': page('Title: Home # c\nLanguage: en\ndraft: false', 'Text'),
    'content/en/docs/1.10/index.md': 'Plain',
    'content/en/titled.md': page('Only a title'),
    'content/en/broken.md': '',
    'content/en/taken.md': page('pid: one'),
    'content/en/early.md': page('Draft: true'),
    'content/fr/broken.md': page('a: ['),
    'content/fr/taken.md': page('pid: two'),
    'content/both.md': page('Languages: [en]'),
  });
  const { code, out } = await create(dir, '--lang', 'fr');
  expect(code).toBe(0);
  expect(read(dir, 'content/fr/index.md')).toBe(
    page('Title: Home # c\nLanguage: fr\ndraft: true\npid: index\nsource_hash: H', 'Text'),
  );
  expect(read(dir, 'content/fr/docs/1.10/index.md')).toBe(
    '---\npid: docs/1.10\nDraft: true\nsource_hash: H\n---\nPlain',
  );
  expect(read(dir, 'content/fr/titled.md')).toContain('title: Only a title\npid: titled\nDraft: true');
  expect([read(dir, 'content/fr/broken.md'), read(dir, 'content/fr/taken.md')]).toEqual([
    page('a: ['),
    page('pid: two'),
  ]);
  expect(fs.readdirSync(`${dir}/content/fr`)).toEqual([
    'broken.md',
    'docs',
    'index.md',
    'taken.md',
    'titled.md',
  ]);
  expect(out).toContain('Skipped content/both.md: add fr to its Languages');
});

test.each(['us', 'about', 'en/about', 'en/about.md'])(
  '--page %s writes that page, in a new folder',
  async (id) => {
    const dir = folder({ 'en/about.md': page('pid: us'), 'en/other.md': '' });
    await create(dir, '--lang', 'de', '--page', id);
    expect(fs.readdirSync(`${dir}/de`)).toEqual(['about.md']);
  },
);

test('a language that a new folder adds finds its copies, however it was spelled', async () => {
  const dir = folder({ 'en/a.md': 'A' });
  await create(dir, '--lang', 'pt_br');
  expect([fs.readdirSync(`${dir}/pt_br`), read(dir, '.source/pt-BR/a.md')]).toEqual([['a.md'], 'A']);
});

test.each([
  ['suffixes', { 'a.md': 'A', 'b.md': 'B', 'b.fr.md': 'É' }, '', 'a.fr.md'],
  ['the default language at the root', { 'a.md': 'A', 'b.md': 'B', 'fr/b.md': 'É' }, '', 'fr/a.md'],
  [
    'named folders',
    { 'english/a.md': 'A' },
    'language_folders: { en: english, fr: i18n/french }',
    'i18n/french/a.md',
  ],
])('a new page follows a layout with %s, and is tracked', async (_, pages, config, name) => {
  const files = Object.entries(pages).map(([path, text]) => [`content/${path}`, text]);
  const bench = await workbench({ 'config/config.yml': EN_FR + config, ...Object.fromEntries(files) });
  bench.translate({ A: 'À' });
  bench.engine.publish('fr', 'page:a');
  expect([bench.read(`content/${name}`), bench.read(COPY)]).toEqual([expect.stringMatching(/À$/), 'A']);
  await bench.reload({ [Object.keys(Object.fromEntries(files))[0]]: 'A!' });
  expect(bench.open()).toMatchObject([{ before: 'A', source: 'A!', translation: 'À' }]);
  expect((await bench.site.check()).filter(({ code }) => /stranded|orphaned/.test(code))).toEqual([]);
});

test.each([
  [[], 'The language is missing'],
  [['--lang', 'de'], "de is not among the site's (en, fr)"],
  [['--lang', '../x'], 'is not among'],
  [['--lang', 'fr', '--page', 'absent'], 'There is no page "absent"'],
])('%j is refused', async (flags, message) => {
  const dir = folder({ 'config/config.yml': EN_FR, 'content/en/a.md': '' });
  expect(await create(dir, ...flags)).toMatchObject({ code: 1, err: expect.stringContaining(message) });
  expect(fs.readdirSync(`${dir}/content`)).toEqual(['en']);
});
