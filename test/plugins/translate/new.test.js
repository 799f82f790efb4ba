import fs from 'node:fs';
import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { EN_FR, folder, page } from '../../support/site.js';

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
