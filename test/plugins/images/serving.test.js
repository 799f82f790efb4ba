import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readOriginal } from '../../../plugins/images/original.ts';
import { routeOf } from '../../../plugins/images/variants.ts';
import { useBrowser } from '../../support/browser.js';
import { cli } from '../../support/cli.js';
import { eventually, folder, page, serve, themed } from '../../support/site.js';
import { ON, POSITION, imagesIn, look, noise, pathOf, plain, sourcesIn, useEmptyCache } from './photos.js';

useEmptyCache();

const browser = useBrowser();
const OVEN = await plain(1000, 500).jpeg().toBuffer();
const SITE = {
  ...themed('{{ content }}', ON),
  'content/index.md': '![](oven.jpg)',
  'content/oven.jpg': OVEN,
};
const keptFiles = () => fs.readdirSync(`${process.env.PICOGLOT_CACHE_DIR}/images`);

test('a replica that has rendered nothing answers for sizes that a template works out', async () => {
  const files = {
    ...SITE,
    'themes/probe/card.njk':
      '<img src="{{ image("/oven.jpg", width=meta.size * 2, height=meta.size).url }}">',
    'content/deep/card.md': page('Template: card\nsize: 61\nHidden: true'),
  };
  const first = await serve(files);
  const urls = [imagesIn(await first.text('/deep/card'))[0].src, imagesIn(await first.text('/'))[0].src];
  const replica = await serve(files);
  expect(await Promise.all(urls.map((url) => look(replica, url)))).toMatchObject([
    { width: 122, height: 61 },
    { width: 1000 },
  ]);
});

test('any other address is 404 and makes nothing, even with a digest that is worked out', async () => {
  const site = await serve(SITE);
  const sound = sourcesIn(imagesIn(await site.text('/'))[0].srcset)[400];
  const forged = (width, height, format) =>
    routeOf('/oven.jpg', readOriginal(`${site.dir}/content/oven.jpg`), { width, height, format });
  expect(forged(400, 200, 'webp')).toBe(sound);
  expect((await site.get(sound)).status).toBe(200);
  const others = [
    ...['401x200', '0400x200', '400X200'].map((size) => sound.replace('400x200', size)),
    sound.replace('.webp', '.png'),
    sound.replace('oven', 'other'),
    sound.replace(/-\w+/, '-000000000000'),
    sound + sound.slice('/oven.jpg'.length),
    forged(402, 201, 'webp'),
    forged(400, 200, 'jpg'),
  ];
  for (const url of others) expect([url, (await site.get(url)).status]).toEqual([url, 404]);
  expect(keptFiles()).toHaveLength(1);
});

const MEMBERS = {
  ...SITE,
  'themes/probe/members.njk': '{{ content }}<img src="{{ image("plan.jpg", width=70, height=70).url }}">',
  'content/members/index.md': page('Template: members\nmembers: true', '![](plan.jpg)'),
  'content/members/plan.jpg': OVEN,
};
const RESTRICT = {
  name: 'Restrict',
  onSinglePageLoaded: (each) => void (each.restricted = Boolean(each.meta.members)),
};
const login = (isGuarded) => ({
  name: 'Login',
  middleware: (ctx, next) =>
    isGuarded(ctx.state) && ctx.get('x-key') !== 'open' ? void (ctx.status = 401) : next(),
});
const KEY = { 'x-key': 'open' };

test.each([
  ['the route', [login(({ route }) => route.split('/')[0] === 'members')]],
  ['the page', [RESTRICT, login((state) => state.page?.restricted)]],
])('a login that goes by %s guards variants, and no shared cache may keep them', async (_, plugins) => {
  const images = imagesIn(await (await serve(MEMBERS, { plugins })).text('/members', KEY));
  expect(images).toHaveLength(2);
  const replica = await serve(MEMBERS, { plugins });
  for (const { src } of images) {
    const { status, headers } = await replica.get(pathOf(src), KEY);
    expect([status, headers['content-type']]).toEqual([200, 'image/webp']);
    expect(headers['cache-control']).toMatch(/private/);
    expect((await replica.get(pathOf(src))).status).toBe(401);
  }
});

test('a variant is refused wherever its original is', async () => {
  const [{ src }] = imagesIn(await (await serve(MEMBERS)).text('/members'));
  const closed = await serve({ ...MEMBERS, 'content/_own/plan.jpg': OVEN }, { plugins: [RESTRICT] });
  for (const url of ['/members/plan.jpg', pathOf(src), pathOf(src).replace('members', '_own')])
    expect([url, (await closed.get(url)).status]).toEqual([url, 404]);
});

