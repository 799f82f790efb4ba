import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { folder, serve } from '../../support/site.js';

const read = (dir, name) => fs.readFileSync(path.join(dir, name), 'utf8');

test('the starter passes the strict check, also in languages that the theme does not speak', async () => {
  const dir = folder();
  expect((await cli(dir, ['init', 'my site', '--languages', 'de, pt_br,no,de,zh-TW'])).code).toBe(0);
  expect(await cli(dir, ['check', 'my site', '--strict'])).toMatchObject({ code: 0 });
  expect(read(dir, 'my site/language/no.yml')).toContain('menu: "Menu"');
  expect(fs.existsSync(path.join(dir, 'my site/language/de.yml'))).toBe(false);

  const site = await serve(path.join(dir, 'my site'));
  expect(await site.text('/')).toContain('Seiten in dieser Sprache: 2');
  expect(await site.text('/zh-TW')).toContain('<h1>歡迎</h1>');
  expect(await site.text('/pt-BR/about')).toContain('href="http://site.test/de/about" hreflang="de"');
});

test('nothing is overwritten, and a config in another file is not overruled', async () => {
  const dir = folder({ 'content/en/index.md': 'Mine', 'config/site.yml': 'site_title: Mine' });
  const { code, out } = await cli(dir, ['init']);
  expect(code).toBe(0);
  expect(out).toMatch(/kept +content.en.index.md\ncreated content.en.about.md/);
  expect(read(dir, 'content/en/index.md')).toBe('Mine');
  expect(fs.readdirSync(path.join(dir, 'config'))).toEqual(['site.yml']);
});

test.each(['en,english', 'en,../up', 'xx', ''])('--languages "%s" writes nothing', async (languages) => {
  const dir = folder();
  const { code, err } = await cli(dir, ['init', '--languages', languages]);
  expect([code, fs.readdirSync(dir)]).toEqual([1, []]);
  expect(err).toContain('is not a language code');
});

test('a file in place of the folder is explained', async () => {
  const { code, err } = await cli(folder({ site: 'a file' }), ['init', 'site']);
  expect(code).toBe(1);
  expect(err).toContain('a file stands where a folder must be');
});
