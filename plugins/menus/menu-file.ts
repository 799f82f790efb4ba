import { isRecord, toText, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import { menuItem, type MenuItem } from './item.js';
import { targetOf } from './target.js';

type KeyPath = (string | number)[];

/** Nothing where the language has no such file, or one that holds no list. */
export function readMenuFile(site: Site, language: Language, name: string): readonly MenuItem[] | undefined {
  const path = name === 'main' ? `menus/${language.code}` : `menus/${name}/${language.code}`;
  const file = site.has('SiteData') ? site.api('SiteData').file(path, language.code) : undefined;
  if (!file || file.value === null) return undefined;

  const refuse = (keyPath: KeyPath, message: string, code = 'menu-invalid'): undefined => {
    site.report({ code, severity: 'error', message, ...file.placeOf(...keyPath) });
  };

  function readItem(entry: unknown, keyPath: KeyPath): MenuItem | undefined {
    if (!isRecord(entry)) return refuse(keyPath, 'A menu item must be a map with title and url.');
    const { title: ownTitle, url, children, route, href, query, fragment, ...custom } = entry;
    const written = toText(url ?? href).trim();
    const target = written ? targetOf(written, site, language) : {};
    if (!target) return refuse([...keyPath, 'url'], `"${written}" leads to no page.`, 'link-dead');
    const page = target.route === undefined ? undefined : site.find(target.route);
    const title = toText(ownTitle ?? custom.name) || page?.title;
    if (!title) return refuse(keyPath, 'The menu item has no title.');
    const items = readList(children ?? [], [...keyPath, 'children']) ?? [];
    return menuItem({ ...custom, ...target, title, children: items });
  }

  function readList(list: unknown, keyPath: KeyPath): readonly MenuItem[] | undefined {
    if (!Array.isArray(list)) return refuse(keyPath, 'A menu must be a list of items with title and url.');
    return Object.freeze(list.flatMap((entry, at) => readItem(entry, [...keyPath, at]) ?? []));
  }

  return readList(file.value, []);
}
