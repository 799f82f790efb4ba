// What lies in the folder that init is run in. Names are relative to it, with `/`.
import fs from 'node:fs';
import path from 'node:path';

/** Installed packages, and the output of generators. */
const FOREIGN = /^\.|^(?:node_modules|bower_components|_site|_vendor|venv)$/;
const MARKDOWN = /\.(?:md|markdown|mdx)$/i;
const PAPERWORK =
  /^(?:readme|licen[cs]e|copying|changelog|contributing|code.of.conduct|security|authors|agents|claude)\.\w+$/i;

export function entriesOf(dir: string): fs.Dirent[] {
  try {
    return fs.readdirSync(dir, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** Links to folders are followed only at the top, where `content` may be one, so no loop is walked. */
export function markdownIn(dir: string, prefix = ''): string[] {
  return entriesOf(dir).flatMap((entry) => {
    const { name } = entry;
    if (FOREIGN.test(name)) return [];
    if (entry.isDirectory() || (!prefix && entry.isSymbolicLink() && !MARKDOWN.test(name)))
      return markdownIn(path.join(dir, name), `${prefix}${name}/`);
    return MARKDOWN.test(name) ? [prefix + name] : [];
  });
}

/** The files that every repository has at its top, whether or not it holds a site. */
export const isPaperwork = (name: string): boolean => PAPERWORK.test(name);

/** The names that lie in a folder, relative to it. */
export const below = (names: readonly string[], folder: string): string[] =>
  folder === '.'
    ? [...names]
    : names.filter((name) => name.startsWith(`${folder}/`)).map((name) => name.slice(folder.length + 1));

/** The files that Picoglot reads as the site's config. */
export function configFilesOf(dir: string): string[] {
  const inFolder = entriesOf(path.join(dir, 'config')).map(({ name }) => `config/${name}`);
  const names = [...inFolder, ...entriesOf(dir).map(({ name }) => name)];
  return names.filter((name) => /^config\/[^.].*\.ya?ml$|^(?:config\/)?config\.php$/i.test(name));
}
