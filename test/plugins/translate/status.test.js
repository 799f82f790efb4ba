import fs from 'node:fs';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { fileHash, valueHash } from '../../../plugins/translate/tracking/hash.js';
import { statusOf } from '../../../plugins/translate/status/status.js';
import { useBrowser } from '../../support/browser.js';
import { cli } from '../../support/cli.js';
import { EN_FR, folder, open, page, serve, themed } from '../../support/site.js';

// printf 'Café\0About us\0Some text.' | sha256sum
const HASH = 'sha256-0306b8e6967288cc';
const SOURCE = page('Title: Café\nDescription: About us', 'Some text.');
const OUTDATED =
  '{% if outdated %}{{ outdated.url }} {{ outdated.title }} {{ outdated.language }} {{ outdated.language_name }}{% endif %}';
const FILES = {
  ...themed(OUTDATED, EN_FR),
  ...Object.fromEntries(
    ['done', 'outdated', 'untracked', 'draft', 'missing'].map((id) => [`content/en/${id}.md`, SOURCE]),
  ),
  'content/fr/fait.md': page(`pid: done\nsource_hash: ${HASH}`),
  'content/fr/outdated.md': page('source_hash: sha256-0'),
  'content/fr/untracked.md': '',
  'content/fr/draft.md': page(`Draft: true\nsource_hash: ${HASH}`),
  'content/_meta.md': '',
  'content/404.md': '',
};
const statesIn = async (files, kind, name, code = 'fr') => {
  const { site } = await open(files, { drafts: true });
  const status = await statusOf(site, site.api('MultiLanguage').all);
  return Object.fromEntries(
    status[kind].filter((row) => row.language === code).map((row) => [row[name], row.state]),
  );
};
const hashOf = async (content) => {
  const { site } = await open({ 'content/a.md': content });
  return fileHash(site.find('a').file, 'en', site);
};

test.each([
  ['as it is', SOURCE],
  ['with CRLF and a BOM', `\uFEFF${SOURCE.replaceAll('\n', '\r\n')}\r\n`],
  ['in UTF-16', Buffer.from(`\uFEFF${SOURCE}`, 'utf16le')],
  ['in Windows-1252', Buffer.from(SOURCE, 'latin1')],
  ['decomposed', SOURCE.normalize('NFD')],
  [
    'with other headers',
    '/*\ndescription: "About us"\npid: x\nsource_hash: y\ntitle: Café # note\n*/\n\nSome text.',
  ],
])('the hash of a page %s is the known one', async (_, content) => {
  expect(await hashOf(content)).toBe(HASH);
});

test.each(['Café', 'About us', 'Some text'])('a change of "%s" changes the hash', async (part) => {
  expect(await hashOf(SOURCE.replace(part, 'Other'))).not.toBe(HASH);
});

test('the hash of a value is the known one', () => {
  // printf Bread | sha256sum
  expect(valueHash('Bread')).toBe('sha256-e882154bb2efd873');
});

test('each page has one of five states', async () => {
  const states = await statesIn(FILES, 'pages', 'pid');
  expect(Object.values(states)).toEqual(['done', 'draft', 'missing', 'outdated', 'untracked']);
  expect(Object.keys(states)).toEqual(Object.values(states));
});

test('an original may be in another language than the default', async () => {
  const files = {
    'content/fr/a.md': SOURCE,
    'content/en/a.md': page('source_hash: old'),
    'content/fr/404.md': '',
  };
  expect(await statesIn(files, 'pages', 'pid', 'en')).toEqual({ a: 'outdated', 404: 'missing' });
});

test('values have states too, wherever they stand', async () => {
  const node = (fields) =>
    `{ translations: [{ language: default, text: Bread }, { language: fr_FR, ${fields} }] }`;
  const files = {
    ...themed('', `${EN_FR}theme_config:\n  motto: { translations: { default: a, fr: b } }`),
    'content/fr/a.md': page('Title: { translations: { default: a } }'),
    'content/en/b.md': page('Description: { translations: { default: a } }'),
    'content/_data/menu.yml': `a: ${node(`text: x, textOriginalHash: ${valueHash('Bread')}`)}
b: ${node('text: x, textOriginalHash: old')}
c: ${node('text: x')}
d: ${node('suggestion: x')}
e: ${node('suggestion: x, suggestionOriginalHash: old')}
f: ${node('text: ""')}`,
  };
  expect(await statesIn(files, 'values', 'path')).toEqual({
    ...{ a: 'done', b: 'outdated', c: 'untracked', d: 'draft', e: 'outdated', f: 'missing' },
    ...{ 'theme_config.motto': 'untracked', Title: 'missing' },
  });
});

