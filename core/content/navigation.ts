// What is derived from a list of pages. Each is computed once per list.
import type { Page } from '../plugin.js';
import { memoize } from '../request-scope.js';
import { parentOf } from '../route.js';

export interface TreeNode {
  id: string;
  /** Absent for a folder without an index page. */
  page?: Page;
  children?: Map<string, TreeNode>;
}

export const pagesById = memoize((pages: readonly Page[]) => new Map(pages.map((page) => [page.id, page])));

const visibleOrder = memoize((pages: readonly Page[]) => {
  const visible = pages.filter((page) => !page.hidden);
  return { visible, positions: new Map(visible.map((page, position) => [page.id, position])) };
});

export function neighbour(pages: readonly Page[], page: Page, step: 1 | -1): Page | null {
  const { visible, positions } = visibleOrder(pages);
  const position = positions.get(page.id);
  return position === undefined ? null : (visible[position + step] ?? null);
}

/** Every node of the page tree, by route. */
export const treeOf = memoize((pages: readonly Page[]): ReadonlyMap<string, TreeNode> => {
  const nodes = new Map<string, TreeNode>([['', { id: '/' }]]);
  const nodeAt = (route: string): TreeNode => {
    let node = nodes.get(route);
    if (!node) {
      nodes.set(route, (node = { id: route }));
      (nodeAt(parentOf(route)).children ??= new Map()).set(route, node);
    }
    return node;
  };
  for (const page of pages) nodeAt(page.route).page = page;
  return nodes;
});

/** The pages from `top` to `bottom` levels below a node, in tree order. */
export function pagesBelow(node: TreeNode, top: number, bottom: number, found: Page[] = []): Page[] {
  if (node.page && top <= 0) found.push(node.page);
  if (bottom > 0)
    for (const child of node.children?.values() ?? []) pagesBelow(child, top - 1, bottom - 1, found);
  return found;
}

const positionsIn = memoize((pages: readonly Page[]) => new Map(pages.map((page, at) => [page, at])));

/** In the tree a folder has the place of its first page, which need not be its index. */
export function inOrderOf(pages: readonly Page[], some: Page[]): Page[] {
  const positions = positionsIn(pages);
  return some.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
}
