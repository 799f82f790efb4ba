// Joins the server's code, and the libraries that every start needs, into one script. Node takes several times as
// long to find and load them one by one. Names stay as they are, so a stack trace still reads.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

/** All other libraries are loaded from node_modules, by the few commands and sites that need them. */
const INCLUDED =
  /^(?:zod|markdown-it(?:-[\w-]+)?|js-yaml|lru-cache|luxon|nunjucks|commander|path-to-regexp|range-parser|accept-language-parser|fastest-levenshtein)(?:\/|$)/;

/** Each runs when it is first asked for, by a small file at its own path in dist/. */
const PARTS = ['core/index', 'core/cli/main', 'core/export/render-thread'];
/** Threads that need next to nothing of the rest. */
const LONE_THREADS = ['core/export/write-thread', 'core/host/fresh-imports'];

const root = process.cwd();
const inDist = (file) => path.relative(root, file).replaceAll(path.sep, '/').replace(/\.ts$/, '.js');

function pluginList() {
  const names = fs.readdirSync('plugins');
  const imports = names.map((name, at) => `import plugin${at} from '../../plugins/${name}/index.js';`);
  const entries = names.map((name, at) => `{ source: '${name}', plugin: plugin${at} }`);
  return `${imports.join('\n')}\nexport default [${entries.join(', ')}];`;
}

/** A module finds the files beside it as if it had a file of its own in dist/. */
const withOwnPlace = (source, file) =>
  source
    .replaceAll('import.meta.url', `new URL('${inDist(file)}', __distUrl).href`)
    .replaceAll('import.meta.dirname', `__inDist('${path.posix.dirname(inDist(file))}')`);

/** markdown-it's published build sets fields through a helper that V8 cannot optimise, which takes a quarter of its time. */
const withPlainFields = (source) =>
  source.replace(/_defineProperty\((?:\s|\/\*[^]*?\*\/)*this,(?:\s|\/\*[^]*?\*\/)*"(\w+)",/g, 'this.$1 = (');

/**
 * Text that is all ASCII is quicker to read, and half the size in memory. esbuild leaves other characters only in
 * comments, patterns and `String.raw`, which must therefore be used for nothing but patterns.
 */
const inAscii = (source) =>
  source.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const ours = {
  name: 'picoglot',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[^./]/ }, ({ path: name, importer }) => {
      if (name === 'picoglot/yaml')
        return { path: path.join(root, 'plugins/yaml-translations/yaml-translate.ts') };
      const isOfLibrary = importer.includes('node_modules') && name !== 'chokidar';
      return name === 'picoglot' || isOfLibrary || INCLUDED.test(name) ? undefined : { external: true };
    });
    onLoad({ filter: /markdown-it\.mjs$/ }, ({ path: file }) => ({
      contents: withPlainFields(fs.readFileSync(file, 'utf8')),
    }));
    onLoad({ filter: /\.ts$/ }, ({ path: file }) => ({
      loader: 'ts',
      contents:
        inDist(file) === 'core/host/bundled.js'
          ? pluginList()
          : withOwnPlace(fs.readFileSync(file, 'utf8'), file),
    }));
  },
};

/** The libraries' licences ask to be passed on with their code. */
function licences(inputs) {
  const dirs = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const texts = [...dirs].sort().map((dir) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(`${dir}/package.json`, 'utf8'));
    const file = fs.readdirSync(dir).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version} (${license})\n\n${file ? fs.readFileSync(`${dir}/${file}`, 'utf8') : ''}`;
  });
  return texts.join(`\n${'-'.repeat(80)}\n`);
}

function writeEntry(part, code) {
  fs.mkdirSync(path.dirname(`dist/${part}`), { recursive: true });
  const loader = path.posix.relative(path.dirname(part), 'load-bundle.cjs');
  const start = part.endsWith('main') ? '#!/usr/bin/env node\n' : '';
  fs.writeFileSync(
    `dist/${part}.js`,
    `${start}import { createRequire } from 'node:module';\nconst bundle = createRequire(import.meta.url)('${loader}');\n${code}\n`,
  );
}

export async function bundle() {
  const common = { bundle: true, platform: 'node', target: 'node20.19' };
  await build({
    ...common,
    entryPoints: LONE_THREADS.map((part) => `${part}.ts`),
    outdir: 'dist',
    outbase: '.',
    format: 'esm',
  });
  const { metafile } = await build({
    ...common,
    stdin: {
      contents: `export const parts = {${PARTS.map((part) => `'${part}': () => require('./${part}.ts')`).join()}};`,
      resolveDir: root,
    },
    outfile: 'dist/bundle.cjs',
    format: 'cjs',
    // A script that is compiled from a cache cannot call import().
    supported: { 'dynamic-import': false },
    sourcemap: 'linked',
    sourcesContent: false,
    metafile: true,
    plugins: [ours],
    banner: {
      js: `'use strict';
const __distUrl = require('node:url').pathToFileURL(__filename);
const __inDist = (dir) => require('node:path').join(__dirname, dir);`,
    },
  });
  fs.writeFileSync('dist/bundle.cjs', inAscii(fs.readFileSync('dist/bundle.cjs', 'utf8')));
  fs.writeFileSync('dist/bundle.LICENSES.txt', licences(Object.keys(metafile.inputs)));
  fs.copyFileSync('scripts/load-bundle.cjs', 'dist/load-bundle.cjs');

  const index = await build({
    ...common,
    entryPoints: ['core/index.ts'],
    packages: 'external',
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ exports: names }] = Object.values(index.metafile.outputs);
  for (const part of PARTS)
    writeEntry(
      part,
      `${part === 'core/index' ? `export const { ${names.join(', ')} } = ` : ''}bundle.parts['${part}']();`,
    );
}

/** Needs all of dist/, as it runs the product. */
export const cacheCompiledCode = () =>
  execFileSync(process.execPath, ['scripts/warm-up.js'], { stdio: 'inherit' });
