// The ESLint rule that keeps the core and the bundled plugins apart. See docs/architecture.md.
import fs from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const segments = (file) => path.relative(root, file).split(path.sep);
const entrySource = (plugin) => fs.readFileSync(path.join(root, 'plugins', plugin, 'index.ts'), 'utf8');
const nameOf = (plugin) => /definePlugin\(\{\s*name: '(\w+)'/.exec(entrySource(plugin))?.[1];
const dependenciesOf = (plugin) =>
  /dependsOn: \[([^\]]*)\]/.exec(entrySource(plugin))?.[1].match(/\w+/g) ?? [];

/** Each folder of the core may import those before it, and the files that lie in core/ itself. */
const LAYERS = [
  'dates',
  'markdown',
  'files',
  'config',
  'host',
  'content',
  'addresses',
  'templates',
  'render',
  'site',
  'http',
  'export',
  'check',
  'cli',
];

function coreViolation(file, targetArea, folder, target) {
  if (targetArea === 'plugins') return 'The core never imports a plugin.';
  const isEntry = file === path.join(root, 'core', 'index.ts');
  return !isEntry && LAYERS.indexOf(target) > LAYERS.indexOf(folder)
    ? `core/${target} lies above this file, so the import runs upwards.`
    : undefined;
}

function violation(file, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const [area, plugin] = segments(file);
  const [targetArea, target, ...rest] = segments(path.resolve(path.dirname(file), specifier));
  if (area === 'core') return coreViolation(file, targetArea, plugin, target);
  if (targetArea !== 'plugins') return "A plugin reaches the core through 'picoglot' only.";
  if (target === plugin) return undefined;
  if (!dependenciesOf(plugin).includes(nameOf(target))) return `Add ${nameOf(target)} to dependsOn first.`;
  return rest.join('/') === 'index.js' ? undefined : 'Import another plugin through its index only.';
}

export const boundaries = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === 'string' && violation(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
