// Runs the built command, as a user does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { client, eventually } from './site.js';

export const REPOSITORY = path.resolve(import.meta.dirname, '../..');
const BIN = path.join(REPOSITORY, 'dist/core/cli/main.js');

function launch(args, { cwd, env, bin = BIN }) {
  const child = spawn(process.execPath, [bin, ...args], { cwd, env: { ...process.env, ...env } });
  const output = { out: '', err: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.out += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.err += text));
  onTestFinished(() => child.kill('SIGKILL'));
  return { child, output };
}

/** Runs to the end in `cwd`. `all` is standard output and standard error together. */
export async function cli(cwd, args, { input = '', ...options } = {}) {
  const { child, output } = launch(args, { cwd, ...options });
  child.stdin.on('error', () => {}).end(input);
  const [code] = await once(child, 'close');
  return { code, ...output, all: output.out + output.err };
}

/** Runs `picoglot serve` on a free port until the test ends. */
export async function serveProcess(dir, flags = [], options = {}) {
  const { child, output } = launch(['serve', dir, ...flags], {
    ...options,
    env: { PORT: '0', HOST: '', ...options.env },
  });
  await eventually(() => expect(output.err).toMatch(/Serving .* at http/));
  return { child, output, ...client(Number(/at http:\S+?:(\d+)\//.exec(output.err)[1])) };
}
