import path from 'node:path';
import { isBareFolder } from '../config/layout.js';
import { PageIndex } from '../content/page-index.js';
import { PageReader, type PageFile } from '../content/page-reader.js';
import { KNOWN_HEADERS } from '../content/page.js';
import { datesIn } from '../dates/index.js';
import { formatProblem, type Problem } from '../errors.js';
import { Scanner } from '../files/scanner.js';
import type { PluginOrder } from '../host/order.js';
import type { PluginHost } from '../host/plugin-host.js';
import { PluginRegistry } from '../host/registry.js';
import type { Dates, PageContext, Plugin, Site, SourceFile } from '../plugin.js';
import { enginesOf } from '../templates/templates.js';
import { loadTheme, themeHeaders, themeSettings } from '../templates/theme.js';
import { printProblem, type SiteOptions } from './options.js';
import { loadSettings, readPluginOrder, type Source } from './settings.js';
import { createSnapshot, type Snapshot } from './snapshot.js';

/** The pages of a load, and all that they depend on besides their own files. */
interface PageCache {
  settings: string;
  plugins: readonly Plugin[];
  files: WeakMap<SourceFile, PageFile>;
}

/** Makes snapshots of one site, each reusing what has not changed since the last. */
export class SiteLoader {
  readonly root: string;
  readonly log: (problem: Problem) => void;
  readonly #isBare: boolean;
  readonly #registry: PluginRegistry;
  #last: Snapshot | undefined;
  #pages: PageCache | undefined;
  #logged = new Set<string>();

  constructor(private readonly options: SiteOptions) {
    this.root = path.resolve(options.dir ?? '.');
    this.log = options.log ?? printProblem;
    // Decided once, as a site whose content folder is being swapped would look bare for a moment.
    this.#isBare = isBareFolder(this.root) && !options.content;
    this.#registry = new PluginRegistry(this.root);
  }

  async pluginOrder(): Promise<PluginOrder> {
    return (await readPluginOrder(await this.#source(new Scanner(this.root), []))).order;
  }

  async load(scanner = new Scanner(this.root)): Promise<Snapshot> {
    const problems: Problem[] = [];
    const source = await this.#source(scanner, problems);
    const { ctx: early, host } = await loadSettings(source);

    scanner.reading.codePageOf = (file) =>
      host
        .having('codePage')
        .map((plugin) => host.guard(plugin, 'codePage', () => plugin.codePage?.(file, early.config)))
        .findLast(Boolean);

    const extensions = enginesOf(host).flatMap((engine) => engine.extensions);
    const theme = await loadTheme(early, extensions, this.#isBare);
    const config = Object.freeze({
      ...early.config,
      theme_config: { ...themeSettings(theme), ...early.config.theme_config },
    });
    const ctx = { ...early, config, theme };

    const dates = datesIn(config.timezone);
    const isDev = ctx.mode === 'dev';
    const index = new PageIndex(
      await this.#readPages(ctx, host, dates),
      isDev || Boolean(this.options.drafts),
      ctx.report,
    );
    // In dev mode a changed asset reloads the browser, and a broken template shows its error there.
    if (isDev) ctx.files(config.assets_dir);
    const lastSoundTheme =
      isDev || this.#last?.site.theme.name !== theme.name ? undefined : this.#last.site.theme.files;

    this.#last = await createSnapshot({ ctx, host, index, dates, problems, log: this.log, lastSoundTheme });
    this.#logged = new Set(problems.map(formatProblem));
    scanner.finish();
    return this.#last;
  }

  async #source(scanner: Scanner, problems: Problem[]): Promise<Source> {
    const seen = new Set<string>();
    const report = (problem: Problem): void => {
      const text = formatProblem(problem);
      if (seen.has(text)) return;
      seen.add(text);
      problems.push(problem);
      if (!this.#logged.has(text)) this.log(problem);
    };
    const files = (dir: string) => scanner.list(dir, report);
    const readsPlugins =
      !this.#isBare && this.#registry.hasOwnFolder && (!this.#last || this.options.mode === 'dev');
    if (readsPlugins) await this.#registry.reload(files('plugins'), report);
    return {
      root: this.root,
      isBare: this.#isBare,
      options: this.options,
      registry: this.#registry,
      files,
      file: (name) => scanner.list(name, report, true).get(''),
      report,
    };
  }

  async #readPages(ctx: PageContext, host: PluginHost, dates: Dates): Promise<PageFile[]> {
    const headers = await host.run('onMetaHeaders', { ...themeHeaders(ctx.theme), ...KNOWN_HEADERS }, ctx);
    const settings = JSON.stringify([ctx.config, headers, ctx.theme.index, ctx.theme.manifest]);
    const { plugins } = host;
    const last = this.#pages;
    const isSame =
      last?.settings === settings &&
      last.plugins.length === plugins.length &&
      last.plugins.every((plugin, at) => plugin === plugins[at]);
    const { files } = (this.#pages = isSame ? last : { settings, plugins, files: new WeakMap() });

    const reader = new PageReader(headers, host, dates, ctx);
    const extension = ctx.config.content_ext.toLowerCase();
    const read: PageFile[] = [];
    for (const [name, file] of ctx.contentFiles) {
      if (name.slice(-extension.length).toLowerCase() !== extension) continue;
      let entry = files.get(file);
      if (!entry) files.set(file, (entry = await reader.read(name.slice(0, -extension.length), file)));
      for (const problem of entry.problems) ctx.report(problem);
      read.push(entry);
    }
    if (read.length === 0) {
      const message = `There are no pages (*${extension}) in ${ctx.contentDir}.`;
      ctx.report({ code: 'content-empty', message, hint: 'To start a site, run: npx picoglot init' });
    }
    return read;
  }
}

/** Loads a site once, without watching it. */
export async function openSite(options: SiteOptions = {}): Promise<Site> {
  return (await new SiteLoader(options).load()).site;
}
