// Stands in for at_navigation (ahmet2106/pico-navigation), and for niknetniko's fork with an Order header.
import {
  Html,
  definePlugin,
  escapeHtml,
  memoize,
  toText,
  type Config,
  type Page,
  type Plugin,
  type RequestContext,
} from 'picoglot';
import { comparePhp, fromListable, listOf, sectionOf, titleHtml } from './shared.js';

interface Branch {
  name: string;
  /** Absent for a folder without an index page. */
  page?: Page;
  children: Map<string, Branch>;
}
type Order = (a: Branch, b: Branch) => number;

const settingsOf = memoize(({ at_navigation: written }: Readonly<Config>) => {
  const settings = sectionOf(written);
  const name = (key: string, standard: string): string => escapeHtml(toText(settings[key] ?? standard));
  const { single, folder } = sectionOf(settings.exclude);
  const asFolder = (path: string): string => path.replace(/\/?$/, '/');
  const singles = listOf(single).map((path) => asFolder(path.replace(/(?<=^|\/)index$/, '')));
  const folders = listOf(folder).map(asFolder);
  return {
    id: name('id', 'at-navigation'),
    list: name('class', 'at-navigation'),
    item: name('class_li', 'li-item'),
    link: name('class_a', 'a-item'),
    active: name('activeClass', 'is-active'),
    excludes: ({ route }: Page): boolean =>
      singles.includes(`${route}/`) || folders.some((each) => each === '/' || `${route}/`.startsWith(each)),
  };
});

/** Bare folders, then plain pages, then pages with others below them. Pages go by their titles' bytes. */
function byKindAndTitle(a: Branch, b: Branch): number {
  const rank = ({ page, children }: Branch): number => (page ? (children.size > 0 ? 2 : 1) : 0);
  if (!a.page || !b.page) return rank(a) - rank(b) || a.children.size - b.children.size;
  return rank(a) - rank(b) || comparePhp(a.page.title, b.page.title) || comparePhp(a.name, b.name);
}

/** Those without the header come last, by the last name of their address. */
function byOrderHeader(a: Branch, b: Branch): number {
  const [first, second] = [a.page?.meta.order, b.page?.meta.order];
  if (first && second) return comparePhp(first, second);
  return first ? -1 : second ? 1 : comparePhp(a.name, b.name);
}

/** The home page stands beside the other pages of the root, not above them. */
function treeOf(pages: readonly Page[], order: Order): Branch {
  const root: Branch = { name: '', children: new Map() };
  const branches = [root];
  for (const page of pages) {
    let branch = root;
    for (const name of page.route.split('/')) {
      const child = branch.children.get(name) ?? { name, children: new Map() };
      if (!branch.children.has(name)) branches.push(child);
      branch.children.set(name, child);
      branch = child;
    }
    branch.page = page;
  }
  for (const branch of branches)
    branch.children = new Map([...branch.children].sort(([, a], [, b]) => order(a, b)));
  return root;
}

function navigationHtml(root: Branch, ctx: RequestContext): Html {
  const names = settingsOf(ctx.site.config);
  const itemsOf = ({ children }: Branch): string => [...children.values()].map(branchHtml).join('');
  function branchHtml(branch: Branch): string {
    const below = branch.children.size > 0 ? `<ul>${itemsOf(branch)}</ul>` : '';
    if (!branch.page) return below;
    const { id, url, title } = branch.page;
    const [state, text] = [id === ctx.page?.id ? names.active : '', titleHtml(title)];
    const link = `<a href="${escapeHtml(url)}" class="${state} ${names.link}" title="${text}">${text}</a>`;
    return `<li class="${state} ${names.item}">${link}${below}</li>`;
  }
  const items = itemsOf(root);
  return new Html(items && `<ul id="${names.id}" class="${names.list}">${items}</ul>`);
}

function standIn(order: Order): Plugin {
  const tree = fromListable((pages, { config }) =>
    treeOf(
      pages.filter((page) => !settingsOf(config).excludes(page)),
      order,
    ),
  );
  return definePlugin({
    name: 'AT_Navigation',
    variables: {
      at_navigation: (ctx) => ({ navigation: navigationHtml(tree(ctx), ctx) }),
    },
  });
}

export const navigation = standIn(byKindAndTitle);

export const orderedNavigation = definePlugin({
  ...standIn(byOrderHeader),
  onMetaHeaders: (headers) => ({ ...headers, Order: 'order' }),
});
