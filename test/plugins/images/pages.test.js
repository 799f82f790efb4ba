import sharp from 'sharp';
import { expect, test } from 'vitest';
import { EN_FR, eventually, page, serve, themed, write } from '../../support/site.js';
import {
  ON,
  POSITION,
  animation,
  imagesIn,
  look,
  noise,
  pathOf,
  plain,
  sourcesIn,
  useEmptyCache,
} from './photos.js';

useEmptyCache();

const OVEN = await plain(1000, 500).jpeg().toBuffer();

async function show(markdown, files = { 'content/oven.jpg': OVEN }, config = ON) {
  const site = await serve({ ...themed('{{ content }}', config), 'content/index.md': markdown, ...files });
  const { body, status } = await site.get('/');
  expect(status).toBe(200);
  return { site, body, images: imagesIn(body) };
}

test('a photo gets its upright size, and variants without metadata that are kept for good', async () => {
  const left = await plain(500, 900, 'red').png().toBuffer();
  const photo = await plain(1000, 900, 'blue')
    .composite([{ input: left, gravity: 'west' }])
    .withExif(POSITION)
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
  const { site, images } = await show('![Oven](oven.jpg)', { 'content/oven.jpg': photo });
  expect(images).toMatchObject([{ alt: 'Oven', width: '900', height: '1000' }]);
  const sources = sourcesIn(images[0].srcset);
  expect(Object.keys(sources)).toEqual(['400', '800', '900']);
  expect(pathOf(images[0].src)).toBe(sources[900]);

  const { bytes, headers } = await site.get(sources[400]);
  expect(headers).toMatchObject({
    'content-type': 'image/webp',
    'cache-control': 'max-age=31536000, immutable',
  });
  const { width, height, exif, xmp, orientation } = await sharp(bytes).metadata();
  expect([width, height, exif, xmp, orientation]).toEqual([400, 444, undefined, undefined, undefined]);
  const [red, , blue] = await sharp(bytes)
    .extract({ left: 390, top: 5, width: 1, height: 1 })
    .raw()
    .toBuffer();
  expect(red).toBeGreaterThan(blue + 200);
});

test('a small drawing is not enlarged, and stays see-through', async () => {
  const dot = await plain(40, 30, { r: 200, g: 0, b: 0, alpha: 0.5 }, 4).png().toBuffer();
  const { site, images } = await show('![](/assets/dot.png)', { 'assets/dot.png': dot });
  expect(Object.keys(sourcesIn(images[0].srcset))).toEqual(['40']);
  expect(
    (
      await sharp((await site.get(pathOf(images[0].src))).bytes)
        .raw()
        .toBuffer()
    )[3],
  ).toBeCloseTo(128, -1);
});

test.each([
  ['grey', (image) => image.toColourspace('b-w').jpeg()],
  ['CMYK', (image) => image.toColourspace('cmyk').jpeg()],
  ['16-bit', (image) => image.toColourspace('rgb16').png()],
  ['AVIF', (image) => image.avif({ effort: 0 })],
  ['GIF', (image) => image.gif()],
])('a %s picture keeps its brightness, under any name', async (_, save) => {
  const { site, images } = await show('![](<Mein Café, 1.JPG>)', {
    'content/Mein Café, 1.JPG': await save(plain(64, 64, '#808080')).toBuffer(),
  });
  const { channels } = await sharp((await site.get(sourcesIn(images[0].srcset)[64])).bytes).stats();
  expect(Math.abs(channels[0].mean - 128)).toBeLessThan(16);
});

