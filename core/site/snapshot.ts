import { LRUCache } from 'lru-cache';
import { linkBase } from '../config/base-url.js';
import { sortPages } from '../content/order.js';
import { settlePageDate } from '../content/page-date.js';
import type { PageIndex } from '../content/page-index.js';
import { freezePage, pageFrom } from '../content/page.js';
import { ERROR_FILE, isPrivate } from '../content/route.js';
import { PicoglotError, formatProblem, isProblem, type Problem } from '../errors.js';
import type { PluginHost } from '../host/plugin-host.js';
import type { Dates, Files, PageContext, PluginApis, Site } from '../plugin.js';
import { ContentRenderer } from '../render/content.js';
import { Renderer, type Outcome } from '../render/renderer.js';
import { requestFor, splitUrl, type SiteRequest } from '../render/request.js';
import { staticRoutes } from '../render/static-files.js';
import { Templates } from '../templates/templates.js';
import type { LoadedTheme } from '../templates/theme.js';

/** A site as plugins see it, and what only the server and the export need. */
export interface Snapshot {
  readonly site: Site;
  readonly host: PluginHost;
  readonly render: (request: SiteRequest) => Promise<Outcome>;
  readonly renderUrl: (...args: Parameters<Site['render']>) => Promise<Outcome>;
}

interface Parts {
  ctx: PageContext & { theme: LoadedTheme };
  host: PluginHost;
  index: PageIndex;
  dates: Dates;
  problems: readonly Problem[];
  log: (problem: Problem) => void;
  lastSoundTheme?: Files;
}

async function listUrls(site: Site, host: PluginHost, index: PageIndex): Promise<string[]> {
  const pages = site.pages.filter((page) => !isPrivate(page.id)).map((page) => page.route);
  const lists: Iterable<string>[] = [pages, index.failedRoutes, [ERROR_FILE], staticRoutes(site)];
  for (const plugin of host.having('urls'))
    lists.push((await host.guard(plugin, 'urls', () => plugin.urls?.(site))) ?? []);
  return [...new Set(lists.flatMap((list) => [...list]).map((route) => route.replace(/^\//, '')))];
}

async function runChecks(site: Site, host: PluginHost): Promise<Problem[]> {
  const found: Problem[] = [];
  for (const plugin of host.having('check')) {
    try {
      const returned: unknown = await plugin.check?.(site, (problem) => {
        if (!isProblem(problem)) throw new TypeError('report takes { code, message }.');
        found.push(problem);
      });
      if (Array.isArray(returned))
        throw new TypeError('It must hand its findings to its second argument, report.');
    } catch (error) {
      found.push(host.blame(plugin, 'check', error));
    }
  }
  return found;
}

export async function createSnapshot({
  ctx,
  host,
  index,
  dates,
  problems,
  log,
  lastSoundTheme,
}: Parts): Promise<Snapshot> {
  const apis = new Map<string, unknown>();
  const names = new Set(host.plugins.map(({ name }) => name));
  const logged = new LRUCache<string, true>({ max: 1000 });
  let renderer: Renderer | undefined = undefined;

  async function render(request: SiteRequest): Promise<Outcome> {
    if (!renderer)
      throw new PicoglotError({ code: 'site-loading', message: 'A site cannot render before it is loaded.' });
    const outcome = await renderer.render(request);
    for (const problem of outcome.problems) {
      const text = formatProblem(problem);
      if (problem.severity === 'error' || !logged.has(text)) log(problem);
      logged.set(text, true);
    }
    return outcome;
  }

  const ownBase = linkBase(ctx.config.base_url);
  const renderUrl: Snapshot['renderUrl'] = (url, { baseUrl, headers = {} } = {}) => {
    // A page's own name may hold a question mark.
    const [path, query] = index.find(url) ? [url, ''] : splitUrl(url);
    return render(requestFor(path, query, baseUrl === undefined ? ownBase : linkBase(baseUrl), headers));
  };

  const site: Site = Object.freeze({
    ...ctx,
    pages: sortPages(index.pages, ctx.config),
    errorPages: Object.freeze(index.errorPages),
    problems,
    dates,
    find: (route) => index.find(route),
    sort: (pages, locale) => sortPages(pages, ctx.config, locale),
    has: (name) => names.has(name),
    urls: () => listUrls(site, host, index),
    check: async () => [...templates.check(), ...(await runChecks(site, host))],
    createPage(draft) {
      const page = pageFrom(draft);
      settlePageDate(page, ctx.config, dates, () => undefined);
      return freezePage(page);
    },
    api<Name extends keyof PluginApis>(name: Name) {
      if (apis.has(name)) return apis.get(name) as PluginApis[Name];
      const hint = 'Name the plugin in dependsOn.';
      throw new PicoglotError({
        code: 'plugin-api',
        message: `There is no API of ${name} at this point.`,
        hint,
      });
    },
    async render(url, request) {
      const { trace, body, ...rendered } = await renderUrl(url, request);
      return Object.assign(rendered, { body: Buffer.from(body) });
    },
  } satisfies Site);

  for (const plugin of host.plugins) {
    if (plugin.api) apis.set(plugin.name, await host.guard(plugin, 'api', () => plugin.api?.(site)));
    if (plugin.onSiteLoaded) await host.call(plugin, 'onSiteLoaded', site, site);
  }
  const templates = await Templates.load(site, ctx.theme, host, lastSoundTheme);
  renderer = new Renderer(site, index, host, templates, await ContentRenderer.load(site, host));
  return { site, host, render, renderUrl };
}
