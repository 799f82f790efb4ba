// Compiles into dist/ and copies the files that plugins ship beside their code. `--no-types` skips the declarations.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { bundle, cacheCompiledCode } from './bundle.js';
import { browserProjects, tsc } from './projects.js';

const sourcesIn = (dir) =>
  fs
    .readdirSync(dir, { recursive: true })
    .filter((name) => /(?<!\.d)\.ts$/.test(name))
    .map((name) => path.join(dir, name));
const browserFolders = (area) => browserProjects().filter((dir) => dir.startsWith(area));
const inPlace = { outdir: 'dist', outbase: '.', format: 'esm', target: 'es2022' };

fs.rmSync('dist', { recursive: true, force: true });
await bundle();
await build({ ...inPlace, entryPoints: ['plugins/yaml-translations/yaml-translate.ts'], bundle: true });

await build({ ...inPlace, entryPoints: browserFolders('plugins').flatMap(sourcesIn) });
// One request for each, where the modules by themselves would take several rounds.
const searchScripts = ['box', 'highlight', 'results-page'].map((name) => `plugins/search/browser/${name}.ts`);
await build({ ...inPlace, entryPoints: searchScripts, bundle: true, minify: true });
for (const dir of browserFolders('themes'))
  await build({
    entryPoints: [`${dir}/theme.ts`],
    outfile: `${dir}/../theme.js`,
    bundle: true,
    target: 'es2022',
  });

if (!process.argv.includes('--no-types')) tsc('--emitDeclarationOnly');
fs.cpSync('plugins', 'dist/plugins', {
  recursive: true,
  filter: (file) => !/\.ts$|tsconfig\.json$/.test(file),
});
cacheCompiledCode();
fs.chmodSync('dist/core/cli/main.js', 0o755);
fs.writeFileSync('dist/.built', '');
