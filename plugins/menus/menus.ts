import { memoize, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import { menuItem, type MenuItem } from './item.js';
import { readMenuFile } from './menu-file.js';
import { pageTree, type Branch } from './page-tree.js';

/** The menus of one snapshot. */
export class Menus {
  readonly #site: Site;
  readonly #written = memoize((_: Language) => new Map<string, readonly MenuItem[] | undefined>());
  readonly #trees = new Map<readonly unknown[], readonly Branch[]>();

  constructor(site: Site) {
    this.#site = site;
  }

  items(language: Language, name = 'main'): readonly MenuItem[] {
    return this.#fromFile(language, name) ?? (name === 'main' ? this.#generated(language) : []);
  }

  #fromFile(language: Language, name: string): readonly MenuItem[] | undefined {
    const menus = this.#written(language);
    if (!menus.has(name)) menus.set(name, readMenuFile(this.#site, language, name));
    return menus.get(name);
  }

  /** A legal page must be linked in every language, so one without a file borrows the default language's. */
  readonly footer = memoize((language: Language): readonly MenuItem[] => {
    const lender = this.#site.api('MultiLanguage').default;
    return this.#fromFile(language, 'footer') ?? readMenuFile(this.#site, lender, 'footer', language) ?? [];
  });

  /** The whole tree, for a menu that was made from its top level. */
  treeBehind(items: readonly unknown[]): readonly Branch[] | undefined {
    return this.#trees.get(items);
  }

  readonly #generated = memoize((language: Language): readonly MenuItem[] => {
    const tree = pageTree(this.#site, language);
    const items = tree.flatMap(({ title, route }) => (route === undefined ? [] : menuItem({ title, route })));
    this.#trees.set(items, tree);
    return Object.freeze(items);
  });
}

export const menusOf = memoize((site: Site) => new Menus(site));
