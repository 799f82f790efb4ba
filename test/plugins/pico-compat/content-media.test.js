import { expect, test } from 'vitest';
import { open, serve } from '../../support/site.js';
import { LOGIN, installation, phpPlugin } from './pico-site.js';

const inFolder = (folder) => ({
  ...installation('page', `content_dir: ${folder}/\n`),
  ...Object.fromEntries(
    ['index.md', 'pics/map.png', 'pics/_old.png', 'notes.yml'].map((name) => [`${folder}/${name}`, name]),
  ),
});
const statuses = (site, urls) => Promise.all(urls.map(async (url) => (await site.get(url)).status));

test.each([
  ['texts', {}, 200],
  ['content', {}, 404],
  ['content', phpPlugin('pico_plugin'), 200],
  ['content', { 'lib/pico.php': '<?php' }, 200],
  ['content', { 'lib/Pico.php': '<?php' }, 404],
  ['texts', { 'config/links.yml': 'Links.enabled: false' }, 404],
])('a picture in %s/, with %j, answers %i at its path on disk', async (folder, files, status) => {
  const site = await serve({ ...inFolder(folder), ...files });
  const urls = ['pics/map.png', 'pics/_old.png', 'notes.yml', 'index.md'].map((name) => `/${folder}/${name}`);
  expect(await statuses(site, urls)).toEqual([status, 404, 404, 404]);
});

test('it is exported there, but only from a Pico installation', async () => {
  const { 'index.php': _, ...other } = inFolder('texts');
  expect(await (await open(inFolder('texts'))).site.urls()).toContain('texts/pics/map.png');
  expect(await (await open(other)).site.urls()).not.toContain('texts/pics/map.png');
});

test('it is no way around a login', async () => {
  const guard = {
    ...LOGIN,
    middleware: (ctx, next) => (ctx.state.route.startsWith('pics') ? void (ctx.status = 401) : next()),
  };
  for (const header of ['Hidden: true', 'Members: true']) {
    const files = { ...inFolder('texts'), 'texts/pics/index.md': `---\n${header}\n---\n` };
    const { status, headers } = await (await serve(files, { plugins: [guard] })).get('/texts/pics/map.png');
    expect([status, headers.location]).toEqual([302, 'http://site.test/pics/map.png']);
  }
});
