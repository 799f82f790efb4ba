import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { eventually, folder, open, serve, themed, write } from '../../support/site.js';

const filled = (names) => Object.fromEntries(names.map((name) => [name, name]));
const SITE = { ...themed('page'), 'content/index.md': '' };
const EVERYWHERE = ['favicon.ico', 'apple-touch-icon.png', 'site.webmanifest', 'robots.txt'];
const IN_PICO = ['logo.png', 'images/été 1.JPG', 'files/menu.pdf', 'js/app.js', 'sitemap-news.xml'];
// prettier-ignore
const NEVER = [
  'composer.json', 'README.md', 'server.js', 'notes.txt', 'backup.zip', 'images/up.php', 'images/up.php.png',
  '.git/a.png', 'images/.a.png', 'config/a.png', 'content/a.png', 'vendor/a/a.css', 'lib/a.js', 'plugins/a/b.txt',
  'language/a.txt', 'themes/probe/a.html', 'node_modules/a/a.js', 'out/.picoglot-export.json', 'out/a/index.html',
];
const FILES = { ...SITE, ...filled([...EVERYWHERE, ...IN_PICO, ...NEVER]) };

async function served(site, names) {
  const bodies = await Promise.all(names.map((name) => site.text(`/${encodeURI(name)}`)));
  return names.filter((name, at) => bodies[at] === name);
}

describe('files outside the assets', () => {
  test('are public in a Pico installation, if they are media or documents', async () => {
    const site = await serve({ ...FILES, 'index.php': '<?php' });
    expect(await served(site, [...EVERYWHERE, ...IN_PICO, ...NEVER])).toEqual([...EVERYWHERE, ...IN_PICO]);
  });

  test('are private on any other site, but for icons and the like', async () => {
    expect(await served(await serve(FILES), [...EVERYWHERE, ...IN_PICO, ...NEVER])).toEqual(EVERYWHERE);
  });

  test.each(['robots.txt', 'sitemap.xml'])("win over the Sitemap plugin's %s", async (name) => {
    const files = { ...SITE, 'index.php': '<?php' };
    expect(await (await serve(files)).text(`/${name}`)).toContain('http://site.test/');
    expect(await (await serve({ ...files, [name]: 'mine' })).text(`/${name}`)).toBe('mine');
  });

  test('are exported', async () => {
    const urls = await (await open({ ...FILES, 'index.php': '<?php' })).site.urls();
    expect(urls).toEqual(expect.arrayContaining([...EVERYWHERE, ...IN_PICO]));
    expect(urls.filter((url) => NEVER.includes(url))).toEqual([]);
  });

  test('are not reached through links to private places', async () => {
    const dir = folder({ ...FILES, 'index.php': '<?php' });
    const links = {
      'outside.png': path.join(folder({ 'a.png': 'secret' }), 'a.png'),
      'settings.png': 'config/config.yml',
      shortcut: 'config',
      'same.png': 'logo.png',
    };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(dir, name));
    const site = await serve(dir);
    const urls = ['/outside.png', '/settings.png', '/shortcut/a.png', '/same.png'];
    expect(await Promise.all(urls.map(async (url) => (await site.get(url)).status))).toEqual([
      404, 404, 404, 200,
    ]);
  });

  test('are served as soon as they are there', async () => {
    const site = await serve(SITE);
    expect((await site.get('/favicon.ico')).status).toBe(404);
    write(site.dir, { 'favicon.ico': 'icon' });
    expect(await site.text('/favicon.ico')).toBe('icon');
  });
});

test('each PHP plugin is named once, with what takes its place', async () => {
  const plugins = ['10-Pagination.php', 'Guestbook/Guestbook.php', 'Guestbook/lib/Db.php', 'index.php'];
  const { problems } = await open({ ...SITE, ...filled(plugins.map((name) => `plugins/${name}`)) });
  expect(problems).toMatchObject([
    { message: 'The PHP plugin Pagination is not run.', hint: expect.stringContaining('bundled Pagination') },
    { file: 'plugins/Guestbook', hint: expect.stringContaining('docs/moving-from-pico.md') },
  ]);
});

test("Pico 0.x's config.php at the root is read, watched and never served", async () => {
  const config = (title) => ({ 'config.php': `<?php $config['site_title'] = '${title}';` });
  const site = await serve({ ...themed('{{ site_title }}'), 'content/index.md': '', ...config('Old') });
  expect([await site.text('/'), (await site.get('/config.php')).status]).toEqual(['Old', 404]);
  write(site.dir, config('New'));
  await eventually(async () => expect(await site.text('/')).toBe('New'));
});

test('the plugin in the porting guide runs', async () => {
  const guide = fs.readFileSync(new URL('../../../docs/moving-from-pico.md', import.meta.url), 'utf8');
  const template = '{{ current_page.minutes }}|{{ "a"|shout }}|{{ visitor }}|{{ pages|keys|join }}';
  const site = await serve({
    ...themed(template, '', 'twig'),
    'plugins/reading-time.js': /```js\n(.*?)```/s.exec(guide)[1],
    'content/index.md': 'word '.repeat(450),
    'content/old.md': '---\nArchived: true\n---\n',
  });
  expect(await site.text('/?name=Kim')).toBe('3|A!|Kim|index');
});
