// From a file's name and headers to its page's id and address.
import path from 'node:path';
import { toText, type Conventions, type LoadContext, type Page, type PageContext } from 'picoglot';
import { IN_LANGUAGE, addressOf, cleanRoute, postAddress, type Post } from './addresses.js';

const DATED_NAME = /^(\d{4})-(\d\d?)-(\d\d?)-(.+)$/;

const withoutIndex = (id: string): string => id.replace(/(?:^|\/)index$/, '');
const join = (...parts: string[]): string => parts.filter(Boolean).join('/');
const isIndexName = (name: string, { indexNames }: Conventions): boolean =>
  indexNames.some((each) => each.toLowerCase() === name.toLowerCase());

export function plainReadmes({ contentFiles, conventions }: LoadContext): string[] {
  return [...contentFiles.keys()].filter((name) => {
    const [, folder, suffix] = /^(.*\/|)readme((?:\.[\w-]+)?)\.\w+$/i.exec(name) ?? [];
    return (
      folder !== undefined &&
      ['index', ...conventions.indexNames.filter((each) => each !== 'README')].some((index) =>
        conventions.extensions.some((extension) =>
          contentFiles.has(`${folder}${index}${suffix ?? ''}${extension}`),
        ),
      )
    );
  });
}

/** `parts` is a path in the page's language. Nothing if it is not that of a post. */
function postAt(parts: readonly string[], { postsFolder }: Conventions): Post | undefined {
  const at = parts.indexOf(postsFolder ?? '/');
  if (at < 0 || at === parts.length - 1) return undefined;
  const name = parts.at(-1) ?? '';
  const [, year, month = '', day = '', title = name] = DATED_NAME.exec(name) ?? [];
  const date = year ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` : '';
  return { folders: parts.slice(0, at), below: parts.slice(at + 1), date, title };
}

export function identify(page: Page, { conventions, config, contentDir }: PageContext): void {
  const { id, route } = page;
  // MultiLanguage, where it is on, has split the id and the route into a language and the rest.
  const oldSlug = (page.slug as string | undefined) ?? route;
  const folder = withoutIndex(id)
    .slice(0, withoutIndex(id).length - oldSlug.length)
    .replace(/\/$/, '');
  const prefix = route.slice(0, route.length - oldSlug.length).replace(/\/$/, '');
  let parts = id.slice(folder ? folder.length + 1 : 0).split('/');

  const name = page.file && path.relative(contentDir, page.file.path).replaceAll(path.sep, '/').normalize();
  if (isIndexName(parts.at(-1) ?? '', conventions) && !config.plain_readmes?.includes(name ?? ''))
    parts = parts.with(-1, 'index');
  const post = postAt(parts, conventions);
  if (post) {
    parts = [...(post.folders.length > 0 ? post.folders : ['posts']), ...post.below];
    if (!page.date && page.time === '') page.date = post.date;
  }
  page.id = join(folder, ...parts);
  const pathSlug = withoutIndex(parts.join('/'));
  if (page.pid === (oldSlug || 'index') && page.header('pid') === undefined) page.pid = pathSlug || 'index';

  let slug = pathSlug;
  const ownSlug = conventions.slugHeader && pathSlug ? toText(page.header('slug')).trim() : '';
  const address = page.isErrorPage ? undefined : addressOf(page, conventions, post);
  if (address) slug = cleanRoute(address);
  else if (post) slug = cleanRoute(postAddress(toText(config.permalink), page, post));
  else if (ownSlug && !page.isErrorPage)
    slug = cleanRoute(ownSlug.startsWith('/') ? ownSlug : path.posix.join(pathSlug, '..', ownSlug));
  if (conventions.plainAddresses && !address) slug = slug.toLowerCase().replace(/\s+/g, '-');

  // A whole address stands as it is written, unless the versions of a page all have the same.
  const isWhole =
    Boolean(address) &&
    (conventions.name === 'jekyll' || address?.startsWith('/')) &&
    !page.meta[IN_LANGUAGE];
  const ownPrefix = toText(page.meta[IN_LANGUAGE]) === 'header' && !prefix ? page.language : prefix;
  const hasPrefix = ownPrefix !== '' && `${slug.toLowerCase()}/`.startsWith(`${ownPrefix.toLowerCase()}/`);
  if (hasPrefix && slug !== pathSlug) slug = slug.slice(ownPrefix.length + 1);
  page.route = join(isWhole && !hasPrefix ? '' : ownPrefix, slug);
  page.slug = slug;
  if (slug !== pathSlug) page.pathSlug = pathSlug;
  if (page.route !== route) page.formerRoute ??= route;
}
