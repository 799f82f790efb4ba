import { toText, type Page, type RequestContext } from 'picoglot';
import { KINDS, vocabulariesOf, type Term } from './vocabulary.js';

const termsByPage = new WeakMap<Page, Term>();

/** The term whose page is the current one. */
export const shownTerm = ({ page }: RequestContext): Term | undefined => page && termsByPage.get(page);

/** The page at `tag/<slug>` or `author/<slug>`, if the language has anything to list there. */
export function termPage(ctx: RequestContext): Page | undefined {
  const { site, route } = ctx;
  const languages = site.api('MultiLanguage');
  const place = languages.split(route);
  const kind = KINDS.find((each) => place?.slug.startsWith(`${each}/`));
  if (!place || !kind) return undefined;
  const { language } = place;
  const vocabulary = vocabulariesOf(site)[kind];
  const slug = place.slug.slice(kind.length + 1);
  if (!vocabulary.usedIn(language).has(slug)) return undefined;

  const term = vocabulary.term(slug);
  const { name, description, bio } = term.details(language);
  const written = vocabulary.usedIn(language).get(slug)?.name ?? slug;
  // One name may have two slugs, as Istanbul has in English and in Turkish.
  const variants = languages.all.flatMap((each) => {
    const twin = [slug, vocabulary.slugIn(each, written)].find((one) => vocabulary.usedIn(each).has(one));
    return twin === undefined ? [] : [[each.code, vocabulary.term(twin).route(each)] as const];
  });
  const page = site.createPage({
    // With `index`, as the page of the tag 404 would else be an error page.
    id: `${route}/index`,
    meta: { template: site.theme.template(kind) ? kind : '', language: language.code },
    title: site.has('Strings')
      ? site.api('Strings').text(language.code, `taxonomy_${kind}_title`, { name })
      : name,
    description: toText(description ?? bio),
    language: language.code,
    slug: place.slug,
    pid: place.slug,
    variants: Object.fromEntries(variants),
  });
  termsByPage.set(page, term);
  site.api('Pagination').paginate(ctx, term.pages(language));
  return page;
}