test('all but the first image load lazily, and what the author wrote stays', async () => {
  const { body, images } = await show(
    [
      '![](oven.jpg#dark)',
      '<IMG SRC=oven.jpg width="200" title="a &amp; b"/>',
      '<div><img src="oven.jpg" width="50%" loading="eager" sizes="10vw"></div>',
      '<img src="oven.jpg" srcset="oven.jpg 2x">',
      '<img src="oven.jpg" style="height: 2em">',
      '![](https://other.test/oven.jpg)',
      '`<img src="oven.jpg">` <!-- <img src=oven.jpg> -->',
    ].join('\n\n'),
  );
  expect(images.map(({ loading, width, height }) => [loading, width, height])).toEqual([
    [undefined, '1000', '500'],
    ['lazy', '200', '100'],
    ['eager', '50%', undefined],
    ...Array(3).fill(['lazy', undefined, undefined]),
    [undefined, undefined, undefined],
  ]);
  expect(images[0].src).toMatch(/\.webp#dark$/);
  expect(images[1]).toMatchObject({ title: 'a &amp; b', sizes: '(max-width: 200px) 100vw, 200px' });
  expect([images[2].sizes, images[3].src, images[5].srcset]).toEqual([
    '10vw',
    'http://site.test/oven.jpg',
    undefined,
  ]);
  expect(body).toContain('<code>&lt;img src=&quot;oven.jpg&quot;&gt;</code> <!-- <img src=oven.jpg> -->');
});

test('SVG and animations pass untouched', async () => {
  const files = {
    'content/a.gif': await animation('gif'),
    'content/b.webp': await animation('webp'),
    'content/c.svg': '<svg width="30" height="20"/>',
    'content/d.svg': '<svg/>',
    'content/e.svg': '<svg viewBox="0 0 4 3"/>',
  };
  const { images, site } = await show('![](a.gif) ![](b.webp) ![](c.svg) ![](d.svg) ![](e.svg)', files);
  expect(images.map(({ src, srcset, width }) => [pathOf(src), srcset, width])).toEqual([
    ['/a.gif', undefined, '30'],
    ['/b.webp', undefined, '30'],
    ['/c.svg', undefined, '30'],
    ['/d.svg', undefined, undefined],
    ['/e.svg', undefined, '1200'],
  ]);
  expect(site.log()).toBe('');
});

test('a broken or huge image is named, and costs no page', async () => {
  const huge = await plain(8, 8).png().toBuffer();
  for (const at of [16, 20]) huge.writeUInt32BE(20_000, at);
  const files = {
    'content/text.jpg': 'Not found',
    'content/cut.jpg': OVEN.subarray(0, 900),
    'content/empty.png': '',
    'content/huge.png': huge,
  };
  const { images, site } = await show('![](text.jpg) ![](cut.jpg) ![](empty.png) ![](huge.png)', files);
  expect(images.map(({ src, srcset }) => [`content${pathOf(src)}`, srcset])).toEqual(
    Object.keys(files).map((name) => [name, undefined]),
  );
  expect(site.problems.map(({ file, code }) => [file, code])).toEqual(
    Object.keys(files).map((name) => [name, name.includes('huge') ? 'image-too-large' : 'image-broken']),
  );
});

test('damage that only decoding shows is named, and what can be read is shown', async () => {
  const damaged = (await noise(200, 200).png().toBuffer()).fill(7, 1000, 1100);
  const { images, site } = await show('![](oven.png)', { 'content/oven.png': damaged });
  expect(await look(site, images[0].src)).toMatchObject({ format: 'webp', width: 200 });
  expect(site.problems).toMatchObject([{ file: 'content/oven.png', code: 'image-broken' }]);
});

test('a variant that cannot be made at all leads to its original, and no other address does', async () => {
  const png = await noise(200, 200).png().toBuffer();
  // A bit depth that no PNG has.
  const { images, site } = await show('![](oven.png)', { 'content/oven.png': png.fill(3, 24, 25) });
  const route = pathOf(images[0].src);
  expect((await site.get(route)).headers.location).toMatch(/\/oven\.png$/);
  expect((await site.get(route.replace('200x200', '100x100'))).status).toBe(404);
});

test('without the setting, a page is as it was', async () => {
  expect((await show('![a](oven.jpg) ![b](oven.jpg)', undefined, '')).images).toEqual(
    ['a', 'b'].map((alt) => ({ alt, src: 'http://site.test/oven.jpg' })),
  );
});

test('languages share variants, also below a base path', async () => {
  const site = await serve({
    ...themed('{{ content }}', `${ON}${EN_FR}base_url: /shop\n`),
    'content/en/a.md': '![](oven.jpg)',
    'content/fr/a.md': '![](oven.jpg)',
    'content/en/oven.jpg': OVEN,
  });
  const [image] = imagesIn(await site.text('/shop/fr/a'));
  expect(imagesIn(await site.text('/shop/en/a'))).toEqual([image]);
  expect(await look(site, image.src)).toMatchObject({ format: 'webp', width: 1000 });
});

test('a replaced photo gets new addresses', async () => {
  const { site, images } = await show('![](/assets/oven.jpg)', { 'assets/oven.jpg': OVEN });
  write(site.dir, { 'assets/oven.jpg': await plain(1000, 500, 'red').jpeg().toBuffer() });
  await eventually(async () => expect(imagesIn(await site.text('/'))[0].src).not.toBe(images[0].src));
  expect((await site.get(pathOf(images[0].src))).status).toBe(404);
});

const CALLS = [
  'meta.image, width=300, height=300',
  'meta.image, width=1600, height=400',
  'meta.image, height=50',
  '"/assets/logo.svg", height=40',
  '"https://other.test/a.png", width=300',
  '"gone.png"',
  'meta.nothing',
];
const callsIn = async (extension, config) => {
  const template = `[${CALLS.map((call) => `{{ image(${call})|json_encode|raw }}`).join(',')}]`;
  const site = await serve({
    ...themed(
      extension === 'njk' ? template.replaceAll('json_encode|raw', 'dump|safe') : template,
      config,
      extension,
    ),
    'content/shop/index.md': page('image: oven.jpg'),
    'content/shop/oven.jpg': OVEN,
    'assets/logo.svg': '<svg viewBox="0 0 30 10"/>',
  });
  return { site, results: (await site.get('/shop')).json() };
};

test.each(['njk', 'twig'])('image() crops and scales in %s', async (extension) => {
  const { site, results } = await callsIn(extension, ON);
  const [square, banner, low, ...others] = results;
  for (const [picture, width, height] of [
    [square, 300, 300],
    [banner, 1000, 250],
    [low, 100, 50],
  ]) {
    expect(picture).toMatchObject({ width, height });
    expect(await look(site, picture.url)).toMatchObject({ width, height });
  }
  expect(await look(site, sourcesIn(square.srcset)[500])).toMatchObject({ width: 500, height: 500 });
  expect(others).toEqual([
    { url: 'http://site.test/assets/logo.svg', srcset: '', width: 120, height: 40 },
    { url: 'https://other.test/a.png', srcset: '', width: null, height: null },
    null,
    null,
  ]);
  expect(site.log()).toBe('The image gone.png does not exist.');
});

test('without the setting, image() gives the original', async () => {
  const { results } = await callsIn('njk', '');
  expect(results[0]).toEqual({ url: 'http://site.test/shop/oven.jpg', srcset: '', width: 1000, height: 500 });
});

test('link previews get a JPEG of a fitting size', async () => {
  const site = await serve({
    ...themed('{{ seo() }}', ON),
    'content/index.md': page('Image: a.webp'),
    'content/a.webp': await plain(2400, 1260).webp().toBuffer(),
  });
  const [url, width, height] = Array.from(
    (await site.text('/')).matchAll(/"og:image[^"]*" content="([^"]*)"/g),
    ([, value]) => value,
  );
  expect([width, height]).toEqual(['1200', '630']);
  expect(await look(site, url)).toMatchObject({ format: 'jpeg', width: 1200, height: 630 });
});
