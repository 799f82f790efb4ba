import { expect, test } from 'vitest';
import { serve, themed } from '../../support/site.js';

const files = (config, template = '{{ pages.a.url }} {{ "a"|content }}') => ({
  ...themed(template, config),
  'content/index.md': '',
  'content/a.md': '<hr id="%base_url%">',
});
const at = (base) => `${base}/a <hr id="${base}">`;
const FORWARDED = {
  'x-forwarded-host': 'outer.test, inner.test',
  'x-forwarded-proto': 'https',
  'x-forwarded-port': '8443',
};

test("one visitor's Host never reaches another's page", async () => {
  const site = await serve(files(''));
  expect([await site.text('/', { host: 'evil.test' }), await site.text('/', { host: '[::1]:8' })]).toEqual([
    at('http://evil.test'),
    at('http://[::1]:8'),
  ]);
  for (const host of ['a"><script>', 'a/b', 'a b', 'u@h'])
    expect((await site.get('/', { host })).status).toBe(400);
});

test('X-Forwarded-* count only with trust_proxy, and nothing counts against base_url', async () => {
  const base = async (config) => (await serve(files(config))).text('/', FORWARDED);
  expect(await base('')).toBe(at('http://site.test'));
  expect(await base('trust_proxy: true')).toBe(at('https://outer.test:8443'));
  expect(await base('trust_proxy: true\nbase_url: https://fixed.test/')).toBe(at('https://fixed.test'));
});

test.each([
  ['https://a.test/my/shop/', '/my/shop', 'https://a.test/my/shop'],
  ['/thé', '/th%C3%A9', 'http://site.test/th%C3%A9'],
])('the base URL %s puts the site under its path', async (baseUrl, path, base) => {
  const site = await serve(files(''), { baseUrl });
  expect([await site.text(path), await site.text(`${path}/a`), await site.text(`${path}/?a`)]).toEqual(
    Array(3).fill(at(base)),
  );
  for (const url of ['/', '/a', `${path}a`]) expect((await site.get(url)).status).toBe(404);
  expect((await site.get(`${path}/_health`)).json()).toEqual({ status: 'ok' });
});

test('forms arrive URL-encoded or in parts, and other methods are refused', async () => {
  const site = await serve(files('', '{{ form_param("n", "unsafe_raw") }}'));
  const post = (type, body) => site.text('/', { 'content-type': type }, 'POST', body);
  expect(await post('application/x-www-form-urlencoded', 'n=Zo%C3%AB+B')).toBe('Zoë B');
  expect(
    await post(
      'multipart/form-data; boundary=x',
      '--x\r\nContent-Disposition: form-data; name="n"\r\n\r\nKim\r\n--x--\r\n',
    ),
  ).toBe('Kim');
  expect(await post('multipart/form-data', 'broken')).toBe('The form cannot be read.');
  expect(await site.text('/')).toBe('');
  expect(await site.get('/', {}, 'DELETE')).toMatchObject({
    status: 405,
    headers: { allow: 'GET, HEAD, POST' },
  });
});

test('a URL or form past the limit is refused', async () => {
  const site = await serve(files(''));
  expect(await site.get(`/?q=${'x'.repeat(9000)}`)).toMatchObject({
    status: 414,
    text: expect.stringContaining('8192'),
  });
  const form = { 'content-type': 'application/x-www-form-urlencoded' };
  for (const framing of [{}, { 'transfer-encoding': 'chunked' }]) {
    expect((await site.get('/', { ...form, ...framing }, 'POST', 'x'.repeat(1024 * 1024 + 1))).status).toBe(
      413,
    );
  }
});

test('a base path with accents is spelled alike by the server and the export, and found in any spelling', async () => {
  const site = await serve(files('base_url: https://a.test/café/'));
  const html = '<hr id="https://a.test/caf%C3%A9">';
  expect(await site.text('/caf%c3%a9/a')).toContain(html);
  expect(String((await site.app.site.render('a')).body)).toContain(html);
});
