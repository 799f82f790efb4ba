// The first half of a load: from the config files to the plugins in order and the finished config.
import path from 'node:path';
import { BASE_URL_RULE, isBaseUrl } from '../config/base-url.js';
import { ConfigFiles, otherConfigFiles, yamlConfigFiles } from '../config/config-files.js';
import { doubtsAbout } from '../config/doubts.js';
import { defaultContentDir } from '../config/layout.js';
import { coreSchema } from '../config/schema.js';
import { PicoglotError } from '../errors.js';
import { readData } from '../files/data.js';
import { isDirectory, labelOf, statOf } from '../files/paths.js';
import { orderPlugins } from '../host/order.js';
import { PluginHost } from '../host/plugin-host.js';
import { bundledPlugins, type PluginRegistry } from '../host/registry.js';
import { checkShape } from '../host/shape.js';
import type { Config, Files, LoadContext, Report, SourceFile } from '../plugin.js';
import type { SiteOptions } from './options.js';

export interface Source {
  root: string;
  isBare: boolean;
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
  options,
  registry,
  files,
  file: fileNamed,
  report,
}: Source) {
  const folder = isBare ? new Map() : files('config');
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
  return { configFiles, order: orderPlugins(registrations, configFiles.merged()) };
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

export async function loadSettings(source: Source): Promise<{ ctx: LoadContext; host: PluginHost }> {
  const { root, options, files, report } = source;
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
  for (const [key, message, hint] of doubtsAbout(config, Object.keys(configFiles.merged()), plugins))
    report({ code: 'config-doubtful', message, hint, ...configFiles.placeOf([key]) });
  if (baseUrl) config.base_url = baseUrl;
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
    contentDir,
    contentFiles: files(contentDir),
    files,
    readData: (file: Parameters<typeof readData>[0]) => readData(file, host.plugins, report),
    report,
  };
  await host.run('onConfigLoaded', config, ctx, (next) => (ctx.config = next));
  return { ctx, host };
}
