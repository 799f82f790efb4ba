import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { folder, open, page, serve } from '../../support/site.js';
import { BAKERY, PNG, edit } from './editor.js';

const previewOf = async ({ call }, id, body = 'Text.') =>
  (await call('preview', { id, draft: { head: '', fields: {}, body } })).url;

test('without the key, nothing of the site shows', async () => {
  const { get, send, key, files } = await edit(BAKERY);
  const before = files();
  for (const url of [
    '/',
    '/en/bread',
    '/words',
    '/preview/guess/en/bread',
    `/preview/${key}/en/bread`,
    '/editor/../content/en/bread.md',
  ])
    expect((await get(url)).body, url).not.toMatch(/Bakery|Bread|bake/);
  for (const name of ['site', 'overview', 'create', 'upload?id=en/bread']) {
    const body = JSON.stringify({ language: 'en', name: 'new', title: 'New' });
    for (const given of ['', key.slice(1), `${key}x`])
      expect((await send(name, body, { 'x-picoglot-key': given })).status).toBe(401);
  }
  expect((await get(`/api/site?key=${key}`, { cookie: `key=${key}` }, 'POST', '{}')).status).toBe(401);
  expect(files()).toEqual(before);
});

test('another Host or Origin is refused even with the key, and the end of a tunnel is not', async () => {
  const { get, send, origin } = await edit(BAKERY);
  const status = async (headers) => (await send('site', '{}', headers)).status;
  for (const host of ['site.test', '127.0.0.1.site.test', 'localhost.site.test:80']) {
    expect(await status({ host }), host).toBe(403);
    expect((await get('/', { host })).status, host).toBe(403);
  }
  for (const other of ['http://site.test', 'null', 'http://127.0.0.1:1'])
    expect(await status({ origin: other }), other).toBe(403);
  expect(await status({ origin })).toBe(200);
  expect(await status({ host: 'localhost:8000', origin: 'http://localhost:8000' })).toBe(200);
});

test('an id is looked up, and never read as a path', async () => {
  const { call, send, files } = await edit({
    ...BAKERY,
    'secret.md': 'Secret',
    'content/.hidden.md': 'Secret',
  });
  const before = files();
  for (const id of [
    '../secret',
    'en/../../secret',
    '.hidden',
    'content/en/bread.md',
    '../config/config.yml',
    '__proto__',
  ]) {
    expect(await call('page', { id }), id).toMatchObject({ code: 'not_found' });
    expect(await call('document', { id: `values:${id}`, language: 'fr' }), id).toMatchObject({
      code: 'not_found',
    });
    expect(await call('restore', { id }), id).toMatchObject({ code: 'not_found' });
    expect((await send(`upload?id=${id}&name=a.png`, PNG)).status, id).toBe(404);
  }
  for (const name of [
    '../out',
    '/out',
    '.source/fr/x',
    'a\\b',
    'a/../../b',
    'x.php',
    '',
    'nul',
    'a\0',
    'é'.repeat(150),
  ])
    expect(await call('create', { language: 'en', name, title: 'T' }), name).toMatchObject({
      code: 'name_invalid',
    });
  expect(await call('create', { language: '..', name: 'a', title: 'T' })).toMatchObject({
    code: 'not_found',
  });
  expect(files()).toEqual(before);
});

test('a new page does not follow a link out of the site', async () => {
  const [dir, outside] = [folder(BAKERY), folder()];
  fs.symlinkSync(outside, path.join(dir, 'content/en/linked'));
  const { call } = await edit(dir);
  expect(await call('create', { language: 'en', name: 'linked/new', title: 'T' })).toMatchObject({
    code: 'outside',
  });
  expect(fs.readdirSync(outside)).toEqual([]);
});

test('a malformed request is named as such', async () => {
  const { send, get, key } = await edit(BAKERY);
  expect((await send('page', '{')).status).toBe(400);
  expect((await send('page', '{"id":1}')).status).toBe(400);
  expect((await send('constructor', '{}')).status).toBe(404);
  expect((await get('/api/site', { 'x-picoglot-key': key })).status).toBe(405);
});

