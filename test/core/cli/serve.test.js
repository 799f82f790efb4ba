import { once } from 'node:events';
import net from 'node:net';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { Progress } from '../../../core/cli/progress.js';
import { AccessLog } from '../../../core/http/access-log.js';
import { REPOSITORY, cli, serveProcess } from '../../support/cli.js';
import { eventually, folder, listen, themed } from '../../support/site.js';

const site = (more, config) =>
  folder({ ...themed('{{ base_url }}', config), 'content/index.md': '', ...more });

test('it listens on loopback, logs JSON lines, and answers /_health outside the base path', async () => {
  const server = await serveProcess(site(), ['--base-url', '/docs']);
  expect(server.output.err).toMatch(
    new RegExp(`^Serving 1 page at http://127.0.0.1:${server.port}/docs from \\S+content\n$`),
  );
  expect([await server.text('/docs/?a="b"'), (await server.get('/_health')).status]).toEqual([
    'http://site.test/docs',
    200,
  ]);
  await eventually(() => expect(server.output.out.split('\n')).toHaveLength(3));
  expect(JSON.parse(server.output.out.split('\n')[0])).toMatchObject({
    method: 'GET',
    url: '/docs/?a="b"',
    status: 200,
    ms: expect.any(Number),
  });
});

test.each([
  [['--no-log'], ''],
  [[], 'access_log: false'],
])('the log is switched off by %j %s', async (flags, config) => {
  const { child, output, get } = await serveProcess(site({}, config), flags);
  await get('/');
  child.kill();
  await once(child, 'close');
  expect(output.out).toBe('');
});

test('on a terminal the log is for the eye, and long runs show progress', async () => {
  let text = '';
  const terminal = { isTTY: true, write: (more) => (text += more) };
  const log = new AccessLog(terminal);
  await (
    await listen((request, response) => (log.add(request, response, performance.now()), response.end()))
  ).get('/a');
  await eventually(() => expect(text).toMatch(/^\d\d:\d\d:\d\d 200 GET \/a [\d.]+ ms\n$/));
  new Progress('Building', terminal).update(1, 4);
  new Progress('Silent', { write: terminal.write }).update(1, 4);
  expect(text).toMatch(/\rBuilding █{6}░{18} 1\/4[^S]*$/);
});

test('SIGTERM finishes open requests and exits 0, whatever a plugin left behind', async () => {
  const plugin = `export default { name: 'Slow', async onPageRendered() {
    setInterval(() => {}, 1000);
    Promise.reject(new Error('dangling'));
    await new Promise((resolve) => process.once('SIGTERM', () => setTimeout(resolve, 100)));
    return 'finished';
  } };`;
  const { child, output, text } = await serveProcess(site({ 'plugins/slow.js': plugin }));
  const answer = text('/', { connection: 'keep-alive' });
  await eventually(() => expect(output.err).toContain('dangling'));
  child.kill('SIGTERM');
  expect(await Promise.all([answer, once(child, 'exit')])).toEqual(['finished', [0, null]]);
});

test('a fault at the start gets one line', async () => {
  const { port } = await listen(() => {});
  const dir = site();
  const start = async (...flags) => cli(dir, ['serve', ...flags]).then(({ code, all }) => [code, all]);
  expect(await start('--port', String(port))).toEqual([
    1,
    `error: Port ${port} on 127.0.0.1 is already in use. Choose another with --port.\n`,
  ]);
  expect(await start('--port', 'web')).toEqual([
    1,
    'error: The port must be a number from 0 to 65535, but is "web".\n',
  ]);
  expect(await start('--base-url', 'a.test')).toEqual([
    1,
    expect.stringMatching(/^error: The base URL must be .*\n$/),
  ]);
});

test('it writes nothing into the site', async () => {
  const dir = site({ 'plugins/a.ts': "export default { name: 'A' };" });
  const before = fs.readdirSync(dir, { recursive: true });
  await (await serveProcess(dir)).get('/');
  expect(fs.readdirSync(dir, { recursive: true })).toEqual(before);
});

test('the repository is a site, whose plugins folder is not loaded twice', async () => {
  const { out } = await cli(REPOSITORY, ['plugins']);
  expect(out).toMatch(/Pagination +bundled/);
  expect(out).not.toContain('replaced');
  expect((await cli(REPOSITORY, ['check', '--strict'])).code).toBe(0);
});

test('a connection that has sent nothing is closed at the stop, which does not wait for it', async () => {
  const site = await serveProcess(folder({ 'content/index.md': '', 'content/_meta.md': '' }));
  const socket = net.connect(site.port, '127.0.0.1').on('error', () => {});
  await once(socket, 'connect');
  await site.get('/');
  site.child.kill('SIGINT');
  // `eventually` gives up before the server's own deadline for open requests.
  await eventually(() => expect(site.child.exitCode).toBe(0));
  expect(site.output.err).toContain('Serving 1 page ');
});