test('a crowd gets each variant encoded once, two at a time, and is asked to come again when it takes long', async () => {
  const site = await serve({ ...SITE, ...themed('{{ content }}', `${ON}hook_timeout: 0.5`) });
  const urls = Object.values(sourcesIn(imagesIn(await site.text('/'))[0].srcset));
  const gate = {};
  gate.promise = new Promise((resolve) => (gate.resolve = resolve));
  const sharp = createRequire(import.meta.url)('sharp');
  const { toBuffer } = sharp.prototype;
  const encoder = vi.spyOn(sharp.prototype, 'toBuffer').mockImplementation(function (...args) {
    return gate.promise.then(() => toBuffer.apply(this, args));
  });
  onTestFinished(() => encoder.mockRestore());
  const answers = await Promise.all([...urls, ...urls].map((url) => site.get(url)));
  expect(answers.map(({ status, headers }) => [status, pathOf(headers.location)])).toEqual(
    [...urls, ...urls].map((url) => [307, url]),
  );
  expect([urls.length, encoder.mock.calls.length]).toEqual([3, 2]);
  gate.resolve();
  await eventually(async () => expect((await site.get(urls[2])).status).toBe(200));
});

test('without a place to keep them, variants are served all the same', async () => {
  vi.stubEnv('PICOGLOT_CACHE_DIR', path.join(folder({ file: '' }), 'file'));
  const site = await serve(SITE);
  expect(await look(site, imagesIn(await site.text('/'))[0].src)).toMatchObject({ format: 'webp' });
  expect(site.log()).toContain('PICOGLOT_CACHE_DIR');
});

test('the export writes the bytes that the server sends, and a second build encodes nothing', async () => {
  const dir = folder({
    ...SITE,
    'content/unused.jpg': OVEN,
    'content/bad.md': '![](bad.jpg)',
    'content/bad.jpg': OVEN.subarray(0, 900),
  });
  const build = () => cli(dir, ['build', '--out', 'out', '--base-url', 'http://site.test']);
  expect(await build()).toMatchObject({ code: 0, all: expect.stringContaining('content/bad.jpg') });
  const urls = Object.values(sourcesIn(imagesIn(fs.readFileSync(`${dir}/out/index.html`, 'utf8'))[0].srcset));
  expect(
    fs
      .readdirSync(`${dir}/out`)
      .filter((name) => name.endsWith('.webp'))
      .sort(),
  ).toEqual(urls.map((url) => url.slice(1)).sort());
  const exported = urls.map((url) => fs.readFileSync(`${dir}/out${url}`));

  // Only a build that takes them from the cache can write these.
  for (const name of keptFiles())
    fs.writeFileSync(`${process.env.PICOGLOT_CACHE_DIR}/images/${name}`, 'kept');
  await build();
  expect(urls.map((url) => fs.readFileSync(`${dir}/out${url}`, 'utf8'))).toEqual(['kept', 'kept', 'kept']);

  vi.stubEnv('PICOGLOT_CACHE_DIR', folder());
  const site = await serve(dir);
  expect(await Promise.all(urls.map(async (url) => (await site.get(url)).bytes))).toEqual(exported);
});

test('without sharp the originals are served, with one notice', async () => {
  const dir = folder({
    ...SITE,
    'content/other.md': '![](oven.jpg)',
    'no-sharp.cjs': `const Module = require('node:module');
      const { require: load } = Module.prototype;
      Module.prototype.require = function (name) { return load.call(this, name === 'sharp' ? 'not-installed' : name); };`,
  });
  const { code, all } = await cli(dir, ['build', '--out', 'out'], {
    env: { NODE_OPTIONS: '--require ./no-sharp.cjs' },
  });
  expect([code, all.match(/npm install sharp/g).length]).toEqual([0, 1]);
  expect(imagesIn(fs.readFileSync(`${dir}/out/index.html`, 'utf8'))).toEqual([
    { src: '/oven.jpg', alt: '', width: '1000', height: '500' },
  ]);
});

test('check names the published photos that carry a position', async () => {
  const located = await plain(16, 16).withExif(POSITION).jpeg().toBuffer();
  const dir = folder({
    ...SITE,
    'content/home.JPG': located,
    'assets/shop.jpeg': located,
    'content/_own/a.jpg': located,
  });
  const { code, all } = await cli(dir, ['check']);
  expect([code, all.match(/\S+\.jpe?g/gi).sort()]).toEqual([0, ['assets/shop.jpeg', 'content/home.JPG']]);
  expect(all).toContain('GPS position');
});

browser.test(
  'a 4000×3000 photo costs a phone under 150 kB, though it is all noise',
  async () => {
    const site = await serve({
      'config/config.yml': ON,
      'content/index.md': '![Oven](oven.jpg)',
      'content/oven.jpg': await noise(4000, 3000).jpeg({ quality: 92 }).toBuffer(),
    });
    for (const deviceScaleFactor of [1, 2, 3]) {
      const tab = await browser.newPage({
        viewport: { width: 375, height: 700 },
        deviceScaleFactor,
        isMobile: true,
      });
      const requested = [];
      tab.on('request', (request) => request.url().includes('oven') && requested.push(pathOf(request.url())));
      await tab.goto(site.origin);
      const [url, ...others] = new Set(requested);
      expect(others).toEqual([]);
      expect((await site.get(url)).bytes.length).toBeLessThan(150_000);
      expect((await look(site, url)).width).toBe(deviceScaleFactor === 1 ? 400 : 800);
    }
  },
  120_000,
);
