// Menus that the owner wrote: in a data file, or as the buttons in a page's header.
import { isRecord, toText, type Page, type Problem, type Report, type Site } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import { menuItem, type MenuItem } from './item.js';
import { isRestricted, targetOf } from './target.js';

type KeyPath = (string | number)[];

interface Source {
  value: unknown;
  placeOf(...keyPath: KeyPath): Pick<Problem, 'file' | 'line'>;
  /** The language that its addresses are written in. */
  language: Language;
  report: Report;
}

/** Nothing where the source holds no list. */
function readItems(site: Site, source: Source, reader: Language): readonly MenuItem[] | undefined {
  const refuse = (keyPath: KeyPath, message: string, code = 'menu-invalid'): undefined => {
    source.report({ code, severity: 'error', message, ...source.placeOf(...keyPath) });
  };

  /** In a menu that is borrowed from another language, the reader's version of a page. */
  const translationOf = (page: Page | undefined): Page | undefined => {
    if (!page || reader === source.language) return undefined;
    const translation = site.api('MultiLanguage').translations(page)?.pages.get(reader.code);
    return translation && site.find(translation.route);
  };

  function readItem(entry: unknown, keyPath: KeyPath): MenuItem | undefined {
    if (!isRecord(entry)) return refuse(keyPath, 'A menu item must be a map with title and url.');
    const { title: ownTitle, url, children, route, href, query, fragment, ...custom } = entry;
    const written = toText(url ?? href).trim();
    const target = written ? targetOf(written, site, source.language) : {};
    if (!target) return refuse([...keyPath, 'url'], `"${written}" leads to no page.`, 'link-dead');
    if (isRestricted(target, site)) {
      const message = `"${written}" is restricted, so this item is left out.`;
      source.report({ code: 'menu-restricted', message, ...source.placeOf(...keyPath, 'url') });
      return undefined;
    }
    const found = target.route === undefined ? undefined : site.resolve(target.route);
    // A file comes with the page that guards it, whose title is not the file's.
    const page = found?.file === undefined ? found?.page : undefined;
    const translation = translationOf(page);
    const title = translation?.title || toText(ownTitle ?? custom.name) || page?.title;
    if (!title && target.route !== undefined && !found)
      return refuse([...keyPath, 'url'], `"${written}" leads to no page.`, 'link-dead');
    if (!title) return refuse(keyPath, 'The menu item has no title.');
    const items = readList(children ?? [], [...keyPath, 'children']) ?? [];
    const place = translation ? { ...target, route: translation.route } : target;
    return menuItem({ ...custom, ...place, title, children: items });
  }

  function readList(list: unknown, keyPath: KeyPath): readonly MenuItem[] | undefined {
    if (!Array.isArray(list)) return refuse(keyPath, 'A menu must be a list of items with title and url.');
    return Object.freeze(list.flatMap((entry, at) => readItem(entry, [...keyPath, at]) ?? []));
  }

  return readList(source.value, []);
}

/** Nothing where `language` has no such file, or one that holds no list. */
export function readMenuFile(
  site: Site,
  language: Language,
  name: string,
  reader = language,
): readonly MenuItem[] | undefined {
  const path = name === 'main' ? `menus/${language.code}` : `menus/${name}/${language.code}`;
  const file = site.has('SiteData') ? site.api('SiteData').file(path, reader.code) : undefined;
  if (!file || file.value === null) return undefined;
  return readItems(site, { ...file, language, report: site.report }, reader);
}

/** The items in a page's `Buttons` header. */
export function readButtons(site: Site, page: Page, report: Report): readonly MenuItem[] {
  const value = page.header('buttons');
  if (value === undefined) return [];
  const languages = site.api('MultiLanguage');
  const placeOf = () => ({ file: page.file?.label, line: page.lineOf('buttons') });
  const language = languages.of(page.original ?? page);
  return readItems(site, { value: [value].flat(), placeOf, language, report }, languages.of(page)) ?? [];
}
