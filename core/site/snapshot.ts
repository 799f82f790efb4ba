import { LRUCache } from 'lru-cache';
import type { Gate } from '../addresses/gate.js';
import { knownRoutes } from '../addresses/known-routes.js';
import { AddressTable } from '../addresses/table.js';
import { linkBase } from '../config/base-url.js';
import { sortPages } from '../content/order.js';
import { settlePageDate } from '../content/page-date.js';
import type { PageIndex } from '../content/page-index.js';
import { freezePage, pageFrom } from '../content/page.js';
import { PicoglotError, formatProblem, isProblem, type Problem } from '../errors.js';
import type { PluginHost } from '../host/plugin-host.js';
import type { Dates, Files, PageContext, PluginApis, Site } from '../plugin.js';
import { ContentRenderer } from '../render/content.js';
import type { Outcome } from '../render/outcome.js';
import { Renderer } from '../render/renderer.js';
import { requestFor, splitUrl, type SiteRequest } from '../render/request.js';
import { lazyVariables } from '../render/variables.js';
import { builtIns } from '../templates/built-ins.js';
import { Templates } from '../templates/templates.js';
import type { LoadedTheme } from '../templates/theme.js';

/** A site as plugins see it, and what only the server and the export need. */
export interface Snapshot {
  readonly site: Site;
  readonly host: PluginHost;
  readonly table: AddressTable;
  readonly notes: readonly Problem[];
  readonly render: (request: SiteRequest) => Promise<Outcome>;
  /** The request that `site.render` makes. */
  readonly requestFor: (...args: Parameters<Site['render']>) => SiteRequest;
  /** What a path names on one of the site's own hosts, and whether that lives on another. */
  readonly routeOn: (baseUrl: string, path: string) => Pick<SiteRequest, 'route' | 'isOnWrongHost'>;
}

export interface Parts {
  ctx: PageContext & { theme: LoadedTheme };
  host: PluginHost;
  gate: Gate;
  index: PageIndex;
  dates: Dates;
  problems: readonly Problem[];
  notes: readonly Problem[];
  log: (problem: Problem) => void;
  readPages: Site['readPages'];
  lastSoundTheme?: Files;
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

export async function createSnapshot(parts: Parts): Promise<Snapshot> {
  const { ctx, host, index, dates, problems, log } = parts;
  const apis = new Map<string, unknown>();
  const names = new Set(host.plugins.map(({ name }) => name));
  const logged = new LRUCache<string, true>({ max: 1000 });
  let loaded: { renderer: Renderer; content: ContentRenderer } | undefined = undefined;

  function ready(): NonNullable<typeof loaded> {
    if (loaded) return loaded;
    throw new PicoglotError({ code: 'site-loading', message: 'A site cannot render before it is loaded.' });
  }

  async function render(request: SiteRequest): Promise<Outcome> {
    const outcome = await ready().renderer.render(request);
    for (const problem of outcome.problems) {
      const text = formatProblem(problem);
      if (problem.severity === 'error' || !logged.has(text)) log(problem);
      logged.set(text, true);
    }
    return outcome;
  }

  const ownRequest: Snapshot['requestFor'] = (url, options = {}) => {
    // A page's own name may hold a question mark.
    const [path, query] = index.find(url) ? [url, ''] : splitUrl(url);
    const request = requestFor(path, query, linkBase(options.baseUrl ?? ctx.config.base_url), options);
    if (table.hosts.all.length > 0 && options.baseUrl === undefined)
      request.baseUrl = table.hosts.placeOf(request.route)?.baseUrl ?? request.baseUrl;
    return request;
  };

  const routeOn: Snapshot['routeOn'] = (baseUrl, path) => {
    const route = table.hosts.routeOn(baseUrl, path);
    const isTaken = route !== path && table.resolve(route) !== undefined;
    const plain = isTaken ? undefined : table.resolve(path);
    const place = isTaken ? undefined : table.hosts.placeOf(path, true);
    if (place && (place.baseUrl !== baseUrl || place.path !== path))
      return { route: path, isOnWrongHost: true };
    const isShared =
      !isTaken &&
      (ready().renderer.routes.names(path) || (plain && !table.hosts.placeOf(path, Boolean(plain.file))));
    return { route: isShared ? path : route };
  };

  const site: Site = Object.freeze({
    ...ctx,
    pages: sortPages(index.pages, ctx),
    restrictedPages: Object.freeze(index.restrictedPages),
    errorPages: Object.freeze(index.errorPages),
    problems,
    dates,
    find(route) {
      const page = index.find(route);
      return page && !index.isRestricted(page) ? page : undefined;
    },
    resolve: (route) => table.resolve(route),
    publishable: (file) => table.judge(file) !== undefined,
    sort: (pages, locale) => sortPages(pages, ctx, locale),
    has: (name) => names.has(name),
    defines: (kind, name) =>
      [builtIns, ...host.plugins].some((plugin) => Object.hasOwn(plugin[kind] ?? {}, name)),
    readPages: parts.readPages,
    urls: () => knownRoutes(site, table, host),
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
    get parser() {
      return ready().content.parser;
    },
    content: (page) => ready().renderer.content(page, requestFor(page.route, '', '', {})),
    async render(url, request) {
      const { trace, body, ...rendered } = await render(ownRequest(url, request));
      return Object.assign(rendered, { body: Buffer.from(body) });
    },
  } satisfies Site);
  const table = new AddressTable(site, index, host, parts.gate);

  for (const plugin of host.plugins) {
    if (plugin.api) apis.set(plugin.name, await host.guard(plugin, 'api', () => plugin.api?.(site)));
    if (plugin.onSiteLoaded) await host.call(plugin, 'onSiteLoaded', site, site);
  }
  await table.open();
  const templates = await Templates.load(site, ctx.theme, host, parts.lastSoundTheme);
  const content = await ContentRenderer.load(site, host);
  const renderer = new Renderer(site, host, { table, templates, content, variablesFor: lazyVariables(host) });
  loaded = { renderer, content };
  for (const plugin of host.having('onSiteReady')) await host.call(plugin, 'onSiteReady', site, site);
  return { site, host, table, notes: parts.notes, render, requestFor: ownRequest, routeOn };
}
