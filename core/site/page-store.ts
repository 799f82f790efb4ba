// Reads a site's page files, and keeps the pages from load to load while nothing that they depend on changes.
import { pageIdOf } from '../config/conventions.js';
import type { PageFile, PageReader } from '../content/page-reader.js';
import type { PluginHost } from '../host/plugin-host.js';
import type { Meta, Page, PageContext, Plugin, SourceFile } from '../plugin.js';

interface Kept {
  /** The file by itself. */
  plain: PageFile;
  /** The file with headers from other pages. */
  completed?: { defaults: string; result: PageFile };
}

interface Defaults {
  headers: Meta;
  /** The pages that they come from. */
  sources: Page[];
}

function defaultsByFile(
  read: readonly PageFile[],
  host: PluginHost,
  ctx: PageContext,
): Map<SourceFile | undefined, Defaults> {
  const pages = read.flatMap((file) => file.pages);
  const defaults = new Map<SourceFile | undefined, Defaults>();
  for (const plugin of host.having('defaultHeaders')) {
    const named = host.guard(plugin, 'defaultHeaders', () => [
      ...(plugin.defaultHeaders?.(pages, ctx) ?? []),
    ]);
    for (const [{ file }, more, from] of named) {
      const { headers, sources = [] } = defaults.get(file) ?? {};
      defaults.set(file, { headers: { ...headers, ...more }, sources: from ? [...sources, from] : sources });
    }
  }
  return defaults;
}

const wouldPublish = (page: Page, source: Page): boolean =>
  !page.draft && (source.draft || (source.restricted && !page.restricted));

export class PageStore {
  #settings = '';
  #plugins: readonly Plugin[] = [];
  #kept = new WeakMap<SourceFile, Kept>();

  async read(ctx: PageContext, host: PluginHost, headers: object, reader: PageReader): Promise<PageFile[]> {
    const settings = JSON.stringify([ctx.config, headers, ctx.theme.index, ctx.theme.manifest]);
    const { plugins } = host;
    const isSame =
      settings === this.#settings &&
      plugins.length === this.#plugins.length &&
      plugins.every((plugin, at) => plugin === this.#plugins[at]);
    if (!isSame) [this.#settings, this.#plugins, this.#kept] = [settings, plugins, new WeakMap()];

    const entries: [SourceFile, Kept][] = [];
    for (const [name, file] of ctx.contentFiles) {
      const id = pageIdOf(name, ctx.conventions);
      if (id === undefined) continue;
      let kept = this.#kept.get(file);
      if (!kept) this.#kept.set(file, (kept = { plain: await reader.read(id, file) }));
      entries.push([file, kept]);
    }

    const read = entries.map(([, { plain }]) => plain);
    const defaults = defaultsByFile(read, host, ctx);
    for (const [at, [file, kept]] of defaults.size > 0 ? entries.entries() : []) {
      const own = defaults.get(file);
      if (!own) continue;
      const key = JSON.stringify(own.headers);
      if (kept.completed?.defaults !== key)
        kept.completed = { defaults: key, result: await reader.read(kept.plain.id, file, own.headers) };
      const { result } = kept.completed;
      if (!result.pages.some((page) => own.sources.some((source) => wouldPublish(page, source))))
        read[at] = result;
    }

    for (const { problems } of read) for (const problem of problems) ctx.report(problem);
    if (read.length === 0) {
      const message = `There are no pages (*${ctx.config.content_ext}) in ${ctx.contentDir}.`;
      ctx.report({ code: 'content-empty', message, hint: 'To start a site, run: npx picoglot init' });
    }
    return read;
  }
}
