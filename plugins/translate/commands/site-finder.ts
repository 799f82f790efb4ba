// `stamp` and `diff` are given only files, and must find the site that each belongs to.
import fs from 'node:fs';
import path from 'node:path';
import { memoize, type Awaitable, type Page, type Site } from 'picoglot';
import { syntaxOf } from '../data/value-files.js';
import { openSiteForTools, type Options } from './command-line.js';

const LIKE_A_LANGUAGE = /^[a-z]{2,3}(?:[-_][a-z\d]{2,4})*$/i;

function foldersAbove(file: string): string[] {
  const parent = path.dirname(file);
  return parent === file ? [] : [parent, ...foldersAbove(parent)];
}

function hasConfig(dir: string): boolean {
  try {
    return fs.readdirSync(path.join(dir, 'config')).some((name) => /\.(?:ya?ml|php)$/i.test(name));
  } catch {
    return false;
  }
}

/**
 * The nearest site; the one in the working directory, as its content may lie anywhere; or else, for a bare
 * folder of Markdown, the parent of a language's folder or of `_data`.
 */
function candidatesFor(file: string): string[] {
  const folders = foldersAbove(file);
  const site = folders.find(
    (dir, at) =>
      ['content', 'content-sample', 'language'].includes(path.basename(folders[at - 1] ?? '')) ||
      hasConfig(dir),
  );
  const isLanguage = (name: string): boolean =>
    LIKE_A_LANGUAGE.test(name) && Intl.DateTimeFormat.supportedLocalesOf(name.split(/[-_]/, 1)).length > 0;
  const isInside = syntaxOf(file) === 'page' ? isLanguage : (name: string) => name === '_data';
  const inner = folders.find((dir) => isInside(path.basename(dir)));
  return [site ?? [], hasConfig('.') ? process.cwd() : [], inner ? path.dirname(inner) : []].flat();
}

const pagesByFile = memoize(
  (site: Site) =>
    new Map([...site.pages, ...site.errorPages].map((page) => [page.file?.path.normalize(), page])),
);

export const pageAt = (site: Site, file: string): Page | undefined => pagesByFile(site).get(file);

/** The files in a folder and below it, without dotfiles. A file stands for itself. */
export function filesIn(given: string): string[] {
  if (!fs.statSync(given, { throwIfNoEntry: false })?.isDirectory()) return [given];
  const entries = fs
    .readdirSync(given, { withFileTypes: true })
    .filter(({ name }) => !/^\.|^node_modules$/.test(name));
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(path.join(given, entry.name)) : path.join(given, entry.name),
    );
}

export class SiteFinder {
  readonly #sites = new Map<string, Site>();
  readonly #candidates = new Map<string, string[]>();

  constructor(private readonly options: Options) {}

  /** Asks each site that the file may belong to, nearest first, and with each spelling of its absolute path. */
  async find<Found>(
    file: string,
    ask: (site: Site, file: string) => Awaitable<Found | undefined>,
  ): Promise<Found | undefined> {
    const real = fs.existsSync(file) ? [fs.realpathSync.native(file)] : [];
    for (const spelling of new Set([path.resolve(file), ...real])) {
      const folder = path.join(path.dirname(spelling), syntaxOf(spelling));
      const dirs = this.#candidates.get(folder) ?? (this.options.content ? ['.'] : candidatesFor(spelling));
      this.#candidates.set(folder, dirs);
      for (const dir of dirs) {
        const site = this.#sites.get(dir) ?? (await openSiteForTools(dir, this.options));
        this.#sites.set(dir, site);
        const found = await ask(site, spelling.normalize());
        if (found) return found;
        if (spelling.startsWith(site.contentDir + path.sep) && site.contentDir !== site.root) break;
      }
    }
    return undefined;
  }
}
