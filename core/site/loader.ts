import path from 'node:path';
import { pageIdOf } from '../config/conventions.js';
import { isBareFolder } from '../config/layout.js';
import { PageIndex } from '../content/page-index.js';
import { PageReader } from '../content/page-reader.js';
import { KNOWN_HEADERS } from '../content/page.js';
import { datesIn } from '../dates/index.js';
import { PicoglotError, formatProblem, type Problem } from '../errors.js';
import { isInside, labelOf } from '../files/paths.js';
import { Scanner } from '../files/scanner.js';
import type { CodePageOf } from '../files/source-file.js';
import type { PluginOrder } from '../host/order.js';
import { PluginRegistry, bundledPlugins } from '../host/registry.js';
import type { Folders, Plugin, Site } from '../plugin.js';
import { enginesOf } from '../templates/templates.js';
import { loadTheme, themeHeaders, themeSettings } from '../templates/theme.js';
import { printProblem, type SiteOptions } from './options.js';
import { PageStore } from './page-store.js';
import { loadSettings, readPluginOrder, type Source } from './settings.js';
import { createSnapshot, type Snapshot } from './snapshot.js';

/** Makes snapshots of one site, each reusing what has not changed since the last. */
export class SiteLoader {
  readonly root: string;
  readonly log: (problem: Problem) => void;
  /** What the last load had to say that is no fault. */
  notes: Problem[] = [];
  readonly #isBare: boolean;
  readonly #registry: PluginRegistry;
  #last: Snapshot | undefined;
  #rebuild: (() => Promise<Snapshot>) | undefined;
  readonly #pages = new PageStore();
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
    // The config is read before the site's own plugins and languages are known, and must always read the same.
    const bundled = (await bundledPlugins()).map(({ plugin }) => plugin);
    const byItself: CodePageOf = (file) => bundled.map((plugin) => plugin.codePage?.(file)).findLast(Boolean);
    scanner.reading.codePageOf = byItself;
    const { ctx: early, host, gate } = await loadSettings(source);
    scanner.reading.codePageOf = (file) =>
      /^config\.\w+$/.test(file.label) || isInside(early.folders.config, path.resolve(this.root, file.label))
        ? byItself(file)
        : host
            .having('codePage')
            .map((plugin) => host.guard(plugin, 'codePage', () => plugin.codePage?.(file, early.config)))
            .findLast(Boolean);

    const extensions = enginesOf(host).flatMap((engine) => engine.extensions);
    const themeDir = path.join(early.folders.themes, early.config.theme);
    const theme = await loadTheme(
      early,
      extensions,
      source.isBare ? new Map() : gate.sift(early.files(themeDir)),
    );
    const config = Object.freeze({
      ...early.config,
      theme_config: { ...themeSettings(theme), ...early.config.theme_config },
    });
    const ctx = { ...early, config, theme };

    const dates = datesIn(config.timezone);
    const isDev = ctx.mode === 'dev';
    const headers = await host.run('onMetaHeaders', { ...themeHeaders(ctx.theme), ...KNOWN_HEADERS }, ctx);
    const files = await this.#pages.read(ctx, host, headers, new PageReader(headers, host, dates, ctx));
    const readPages: Site['readPages'] = async (file) => {
      const name = labelOf(ctx.contentDir, file.path).normalize();
      const reader = new PageReader(headers, host, dates, ctx);
      const { pages, failure } = await reader.read(pageIdOf(name, ctx.conventions) ?? name, file);
      if (failure) throw new PicoglotError(failure);
      return pages;
    };
    // In dev mode a changed asset reloads the browser, and a broken template shows its error there.
    if (isDev) ctx.files(config.assets_dir);
    const lastSoundTheme =
      isDev || this.#last?.site.theme.name !== theme.name ? undefined : this.#last.site.theme.files;

    const parts = { ctx, host, gate, dates, problems, log: this.log, readPages, lastSoundTheme };
    const { notes } = this;
    const { drafts = false, restricted = false } = this.options;
    const build = async (): Promise<Snapshot> => {
      const now = Date.now() / 1000;
      const index = new PageIndex(files, { drafts: isDev || drafts, restricted, now }, ctx.report);
      const [unseen] = ctx.hasMiddleware || ctx.mode === 'build' ? [] : index.restrictedPages;
      if (unseen) {
        const message = 'It is restricted, and no plugin has middleware, so nobody can see it.';
        ctx.report({ code: 'page-restricted', file: unseen.file?.label, message });
      }
      return (this.#last = await createSnapshot({ ...parts, index, notes }));
    };
    const snapshot = await build();
    this.#rebuild = build;
    this.#logged = new Set(problems.map(formatProblem));
    scanner.finish();
    return snapshot;
  }

  /** The last load as it stands at this time. It reads nothing anew, so a broken config cannot delay an expiry. */
  advance(): Promise<Snapshot> {
    return this.#rebuild?.() ?? this.load();
  }

  async #source(scanner: Scanner, problems: Problem[]): Promise<Source> {
    const seen = new Set<string>();
    this.notes = [];
    const report = (problem: Problem): void => {
      const text = formatProblem(problem);
      if (seen.has(text)) return;
      seen.add(text);
      if (problem.severity === 'note') return void this.notes.push(problem);
      problems.push(problem);
      if (!this.#logged.has(text)) this.log(problem);
    };
    const files = (dir: string) => scanner.list(dir, report);
    const { root, options } = this;
    const file = (name: string) => scanner.list(name, report, true).get('');
    let outside: Awaited<ReturnType<NonNullable<Plugin['settings']>>>;
    for (const { plugin } of await bundledPlugins())
      outside ??= await plugin.settings?.({ root, file, report });
    const dirOf = (name: keyof Folders): string => path.resolve(root, outside?.folders?.[name] ?? name);
    const folders = { config: dirOf('config'), plugins: dirOf('plugins'), themes: dirOf('themes') };

    const isBare = this.#isBare && !outside;
    if (!isBare && this.#registry.hasOwnFolder && (!this.#last || options.mode === 'dev'))
      await this.#registry.reload(folders.plugins, files(folders.plugins), report);
    return { root, isBare, folders, outside, options, registry: this.#registry, files, file, report };
  }
}

/** Loads a site once, without watching it. */
export async function openSite(options: SiteOptions = {}): Promise<Site> {
  return (await new SiteLoader(options).load()).site;
}
