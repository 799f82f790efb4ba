// Compiles into dist/ and copies the files that plugins ship beside their code.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

fs.rmSync('dist', { recursive: true, force: true });
try {
  for (const project of ['.', 'plugins/search/browser'])
    execFileSync(process.execPath, [tsc, '-p', project], { stdio: 'inherit' });
} catch {
  process.exit(1);
}
fs.cpSync('plugins', 'dist/plugins', {
  recursive: true,
  filter: (file) => !/\.ts$|tsconfig\.json$/.test(file),
});
fs.chmodSync('dist/core/cli/main.js', 0o755);
fs.writeFileSync('dist/.built', '');
