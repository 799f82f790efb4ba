// Finds the page or file that a link in a page names.
import path from 'node:path';
import { memoize, toText, type Page, type RequestContext, type Site, type SourceFile } from 'picoglot';
import {
  folderOf,
  inDefaultLanguage,
  isPublic,
  languagesOf,
  pageExtensionOf,
  publicRoute,
  routeOfFile,
} from './content-files.js';

/** A link may lead to a restricted page, as it tells no more than the author wrote. */
const pagesOf = memoize((site: Site) => {
  const [byId, byFile] = [new Map<string, Page>(), new Map<SourceFile | undefined, Page[]>()];
  for (const page of [...site.pages, ...site.restrictedPages]) {
    if (/(?:^|\/)_/.test(page.id)) continue;
    byId.set(page.id, page);
    if (page.file) byFile.set(page.file, [...(byFile.get(page.file) ?? []), page]);
  }
  return { byId, byFile };
});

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

/** The route of a public file in the content folder. */
export function fileFor(name: string, site: Site, page: Page | undefined): string | undefined {
  if (!path.posix.extname(name)) return undefined;
  for (const [candidate] of candidates(name, site, page)) {
    const route = publicRoute(site, candidate);
    if (route !== undefined) return route;
  }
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

/** By its file, or by the name that it would have in its language's folder. */
function pageAt(name: string, ctx: RequestContext, page: Page | undefined): Page | undefined {
  const { site } = ctx;
  const id = name.slice(0, name.length - (pageExtensionOf(name, site)?.length ?? 0));
  const file = site.contentFiles.get(name);
  const plain = site.find(id.replace(/(?:^|\/)index$/, ''));
  if (file && plain?.file === file && plain.source_id === undefined) return plain;
  const { byId, byFile } = pagesOf(site);
  // A file in several languages is a page in each of them.
  const versions = byFile.get(file) ?? [];
  const own =
    versions.length > 1 ? versions.find(({ language }) => language === readerOf(ctx, page).code) : undefined;
  const found = own ?? versions[0] ?? byId.get(id) ?? byId.get(`${id}/index`) ?? plain;
  // A page that was renamed has its old name as an alias.
  const alias =
    (found ?? file) ? undefined : site.resolve(routeOfFile(id, site).replace(/(?:^|\/)index$/, ''));
  return alias?.redirect !== undefined && alias.status !== 302 ? site.find(alias.redirect) : found;
}

/** The route of the page that comes from a Markdown file. */
export function pageFor(name: string, ctx: RequestContext, page: Page | undefined): string | undefined {
  const { site } = ctx;
  let itself: string | undefined;
  for (const [candidate, lender] of candidates(name, site, page)) {
    const target = pageAt(candidate, ctx, page);
    if (!target) continue;
    // `about.md`, written in about.fr.md, asks for the other language.
    if (target === page && site.contentFiles.get(candidate) !== page.file) itself ??= target.route;
    else {
      const liesBeside =
        page?.formerRoute !== undefined &&
        target.language === site.config.default_language &&
        !name.startsWith('/');
      const isLent =
        itself === undefined &&
        (lender
          ? lender === target.language
          : liesBeside && target.language !== page.language && !name.includes('../'));
      return isLent ? routeForReader(target, ctx, page) : target.route;
    }
  }
  return itself;
}

/** For a relative link that names no file: the page that it means, else where a browser would take it. */
export function routeForBareLink(name: string, ctx: RequestContext, page: Page): string {
  const { site } = ctx;
  const { route, id } = page.original ?? page;
  const from = (folder: string): string => path.posix.join('/', folder, name).replace(/^\/|\/$/g, '');
  const isFolder = /(?:^|\/)index$/.test(id) || (site.config.trailing_slash && !route.endsWith('.html'));
  const [asBrowser, withSlash] = [from(isFolder ? route : folderOf(route)), from(route)];
  const byAddress = (each: string): string | undefined => {
    const target = site.resolve(each);
    const found = target?.file === undefined ? target?.page : undefined;
    if (found && page.original) return routeForReader(found, ctx, page);
    return target && (target.redirect ?? each);
  };
  const stem = name.replace(/\/$|\.html$/, '');
  const byFile = (): string | undefined =>
    (/(?:^|\/)\.\.?$/.test(stem) ? [`${stem}/index`] : [stem, `${stem}/index`])
      .map((each) => pageFor(each + site.config.content_ext, ctx, page))
      .find((each) => each !== undefined);
  // Hugo and Jekyll leave such links to the browser. GitHub and MkDocs read them from the file's folder.
  const found = site.conventions.addressHeader
    ? (byAddress(asBrowser) ?? byFile())
    : (byFile() ?? byAddress(asBrowser));
  return found ?? byAddress(withSlash) ?? routeFromTop(name, ctx, page) ?? asBrowser;
}

/** Hugo and VitePress also read a link as a page's path from the top of its language. */
export function routeFromTop(name: string, ctx: RequestContext, page: Page | undefined): string | undefined {
  const languages = languagesOf(ctx.site);
  const slug = path.posix.join('/', name).replace(/^\/|\/$/g, '');
  const inLanguages = languages
    ? [readerOf(ctx, page), languages.default].map((each) => languages.route(each, slug))
    : [];
  return [...inLanguages, slug].find((route) => ctx.site.find(route));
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
  const restricted = (): Page | undefined => {
    const all = site.restrictedPages.filter((each) => each.pid === pid);
    return all.find(({ language }) => language === readerOf(ctx, page).code) ?? all[0];
  };
  return (served.find((version) => version && site.find(version.route)) ?? restricted())?.route;
}
