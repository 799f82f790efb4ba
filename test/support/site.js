// One small site per test: written to a scratch folder, served on loopback, gone when the test ends.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { createApp, formatProblem, openSite } from 'picoglot';
import { onTestFinished, vi } from 'vitest';

export const EN_FR = 'default_language: en\nlanguages:\n  en: English\n  fr: Français\n';

export const page = (header, body = '') => `---\n${header}\n---\n${body}\n`;
export const squash = (text) => text.replace(/\s+/g, ' ').replace(/> </g, '><').trim();
export const eventually = (check) => vi.waitFor(check, { timeout: 15_000, interval: 20 });

/** The files of a site whose whole theme is one template. */
export const themed = (template, config = '', extension = 'njk') => ({
  'config/config.yml': `theme: probe\n${config}`,
  [`themes/probe/index.${extension}`]: template,
});

export function write(dir, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), content);
  }
}

export function folder(files = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'picoglot-')));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }));
  write(dir, files);
  return dir;
}

/** A client for a server on loopback. Requests carry `Host: site.test`. */
export function client(port) {
  const get = (url, headers = {}, method = 'GET', body = undefined) =>
    new Promise((resolve, reject) => {
      const options = {
        host: '127.0.0.1',
        port,
        path: url,
        method,
        agent: false,
        headers: { host: 'site.test', ...headers },
      };
      const read = async (response) => {
        const bytes = Buffer.concat(await response.toArray());
        const text = bytes.toString();
        const { statusCode: status, headers } = response;
        return { status, headers, bytes, body: text, text: squash(text), json: () => JSON.parse(text) };
      };
      http
        .request(options, (response) => resolve(read(response)))
        .on('error', reject)
        .end(body);
    });
  return {
    port,
    origin: `http://127.0.0.1:${port}`,
    get,
    text: async (...args) => (await get(...args)).text,
  };
}

export async function listen(handler) {
  const server = http.createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return client(server.address().port);
}

function recorded(files, options) {
  const problems = [];
  const dir = typeof files === 'string' ? files : folder(files);
  const log = () => problems.map(formatProblem).join('\n');
  return { dir, problems, log, options: { dir, log: (problem) => problems.push(problem), ...options } };
}

/** Starts an app without a server. `files` may also be a folder. */
export async function start(files, appOptions) {
  const { options, ...rest } = recorded(files, appOptions);
  const app = await createApp(options);
  onTestFinished(app.close);
  return { app, ...rest };
}

export async function serve(files, appOptions) {
  const started = await start(files, appOptions);
  return { ...started, ...(await listen(started.app.handler)) };
}

/** Loads a snapshot, without watching or serving. */
export async function open(files, siteOptions) {
  const { options, ...rest } = recorded(files, siteOptions);
  return { site: await openSite(options), ...rest };
}
