// Finds and imports plugins: the bundled ones, a site's own, and npm packages.
import path from 'node:path';
import { PicoglotError, messageOf } from '../errors.js';
import { realPathOf } from '../files/paths.js';
import { PACKAGE_ROOT } from '../package.js';
import type { Files, Report, SourceFile } from '../plugin.js';
import { freshImports } from './fresh-imports.js';
import type { Registration } from './order.js';
import { lineInStack } from './plugin-host.js';
import { checkShape } from './shape.js';

/** A script, or a folder's index. Names that start with `_` are left for shared code. */
const ENTRY = /^(?!_)(?:[^/]+|[^/]+\/index)(?<!\.d|\.test)\.(?:[cm]?[jt]s)$/;

let bundled: Promise<Registration[]> | undefined;

export function bundledPlugins(): Promise<Registration[]> {
  return (bundled ??= import('./bundled.js').then((list) =>
    list.default.map((entry) => ({ ...entry, bundled: true })),
  ));
}

async function createImporter(root: string) {
  const { createJiti } = await import('jiti');
  // Plugins get this very instance of Picoglot, whatever the site has installed.
  const virtualModules = { picoglot: await import('picoglot') };
  // No cache on disk, which may be read-only or shared with other users.
  return createJiti(path.join(root, 'package.json'), {
    virtualModules,
    fsCache: false,
    interopDefault: true,
  });
}

/** A site's own plugins. Each is imported once, and again only after `reload` saw a file change. */
export class PluginRegistry {
  #files: SourceFile[] = [];
  #entries: SourceFile[] = [];
  #imported = new Map<string, unknown>();
  #forgetImports: (() => void) | undefined;
  #importer: ReturnType<typeof createImporter> | undefined;

  constructor(private readonly root: string) {}

  /** Picoglot's repository is a site too, and its plugins folder holds the bundled ones. */
  get hasOwnFolder(): boolean {
    return realPathOf(this.root) !== realPathOf(PACKAGE_ROOT);
  }

  async reload(dir: string, folder: Files, report: Report): Promise<void> {
    warnOfUnloadedFolders(folder, report);
    const files = [...folder.values()];
    if (files.length === this.#files.length && files.every((file, at) => file === this.#files[at])) return;
    const cache = (await this.#importer)?.cache ?? {};
    for (const file of this.#files) Reflect.deleteProperty(cache, realPathOf(file.path) ?? file.path);
    if (this.#files.length > 0) (this.#forgetImports ??= freshImports(realPathOf(dir) ?? dir))();
    this.#files = files;
    this.#entries = [...folder]
      .filter(([name]) => ENTRY.test(name) && !isPhpPluginAsset(name, folder))
      .map(([, file]) => file);
    this.#imported = new Map();
  }

  async load(
    packages: readonly string[],
    placeOfPackage: (index: number) => object,
    report: Report,
  ): Promise<Registration[]> {
    const found: Registration[] = [];
    for (const file of this.#entries) {
      const exported = await this.#import(file.path, file.text()).catch((cause: unknown) => {
        const line = lineInStack(cause, file.path);
        throw new PicoglotError(
          { code: 'plugin-load', file: file.label, line, message: loadFailure(cause) },
          { cause },
        );
      });
      found.push({
        plugin: checkShape(exported, file.label, report),
        bundled: false,
        source: file.label,
        path: file.path,
      });
    }
    for (const [index, name] of packages.entries()) {
      const exported = await this.#import(name).catch((cause: unknown) => {
        const hint = `Is it installed? In the site's folder, run: npm install ${name}`;
        const message = `${name}: ${loadFailure(cause)}`;
        throw new PicoglotError({ code: 'plugin-load', message, hint, ...placeOfPackage(index) }, { cause });
      });
      found.push({ plugin: checkShape(exported, name, report), bundled: false, source: name });
    }
    return found;
  }

  async #import(id: string, source?: string): Promise<unknown> {
    if (!this.#imported.has(id)) {
      const jiti = await (this.#importer ??= createImporter(this.root));
      // Node's own loader would keep the first version of a file for good.
      const module: unknown = await (source === undefined
        ? jiti.import(id)
        : jiti.evalModule(source, { filename: realPathOf(id) ?? id, async: true, forceTranspile: true }));
      this.#imported.set(id, (module as { default?: unknown } | undefined)?.default ?? module);
    }
    return this.#imported.get(id);
  }
}

function warnOfUnloadedFolders(folder: Files, report: Report): void {
  const dirOf = (name: string): string => name.slice(0, name.indexOf('/') + 1);
  const told = new Set(
    [...folder.keys()].filter((name) => ENTRY.test(name) || name.endsWith('.php')).map(dirOf),
  );
  for (const [name, file] of folder) {
    if (!/^(?!_)[^/]+\/[^/]+\.[cm]?[jt]s$/.test(name) || told.size === told.add(dirOf(name)).size) continue;
    const hint =
      'Name the plugin index.js or index.ts. A folder of shared code has a name that starts with _.';
    report({ code: 'plugin-unloaded', file: file.label, message: 'It is not loaded as a plugin.', hint });
  }
}

/** A PHP plugin's folder may hold an index.js for the browser. */
function isPhpPluginAsset(name: string, folder: Files): boolean {
  const [dir = '', file] = name.split('/');
  return file !== undefined && !file.endsWith('ts') && folder.has(`${dir}/${dir.replace(/^\d+-/, '')}.php`);
}

const loadFailure = (cause: unknown): string =>
  `The plugin cannot be loaded: ${messageOf(cause)
    .replace(/\n.*/s, '')
    .replace(/\(0 , _\w+\.(\w+)\)/, '$1')
    .trim()}`;
