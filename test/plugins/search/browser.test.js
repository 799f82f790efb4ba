import fs from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import { lookup } from 'mime-types';
import { describe, expect } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { cli } from '../../support/cli.js';
import { EN_FR, eventually, folder, listen, page, serve, themed } from '../../support/site.js';

const { test, newPage } = useBrowser();

const files = (config = '') => ({
  'config/config.yml': `${EN_FR}  ja: 日本語\n  ca: Català\n${config}`,
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, n) => [
      `content/en/t${n + 10}.md`,
      page(`Title: Tea ${n + 10}`, 'Green tea.'),
    ]),
  ),
  'content/en/index.md': page('Title: Home'),
  'content/en/kettle.md': page('Title: Kettle', 'Installing it'),
  'content/en/water.md': page('Title: Water \\<b>', 'Fill the kettles with \\<img src=x>'),
  'content/fr/index.md': page('Title: Accueil'),
  'content/fr/a.md': page(
    'Title: Dessert',
    `${'Rien.\n\n'.repeat(80)}La Crème et les configurations, \`crème\`.\n\n    crème\n\n<nav>crème</nav>\n`,
  ),
  'content/ja/a.md': page('Title: 週末', '週末は国立博物館に行きました。'),
  'content/ca/a.md': page('Title: Ajuda', 'Les configuracions'),
});

async function server(siteFiles) {
  return (await serve(siteFiles)).origin;
}

/** An export below /shop, on a host that ignores queries and adds the slash to folders. */
async function staticHost(siteFiles) {
  const out = folder();
  const host = await listen((request, response) => {
    const { pathname, search } = new URL(request.url, 'http://host');
    let file = path.join(out, decodeURIComponent(pathname));
    if (!fs.existsSync(file)) return response.writeHead(404).end();
    if (fs.statSync(file).isDirectory()) {
      if (!pathname.endsWith('/'))
        return response.writeHead(301, { location: `${pathname}/${search}` }).end();
      file = path.join(file, 'index.html');
    }
    return response.writeHead(200, { 'content-type': lookup(file) }).end(fs.readFileSync(file));
  });
  const base = `${host.origin}/shop`;
  const config = `${siteFiles['config/config.yml']}base_url: ${base}/\n`;
  const dir = folder({ ...siteFiles, 'config/config.yml': config });
  expect((await cli(dir, ['build', '--out', path.join(out, 'shop')])).code).toBe(0);
  return base;
}

async function visit(url, options) {
  const tab = await newPage(options);
  const [requests, errors] = [[], []];
  tab.on('request', (request) => requests.push(request.url()));
  tab.on('pageerror', (error) => errors.push(error.message));
  await tab.goto(url);
  const shows = (selector, expected) =>
    eventually(async () => expect(await tab.locator(selector).allTextContents()).toEqual(expected));
  return { tab, requests, errors, shows };
}

