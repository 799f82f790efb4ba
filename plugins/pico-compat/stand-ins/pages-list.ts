// Stands in for nliautaud/pico-pages-list.
import {
  Html,
  definePlugin,
  escapeHtml,
  isPage,
  memoize,
  toText,
  type Page,
  type RequestContext,
} from 'picoglot';
import { entriesOf, pageWith, titleHtml } from './shared.js';

/** A page, or a folder without an index page. Themes walk `_childs` themselves, so it keeps its spelling. */
interface Item {
  id: string;
  url?: string;
  title?: string;
  hidden?: boolean;
  _childs?: Items;
}
type Items = Map<string, Item>;

const pathOf = ({ id }: Item): string => id.replace(/\/index$/, '');
const isItem = (value: unknown): value is Item => typeof (Object(value) as Partial<Item>).id === 'string';

const withChildren = (item: Item, children: Items): Item =>
  isPage(item) ? pageWith(item, { _childs: children }) : { ...item, _childs: children };

/** Each level by the last name of its items' paths, in the order in which the list first reaches them. */
const nested = memoize((pages: readonly Page[]): Items => {
  const top: Items = new Map();
  for (const page of pages) {
    const names = pathOf(page).split('/');
    let level = top;
    for (const [depth, name] of names.entries()) {
      let item = level.get(name);
      if (depth === names.length - 1) item = item?._childs ? withChildren(page, item._childs) : page;
      else if (!item?._childs)
        item = withChildren(item ?? { id: names.slice(0, depth + 1).join('/') }, new Map());
      level = level.set(name, item).get(name)?._childs ?? level;
    }
  }
  return top;
});

/** `pages` goes by the pages' ids, as in Pico. */
function itemsIn(collection: unknown): Items {
  const entries: [unknown, unknown][] = Array.isArray(collection)
    ? collection.map((item: unknown) => [isItem(item) && item.id, item])
    : entriesOf(collection);
  return new Map(entries.flatMap(([key, item]) => (isItem(item) ? [[toText(key), item] as const] : [])));
}

function without(items: Items, matches: (item: Item) => boolean): Items {
  return new Map(
    [...items]
      .filter(([, item]) => !matches(item))
      .map(([key, item]) => [key, item._childs ? withChildren(item, without(item._childs, matches)) : item]),
  );
}

/** The matching items of all levels, side by side. */
function only(items: Items, matches: (item: Item) => boolean): Items {
  return new Map(
    [...items].flatMap(([key, item]): [string, Item][] =>
      matches(item) ? [[key, item]] : item._childs ? [...only(item._childs, matches)] : [],
    ),
  );
}

const byPaths =
  (select: typeof only) =>
  (collection: unknown, _: RequestContext, ...paths: unknown[]): unknown => {
    const starts = paths.filter((path) => typeof path === 'string');
    const items = select(itemsIn(collection), (item) =>
      starts.some((start) => pathOf(item).startsWith(start)),
    );
    return Array.isArray(collection) ? [...items.values()] : items;
  };

function stateOf(item: Item, current: Page | undefined): string {
  if (!current || current.isErrorPage) return '';
  if (current.id === item.id) return ' is-current is-active';
  return item.id !== 'index' && current.id.startsWith(`${pathOf(item)}/`) ? ' is-active' : '';
}

function listHtml(items: Items, current: Page | undefined): string {
  let html = '';
  for (const [key, item] of items) {
    if (item.hidden ?? key.startsWith('_')) continue;
    const { url, title, _childs: children } = item;
    const label = url
      ? `<a href="${escapeHtml(url)}">${titleHtml(title) || escapeHtml(key)}</a>`
      : `<span>${escapeHtml(key)}</span>`;
    const kind = `${url ? 'is-page' : 'is-directory'}${children ? ' has-childs' : ''}`;
    const below = children ? listHtml(children, current) : '';
    html += `<li class="${escapeHtml(key)} ${kind}${stateOf(item, current)}">${label}${below}</li>`;
  }
  return `<ul>${html}</ul>`;
}

export const pagesList = definePlugin({
  name: 'PicoPagesList',
  variables: { nested_pages: (ctx) => nested(ctx.pages) },
  filters: {
    navigation: (collection, ctx) =>
      collection && typeof collection === 'object' ? new Html(listHtml(itemsIn(collection), ctx.page)) : '',
    exclude: byPaths(without),
    only: byPaths(only),
  },
});
