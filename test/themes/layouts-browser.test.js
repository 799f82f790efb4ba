// Both layouts with all that a small business puts on a site.
import sharp from 'sharp';
import { beforeEach, expect, vi } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { faultsOf } from '../support/page-faults.js';
import { folder, page, serve } from '../support/site.js';

const { test, newPage } = useBrowser();
const drawing = (width, height) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}"><path d="M0 0h${width}v${height}H0z" fill="tan"/></svg>`;
const PNG = await sharp({ create: { width: 300, height: 200, channels: 3, background: 'tan' } })
  .png()
  .toBuffer();
const TEXT = [
  ...['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map(
    (kind) => `> [!${kind}]\n> See [home](index.md).`,
  ),
  '{{< figure src="/assets/oven.png" alt="Oven" caption="Our oven" >}}',
  '{{< gallery /assets/photo.svg /assets/logo.svg >}}',
  '{{< button href="index.md" >}}Order{{< /button >}}',
  '{{< form contact >}}',
].join('\n\n');
const PAGES = {
  'index.md': page(
    'Title: Home\nTagline: Daily\nImage: /assets/photo.svg\nButtons: [{ url: about }, { url: news }]',
  ),
  'about.md': page('Title: About', TEXT),
  'news/index.md': page('Title: News'),
  'news/rye.md': page('Title: Rye\nDate: 2025-01-02\nTags: bread\nImage: /assets/photo.svg', 'Text'),
  'news/spelt.md': page('Title: Spelt\nDate: 2025-01-01\nDescription: No picture'),
};

const bakery = (layout, { accent = 'brown', config = '', files } = {}) =>
  serve({
    'config/config.yml': `site_title: Mill Street Bakery\nlanguages: [en, he]\nconventions: common\nresponsive_images: true\n${config}
theme_config: { layout: ${layout}, logo: /assets/logo.svg, accent: "${accent}" }`,
    'assets/logo.svg': drawing(90, 40),
    'assets/oven.png': PNG,
    'assets/photo.svg': drawing(400, 300),
    'content/_data/menus/footer/en.yml': '- url: about',
    'content/_data/forms/contact.yml':
      'store: inbox/contact.jsonl\nfields: [{ name: a, label: Name, required: true }, { name: b, label: Agreed, type: checkbox }]',
    ...Object.fromEntries(
      ['en', 'he'].flatMap((code) =>
        Object.entries(PAGES).map(([name, text]) => [`content/${code}/${name}`, text]),
      ),
    ),
    ...files,
  });

beforeEach(() => {
  vi.stubEnv('PICOGLOT_CACHE_DIR', folder());
  return vi.unstubAllEnvs;
});

test.each([
  ['site', 320, 'he', 'dark', 'black'],
  ['site', 800, 'en', 'light', 'yellow'],
  ['site', 1400, 'he', 'light', 'white'],
  ['docs', 320, 'en', 'light', '#777'],
  ['docs', 800, 'he', 'dark', 'blue'],
  ['docs', 1400, 'en', 'dark', 'white'],
])(
  '%s at %i px, in %s, %s and with the accent %s, has no axe violations',
  async (layout, width, code, colorScheme, accent) => {
    const { origin } = await bakery(layout, { accent });
    const tab = await newPage({ colorScheme, viewport: { width, height: 800 } });
    for (const url of ['', '/news/rye', '/about']) {
      await tab.goto(`${origin}/${code}${url}`);
      expect(await faultsOf(tab), url).toEqual([]);
    }
    await tab.$eval('form.form', (form) => (form.noValidate = true));
    await tab.click('form.form button');
    await tab.waitForSelector('.field-error');
    expect(await faultsOf(tab), 'a refused form').toEqual([]);
  },
);

test.each([375, 1400])('at %i px, nothing moves when the images arrive', async (width) => {
  const { origin } = await bakery('site');
  const tab = await newPage({ viewport: { width, height: 3000 } });
  const boxes = () =>
    tab.$$eval('body :is(a, bdi, h1, h2, p, img, footer)', (all) =>
      all.map((each) => Object.values(each.getBoundingClientRect().toJSON()).map(Math.round).join()),
    );
  for (const url of ['/en', '/en/news/rye', '/en/about']) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await tab.route('**/assets/*', (route) => released.then(() => route.continue()));
    await tab.goto(origin + url, { waitUntil: 'domcontentloaded' });
    const before = await boxes();
    expect(await tab.$$eval('img', (all) => all.filter((each) => !each.complete).length)).toBeGreaterThan(1);
    release();
    await tab.$$eval('img', (all) => Promise.all(all.map((each) => each.decode())));
    expect(await boxes(), url).toEqual(before);
    await tab.unrouteAll();
  }
});

test('a menu on top drops its children down, and a long one stays behind its button', async () => {
  const { origin } = await bakery('site', {
    files: {
      'content/_data/menus/en.yml': '- title: More\n  children: [{ url: about }]',
      'content/_data/menus/he.yml': '- url: about\n'.repeat(11),
    },
  });
  const tab = await newPage({ viewport: { width: 1400, height: 800 } });
  const link = tab.locator('.site-menu a').first();
  await tab.goto(`${origin}/en`);
  expect([await tab.isVisible('.menu-toggle'), await link.isVisible()]).toEqual([false, false]);
  await tab.click('.site-menu summary');
  expect(await link.isVisible()).toBe(true);
  await tab.click('h1');
  expect(await link.isVisible()).toBe(false);
  await tab.goto(`${origin}/he`);
  expect(await link.isVisible()).toBe(false);
  await tab.click('.menu-toggle');
  expect(await link.isVisible()).toBe(true);
});

test('a folder of the sidebar unfolds without JavaScript', async () => {
  const { origin } = await bakery('docs');
  const tab = await newPage({ javaScriptEnabled: false });
  await tab.goto(`${origin}/en/about`);
  expect(await tab.isVisible('.site-menu >> text=Rye')).toBe(false);
  await tab.click('.site-menu summary');
  expect(await tab.isVisible('.site-menu >> text=Rye')).toBe(true);
});

test.each([true, false])(
  'with language_cookie: %s, the switcher keeps the choice or sets nothing',
  async (isOn) => {
    const { origin } = await bakery('site', { config: `language_cookie: ${isOn}` });
    const tab = await newPage({ locale: 'en' });
    await tab.goto(`${origin}/en/news/rye`);
    await tab.click('.languages summary');
    await tab.click('.languages a[hreflang=he]');
    await tab.waitForURL('**/he/news/rye');
    const cookies = (await tab.context().cookies()).map(({ name, value, path, sameSite, expires }) => {
      const days = Math.round((expires - Date.now() / 1000) / 86_400);
      return `${name}=${value} ${path} ${sameSite} ${days}`;
    });
    expect(cookies).toEqual(isOn ? ['language=he / Lax 365'] : []);
    await tab.goto(origin);
    expect(await tab.getAttribute('html', 'lang')).toBe(isOn ? 'he' : 'en');
  },
);
