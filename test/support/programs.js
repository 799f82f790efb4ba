import fs from 'node:fs';
import path from 'node:path';
import { test } from 'vitest';

export function findProgram(...names) {
  const dirs = [...process.env.PATH.split(path.delimiter), '/usr/sbin'];
  return names
    .flatMap((name) => dirs.map((dir) => path.resolve(dir, name)))
    .find((file) => fs.existsSync(file));
}

/** `test`, skipped with a notice where a program is missing. In CI it runs all the same, and fails. */
export function testWith(programs) {
  const missing = Object.keys(programs).filter((name) => !programs[name]);
  if (missing.length === 0 || process.env.CI) return test;
  process.stderr.write(`\nSKIPPED: some tests need ${missing.join(' and ')}, which is not installed.\n`);
  return test.skip;
}
