// What each address of a snapshot leads to. The server, the export and the check all read this one table.
import { pageIdOf } from '../config/conventions.js';
import type { PageIndex } from '../content/page-index.js';
import { PicoglotError } from '../errors.js';
import { labelOf } from '../files/paths.js';
import { TARGET_RESULT } from '../host/hooks.js';
import { isPromise, type PluginHost } from '../host/plugin-host.js';
import type { Address, HostClaim, Page, Site, Target, Visit } from '../plugin.js';
import { isUrl } from '../route.js';
import type { Gate } from './gate.js';
import { guardsOf } from './guards.js';
import { Hosts } from './hosts.js';
import { staticFileAt } from './public-folders.js';

const describe = ({ redirect, file, page }: Target, root: string): string =>
  redirect !== undefined
    ? `a redirect to ${isUrl(redirect) ? '' : '/'}${redirect}`
    : (file && labelOf(root, file)) || (page?.file?.label ?? 'a page of a plugin');

export class AddressTable {
  hosts = new Hosts([]);
  readonly #listed = new Map<string, Address>();
  /** Rules ask the plugins' APIs, so they wait until all are there. */
  #isOpen = false;
  #guards: ReturnType<typeof guardsOf> | undefined;

  constructor(
    private readonly site: Site,
    readonly index: PageIndex,
    private readonly host: PluginHost,
    private readonly gate: Gate,
  ) {}

  get listedRoutes(): Iterable<string> {
    return this.#listed.keys();
  }

  /** Takes in the plugins' addresses. A page wins over all of them, a file over a redirect, else the first. */
  async open(): Promise<void> {
    const { site, host } = this;
    const claims: (Address | HostClaim)[] = [];
    for (const plugin of host.having('addresses'))
      for (const claim of await host.guard(plugin, 'addresses', async () => [
        ...((await plugin.addresses?.(site)) ?? []),
      ]))
        claims.push(claim);
    this.hosts = new Hosts(claims.filter((claim) => 'host' in claim));
    this.#isOpen = true;

    const addresses = claims.filter((claim): claim is Address => !('host' in claim));
    for (const address of addresses.sort((a, b) => Number('redirect' in a) - Number('redirect' in b))) {
      const rival = this.#listed.get(address.route) ?? this.#ownerOf(address.route);
      if (!rival) this.#listed.set(address.route, address);
      else if (address.place && describe(rival, site.root) !== describe(address, site.root))
        this.reportClash(address, describe(rival, site.root));
    }
    const loops = [...this.#listed.values()].filter((address) => this.#isLoop(address));
    for (const { route, place } of loops) {
      this.#listed.delete(route);
      const message = `The redirect from /${route} leads in a loop, and is left out.`;
      site.report({ code: 'redirect-loop', severity: 'error', message, ...place });
    }
  }

  reportClash({ route, place, ...loser }: Address, winner: string): void {
    const message = `The address /${route} belongs to ${winner}, so ${describe(loser, this.site.root)} is left out.`;
    this.site.report({ code: 'address-clash', message, ...place });
  }

  listedAt(route: string): Address | undefined {
    return this.#listed.get(route);
  }

  /** Has no side effects, so it can come before middleware. */
  resolve(route: string, visit?: Visit): Target | undefined {
    return this.staticAt(route) ?? this.dynamicAt(route, visit);
  }

  /** An asset, or a file of a theme or plugin. No hook can take its place. */
  staticAt(route: string): Target | undefined {
    const file = staticFileAt(this.site, route);
    return file === undefined ? undefined : this.judge(file);
  }

  dynamicAt(route: string, visit: Visit = { site: this.site, header: () => undefined }): Target | undefined {
    const own = this.index.find(route);
    if (!own && this.index.failureAt(route)) return undefined;
    const claim: Target | undefined = own
      ? { page: own }
      : (this.#listed.get(route) ?? this.#byRule(route, visit));
    const judged = claim?.file === undefined ? undefined : this.judge(claim.file);
    const target = claim?.file === undefined ? claim : judged && { ...judged, ownRoute: claim.ownRoute };
    if (!target?.page?.hidden || target.redirect !== undefined) return target;
    // A login may know a hidden page only by its address, so it is shown at no other.
    const ownRoute = target.ownRoute ?? (target.file ? route : target.page.route);
    return ownRoute === route ? target : { redirect: ownRoute, status: 302 };
  }

  /** A file with the page that guards it. Nothing if the file may not be sent. */
  judge(file: string): (Target & { file: string }) | undefined {
    const real = this.gate.pass(file);
    if (real === undefined) return undefined;
    const { index, site } = this;
    const names = this.gate.inContent(file, real);
    if (names.every((name) => name === undefined)) return { file };
    const guardOf = (this.#guards ??= guardsOf(index.files, (page) => index.has(page), site.hasMiddleware));
    const [named, behind] = names.map((name) => (name ? guardOf(name) : undefined));
    if (named?.isClosed || behind?.isClosed) return undefined;
    // A plugin may offer the Markdown of a page, but not that of a draft.
    const pages = index.pagesFrom(pageIdOf(names[1] ?? '', site.conventions));
    if (pages)
      return pages.length > 0 && pages.every((page) => index.has(page))
        ? { file, page: pages.find((page) => page.restricted) ?? pages[0] }
        : undefined;
    const isGuarded = (page?: Page): boolean =>
      Boolean(page?.restricted || (page?.hidden && site.hasMiddleware));
    if (behind?.page !== named?.page && isGuarded(behind?.page)) {
      this.gate.refuse(file, `a file that ${behind?.page?.file?.label ?? 'a page'} keeps private`);
      return undefined;
    }
    return { file, page: named?.page };
  }

  #ownerOf(route: string): Target | undefined {
    const target = this.resolve(route);
    const ownRoute = target?.file ? (target.ownRoute ?? route) : target?.page?.route;
    // What only stands in for a missing page or file gives way.
    return ownRoute === route ? target : undefined;
  }

  #byRule(route: string, visit: Visit): Target | undefined {
    for (const plugin of this.#isOpen ? this.host.having('resolve') : []) {
      const target = this.host.expect(plugin, 'resolve', TARGET_RESULT, () => plugin.resolve?.(route, visit));
      if (isPromise(target))
        throw new PicoglotError({
          code: 'plugin-failed',
          plugin: plugin.name,
          message: 'resolve must not be async.',
        });
      if (target) return target;
    }
    return undefined;
  }

  #isLoop({ route, redirect }: Address): boolean {
    const seen = new Set([route]);
    for (let next = redirect; next !== undefined && !isUrl(next);) {
      const [step = ''] = next.split(/[?#]/, 1);
      if (seen.size === seen.add(step).size) return step === route;
      next = this.dynamicAt(step)?.redirect;
    }
    return false;
  }
}
