// Joins the server's code, and the libraries that every start needs, into a few files. Node takes several times
// as long to find and load them one by one. Names stay as they are, so a stack trace still reads.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

/** All other libraries are loaded from node_modules, by the few commands and sites that need them. */
const INCLUDED =
  /^(?:zod|markdown-it(?:-[\w-]+)?|js-yaml|lru-cache|luxon|nunjucks|commander|mime-types|range-parser|@koa\/router|accept-language-parser|fastest-levenshtein)(?:\/|$)/;

/** Files that something starts by their path. Each gets a line there that leads into the bundle. */
const ENTRIES = [
  'core/cli/main',
  'core/index',
  'core/export/render-thread',
  'core/export/write-thread',
  'core/host/fresh-imports',
];

const root = process.cwd();
const inDist = (file) => path.relative(root, file).replaceAll(path.sep, '/').replace(/\.ts$/, '.js');

function pluginList() {
  const names = fs.readdirSync('plugins');
  const imports = names.map((name, at) => `import plugin${at} from '../../plugins/${name}/index.js';`);
  const entries = names.map((name, at) => `{ source: '${name}', plugin: plugin${at} }`);
  return `${imports.join('\n')}\nexport default [${entries.join(', ')}];`;
}

/** A module finds the files beside it as if it had a file of its own in dist/. */
function withOwnPlace(source, file) {
  const url = `new URL('../${inDist(file)}', import.meta.url)`;
  return source.replace(/import\.meta\.(url|dirname)/g, (_, field) =>
    field === 'url'
      ? `${url}.href`
      : `import.meta.dirname.replace(/bundle$/, ${JSON.stringify(path.dirname(inDist(file)))})`,
  );
}

const ours = {
  name: 'picoglot',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[^./]/ }, ({ path: name, importer, kind }) => {
      if (name === 'picoglot/yaml')
        return { path: path.join(root, 'plugins/yaml-translations/yaml-translate.ts') };
      const isOfLibrary = importer.includes('node_modules') && name !== 'chokidar';
      const isIncluded = kind === 'entry-point' || name === 'picoglot' || isOfLibrary || INCLUDED.test(name);
      return isIncluded ? undefined : { external: true };
    });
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

export async function bundle() {
  const { metafile } = await build({
    entryPoints: ENTRIES.map((entry) => ({ in: `${entry}.ts`, out: path.basename(entry) })),
    outdir: 'dist/bundle',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    sourcemap: 'linked',
    sourcesContent: false,
    metafile: true,
    plugins: [ours],
    // For the libraries that are CommonJS.
    banner: {
      js: "import { createRequire as __createRequire } from 'node:module';\nconst require = __createRequire(import.meta.url);",
    },
  });
  fs.writeFileSync('dist/bundle/LICENSES.txt', licences(Object.keys(metafile.inputs)));
  for (const entry of ENTRIES) {
    const target = path.posix.relative(path.dirname(entry), `bundle/${path.basename(entry)}.js`);
    fs.mkdirSync(path.dirname(`dist/${entry}`), { recursive: true });
    fs.writeFileSync(
      `dist/${entry}.js`,
      `${entry.endsWith('main') ? '#!/usr/bin/env node\n' : ''}export * from '${target}';\n`,
    );
  }
}
