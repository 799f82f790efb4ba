import { expect, test } from 'vitest';
import { eventually, open, serve, write } from '../../support/site.js';
import { installation, phpPlugin } from './pico-site.js';

const START = "$pico = new Pico(__DIR__, 'config/', 'plugins/', 'themes/');";
const index = (code) => ({
  'index.php': `<?php\nif (PHP_VERSION_ID < 50306) die('Too old');\nrequire_once(__DIR__ . '/vendor/autoload.php');\n${code}\necho $pico->run();`,
});
const FILES = installation('{{ site_title }} {{ config.berth }}', 'site_title: YAML\nberth: south');

test.each([
  `${START} $pico->setConfig(array('site_title' => 'Port'));`,
  `$config['site_title'] = 'Port'; $other = getenv('A'); ${START} $pico->setConfig($config); $config['berth'] = 1;`,
  `define('NAME', 'Po'); $end = 'rt'; try { ${START} $pico->setConfig(['site_title' => NAME . "$end"]); } catch (Exception $e) {}`,
])('setConfig() wins over the config files: %s', async (code) => {
  const site = await serve({ ...FILES, ...index(code) });
  expect([await site.text('/'), site.log()]).toEqual(['Port south', '']);
});

test.each([
  `${START} // $pico->setConfig(['site_title' => 'Port']);`,
  `$config['site_title'] = 'Port'; $pico = new Pico(dirname(__FILE__), 'config', 'plugins', 'themes');`,
])('nothing is set by %s', async (code) => {
  const site = await serve({ ...FILES, ...index(code) });
  expect([await site.text('/'), site.log()]).toEqual(['YAML south', '']);
});

test.each([
  `${START}\n$pico->setConfig(require 'settings.php');`,
  `${START}\n$pico->setConfig(['site_title' => getenv('A')]);`,
  `$c = [];\nif ($live) $c['site_title'] = 'Port';\n${START} $pico->setConfig($c);`,
  `${START}\nif ($live) $pico->setConfig(['site_title' => 'Port']);`,
  `\n$pico = new Pico(__DIR__, 'config/', 'plugins/', getenv('THEMES'));`,
  `\n$pico = new Pico(dirname(__DIR__), 'config/', 'plugins/', 'themes/');`,
  `${START}\n$pico->setConfig(;`,
])('what cannot be followed is named with its line: %s', async (code) => {
  const { site, problems } = await open({ ...FILES, ...index(code) });
  expect(site.config.site_title).toBe('YAML');
  expect(problems).toMatchObject([{ file: 'index.php', line: 5 }]);
});

test('the folders that it names are used, and stay closed', async () => {
  const site = await serve({
    ...index("$pico = new Pico(__DIR__, 'site/settings/', __DIR__ . '/extras/', 'looks/');"),
    'site/settings/config.yml': 'theme: quay',
    'site/settings/key.txt': 'secret',
    'looks/quay/index.html': 'quay {{ get_all_tags()|join }} {{ theme_url }} {{ theme_dir }}',
    'looks/quay/style.css': 'css',
    'extras/PicoTags.php': Object.values(phpPlugin('PicoTags'))[0],
    'content/index.md': '---\nTags: rope\n---\n',
  });
  expect(await site.text('/')).toBe('quay rope http://site.test/looks/quay looks/quay');
  expect(site.log()).toContain('extras/PicoTags.php');
  const urls = ['/looks/quay/style.css', '/looks/quay/index.html', '/site/settings/key.txt'];
  expect(await Promise.all(urls.map(async (url) => (await site.get(url)).status))).toEqual([200, 404, 404]);
});

test('the constants of Pico 0.x name the content', async () => {
  const code = `define('ROOT_DIR', realpath(dirname(__FILE__)) . '/');
    define('CONTENT_DIR', ROOT_DIR . 'texts/'); define('CONTENT_EXT', '.txt'); $pico = new Pico();`;
  const files = {
    ...installation('{{ content }}{{ config.content_dir }}'),
    ...index(code),
    'texts/index.txt': 'Old',
  };
  expect(await (await serve(files)).text('/')).toBe('<p>Old</p>texts');
});

test('a change to it is noticed', async () => {
  const titled = (title) => index(`${START} $pico->setConfig(['site_title' => '${title}']);`);
  const site = await serve({ ...FILES, ...titled('Old') });
  write(site.dir, titled('New'));
  await eventually(async () => expect(await site.text('/')).toBe('New south'));
});
