import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { EN_FR, eventually, folder, page, serve, themed, write } from '../../support/site.js';

const browser = useBrowser();
const TEMPLATE = '{{ site_title }}|{{ meta.title }}';
const start = (options) =>
  serve({ ...themed(TEMPLATE), 'content/index.md': page('Title: one'), 'content/a.md': '' }, options);
const shows = (site, url, text) => eventually(async () => expect(await site.text(url)).toBe(text));
const move = (dir, from, to) => fs.renameSync(path.join(dir, from), path.join(dir, to));

test('pages, templates and config show when they are saved, added or removed', async () => {
  const site = await start();
  await shows(site, '/', 'Pico|one');
  write(site.dir, { 'content/index.md': page('Title: two') });
  await shows(site, '/', 'Pico|two');
  write(site.dir, { 'content/new/deep/b.md': page('Title: b') });
  await shows(site, '/new/deep/b', 'Pico|b');
  write(site.dir, { 'content/new/deep/b.md': page('Title: c'), 'config/more.yml': 'site_title: Mine' });
  await shows(site, '/new/deep/b', 'Mine|c');
  fs.rmSync(path.join(site.dir, 'content/new'), { recursive: true });
  await shows(site, '/new/deep/b', 'Mine|Page not found');
  write(site.dir, { 'themes/probe/index.njk': 'new' });
  await shows(site, '/', 'new');
});

test('a save by rename, and a swapped content folder, show again and again', async () => {
  const site = await start();
  for (const round of [1, 2]) {
    write(site.dir, { 'next/index.md': page(`Title: swapped ${round}`) });
    move(site.dir, 'content', `old${round}`);
    move(site.dir, 'next', 'content');
    await shows(site, '/', `Pico|swapped ${round}`);
    write(site.dir, { 'content/.index.md.tmp': page(`Title: renamed ${round}`) });
    move(site.dir, 'content/.index.md.tmp', 'content/index.md');
    await shows(site, '/', `Pico|renamed ${round}`);
  }
});

test('a link to the content, or to the whole site, may be pointed elsewhere', async () => {
  const release = (title) => folder({ ...themed(TEMPLATE), 'content/index.md': page(`Title: ${title}`) });
  const dir = folder();
  fs.symlinkSync(release('first'), path.join(dir, 'current'));
  const site = await serve(path.join(dir, 'current'));
  fs.symlinkSync(release('second'), path.join(dir, 'next'));
  move(dir, 'next', 'current');
  await shows(site, '/', 'Pico|second');
});

test.each([
  ['config', 'config/config.yml', 'theme: [probe', 'theme: probe\nsite_title: Mended', 'Mended|one'],
  ['template', 'themes/probe/index.njk', '{% if %}', 'mended', 'mended'],
])('a broken %s keeps the last good state until it is mended', async (_, file, broken, mended, text) => {
  const site = await start();
  write(site.dir, { [file]: broken });
  await eventually(() => expect(site.log()).toContain(`${file}:1`));
  expect(await site.text('/')).toBe('Pico|one');
  write(site.dir, { [file]: mended });
  await shows(site, '/', text);
});

test('while the content folder is gone the site stays up, and it is seen when it returns', async () => {
  const site = await start();
  fs.rmSync(path.join(site.dir, 'content'), { recursive: true });
  await eventually(() => expect(site.log()).toContain('no content folder'));
  expect(await site.text('/')).toBe('Pico|one');
  write(site.dir, { 'content/index.md': page('Title: back') });
  await shows(site, '/', 'Pico|back');
});

test('only the changed file is read again, and an old warning is not repeated', async () => {
  const loaded = [];
  const files = { ...themed(TEMPLATE), 'content/index.md': '', 'content/a.md': page('Date: soon') };
  const site = await serve(files, {
    plugins: [{ name: 'Spy', onSinglePageLoaded: ({ id }) => void loaded.push(id) }],
  });
  write(site.dir, { 'content/index.md': page('Title: two') });
  await shows(site, '/', 'Pico|two');
  expect([loaded.filter((id) => id === 'a').length, site.problems.length]).toEqual([1, 1]);
});