test('an upload is judged by its bytes and its size, and overwrites nothing', async () => {
  const { send, read, files } = await edit(BAKERY);
  const upload = (name, bytes) => send(`upload?id=fr/bread&name=${encodeURIComponent(name)}`, bytes);
  const before = files();
  expect((await upload('a.png', '<svg xmlns="http://www.w3.org/2000/svg"/>')).status).toBe(415);
  expect((await upload('a.png', Buffer.concat([PNG, Buffer.alloc(10 * 1024 * 1024)]))).status).toBe(413);
  expect(files()).toEqual(before);

  expect((await upload('../../Mon Été (1).html', PNG)).json()).toBe('mon-été-1.png');
  expect((await upload('mon-été-1.png', PNG)).json()).toBe('mon-été-1.png');
  expect((await upload('mon-été-1.png', Buffer.concat([PNG, PNG]))).json()).toBe('mon-été-1-2.png');
  expect(read('content/fr/mon-été-1.png', null)).toEqual(PNG);
});

test("a preview stays in its sandbox whatever the site's plugins say, and its secret opens nothing else", async () => {
  const editor = await edit({
    ...BAKERY,
    'plugins/open.js': `export default { name: 'Open', onPageRendered(html, ctx) {
      ctx.setHeader('content-security-policy', 'default-src *');
      ctx.setHeader('access-control-allow-origin', '*');
    } };`,
  });
  const url = await previewOf(editor, 'en/bread');
  const { headers, body } = await editor.get(url);
  expect(headers['content-security-policy']).toMatch(/^sandbox allow-scripts;/);
  expect(headers['access-control-allow-origin']).toBeUndefined();
  expect(url + body).not.toContain(editor.key);

  const secret = url.split('/')[2];
  expect((await editor.send('site', '{}', { 'x-picoglot-key': secret })).status).toBe(401);
  expect((await editor.get(url, {}, 'POST')).status).toBe(405);
  for (const route of [
    'config/config.yml',
    'themes/..%2Fconfig%2Fconfig.yml',
    'assets/..%5Cconfig%5Cconfig.yml',
  ])
    expect((await editor.get(`/preview/${secret}/${route}`)).status, route).toBe(404);
});

test('a preview finds files that are named from the root', async () => {
  const editor = await edit({ ...BAKERY, 'assets/map.png': PNG });
  const { body } = await editor.get(await previewOf(editor, 'en/bread', '![Map](/assets/map.png)'));
  expect((await editor.get(/<img[^>]* src="([^"]*map[^"]*)"/.exec(body)[1])).bytes).toEqual(PNG);
});

test('a served site has neither the editor, nor its words, nor what it deleted', async () => {
  const { dir, onPage, call } = await edit({ ...BAKERY, 'content/en/old.md': page('Title: Old') });
  await onPage('en/old', 'delete');
  const [{ id }] = await call('trash');
  const { get } = await serve(dir);
  for (const url of ['/editor/main.js', '/api/site', '/en/old', `/.trash/${id}/en/old`])
    expect((await get(url)).status, url).toBeGreaterThanOrEqual(400);
  const { site } = await open(dir);
  expect(
    site
      .api('Strings')
      .entries()
      .filter(({ key }) => key.startsWith('editor_')),
  ).toEqual([]);
  expect(JSON.stringify(await call('document', { id: 'strings', language: 'fr' }))).not.toContain('editor_');
});

test('the command says why it cannot start', async () => {
  const { dir, port } = await edit(BAKERY);
  expect(await cli(dir, ['edit', '--port', String(port)])).toMatchObject({
    code: 1,
    err: expect.stringContaining('already in use'),
  });
  expect((await cli(dir, ['edit', '--port', 'x'])).err).toContain('must be a number');
  const off = folder({ ...BAKERY, 'config/config.yml': 'Translate.enabled: false\n' });
  expect((await cli(off, ['edit', '--port', '0'])).err).toContain('needs the plugin Translate');
});
