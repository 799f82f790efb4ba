// What the head says of a page, whichever vocabulary says it.
import { toText, type Page, type RequestContext } from 'picoglot';
import { alternatesOf, canonicalHeader, isIndexable, type Alternate } from './alternates.js';
import { isoTime, updatedAt } from './times.js';

export interface Facts {
  title: string;
  description: string;
  siteTitle: string;
  /** Of the text, which on a fallback page is not the reader's. */
  language: string;
  canonical: string;
  alternates: readonly Alternate[];
  isHome: boolean;
  image?: { url: string; width?: number; height?: number };
  /** Set for a post: a page with a date. */
  article?: { published?: string; modified?: string; authors: string[]; tags: string[] };
}

const urlInHeader = (written: string, ctx: RequestContext, page: Page): string | undefined =>
  written ? ctx.absoluteUrl(written, page) : undefined;

function imageOf(ctx: RequestContext, page: Page): Facts['image'] {
  const url = urlInHeader(toText(page.header('image')).trim(), ctx, page);
  if (!url) return undefined;
  return (ctx.site.has('Images') ? ctx.site.api('Images').preview(ctx, url) : undefined) ?? { url };
}

function articleOf(ctx: RequestContext, page: Page): Facts['article'] {
  if (page.time === '' || page.slug === '') return undefined;
  const { site } = ctx;
  const language = site.api('MultiLanguage').of(page);
  const names = (kind: 'tag' | 'author'): string[] | undefined =>
    site.has('Taxonomy') ? site.api('Taxonomy').names(page, kind, language) : undefined;
  const modified = updatedAt(page, site);
  return {
    published: isoTime(page.time) || undefined,
    modified: isoTime(modified ?? NaN) || undefined,
    authors: names('author') ?? [toText(page.author)].filter(Boolean),
    tags: names('tag') ?? [],
  };
}

export function factsOf(ctx: RequestContext, page: Page): Facts {
  const { site } = ctx;
  const languages = site.api('MultiLanguage');
  const source = page.original ?? page;
  const { siteTitle } = languages.current(ctx);
  const position =
    site.has('Pagination') && !page.original ? site.api('Pagination').position(ctx) : undefined;
  const laterPage = position && position.number > 1 ? position.route : undefined;
  return {
    title: toText(page.title) || siteTitle,
    description: toText(page.description),
    siteTitle,
    language: languages.of(source).code,
    canonical: urlInHeader(canonicalHeader(source), ctx, source) ?? ctx.link(laterPage ?? source.route),
    // Lists differ in length between languages, so their later pages are no versions of each other.
    alternates: !laterPage && isIndexable(page, site) ? alternatesOf(page, site) : [],
    isHome: page.slug === '' && !laterPage,
    image: imageOf(ctx, page),
    article: articleOf(ctx, source),
  };
}
