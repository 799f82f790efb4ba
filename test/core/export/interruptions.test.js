import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { OutputFolder } from '../../../core/export/output-folder.js';
import { REPOSITORY, cli } from '../../support/cli.js';
import { findProgram, testWith } from '../../support/programs.js';
import { folder, page, themed, write } from '../../support/site.js';

const BUILD = ['build', '--out', 'out', '--base-url', 'https://site.test'];
const site = (files, config = '') =>
  folder({
    ...themed('{{ content }}', `Search.enabled: false\n${config}`),
    'content/index.md': 'Home',
    ...files,
  });
const read = (dir, name) =>
  fs.existsSync(`${dir}/${name}`) ? fs.readFileSync(`${dir}/${name}`, 'utf8') : undefined;
const dotfiles = (dir) =>
  fs.readdirSync(`${dir}/out`, { recursive: true }).filter((name) => /(?:^|\/)\./.test(name));

testWith({ bash: findProgram('bash') })(
  'a full disk leaves every file whole, says so once, and removes nothing',
  async () => {
    const texts = (word) => ({ 'content/a.md': word.repeat(3000), 'content/b.md': word.repeat(3000) });
    const dir = site({ ...texts('old '), 'content/gone.md': 'gone' });
    await cli(dir, BUILD);
    const before = read(dir, 'out/a/index.html');
    write(dir, { ...texts('new '), 'content/small.md': 'small' });
    fs.rmSync(`${dir}/content/gone.md`);

    const limited = [
      '-c',
      'ulimit -f 4; exec "$@"',
      '-',
      process.execPath,
      `${REPOSITORY}/dist/core/cli/main.js`,
      ...BUILD,
    ];
    const { status, stderr } = spawnSync('bash', limited, { cwd: dir, encoding: 'utf8' });
    expect([status, stderr.match(/^error/gm).length]).toEqual([1, 1]);
    expect([read(dir, 'out/a/index.html'), read(dir, 'out/gone/index.html')]).toEqual([
      before,
      '<p>gone</p>',
    ]);

    fs.rmSync(`${dir}/content/small.md`);
    expect((await cli(dir, BUILD)).code).toBe(0);
    expect([read(dir, 'out/gone/index.html'), read(dir, 'out/small/index.html')]).toEqual([
      undefined,
      undefined,
    ]);
    expect(dotfiles(dir)).toEqual(['.picoglot-export.json']);
  },
);

test('what a killed build wrote is known to the next', async () => {
  const dir = site({
    'out/.picoglot-export.journal':
      '\n{"version":1,"files":["secret/index.html","../config/config.yml"]}\n{"version":1,"fi',
    'out/secret/index.html': 'now a draft',
    'out/secret/.picoglot-4194999-1.tmp': 'half',
  });
  expect((await cli(dir, BUILD)).code).toBe(0);
  expect([
    fs.existsSync(`${dir}/out/secret`),
    dotfiles(dir),
    Boolean(read(dir, 'config/config.yml')),
  ]).toEqual([false, ['.picoglot-export.json'], true]);
});

test('two spellings of one file are respelled, and two files are not', () => {
  const dir = folder({ 'A.html': 'a', 'B.html': 'old', 'b.html': 'new' });
  // A second name for one file is what a disk that ignores case shows.
  fs.linkSync(`${dir}/A.html`, `${dir}/a.html`);
  const out = new OutputFolder(dir);
  expect([out.respell('A.html', 'a.html'), out.respell('B.html', 'b.html')]).toEqual([true, false]);
});

test('redirects become refresh pages, a page wins its file, and the next due page is named', async () => {
  const dir = site(
    {
      'content/a.md': page('Aliases: [/old, /older.html]', 'A'),
      'content/later.md': page('PublishDate: 2999-05-03 09:00'),
      'static/a/index.html': 'static',
    },
    'static_dir: static',
  );
  const { code, out, err } = await cli(dir, BUILD);
  expect([code, read(dir, 'out/a/index.html')]).toEqual([0, '<p>A</p>']);
  expect(err).toContain('a/index.html: Both /a and /a/index.html');
  expect(out).toContain('Build again at 2999-05-03 09:00:00 UTC, when content/later.md');
  for (const name of ['old/index.html', 'older.html'])
    expect(read(dir, `out/${name}`)).toContain('content="0; url=https://site.test/a"');
});

test('each host gets a folder with its language, and with what all share', async () => {
  const dir = folder({
    'config/config.yml':
      'languages: [en, fr, de]\nlanguage_domains: { en: "https://a.test", fr: "https://b.test" }',
    ...Object.fromEntries(
      ['en', 'fr', 'de'].map((code) => [`content/${code}/index.md`, page(`Title: ${code}`)]),
    ),
    'content/fr/poires.md': '',
    'assets/a.txt': '',
  });
  expect((await cli(dir, ['build', '--out', 'out'])).code).toBe(0);
  expect(fs.readdirSync(`${dir}/out`)).toEqual(['.picoglot-export.json', 'a.test', 'b.test']);
  const has = (name) => ['a.test', 'b.test'].map((host) => fs.existsSync(`${dir}/out/${host}/${name}`));
  for (const name of [
    'index.html',
    '404.html',
    'feed.xml',
    'robots.txt',
    'assets/a.txt',
    'themes/default/style.css',
    'plugins/search/search.js',
  ])
    expect([name, has(name)]).toEqual([name, [true, true]]);
  expect([has('poires'), has('de'), has('fr'), has('en')].flat()).toEqual([
    false,
    true,
    true,
    false,
    false,
    false,
    false,
    false,
  ]);
  expect(read(dir, 'out/b.test/index.html')).toContain('<html lang="fr"');
  expect(read(dir, 'out/b.test/404.html')).toContain('<html lang="fr"');
});
