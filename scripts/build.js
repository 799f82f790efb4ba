// Compiles into dist/ and copies the files that plugins ship beside their code. `--no-types` skips the declarations.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { browserProjects, tsc } from './projects.js';

const sources = ['core', 'plugins']
  .flatMap((dir) => fs.readdirSync(dir, { recursive: true }).map((name) => path.join(dir, name)))
  .filter((file) => /(?<!\.d)\.ts$/.test(file));

fs.rmSync('dist', { recursive: true, force: true });
await build({ entryPoints: sources, outdir: 'dist', outbase: '.', format: 'esm', target: 'es2023' });
for (const dir of browserProjects().filter((each) => each.startsWith('themes/')))
  await build({
    entryPoints: [`${dir}/theme.ts`],
    outfile: `${dir}/../theme.js`,
    bundle: true,
    target: 'es2022',
  });
// One request for each, where the modules by themselves would take several rounds.
await build({
  entryPoints: ['box', 'highlight', 'results-page'].map((name) => `plugins/search/browser/${name}.ts`),
  outdir: 'dist/plugins/search/browser',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
});
if (!process.argv.includes('--no-types')) tsc('--emitDeclarationOnly');

fs.cpSync('plugins', 'dist/plugins', {
  recursive: true,
  filter: (file) => !/\.ts$|tsconfig\.json$/.test(file),
});
fs.chmodSync('dist/core/cli/main.js', 0o755);
fs.writeFileSync('dist/.built', '');
