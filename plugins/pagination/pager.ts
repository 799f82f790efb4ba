import { Html, escapeHtml, memoize, type Page, type RequestContext } from 'picoglot';
import { allSections, datedSections } from './sections.js';

/** A label may hold entities or a tag, as in Pico; a lone `<` or `&` is text. */
const asLabel = (text: string): string =>
  text.replace(/<\/?[a-z][^<>]*>|&#?\w+;|[&<>]/gi, (part) => (part.length > 1 ? part : escapeHtml(part)));

/** One request's place in a list. */
export class Pager {
  number = 1;
  /** Whether the URL names a number. */
  numbered = false;
  /** Whether the template looked at the list. */
  shown = false;
  /** The site's pages, as this plugin was handed them. */
  handed: readonly Page[] = [];
  /** A list that another plugin asked to have paged. */
  given: readonly Page[] | undefined;
  readonly #ctx: RequestContext;

  constructor(ctx: RequestContext) {
    this.#ctx = ctx;
  }

  /** Whether the page heads a list of its own, and does not just borrow the whole language's. */
  get isSection(): boolean {
    const { page } = this.#ctx;
    return Boolean(
      this.given ?? (page && !page.isErrorPage && (page.slug === '' || this.#sections.has(page.route))),
    );
  }

  get list(): readonly Page[] {
    const { page } = this.#ctx;
    const own = page && page.slug !== '' ? this.#sections.get(page.route) : undefined;
    return this.given ?? own ?? this.#sections.get('') ?? [];
  }

  get limit(): number {
    return this.#ctx.site.config.pagination_limit;
  }

  get totalPages(): number {
    return Math.max(1, Math.ceil(this.list.length / this.limit));
  }

  get items(): readonly Page[] {
    return this.list.slice((this.number - 1) * this.limit, this.number * this.limit);
  }

  /** The route of another page of the list. Nothing outside it. */
  routeOf(number: number): string | undefined {
    const { site, page } = this.#ctx;
    if (!page || page.isErrorPage || number < 1 || number > this.totalPages) return undefined;
    if (number === 1) return page.route;
    const { pagination_page_indicator: indicator, pagination_sub_page: isSubPage } = site.config;
    const base = isSubPage && page.slug === indicator ? [page.route] : [page.route, indicator];
    return [...base, number].filter(Boolean).join('/');
  }

  urlOf(number: number): string {
    const route = this.routeOf(number);
    return route === undefined ? '' : this.#ctx.link(route);
  }

  link(which: 'prev' | 'next'): Html {
    const url = this.urlOf(this.number + (which === 'next' ? 1 : -1));
    const label = asLabel(this.#ctx.site.config[`pagination_${which}_text`]);
    return new Html(url && `<a href="${escapeHtml(url)}" id="${which}_page_link">${label}</a>`);
  }

  links(): Html {
    const { pagination_flip_links: flipped, pagination_output_format: format } = this.#ctx.site.config;
    const links = [this.link('prev').html, this.link('next').html].filter(Boolean);
    if (flipped) links.reverse();
    const asList = format === 'list' && links.length > 0;
    return new Html(
      asList ? `<ul id="pagination"><li>${links.join('</li><li>')}</li></ul>` : links.join(' '),
    );
  }

  get #sections(): ReadonlyMap<string, readonly Page[]> {
    return (this.#ctx.site.config.pagination_filter_date ? datedSections : allSections)(this.handed);
  }
}

export const pagerOf = memoize((ctx: RequestContext) => new Pager(ctx));
