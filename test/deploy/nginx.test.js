import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect } from 'vitest';
import { CHROMIUM, useBrowser } from '../support/browser.js';
import { REPOSITORY, cli, serveProcess } from '../support/cli.js';
import { NGINX, freePort, startNginx } from '../support/nginx.js';
import { testWith } from '../support/programs.js';
import { EN_FR, eventually, folder, page, themed } from '../support/site.js';

describe('two replicas behind the shipped config', () => {
  const test = testWith({ nginx: NGINX });

  async function start(files = {}) {
    const dir = folder({
      ...themed('{{ current_language }} {{ base_url }}', `${EN_FR}trust_proxy: true`),
      'content/en/index.md': '',
      'content/fr/index.md': '',
      ...files,
    });
    const replicas = await Promise.all([serveProcess(dir), serveProcess(dir)]);
    const port = await freePort();
    const proxy = await startNginx(port, (scratch) =>
      fs
        .readFileSync(`${REPOSITORY}/deploy/nginx.conf`, 'utf8')
        .replace('/var/cache/nginx-picoglot', `${scratch}/cache`)
        .replace('listen 80', `listen 127.0.0.1:${port}`)
        .replace(/:300([12]) /g, (_, number) => `:${replicas[number - 1].port} `),
    );
    return { proxy, replicas, base: `http://site.test:${port}` };
  }

  test('each language gets its own / from the shared cache', async () => {
    const { proxy, base } = await start();
    const answers = [];
    for (const language of ['fr', 'en', 'fr', 'en']) {
      const { text, headers } = await proxy.get('/', {
        'accept-language': language,
        'x-forwarded-host': 'evil.test',
      });
      answers.push(`${text} ${headers['x-cache']}`);
    }
    expect(answers).toEqual([`fr ${base} MISS`, `en ${base} MISS`, `fr ${base} HIT`, `en ${base} HIT`]);
  });

  test('with middleware nothing is kept, and ranges and 304s still work', async () => {
    const { proxy } = await start({
      'config/more.yml': 'cache_control: max-age=60',
      'assets/a.mp4': '0123456789',
      'plugins/pass.js': "export default { name: 'Pass', middleware: (_, next) => next() };",
    });
    const get = (headers) => proxy.get('/assets/a.mp4', headers);
    const { etag } = (await get()).headers;
    expect((await get()).headers['x-cache']).toBe('MISS');
    expect([(await get({ range: 'bytes=0-1' })).text, (await get({ 'if-none-match': etag })).status]).toEqual(
      ['01', 304],
    );
  });

  test('stopping a replica under load loses no request', async () => {
    const { proxy, replicas, base } = await start();
    const answers = [];
    let [sent, running] = [0, true];
    // Every URL is new, so none is answered by nginx alone.
    const readers = Array.from({ length: 8 }, async () => {
      while (running && sent < 50_000) answers.push(await proxy.text(`/fr?n=${sent++}`));
    });
    await eventually(() => expect(replicas.every(({ output }) => output.out.includes('?n='))).toBe(true));
    replicas[0].child.kill('SIGTERM');
    expect(await once(replicas[0].child, 'exit')).toEqual([0, null]);
    const atExit = answers.length;
    await eventually(() => expect(answers.length).toBeGreaterThan(atExit + 200));
    running = false;
    await Promise.all(readers);
    expect([...new Set(answers)]).toEqual([`fr ${base}`]);
  });
});

describe('the export under a sub-path', () => {
  const browser = useBrowser();
  const test = testWith({ nginx: NGINX, Chromium: CHROMIUM });

  async function start() {
    const dir = folder({
      'config/config.yml': `${EN_FR}  zh-Hans: 简体中文\n  zh-Hant: 繁體中文\ntrailing_slash: true\n`,
      'content/en/index.md': page('Title: Home'),
      'content/fr/index.md': page('Title: Accueil'),
      'content/en/tea.md': page('Title: Tea\npid: tea', 'Boil the kettle.'),
      'content/fr/thé.md': page('Title: Thé\npid: tea', 'Chauffez les bouilloires.'),
    });
    const port = await freePort();
    const base = `http://127.0.0.1:${port}/shop`;
    expect((await cli(dir, ['build', '--out', 'www/shop', '--base-url', base])).code).toBe(0);
    await startNginx(
      port,
      () => `server { listen 127.0.0.1:${port}; root ${dir}/www; error_page 404 /shop/404.html; }`,
    );
    return base;
  }

  test('the root page picks the language, and links to each without JavaScript', async () => {
    const base = await start();
    for (const [locale, code] of [
      ['fr-CA', 'fr'],
      ['zh-TW', 'zh-Hant'],
      ['ja', 'en'],
    ]) {
      const tab = await browser.newPage({ locale });
      await tab.goto(`${base}/`, { waitUntil: 'commit' });
      await eventually(() => expect(tab.url()).toBe(`${base}/${code}/`));
    }
    const tab = await browser.newPage({ javaScriptEnabled: false });
    await tab.goto(`${base}/`);
    await tab.getByRole('link', { name: 'Français' }).click();
    expect(await tab.locator('h1').textContent()).toBe('Accueil');
  });

  test('the switcher and the search work', async () => {
    const base = await start();
    const tab = await browser.newPage();
    const failed = [];
    tab.on('response', (response) => response.status() >= 400 && failed.push(response.url()));
    await tab.goto(`${base}/en/tea/`);
    await tab.locator('details:has(a[hreflang=fr]) > summary').first().click();
    await tab.locator('a[hreflang=fr]').first().click();
    expect(await tab.locator('h1').textContent()).toBe('Thé');

    await tab.goto(`${base}/fr/search/?q=bouilloire`);
    await tab.locator('main').getByRole('link', { name: 'Thé' }).click();
    expect(await tab.locator('main mark').first().textContent()).toBe('bouilloires');
    expect(failed.filter((url) => !url.endsWith('/favicon.ico'))).toEqual([]);
  });
});
