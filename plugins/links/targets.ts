// Finds the page or file that a link in a page names.
import path from 'node:path';
import { memoize, toText, type Page, type RequestContext, type Site } from 'picoglot';
import { folderOf, inDefaultLanguage, isPublic, publicFile } from './content-files.js';

const languagesOf = (site: Site) => (site.has('MultiLanguage') ? site.api('MultiLanguage') : undefined);

/** A page that is shown inside another keeps its own language. */
function readerOf(ctx: RequestContext, page: Page | undefined) {
  const languages = ctx.site.api('MultiLanguage');
  return page && page !== ctx.page ? languages.of(page) : languages.current(ctx);
}

/** The page in all languages, the default one first. */
function versionsOf(site: Site, versions: ReadonlyMap<string, Page> | undefined): Page[] {
  const languages = site.api('MultiLanguage');
  const ranked = [languages.default, ...languages.all].flatMap(({ code }) => versions?.get(code) ?? []);
  return [...new Set([...ranked, ...(versions?.values() ?? [])])];
}

function folderOfFile(site: Site, { file, id }: Page): string {
  return folderOf(
    file ? path.relative(site.contentDir, file.path).replaceAll(path.sep, '/').normalize() : id,
  );
}

/**
 * Where a relative name may lie, best first, each with the language that it is borrowed from: beside the page's
 * address, beside its file (these differ for a fallback and for a file in several languages), beside the
 * versions in other languages, and at the same place in the default language.
 */
function* candidates(
  name: string,
  site: Site,
  page: Page | undefined,
): Iterable<[path: string, lender?: string]> {
  const from = (folder: string): string => path.posix.join(folder, name);
  if (!page || name.startsWith('/')) {
    yield [from('.')];
    return;
  }
  yield [from(folderOf(page.id))];
  yield [from(folderOfFile(site, page)), page.original?.language];
  const languages = languagesOf(site);
  if (!languages) return;
  for (const version of versionsOf(site, languages.translations(page)?.pages))
    yield [from(folderOfFile(site, version)), version.language];
  const original = inDefaultLanguage(site, from(folderOf(page.id)));
  if (original) yield [original, languages.default.code];
}

/** The path of a public file in the content folder. */
export function fileFor(name: string, site: Site, page: Page | undefined): string | undefined {
  if (!path.posix.extname(name)) return undefined;
  for (const [candidate] of candidates(name, site, page)) if (publicFile(site, candidate)) return candidate;
  return undefined;
}

/** A fallback page misses a file where its original does, so that the fault is one and not one per language. */
export function missingFileFor(name: string, site: Site, page: Page | undefined): string | undefined {
  const { rewrite_url: rewrites, trailing_slash: hasSlash } = site.config;
  if (!page?.original || !rewrites || !isPublic(name, site)) return undefined;
  const { route } = page.original;
  const file = path.posix.join(hasSlash ? route : folderOf(route), name);
  return file.startsWith('../') ? undefined : file;
}

/** The translation if there is one, else the fallback page, else the target itself. */
function routeForReader(target: Page, ctx: RequestContext, page: Page | undefined): string {
  const { site } = ctx;
  const [languages, reader] = [site.api('MultiLanguage'), readerOf(ctx, page)];
  const translation = languages.translations(target)?.pages.get(reader.code);
  if (translation) return translation.route;
  const route = languages.route(reader, target.slug);
  const fallsBack =
    site.has('LanguageFallback') &&
    !site.find(route) &&
    site.api('LanguageFallback').source(reader, target.slug);
  return fallsBack ? route : target.route;
}

/** The route of the page that comes from a Markdown file. */
export function pageFor(name: string, ctx: RequestContext, page: Page | undefined): string | undefined {
  const { site } = ctx;
  const languages = languagesOf(site);
  for (const [candidate, lender] of candidates(name, site, page)) {
    const route = candidate.slice(0, -site.config.content_ext.length).replace(/(?:^|\/)index$/, '');
    const target = site.find(route);
    // A file in several languages is a page in each of their folders.
    const file = site.contentFiles.get(candidate);
    const twin = file && languages && site.find(languages.route(readerOf(ctx, page), route));
    if (twin && twin.file === file) return twin.route;
    if (target) return lender && lender === target.language ? routeForReader(target, ctx, page) : route;
  }
  return undefined;
}

const byPidHeader = memoize(
  (site: Site) => new Map(site.pages.map((page) => [toText(page.header('pid')), page])),
);

/** The route of the reader's translation, else of the original. */
export function pageWithPid(pid: string, ctx: RequestContext, page: Page | undefined): string | undefined {
  const { site } = ctx;
  const languages = languagesOf(site);
  if (!languages) return (byPidHeader(site).get(pid) ?? site.find(pid))?.route;
  const versions = languages.sets.get(pid)?.pages;
  const served = [versions?.get(readerOf(ctx, page).code), ...versionsOf(site, versions)];
  return served.find((version) => version && site.find(version.route))?.route;
}
