import type { Problem } from '../errors.js';
import type { Page, Report } from '../plugin.js';
import type { PageFile } from './page-reader.js';
import { isPrivate, parentOf, routeOf } from './route.js';

/** Which page answers which route. */
export class PageIndex {
  /** In no order. */
  readonly pages: Page[] = [];
  readonly errorPages: Page[] = [];
  readonly #byId = new Map<string, Page>();
  readonly #byRoute = new Map<string, Page>();
  readonly #failures = new Map<string, Problem>();

  constructor(files: readonly PageFile[], withDrafts: boolean, report: Report) {
    for (const { id, pages, failure } of files) {
      if (failure) this.#failures.set(routeOf(id), failure);
      for (const page of pages) if (withDrafts || !page.draft) this.#add(page, id, report);
    }
    for (const page of this.#byId.values()) {
      if (page.isErrorPage) this.errorPages.push(page);
      else if (!this.#byId.has(`${page.id}/index`)) this.pages.push(page);
    }
    for (const page of this.pages) if (!isPrivate(page.id)) this.#byRoute.set(page.route, page);
  }

  find(route: string): Page | undefined {
    // `sub/index` is also served under its own name.
    const page = this.#byRoute.get(route) ?? this.#byId.get(route);
    return page && !page.isErrorPage && !isPrivate(page.id) ? page : undefined;
  }

  /** Why the file for a route gave no page. */
  failureAt(route: string): Problem | undefined {
    return isPrivate(route) ? undefined : this.#failures.get(routeOf(route));
  }

  get failedRoutes(): string[] {
    return [...this.#failures.keys()].filter((route) => !isPrivate(route));
  }

  nearestErrorPage(route: string): Page | undefined {
    for (let folder = route; folder; folder = parentOf(folder)) {
      const page = this.#byId.get(`${folder}/404`);
      if (page && !isPrivate(page.id)) return page;
    }
    return this.#byId.get('404');
  }

  #add(page: Page, fileId: string, report: Report): void {
    const rival = this.#byId.get(page.id);
    // A page's own file wins over one that a plugin turned into it.
    const [winner, loser] = !rival || page.id === fileId ? [page, rival] : [rival, page];
    this.#byId.set(page.id, winner);
    if (!loser) return;
    const message = `The page ${page.id} also comes from ${winner.file?.label ?? 'a plugin'}, which wins.`;
    report({ code: 'page-duplicate', file: loser.file?.label, message });
  }
}
