// The first half of a load: from the config files to the plugins in order and the finished config.
import path from 'node:path';
import { Gate } from '../addresses/gate.js';
import { BASE_URL_RULE, isBaseUrl } from '../config/base-url.js';
import { ConfigFiles, otherConfigFiles, yamlConfigFiles } from '../config/config-files.js';
import { CONVENTION_NAMES, conventionsOf } from '../config/conventions.js';
import { doubtsAbout } from '../config/doubts.js';
import { without } from '../config/exclude.js';
import { defaultContentDir } from '../config/layout.js';
import { coreSchema } from '../config/schema.js';
import { PicoglotError } from '../errors.js';
import { readData } from '../files/data.js';
import { isDirectory, labelOf, statOf } from '../files/paths.js';
import { orderPlugins } from '../host/order.js';
import { PluginHost } from '../host/plugin-host.js';
import { bundledPlugins, type PluginRegistry } from '../host/registry.js';
import { checkShape } from '../host/shape.js';
import type { Config, DataDocument, Files, Folders, LoadContext, Report, SourceFile } from '../plugin.js';
import type { SiteOptions } from './options.js';

export interface Source {
  root: string;
  isBare: boolean;
  folders: Folders;
  /** What a bundled plugin found outside the config folder. */
  outside?: { file: SourceFile; document: DataDocument };
  options: SiteOptions;
  registry: PluginRegistry;
  files: (dir: string) => Files;
  file: (name: string) => SourceFile | undefined;
  report: Report;
}

const validateCore = async (files: ConfigFiles): Promise<Config> =>
  (await files.validate(files.merged(), coreSchema)) as Config;

export async function readPluginOrder({
  root,
  isBare,
  folders,
  outside,
  options,
  registry,
  files,
  file: fileNamed,
  report,
}: Source) {
  const folder = isBare ? new Map() : files(folders.config);
  if (folder.size === 0 && statOf(path.join(root, 'config.yml')))
    report({
      code: 'config-misplaced',
      file: 'config.yml',
      message: 'It is not read here.',
      hint: 'Move it to config/config.yml.',
    });
  const configFiles = new ConfigFiles();
  for (const file of yamlConfigFiles(folder)) configFiles.add(file, await readData(file, [], report), 'last');
  const registrations = [
    ...(await bundledPlugins()),
    ...(await registry.load(
      (await validateCore(configFiles)).plugins,
      (at) => configFiles.placeOf(['plugins', at]),
      report,
    )),
    ...(options.plugins ?? []).map((plugin) => ({
      plugin: checkShape(plugin, 'options.plugins', report),
      bundled: false,
      source: 'options.plugins',
    })),
  ];
  const readers = orderPlugins(registrations, configFiles.merged()).active.map(({ plugin }) => plugin);
  const formats = isBare ? [] : readers.flatMap((plugin) => Object.keys(plugin.formats ?? {}));
  const inRoot = formats.flatMap((extension) => fileNamed(`config${extension}`) ?? []);
  // As in Pico, config.php overrides the YAML files. The first versions kept it in the root.
  for (const file of [...inRoot, ...otherConfigFiles(folder)])
    configFiles.add(file, await readData(file, readers, report), 'first');
  if (outside) configFiles.add(outside.file, outside.document, 'first');
  const config = configFiles.merged();
  for (const { plugin, bundled, source } of orderPlugins(registrations, config).active) {
    if (!bundled || !plugin.companions || isBare || !registry.hasOwnFolder) continue;
    for (const companion of await plugin.companions({ config, pluginFiles: files(folders.plugins) }))
      registrations.push({ plugin: companion, bundled, source });
  }
  return { configFiles, order: orderPlugins(registrations, config) };
}

function findContentDir(
  { root, isBare, options, files }: Source,
  config: Config,
  configFiles: ConfigFiles,
): string {
  const given = options.content
    ? path.resolve(options.content)
    : config.content_dir && path.resolve(root, config.content_dir);
  const dir = given || (isBare ? root : defaultContentDir(root));
  // Listing it first has it watched, so that a running server sees it come back.
  files(dir);
  if (isDirectory(dir)) return dir;
  throw new PicoglotError({
    code: 'content-missing',
    message: `There is no content folder at ${labelOf(root, dir)}.`,
    hint: 'Make it, or name another with content_dir or --content.',
    ...(!options.content && configFiles.placeOf(['content_dir'])),
  });
}

function conventionNamed(given: string): Config['conventions'] {
  const name = CONVENTION_NAMES.find((each) => each === given.toLowerCase());
  if (name) return name;
  const message = `The conventions must be one of ${CONVENTION_NAMES.join(', ')}, but are "${given}".`;
  throw new PicoglotError({ code: 'config-invalid', message });
}

export async function loadSettings(
  source: Source,
): Promise<{ ctx: LoadContext; host: PluginHost; gate: Gate }> {
  const { root, folders, options, files, report } = source;
  const { baseUrl, mode = 'serve' } = options;
  if (baseUrl && !isBaseUrl(baseUrl)) {
    throw new PicoglotError({
      code: 'config-invalid',
      message: `The base URL ${BASE_URL_RULE}, but is "${baseUrl}".`,
    });
  }
  const { configFiles, order } = await readPluginOrder(source);
  let config = await validateCore(configFiles);
  const plugins = [...order.active, ...order.inactive].map(({ plugin }) => plugin);
  if (baseUrl) config.base_url = baseUrl;
  if (options.conventions) config.conventions = conventionNamed(options.conventions);
  const conventions = conventionsOf(config);
  if (conventions.orderHeader && !configFiles.placeOf(['pages_order_by']).file)
    Object.assign(config, { pages_order_by: 'meta', pages_order_by_meta: conventions.orderHeader });
  // A static host cannot tell `?a` from `?b`.
  if (mode === 'build') config.rewrite_url = true;

  const host = new PluginHost(order.active, config.hook_timeout);
  for (const { config: schema } of host.plugins)
    if (schema) config = await configFiles.validate(config, schema);

  const contentDir = findContentDir(source, config, configFiles);
  const ctx = {
    root,
    mode,
    config,
    placeOf: (...keyPath: PropertyKey[]) => configFiles.placeOf(keyPath),
    conventions,
    hasMiddleware: host.having('middleware').length > 0,
    folders,
    contentDir,
    contentFiles: without(config.content_exclude, files(contentDir)),
    files,
    readData: (file: Parameters<typeof readData>[0]) => readData(file, host.plugins, report),
    report,
  };
  // A copy, as what the gate derives from the config must not outlast the hooks that may still change it.
  ctx.contentFiles = new Gate({ ...ctx }).sift(ctx.contentFiles);
  await host.run('onConfigLoaded', config, ctx, (next) => (ctx.config = next));
  ctx.conventions = conventionsOf(ctx.config);
  for (const [key, message, hint] of doubtsAbout(ctx.config, Object.keys(configFiles.merged()), plugins))
    report({ code: 'config-doubtful', message, hint, ...configFiles.placeOf([key]) });
  return { ctx, host, gate: new Gate(ctx) };
}