async function violationsIn(tab) {
  await tab.evaluate(axe.source);
  const { violations } = await tab.evaluate(() => window.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

describe.each([
  ['a server', server, 0],
  ['a static host', staticHost, 1],
])('on %s', (_, host, downloads) => {
  test('the box finds as one types and works by keyboard', async () => {
    const { tab, requests, errors, shows } = await visit(`${await host(files())}/en`);
    expect(
      requests
        .filter((url) => /search/.test(url))
        .map((url) => path.basename(url))
        .sort(),
    ).toEqual(['search.css', 'search.js']);
    const box = tab.locator('.search-box input');
    await box.pressSequentially('kett');
    await shows('[role=option] strong', ['Kettle', 'Water \\<b>']);
    await shows('[role=option] span', ['Installing it', 'Fill the kettles with <img src=x>']);
    await box.press('ArrowDown');
    expect(await violationsIn(tab)).toEqual([]);

    await box.press('Escape');
    expect([await box.getAttribute('aria-expanded'), await box.inputValue()]).toEqual(['false', 'kett']);
    await box.press('ArrowDown');
    await shows('.search-popup [role=status]', ['Results: 2']);
    await box.press('ArrowUp');
    await shows(`#${await box.getAttribute('aria-activedescendant')} strong`, ['Water \\<b>']);
    await box.press('Enter');
    await tab.waitForURL(/\/en\/water\/?\?q=kett$/);
    await shows('main mark', ['kettles']);
    expect(requests.filter((url) => url.includes('search-index'))).toHaveLength(downloads);
    expect(errors).toEqual([]);
  });

  test('Enter leads to the page of results, which pages', async () => {
    const { tab, errors, shows } = await visit(`${await host(files('trailing_slash: true\n'))}/en/`);
    await tab.locator('.search-box input').fill('green teas');
    await tab.keyboard.press('Enter');
    await shows('main .search-summary', ['Results: 12']);
    expect(await tab.locator('.search-form input').inputValue()).toBe('green teas');
    expect(await violationsIn(tab)).toEqual([]);
    await tab.locator('.search-pager [rel=next]').click();
    await shows('.search-list a', ['Tea 20', 'Tea 21']);
    await tab.locator('.search-list a').first().click();
    await tab.waitForURL(/\/en\/t20\/\?q=green\+teas$/);
    expect(errors).toEqual([]);
  });

  test('every language is searched with its own tokenizer, in any theme', async () => {
    const all = files();
    const base = await host({
      ...all,
      ...themed('<meta charset="utf-8">{{ content }}', all['config/config.yml']),
    });
    for (const [url, marks] of [
      ['fr/search?q=configurer+creme', ['Crème', 'configurations', 'crème', 'crème', 'crème']],
      ['ja/search?q=博物館', ['博物館']],
      ['ca/search?q=configurar', ['configuracions']],
    ]) {
      const { shows } = await visit(`${base}/${url}`);
      await shows('.search-list mark', marks);
    }
  });
});

test('the box works without JavaScript', async () => {
  const { tab, shows } = await visit(`${await server(files())}/en`, { javaScriptEnabled: false });
  await tab.locator('.search-box input').fill('installed');
  await tab.keyboard.press('Enter');
  await shows('.search-list a', ['Kettle']);
});

test('an option can be clicked, and the last one leads to all results', async () => {
  const { tab } = await visit(`${await server(files())}/en`);
  await tab.locator('.search-box input').fill('tea');
  await tab.getByRole('option', { name: 'Show all results' }).click();
  await tab.waitForURL(/\/en\/search\?q=tea$/);
});

test('a failed download is said, and tried again', async () => {
  const { tab, shows } = await visit(`${await staticHost(files())}/en/`);
  await tab.route('**/search-index/index.json', (route) => route.abort(), { times: 1 });
  await tab.locator('.search-box input').fill('kettle');
  await shows('.search-popup [role=status]', ['The search could not be loaded. Please try again.']);
  await tab.locator('.search-box input').fill('kettles');
  await shows('.search-popup [role=status]', ['Results: 2']);
});

describe('the highlighter', () => {
  test('marks accented and inflected forms outside code and nav, and scrolls to the first', async () => {
    const { tab, shows } = await visit(`${await server(files())}/fr/a?q=configurer+creme`);
    await shows('mark', ['Crème', 'configurations']);
    await eventually(async () => {
      const { y } = await tab.locator('mark').first().boundingBox();
      expect(y > 0 && y < tab.viewportSize().height).toBe(true);
    });
    expect(await tab.evaluate(() => scrollY)).toBeGreaterThan(0);
  });

  test('works in any theme, and writes neither the query nor the text as HTML', async () => {
    const all = files();
    const template = '<meta charset="utf-8">{{ search_script() }}{{ content }}';
    const base = await server({ ...all, ...themed(template, all['config/config.yml']) });
    const { tab, shows } = await visit(`${base}/en/water?q=${encodeURIComponent('<img src=x> (.*')}`);
    await shows('mark', ['img', 'src', 'x']);
    await shows('p', ['Fill the kettles with <img src=x>']);
    expect(await tab.locator('img').count()).toBe(0);
    await tab.goto(`${base}/ja/a?q=博物館`);
    await shows('mark', ['博物館']);
  });
});
