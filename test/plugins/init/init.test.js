import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { folder, open, serve } from '../../support/site.js';

const read = (dir, name) => fs.readFileSync(path.join(dir, name), 'utf8');
const contentsOf = (dir) =>
  fs
    .readdirSync(dir, { recursive: true })
    .sort()
    .map((name) => [name, fs.statSync(path.join(dir, name)).isFile() && read(dir, name)]);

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

test.each(['docs', 'site'])('--layout %s passes the strict check, beside a README', async (layout) => {
  const dir = folder({ 'README.md': 'Mine' });
  expect((await cli(dir, ['init', '--layout', layout, '--languages', 'fa,he,uk'])).code).toBe(0);
  expect(await cli(dir, ['check', '--strict'])).toMatchObject({ code: 0 });
  expect(read(dir, '.gitignore')).toContain('node_modules/');
  const { site } = await open(dir);
  expect(site.config).toMatchObject({
    conventions: 'common',
    responsive_images: true,
    theme_config: { layout },
  });
  expect(site.find('uk/about').title).toBe('Про нас');
});

test('a folder with pages and a config is left as it is', async () => {
  const dir = folder({ 'content/en/index.md': 'Mine', 'config/site.yml': 'site_title: Mine' });
  const before = contentsOf(dir);
  expect(await cli(dir, ['init'])).toMatchObject({
    code: 0,
    out: expect.stringContaining('nothing was written'),
  });
  expect(contentsOf(dir)).toEqual(before);
});

test('nothing is overwritten, and a config in another file is not overruled', async () => {
  const dir = folder({ '.gitignore': 'Mine', 'config/site.yml': 'site_title: Mine' });
  expect((await cli(dir, ['init'])).out).toMatch(/created content.en.about.md[^]*kept +.gitignore/);
  expect(read(dir, '.gitignore')).toBe('Mine');
  expect(fs.readdirSync(path.join(dir, 'config'))).toEqual(['site.yml']);
});

test('a run that was cut short after any file is finished by the next, without its flags', async () => {
  const dir = folder();
  const { out } = await cli(dir, ['init', '--layout', 'site', '--languages', 'no']);
  const written = Array.from(out.matchAll(/^created (.*)/gm), ([, name]) => [name, read(dir, name)]);
  expect(written).toHaveLength(6);
  for (let count = 1; count < written.length; count++) {
    const interrupted = folder(Object.fromEntries(written.slice(0, count)));
    await cli(interrupted, ['init']);
    expect(contentsOf(interrupted)).toEqual(contentsOf(dir));
  }
});

test('an unknown layout writes nothing', async () => {
  const dir = folder();
  const { code, err } = await cli(dir, ['init', '--layout', 'blog']);
  expect([code, fs.readdirSync(dir)]).toEqual([1, []]);
  expect(err).toContain('--layout docs or --layout site');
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
