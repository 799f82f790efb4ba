// Stands in for arckauss/Pico-Categorized-Pages.
import { definePlugin, toSwitch, toText, type Page, type RequestContext } from 'picoglot';
import { comparePhp, fromListable } from './shared.js';

const HEADERS = ['Position', 'Page_Ignore', 'Category_Position', 'Category_Title', 'Category_Ignore'];

/** Themes link a category to `pages[1]`. */
const HEAD_POSITION = '1';

const isSet = (value: unknown): boolean => toSwitch(value) ?? Boolean(value);
const isHead = (page: Page): boolean => toText(page.meta.category_position) !== '';

/** A category is a folder of the root, with all that lies below it, and is described by its first head. */
const categoriesIn = fromListable((pages) => {
  const folders = new Map<string, Page[]>();
  for (const page of pages) {
    const [name] = page.route.split('/', 1);
    if (name && !folders.get(name)?.push(page)) folders.set(name, [page]);
  }
  return [...folders.values()].flatMap((all) => {
    const head = all.find(isHead);
    if (!head || all.some((page) => isSet(page.meta.category_ignore))) return [];
    const members = [head, ...all.filter((page) => !isHead(page))];
    return { head, members: members.filter((page) => !isSet(page.meta.page_ignore)) };
  });
});

/** Of two pages at one position the later one stays, as in Pico, and the owner is told. */
function byPosition(
  pages: readonly Page[],
  positionOf: (page: Page) => string,
  order: unknown,
  { report }: RequestContext,
): [string, Page][] {
  const placed = new Map<string, Page>();
  for (const page of pages) {
    const rival = placed.get(positionOf(page));
    if (rival) {
      report({
        code: 'position-duplicate',
        file: rival.file?.label,
        message: `The page is left out of categories, as ${page.file?.label ?? page.id} has the same position.`,
        hint: 'Give each page of a category a Position of its own. The page that describes the category has 1.',
      });
    }
    placed.set(positionOf(page), page);
  }
  return [...placed].sort(([a], [b]) => comparePhp(a, b) * (order === 'desc' ? -1 : 1));
}

function categories(ctx: RequestContext): unknown {
  const { pages_order: pageOrder, categories_order: order } = ctx.site.config;
  const members = new Map(categoriesIn(ctx).map((category) => [category.head, category.members]));
  const heads = byPosition([...members.keys()], (head) => toText(head.meta.category_position), order, ctx);
  return new Map(
    heads.map(([key, head]) => {
      const positionOf = (page: Page): string => (page === head ? HEAD_POSITION : toText(page.meta.position));
      const pages = new Map(byPosition(members.get(head) ?? [], positionOf, pageOrder, ctx));
      return [key, { title: head.meta.category_title, position: head.meta.category_position, pages }];
    }),
  );
}

export const categoryHeaders = definePlugin({
  name: 'PicoCategorizedPages',
  onMetaHeaders: (headers) => ({
    ...headers,
    ...Object.fromEntries(HEADERS.map((name) => [name, name.toLowerCase()])),
  }),
});

export const categorizedPages = definePlugin({
  ...categoryHeaders,
  // `position` only turns the categories on. It is no order of `pages`, and would be warned of as a mistake.
  onConfigLoaded: (config) => ({ ...config, pages_order_by: 'alpha' }),
  variables: { categories },
});
