// Addresses that a header or a pattern gives: Hugo's `url`, and Jekyll's `permalink`.
import path from 'node:path';
import { unescape } from 'node:querystring';
import { toText, type Conventions, type Meta, type Page, type PageContext } from 'picoglot';

export interface Post {
  /** Above the posts folder. They are its first categories. */
  folders: string[];
  below: string[];
  /** From the file's name. Empty if it has none. */
  date: string;
  title: string;
}

/** In `meta`, on a page whose address counts from its language's prefix. */
export const IN_LANGUAGE = 'address_in_language';

const STYLES: Readonly<Record<string, string>> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
};

export const cleanRoute = (address: string): string =>
  path.posix
    .join('/', unescape(address).normalize())
    .replace(/\/index(?:\.html)?$/, '')
    .replace(/^\/|\/$/g, '');

function categoriesOf(page: Page, post: Post): string {
  const written = page.header('categories') ?? page.header('category') ?? [];
  const names = Array.isArray(written) ? written.map(toText) : toText(written).split(/\s+/);
  return [...new Set([...post.folders, ...names].map((name) => name.toLowerCase()))].join('/');
}

export function postAddress(pattern: string, page: Page, post: Post): string {
  const [year = '', month = '', day = ''] = (
    /^\d{4}-\d\d-\d\d/.exec(toText(page.date))?.[0] ?? post.date
  ).split('-');
  const title = toText(page.header('slug')) || post.title;
  const dayOfYear =
    (Date.UTC(Number(year), Number(month) - 1, Number(day)) - Date.UTC(Number(year), 0, 0)) / 864e5;
  const values = new Map(
    Object.entries({
      categories: categoriesOf(page, post),
      year,
      short_year: year.slice(2),
      month,
      i_month: month.replace(/^0/, ''),
      day,
      i_day: day.replace(/^0/, ''),
      y_day: year && String(dayOfYear).padStart(3, '0'),
      title,
      slug: title.toLowerCase(),
      output_ext: '.html',
    }),
  );
  const name = pattern || 'date';
  return (Object.hasOwn(STYLES, name) ? (STYLES[name] ?? '') : name).replace(
    /:([a-z]+(?:_[a-z]+)?)/g,
    (written, key: string) => values.get(key) ?? written,
  );
}

/** As the page's header gives it. Nothing for one on another host, which some sites keep in `url`. */
export function addressOf(page: Page, { addressHeader }: Conventions, post?: Post): string | undefined {
  const written = addressHeader ? toText(page.header(addressHeader)).trim() : '';
  if (!written || /^(?:[a-z]+:)?\/\//i.test(written)) return undefined;
  return post ? postAddress(written, page, post) : written;
}

/** Pages in several languages with one address are versions of each other, and each gets its language's prefix. */
export function* sharedAddresses(
  pages: readonly Page[],
  { conventions, config }: PageContext,
): Iterable<[Page, Meta]> {
  if (!conventions.addressHeader) return;
  const byRoute = new Map<string, Page[]>();
  for (const page of pages)
    if (addressOf(page, conventions)) byRoute.set(page.route, [...(byRoute.get(page.route) ?? []), page]);
  for (const [route, rivals] of byRoute) {
    if (new Set(rivals.map(({ language }) => language)).size < 2) continue;
    const pid = rivals.every((page) => page.pid === rivals[0]?.pid) ? {} : { pid: route || 'index' };
    for (const page of rivals)
      yield [page, { ...pid, [IN_LANGUAGE]: page.language === config.default_language ? 'path' : 'header' }];
  }
}
