// The strings that ship with the default theme and with the bundled plugins.
import fs from 'node:fs';
import path from 'node:path';
import { parseYaml } from 'picoglot';
import { describe, expect, test } from 'vitest';
import { REPOSITORY } from '../support/cli.js';

const THEME = 'themes/default/lang';
const namesIn = (folder) => fs.readdirSync(path.join(REPOSITORY, folder)).sort();
const read = (folder, name) => fs.readFileSync(path.join(REPOSITORY, folder, name), 'utf8');
const folders = [THEME, ...namesIn('plugins').map((plugin) => `plugins/${plugin}/lang`)].filter((folder) =>
  fs.existsSync(path.join(REPOSITORY, folder)),
);

/** The placeholders of each key. Plural forms count as one key, as languages differ in which they have. */
function placeholdersByKey(source) {
  const texts = parseYaml(source, { textKeys: /^/ }).value;
  const found = {};
  for (const [key, text] of Object.entries(texts)) {
    expect(text, key).toMatch(/\S/);
    const stem = key.replace(/_(?:zero|one|two|few|many|other)$/, '');
    const name = `${stem}_other` in texts ? stem : key;
    const marks = text.replaceAll('{count}', '*').match(/\{\w+\}|\*|%s/g) ?? [];
    found[name] = [...new Set([...(found[name] ?? []), ...marks])].sort();
  }
  return found;
}

test('the theme speaks Persian, Hebrew and Ukrainian, and plugins have catalogues too', () => {
  expect(namesIn(THEME)).toEqual(expect.arrayContaining(['fa.yaml', 'he.yaml', 'uk.yaml']));
  expect(folders).toEqual(expect.arrayContaining(['plugins/search/lang', 'plugins/taxonomy/lang']));
});

describe.each(folders)('%s', (folder) => {
  const translations = namesIn(folder).filter((name) => name !== 'en.yaml');

  test("has the theme's languages", () => {
    expect(namesIn(folder)).toEqual(namesIn(THEME));
  });

  test('has the English keys and placeholders in every language', () => {
    const english = placeholdersByKey(read(folder, 'en.yaml'));
    for (const name of translations) expect(placeholdersByKey(read(folder, name)), name).toEqual(english);
  });

  test('says that its translations are model-written', () => {
    for (const name of translations) expect(read(folder, name), name).toMatch(/^#.*model-written/i);
  });
});
