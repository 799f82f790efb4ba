// A site on disk, and the translate commands run in it.
import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError, formatProblem } from 'picoglot';
import { expect, vi } from 'vitest';
import { runCommandLine } from '../../core/cli/program.js';
import { folder, write } from './site.js';

/** As `cli`, but in this process, which is many times quicker. */
async function runHere(dir, args, env) {
  const output = { out: '', err: '' };
  const spies = Object.entries({ out: process.stdout, err: process.stderr }).map(([name, stream]) =>
    vi.spyOn(stream, 'write').mockImplementation((text) => Boolean((output[name] += text))),
  );
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const home = process.cwd();
  process.chdir(dir);
  let code = 1;
  try {
    code = await runCommandLine(args);
  } catch (error) {
    if (!(error instanceof PicoglotError)) throw error;
    output.err += `error: ${formatProblem(error)}\n`;
  } finally {
    process.chdir(home);
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
  return { code, ...output, all: output.out + output.err };
}

export function translatedSite(files, env = {}) {
  const dir = folder(files);
  const read = (name, encoding = 'utf8') => fs.readFileSync(path.join(dir, name), encoding);
  const run = (...args) => runHere(dir, ['translate', ...args], env);
  return {
    dir,
    read,
    run,
    exists: (name) => fs.existsSync(path.join(dir, name)),
    write: (more) => write(dir, more),
    edit(name, from, to) {
      expect(read(name)).toMatch(from);
      write(dir, { [name]: read(name).replace(from, to) });
    },
    async ok(...args) {
      const result = await run(...args);
      expect(result.code, result.all).toBe(0);
      return result;
    },
    /** The bytes of every file in the content and strings folders. */
    snapshot: () =>
      Object.fromEntries(
        fs
          .readdirSync(dir, { recursive: true })
          .filter((name) => /^(?:content|language)/.test(name) && fs.statSync(path.join(dir, name)).isFile())
          .map((name) => [name, read(name, 'latin1')]),
      ),
  };
}
