import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { YamlTranslate } from '../../../plugins/yaml-translations/yaml-translate.js';
import { REPOSITORY, cli } from '../../support/cli.js';
import { folder, page } from '../../support/site.js';

const flatten = (value, code) => new YamlTranslate().getYamlContent(value, code);
const pick = (translations, code) => flatten({ translations }, code);

test.each([
  [{ default: 'd', de_DE: 'DE', de_AT: 'AT' }, 'de-at', 'AT'],
  [{ default: 'd', de_DE: 'DE', de_AT: 'AT' }, 'de', 'DE'],
  [{ default: 'd', de_DE: 'DE', de: 'de' }, 'de_CH', 'de'],
  [{ zh: 'simple', 'zh-Hant': 'traditional' }, 'zh-TW', 'traditional'],
  [{ fr: 'fr', default: 'd' }, 'xx_XX', 'd'],
  [{ fr: 'fr', de: 'de' }, 'xx', 'fr'],
  [{ default: 'd', de: null, fr: '' }, 'de', 'd'],
  [{ default: 1, de: 0 }, 'de', 0],
  [{ default: '' }, 'de', ''],
  [{ default: [], de: [{ translations: { en: 'a', de: 'b' } }] }, 'de', ['b']],
  [[{ language: 'de', text: 't', suggestion: 's' }], 'de', 't'],
  [[{ language: 'de', text: null, suggestion: 's' }], 'de', 's'],
  [[{ language: 'de' }, { language: 'default', text: 'd' }], 'de', 'd'],
])('%j in %s is %j', (translations, code, expected) => {
  expect(pick(translations, code)).toEqual(expected);
});

test.each([
  ['text', 'a[0].translations must be a map by language'],
  [[], 'a[0].translations has no text in any language'],
  [['de'], 'a[0].translations[0] must hold "language" and "text"'],
  [[{ language: 'en', text: 'x' }, { text: 'y' }], 'a[0].translations[1] has no "language"'],
  [[{ language: 'German', text: 'x' }], 'a[0].translations[0].language must be "default" or a language code'],
  [[{ language: 'de', txt: 'x' }], 'a[0].translations[0] has "txt", but neither'],
  [{ en: 'x', German: 'y' }, 'a[0].translations.German must be'],
])('%j is malformed', (translations, message) => {
  expect(() => flatten({ a: [{ translations }] }, 'en')).toThrow(message);
});

test('beside other keys, translations is plain data, unless it has a default', () => {
  const book = { title: 'Emma', translations: ['de', 'fr'] };
  expect(flatten(book, 'de')).toEqual(book);
  expect(() => flatten({ title: null, translations: { default: 'x' } }, 'de')).toThrow('beside "title"');
});

test('the input stays as it is, and odd values survive', () => {
  const json = '{"__proto__":{"translations":{"de":"x"}},"list":[{"n":null}]}';
  const input = Object.assign(JSON.parse(json), { when: new Date(0) });
  const result = flatten(input, 'de');
  result.list[0].n = 1;
  expect(JSON.stringify({ ...input, when: undefined })).toBe(json);
  expect([Object.entries(result)[0], result.when]).toEqual([['__proto__', 'x'], new Date(0)]);
  input.self = input;
  expect(() => flatten(input, 'de')).toThrow('nested without end');
});

test.each([
  ['commonjs', "const all = require('picoglot/yaml');"],
  ['module', "import * as all from 'picoglot/yaml';"],
])('picoglot/yaml loads as %s', (type, load) => {
  const script = `${load} const y = new all.YamlTranslate();
    for (const code of ['en', 'de', 'en']) y.addLanguageToUsedList(code);
    console.log(JSON.stringify([Object.keys(all), y.getAvailableLanguageList(), y.getYamlContent({ translations: { de: 'ja' } }, 'de')]))`;
  const out = execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd: REPOSITORY });
  expect(JSON.parse(out)).toEqual([['YamlTranslate'], ['en', 'de'], 'ja']);
});

test('the command prints YAML or JSON, and names the place of a fault', async () => {
  const yaml = 'v: 1.10\nname:\n  translations:\n    default: Soup\n    de: Süppchen';
  const dir = folder({
    'a.yml': Buffer.from(`\uFEFF${yaml.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'a.md': page(yaml),
    'bad.yml': 'a:\n  translations:\n    - text: x\n',
  });
  expect((await cli(dir, ['flatten', 'a.yml', '--lang', 'de'])).out).toBe('v: 1.1\nname: Süppchen\n');
  const json = await cli(dir, ['flatten', 'a.md', '--lang', 'fr', '--json']);
  expect(JSON.parse(json.out)).toEqual({ v: 1.1, name: 'Soup' });
  expect(await cli(dir, ['flatten', 'bad.yml', '--lang', 'de'])).toMatchObject({
    code: 1,
    all: 'error: bad.yml:3: a.translations[0] has no "language".\n',
  });
  expect((await cli(dir, ['flatten', 'a.yml'])).err).toContain('The language is missing');
});
