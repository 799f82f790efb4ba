// The TypeScript projects: the server's, and one for each folder of code that runs in browsers.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';

export const browserProjects = () =>
  ['plugins', 'themes']
    .flatMap((area) => fs.readdirSync(area).map((name) => `${area}/${name}/browser`))
    .filter((dir) => fs.existsSync(`${dir}/tsconfig.json`));

/** Ends the process where the compiler finds a fault, which it has printed by then. */
export function tsc(...args) {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  try {
    execFileSync(process.execPath, [compiler, ...args], { stdio: 'inherit' });
  } catch {
    process.exit(1);
  }
}
