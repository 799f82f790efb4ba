// What a file's path says of its language: a folder, or a suffix of its name.
import type { Config, Conventions, LoadContext } from 'picoglot';
import { toCode } from '../codes.js';

/** What the whole tree says. It is kept in the config, so that pages are read anew when it changes. */
export interface Layout {
  /** The language folders as they are spelled, by code. */
  folders: Record<string, string>;
  /** Pages whose suffix could as well be a word, and counts because the page is there in another language. */
  confirmed: string[];
}

export interface Reading {
  language: string;
  /** The id without the language. */
  path: string;
  by: 'folder' | 'named folder' | 'posts folder' | 'suffix';
}

export interface Suffix {
  stem: string;
  separator: string;
  written: string;
}

export const withoutIndex = (id: string): string => id.replace(/(?:^|\/)index$/, '');
export const join = (folder: string, name: string): string =>
  folder && name ? `${folder}/${name}` : folder || name;
export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** The names of the page files, without their extensions. */
export function pageIds({ contentFiles, conventions }: LoadContext): string[] {
  const ids: string[] = [];
  for (const name of contentFiles.keys()) {
    const extension = conventions.extensions.find((each) => name.slice(-each.length).toLowerCase() === each);
    if (extension) ids.push(name.slice(0, -extension.length));
  }
  return ids;
}

export function siteCode(written: string, { languages }: Readonly<Config>): string | undefined {
  if (!languages) return undefined;
  if (Object.hasOwn(languages, written)) return written;
  const code = toCode(written);
  return code && Object.hasOwn(languages, code) ? code : undefined;
}

/** The language whose folder a path lies in. */
export function folderLanguage(path: string, config: Readonly<Config>): string | undefined {
  const slash = path.indexOf('/');
  return siteCode(slash < 0 ? path : path.slice(0, slash), config);
}

/** The longest end of a name that `isCode`: `pt-BR` of `README-pt-BR`. */
export function suffixOf(id: string, isCode: (written: string) => unknown): Suffix | undefined {
  const start = Math.max(id.lastIndexOf('/') + 2, id.length - 16);
  for (let at = start; at < id.length - 2; at++) {
    const separator = id.charAt(at);
    if ('.-_'.includes(separator) && isCode(id.slice(at + 1)))
      return { stem: id.slice(0, at), separator, written: id.slice(at + 1) };
  }
  return undefined;
}

/** `about.fr` and `README-fr` speak for themselves. `make-it` and `en/example.de` do not. */
export const isPlainSuffix = ({ stem, separator }: Suffix, isInFolder: boolean): boolean =>
  !isInFolder && (separator === '.' || /(?:^|\/)readme$/i.test(stem));

export function readFolder(
  id: string,
  config: Readonly<Config>,
  { postsFolder }: Conventions,
): Reading | undefined {
  let named: Reading | undefined;
  for (const [language, folder] of Object.entries(config.language_folders ?? {})) {
    const path = folder && id.startsWith(`${folder}/`) ? id.slice(folder.length + 1) : undefined;
    if (path && path.length < (named?.path.length ?? Infinity))
      named = { language, path, by: 'named folder' };
  }
  if (named) return named;
  const language = folderLanguage(id, config);
  if (language)
    return { language, path: id.includes('/') ? id.slice(id.indexOf('/') + 1) : 'index', by: 'folder' };

  const parts = postsFolder && id.includes(`${postsFolder}/`) ? id.split('/') : [];
  const at = parts.indexOf(postsFolder ?? '') + 1;
  const below = at > 0 && at < parts.length - 1 ? siteCode(parts[at] ?? '', config) : undefined;
  return below ? { language: below, path: parts.toSpliced(at, 1).join('/'), by: 'posts folder' } : undefined;
}

export function readPath(
  id: string,
  config: Readonly<Config>,
  conventions: Conventions,
): Reading | undefined {
  if (!config.languages) return undefined;
  const inFolder = readFolder(id, config, conventions);
  const suffix = suffixOf(inFolder?.path ?? id, (written) => siteCode(written, config));
  const counts =
    suffix &&
    (isPlainSuffix(suffix, inFolder !== undefined) || config.language_layout?.confirmed.includes(id));
  const language = counts && siteCode(suffix.written, config);
  return language ? { language, path: suffix.stem, by: 'suffix' } : inFolder;
}

export function layoutOf(ids: readonly string[], config: Readonly<Config>, conventions: Conventions): Layout {
  const layout: Layout = { folders: {}, confirmed: [] };
  const doubtful = new Map<string, string[]>();
  const pathsInFolders = new Map<string, number>();
  for (const id of ids) {
    const code = id.includes('/') ? folderLanguage(id, config) : undefined;
    if (code) layout.folders[code] ??= id.slice(0, id.indexOf('/'));
    const suffix = suffixOf(id, (written) => siteCode(written, config));
    if (!suffix) continue;
    const inFolder = readFolder(id, config, conventions);
    if (inFolder) pathsInFolders.set(inFolder.path, (pathsInFolders.get(inFolder.path) ?? 0) + 1);
    if (inFolder ? isPlainSuffix(suffix, false) : !isPlainSuffix(suffix, false))
      doubtful.set(suffix.stem, [...(doubtful.get(suffix.stem) ?? []), id]);
  }
  // `en/amazon.de` and `de/amazon.de` are translations of each other.
  const isAlone = (id: string): boolean =>
    (pathsInFolders.get(readFolder(id, config, conventions)?.path ?? '') ?? 1) === 1;
  const all = new Set(doubtful.size > 0 ? ids : []);
  for (const [stem, versions] of doubtful)
    if (versions.length > 1 || all.has(stem)) layout.confirmed.push(...versions.filter(isAlone));
  return layout;
}

/** The first part of the ids of a language's pages. Empty on a site with one language and no folder. */
export function idFolderOf(code: string, config: Readonly<Config>): string {
  const isAlone = Object.keys(config.languages ?? {}).length <= 1;
  // Hugo spells the codes in its addresses in lower case.
  const spelled = config.conventions === 'hugo' ? code.toLowerCase() : code;
  return config.language_layout?.folders[code] ?? (isAlone ? '' : spelled);
}

export const isUnprefixed = (code: string, config: Readonly<Config>): boolean =>
  config.default_language_prefix === false && code === config.default_language;
