// Starts servers and commands on loopback, and takes their measure.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';

// It slows every start of Node, and none of Hugo's. All that is measured inherits this environment.
delete process.env.NODE_EXTRA_CA_CERTS;

export const BIN = path.resolve(import.meta.dirname, '../dist/core/cli/main.js');

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const label = ({ pages }) => `${pages.toLocaleString('en')} pages`;

const folders = [];
process.on('exit', () => folders.forEach((dir) => fs.rmSync(dir, { recursive: true, force: true })));

export function scratch() {
  folders.push(fs.mkdtempSync(path.join(os.tmpdir(), 'picoglot-bench-')));
  return folders.at(-1);
}

export function client(port, sockets = 1) {
  const agent = new http.Agent({ keepAlive: true, maxSockets: sockets });
  return (url, headers) =>
    new Promise((resolve, reject) => {
      const read = (response) => {
        const chunks = [];
        response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
        response.on('end', () =>
          resolve({ status: response.statusCode, headers: response.headers, body: Buffer.concat(chunks) }),
        );
      };
      http.get({ host: '127.0.0.1', port, path: encodeURI(url), headers, agent }, read).on('error', reject);
    });
}

/** Runs a script that prints its URL. Its request log stays on, and goes nowhere. */
export async function launch(...args) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'exit');
  const kill = () => child.kill();
  process.on('exit', kill);
  const port = await new Promise((resolve, reject) => {
    let said = '';
    child.stderr.on('data', (text) => {
      const match = /at http:\S+:(\d+)\//.exec((said = (said + text).slice(-2000)));
      if (match) resolve(Number(match[1]));
    });
    exited.then(() => reject(new Error(said)));
  });
  const request = client(port);
  return {
    port,
    async get(url, headers) {
      const response = await request(url, headers);
      if (response.status !== 200) throw new Error(`${url} gave ${response.status}`);
      return response;
    },
    megabytes: () =>
      Number(/VmRSS:\s+(\d+)/.exec(fs.readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]) / 1024,
    stop: () => process.off('exit', kill) && kill() && exited,
  };
}

export const serve = (dir) => launch(BIN, 'serve', dir, '--port', '0', '--host', '127.0.0.1');

export async function milliseconds(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export function run(command, ...args) {
  const result = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (result.error) throw new Error(`${command} is needed: apt-get install wrk nginx hugo time`);
  if (result.status !== 0) throw new Error(`${command} failed:\n${result.stderr}`);
  return result;
}

/** Wall time, and the peak memory of the process with all its threads. */
export function timed(...command) {
  const [seconds, kilobytes] = run('time', '-f', '%e %M', ...command)
    .stderr.trim()
    .split('\n')
    .at(-1)
    .split(' ');
  return { seconds: Number(seconds), megabytes: kilobytes / 1024 };
}

/** Prints a row of a Markdown table. With a limit, it says whether the ratio keeps to it. */
export function report(name, ours, theirs, unit, limit = {}) {
  const ratio = ours / theirs;
  const figure = (value) => `${value.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`;
  const isMet = ratio <= (limit.most ?? Infinity) && ratio >= (limit.least ?? 0);
  const target = limit.most ? `≤ ${limit.most}` : limit.least ? `≥ ${limit.least}` : '';
  const comparison = theirs ? `${figure(theirs)} | ${ratio.toFixed(2)}` : ' | ';
  console.log(
    `| ${name} | ${figure(ours)} | ${comparison} | ${target}${isMet || !target ? '' : ' **missed**'} |`,
  );
}