test('polling sees changes where no file events come', async () => {
  const spy = vi.spyOn(fs, 'watch').mockImplementation(() => ({
    on() {
      return this;
    },
    close() {},
  }));
  onTestFinished(() => spy.mockRestore());
  const site = await start({ poll: 20 });
  write(site.dir, { 'content/index.md': page('Title: polled') });
  await shows(site, '/', 'Pico|polled');
});

test('under load, while the site is edited, broken, mended and swapped, every answer is whole', async () => {
  const content = (dir, version) =>
    Object.fromEntries(
      ['en', 'fr'].map((code) => [
        `${dir}/${code}/index.md`,
        page(`Title: ${code} ${version}`, `${code} ${version}`),
      ]),
    );
  const good = themed('{{ current_language }}|{{ meta.title }}|{{ content|striptags }}', EN_FR);
  const site = await serve({ ...good, ...content('content', 0) });
  const wrong = [];
  let editing = true;
  const reader = async (code) => {
    while (editing) {
      const { status, text } = await site.get('/', { 'accept-language': code });
      if (status !== 200 || !new RegExp(`^${code}\\|(${code} \\d+)\\|\\1$`).test(text)) wrong.push(text);
    }
  };
  const readers = ['en', 'fr', 'en', 'fr'].map(reader);
  for (let version = 1; version <= 6; version++) {
    write(
      site.dir,
      version % 2
        ? { 'themes/probe/index.njk': `{% if ${version}` }
        : { 'config/config.yml': `a: [${version}` },
    );
    await eventually(() => expect(site.problems.length).toBeGreaterThanOrEqual(version));
    write(site.dir, { ...good, ...content(version % 3 ? 'content' : 'next', version) });
    if (version % 3 === 0) {
      move(site.dir, 'content', `old${version}`);
      move(site.dir, 'next', 'content');
    }
    await shows(site, '/fr', `fr|fr ${version}|fr ${version}`);
  }
  editing = false;
  await Promise.all(readers);
  expect(wrong).toEqual([]);
});

browser.test('dev mode reloads the browser on save, and says when the config is broken', async () => {
  const site = await serve(
    { ...themed('<body><h1>{{ meta.title }}</h1></body>'), 'content/index.md': page('Title: one') },
    { mode: 'dev', baseUrl: '/sub' },
  );
  const tab = await browser.newPage();
  await tab.goto(`${site.origin}/sub/`);
  write(site.dir, { 'content/index.md': page('Title: two') });
  await tab.getByText('two').waitFor();
  write(site.dir, { 'config/config.yml': 'theme: probe\npages_order: <b>' });
  expect(await tab.getByRole('alert').textContent()).toContain(
    'config/config.yml:2: pages_order must be asc or desc, but is "<b>"',
  );
});

test.each([
  ['emptied for the next save', (file) => fs.truncateSync(file)],
  ['moved away', (file) => fs.rmSync(file)],
])('a page that is %s during a reload is not served half', async (_, disturb) => {
  const titles = [];
  let file;
  const editor = {
    name: 'Editor',
    // The first to read the pages.
    before: ['MultilingualMarkdown'],
    onConfigLoaded: () => void (titles.length === 1 && disturb(file)),
    onSiteLoaded(site) {
      if (titles.push(site.find('')?.title) === 2) fs.writeFileSync(file, page('Title: three'));
    },
  };
  const site = await start({ plugins: [editor] });
  fs.writeFileSync((file = path.join(site.dir, 'content/index.md')), page('Title: two'));
  await shows(site, '/', 'Pico|three');
  expect([...new Set(titles)]).toEqual(['one', 'two', 'three']);
});
