import type { Problem } from '../errors.js';
import type { Page, Report } from '../plugin.js';
import { isPrivate, parentOf, routeOf } from '../route.js';
import type { PageFile } from './page-reader.js';

/** Which pages a snapshot takes, besides those that anyone may see now. */
export interface Selection {
  /** Drafts, and pages outside their time. */
  drafts: boolean;
  /** Restricted pages count as ordinary ones. */
  restricted: boolean;
  /** In seconds. */
  now: number;
}

/** Which page has which route as its own. */
export class PageIndex {
  /** In no order. */
  readonly pages: Page[] = [];
  readonly restrictedPages: Page[] = [];
  readonly errorPages: Page[] = [];
  /** When the next page appears or expires. */
  due: { time: number; page: Page } | undefined;
  readonly #byId = new Map<string, Page>();
  readonly #byRoute = new Map<string, Page>();
  /** The routes of pages that are not served where their id says. */
  readonly #moved = new Map<string, string>();
  readonly #failures = new Map<string, Problem>();
  #byFile: Map<string, readonly Page[]> | undefined;

  constructor(
    readonly files: readonly PageFile[],
    private readonly selection: Selection,
    private readonly report: Report,
  ) {
    for (const { id, pages, failure, schedules } of files) {
      if (failure) this.#failures.set(routeOf(id), failure);
      for (const page of pages)
        if (selection.drafts || (!page.draft && this.#isInTime(page, schedules?.get(page))))
          this.#add(page, id);
    }
    const spellings = new Map<string, Page>();
    for (const page of this.#byId.values()) {
      if (page.isErrorPage) {
        if (!this.isRestricted(page)) this.errorPages.push(page);
      } else if (!this.#isShadowed(page) && (isPrivate(page.id) || this.#place(page, spellings))) {
        (this.isRestricted(page) ? this.restrictedPages : this.pages).push(page);
      }
    }
  }

  /** How many pages have an address. */
  get served(): number {
    return this.#byRoute.size;
  }

  isRestricted(page: Page): boolean {
    return page.restricted && !this.selection.restricted;
  }

  has(page: Page): boolean {
    return this.#byId.get(page.id) === page;
  }

  /** Restricted pages too. */
  find(route: string): Page | undefined {
    const page = this.#byRoute.get(route);
    if (page || !route.endsWith('index')) return page;
    // `sub/index` is also served under its own name.
    const index = this.#byRoute.get(routeOf(route));
    return index && routeOf(index.id) !== index.id ? index : undefined;
  }

  /** Whether a route takes no slash at its end: `feed.xml`, or a page that asks for `about.html`. */
  isFileLike(route: string): boolean {
    if (!/\.[a-z]+$/.test(route)) return false;
    const page = this.find(route);
    return !page || (route !== routeOf(page.id) && /\.html?$/.test(route));
  }

  /** The route for what may be a page's id. */
  routeFor(id: string): string {
    const route = routeOf(id);
    return this.#moved.size === 0 || this.#byRoute.has(route) ? route : (this.#moved.get(route) ?? route);
  }

  /** All that a file gave, published or not. Nothing if it is no page file. */
  pagesFrom(fileId: string | undefined): readonly Page[] | undefined {
    if (fileId === undefined) return undefined;
    this.#byFile ??= new Map(this.files.map(({ id, pages }) => [id.toLowerCase(), pages]));
    return this.#byFile.get(fileId.toLowerCase());
  }

  /** Why the file for a route gave no page. */
  failureAt(route: string): Problem | undefined {
    return isPrivate(route) ? undefined : this.#failures.get(routeOf(route));
  }

  get failedRoutes(): string[] {
    return [...this.#failures.keys()].filter((route) => !isPrivate(route));
  }

  nearestErrorPage(route: string): Page | undefined {
    for (let folder = route; ; folder = parentOf(folder)) {
      const wanted = folder ? `${folder}/404` : '404';
      const page = this.errorPages.find((each) => each.route === wanted && !isPrivate(each.id));
      if (page || !folder) return page;
    }
  }

  #isInTime(page: Page, { from = -Infinity, until = Infinity } = {}): boolean {
    const { now } = this.selection;
    const time = from > now ? from : until;
    if (from < until && time > now && time < (this.due?.time ?? Infinity)) this.due = { time, page };
    return from <= now && now < until;
  }

  /** As in Pico, `sub/index.md` wins over `sub.md`. */
  #isShadowed(page: Page): boolean {
    return this.#byId.get(`${page.id}/index`)?.route === page.route;
  }

  #add(page: Page, fileId: string): void {
    const rival = this.#byId.get(page.id);
    // A page's own file wins over one that a plugin turned into it.
    const [winner, loser] = !rival || page.id === fileId ? [page, rival] : [rival, page];
    this.#byId.set(page.id, winner);
    if (!loser) return;
    const message = `The page ${page.id} also comes from ${winner.file?.label ?? 'a plugin'}, which wins.`;
    this.report({ code: 'page-duplicate', file: loser.file?.label, message });
  }

  /** Returns whether the page got its route. */
  #place(page: Page, spellings: Map<string, Page>): boolean {
    const { id, route, file } = page;
    const isMoved = route !== routeOf(id);
    // A page that lies at an address wins over one that asks for it.
    const native = isMoved
      ? [route ? `${route}/index` : 'index', route]
          .map((each) => this.#byId.get(each))
          .find((each) => each?.route === route && !each.isErrorPage)
      : undefined;
    const rival = native ?? this.#byRoute.get(route);
    if (rival) {
      const message = `The address /${route} belongs to ${rival.file?.label ?? rival.id}, so this page is left out.`;
      this.report({ code: 'address-clash', file: file?.label, message });
      return false;
    }
    const twin = spellings.get(route.toLowerCase());
    if (twin) {
      const message = `Its address differs only in letter case from that of ${twin.file?.label ?? twin.id}.`;
      const hint = 'Rename one of them. On macOS and Windows, one takes the place of the other.';
      this.report({ code: 'page-case', file: file?.label, message, hint });
    }
    spellings.set(route.toLowerCase(), page);
    this.#byRoute.set(route, page);
    if (isMoved) this.#moved.set(routeOf(id), route);
    return true;
  }
}
