import { randomUUID } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Page, RequestContext } from 'picoglot';

const PARAMETER = '_unsaved';

/** Pages as they are being typed. A preview shows one in place of the page on disk. */
export class UnsavedPages {
  readonly #pages = new LRUCache<string, Page>({ max: 20 });

  /** Returns the query that asks for the page. */
  add(page: Page): string {
    const id = randomUUID();
    this.#pages.set(id, page);
    return `${PARAMETER}=${id}`;
  }

  askedFor(ctx: RequestContext): Page | undefined {
    return this.#pages.get(ctx.query(PARAMETER) ?? '');
  }
}