test('a string counts once for all its plural forms, and a wider language serves', async () => {
  const files = {
    ...themed('', 'languages: [en, ja-JP]'),
    'content/en/a.md': '',
    'language/en.yml': 'hi: Hi\nbye: Bye\ncats_one: cat\ncats_other: cats',
    'language/ja.yml': 'hi: やあ\ncats_other: 猫',
  };
  expect(await statesIn(files, 'strings', 'key', 'ja-JP')).toMatchObject({
    hi: 'done',
    bye: 'missing',
    cats: 'done',
  });
});

test('themes learn of an outdated page, and of no other', async () => {
  const site = await serve(FILES);
  expect(await site.text('/fr/outdated')).toBe('http://site.test/en/outdated Café en English');
  for (const url of ['/fr/fait', '/fr/untracked', '/en/outdated']) expect(await site.text(url)).toBe('');
});

test('an outdated page links to no original that is hidden or not served', async () => {
  const site = await serve({
    ...FILES,
    'content/en/_a.md': page('pid: a'),
    'content/fr/a.md': page('pid: a\nHidden: true\nsource_hash: old'),
    'content/en/b.md': page('Hidden: true'),
    'content/fr/b.md': page('source_hash: old'),
    'content/en/c.md': page('Title: C\nHidden: true'),
    'content/fr/c.md': page('Hidden: true\nsource_hash: old'),
  });
  expect([await site.text('/fr/a'), await site.text('/fr/b')]).toEqual(['', '']);
  expect(await site.text('/fr/c')).toBe('http://site.test/en/c C en English');
});

test('the command prints a table or JSON, and fails under a threshold', async () => {
  const dir = folder(FILES);
  const status = (...flags) => cli(dir, ['translate', 'status', ...flags]);
  const { out, code } = await status('--fail-under', '40');
  expect([code, out]).toEqual([0, expect.stringMatching(/^fr French +1 +1 +1 +1 +1 +40%$/m)]);
  expect(out).toContain('outdated fr content/fr/outdated.md');
  const failed = await status('--fail-under', '41', '--json', '--lang', 'fr');
  expect([failed.code, failed.err]).toEqual([1, 'The pages are under 41% in: fr 40%.\n']);
  expect(JSON.parse(failed.out).pages[0]).toEqual({
    pid: 'done',
    language: 'fr',
    state: 'done',
    file: 'content/fr/fait.md',
  });
  expect((await status('--fail-under', 'most')).err).toContain('must be a percentage');
});

const SIXTEEN = 'bn de en es fr hi it ja ko pt-br ru tr ur vi zh-cn zh-tw'.split(' ');
const manyLanguages = () =>
  folder(Object.fromEntries(SIXTEEN.map((code) => [`${code}/<i>${code[0]}.md`, ''])));

test('sixteen languages fit 80 columns', async () => {
  const lines = (await cli(manyLanguages(), ['translate', 'status'])).out.split('\n');
  expect(lines.filter((line) => line.startsWith('zh-TW'))).toHaveLength(1);
  expect(lines).toContainEqual(expect.stringMatching(/^Strings \(\d+\): done in all 16 languages\.$/));
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
});

test('the dashboard is served in dev mode only', async () => {
  expect(await (await serve(FILES, { mode: 'dev' })).text('/_translations')).toContain(
    '<a href="http://site.test/fr/outdated" aria-label="outdated">',
  );
  expect((await (await serve(FILES)).get('/_translations')).status).toBe(404);
});

const browser = useBrowser();

browser.test('the dashboard is accessible, and fits a phone', async () => {
  const dir = manyLanguages();
  await cli(dir, ['translate', 'status', '--html', 'out/status.html']);
  const tab = await browser.newPage({ viewport: { width: 360, height: 700 } });
  await tab.setContent(fs.readFileSync(`${dir}/out/status.html`, 'utf8'));
  await tab.evaluate(axe.source);
  expect(await tab.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id))).toEqual([]);
  expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await tab.locator('tbody th').first().textContent()).toBe('<i>b');
});
