import { expect } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { REPOSITORY } from '../support/cli.js';
import { faultsOf } from '../support/page-faults.js';
import { page, serve } from '../support/site.js';

const { test, newPage } = useBrowser();
const PHONE = { width: 320, height: 640 };
const DESKTOP = { width: 1400, height: 900 };
const CODES = 'en ar bn de es fr hi id it ja ko nl pl pt-BR ru tr ur vi zh-CN zh-TW'.split(' ');
const AWKWARD = [
  '## Code',
  `\`\`\`js\nconst line = '${'wide '.repeat(40)}'; // note\n\`\`\``,
  '## Table',
  `|${' Heading |'.repeat(12)}\n|${'---|'.repeat(12)}\n|${' cell |'.repeat(12)}`,
  'unbroken'.repeat(30),
].join('\n\n');

const twentyLanguages = () =>
  serve({
    'config/config.yml': `site_title: A site with a name that is rather long\nlanguages: [${CODES}]`,
    ...Object.fromEntries(CODES.map((code) => [`content/${code}/index.md`, page('Title: Home')])),
    'content/en/awkward.md': page('Title: Awkward', AWKWARD),
    'content/zh-TW/awkward.md': page('Title: 難'),
  });

test.each([
  ['light', DESKTOP, ['/en', '/ar/guide', '/ar/colophon', '/ja/tag/languages']],
  ['dark', PHONE, ['/ar', '/ja/guide', '/fr/colophon', '/fr/blog/dates', '/fr/nowhere']],
])(
  'the demo site in %s has no axe violations and needs no other host',
  async (colorScheme, viewport, urls) => {
    const { origin } = await serve(REPOSITORY);
    const tab = await newPage({ colorScheme, viewport });
    const trouble = [];
    tab.on('request', (request) => request.url().startsWith(origin) || trouble.push(request.url()));
    tab.on('pageerror', (error) => trouble.push(error.message));
    for (const url of urls) {
      await tab.goto(origin + url);
      expect(await faultsOf(tab), url).toEqual([]);
    }
    expect(trouble).toEqual([]);
  },
);

test('wide content and the open switcher fit a phone', async () => {
  const { origin } = await twentyLanguages();
  const tab = await newPage({ viewport: PHONE });
  await tab.goto(`${origin}/en/awkward`);
  expect(await faultsOf(tab)).toEqual([]);
  await tab.click('.languages summary');
  expect(await faultsOf(tab)).toEqual([]);
  const { x, y, width, height } = await tab.locator('.languages ul').boundingBox();
  expect([x >= 0, x + width <= PHONE.width, y + height <= PHONE.height]).toEqual([true, true, true]);
  await tab.keyboard.press('Escape');
  expect(await tab.isVisible('.languages ul')).toBe(false);
});

test('the switcher and the menu work without JavaScript', async () => {
  const { origin } = await twentyLanguages();
  const tab = await newPage({ viewport: PHONE, javaScriptEnabled: false });
  await tab.goto(`${origin}/en`);
  expect(await tab.isVisible('.site-menu')).toBe(false);
  await tab.click('.menu-toggle');
  await tab.click('.site-menu >> text=Awkward');
  await tab.waitForURL('**/en/awkward');
  await tab.click('.languages summary');
  await tab.click('.languages a[hreflang="zh-TW"]');
  await tab.waitForURL('**/zh-TW/awkward');
  expect(await tab.textContent('h1')).toBe('難');
});

test('right to left mirrors the page, but not its code', async () => {
  const { origin } = await serve(REPOSITORY);
  const tab = await newPage({ viewport: DESKTOP });
  const columns = async (url) => {
    await tab.goto(origin + url);
    const boxes = await Promise.all(
      ['.site-menu', 'main', '.toc'].map((part) => tab.locator(part).boundingBox()),
    );
    return boxes.slice(1).map(({ x }, at) => Math.sign(x - boxes[at].x));
  };
  expect(await columns('/en/guide')).toEqual([1, 1]);
  expect(await columns('/ar/guide')).toEqual([-1, -1]);
  expect(await tab.$eval('pre', (pre) => getComputedStyle(pre).direction)).toBe('ltr');
});

test('the chosen colours last, and code can be copied', async () => {
  const { origin } = await twentyLanguages();
  const tab = await newPage({ colorScheme: 'light', permissions: ['clipboard-read', 'clipboard-write'] });
  const background = () => tab.$eval('body', (body) => getComputedStyle(body).backgroundColor);
  await tab.goto(`${origin}/en`);
  expect(await background()).toBe('rgb(255, 255, 255)');
  await tab.getByRole('button', { name: 'Dark mode' }).click();
  await tab.goto(`${origin}/en/awkward`);
  expect(await background()).toBe('rgb(20, 24, 29)');
  await tab.getByRole('button', { name: 'Copy' }).click();
  await tab.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await tab.evaluate(() => navigator.clipboard.readText())).toMatch(/^const line .* note$/);
});

test('the menu of a phone opens at the current page', async () => {
  const files = Array.from({ length: 150 }, (_, at) => [`content/p${1000 + at}.md`, '']);
  const { origin } = await serve(Object.fromEntries(files));
  const tab = await newPage({ viewport: PHONE });
  await tab.goto(`${origin}/p1140`);
  await tab.click('.menu-toggle');
  await tab.waitForFunction(() => document.querySelector('.site-menu').scrollTop > 0);
  const { y } = await tab.locator('[aria-current=page]').boundingBox();
  expect([y > 0, y < PHONE.height]).toEqual([true, true]);
});

test('a heading links to itself', async () => {
  const { origin } = await serve(REPOSITORY);
  const tab = await newPage({ viewport: DESKTOP });
  await tab.goto(`${origin}/en/guide`);
  await tab.click('#plugins .anchor');
  expect(tab.url()).toBe(`${origin}/en/guide#plugins`);
});
