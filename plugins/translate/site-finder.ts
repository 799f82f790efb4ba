// `stamp` is given only files, and must find the site that each is a page of.
import fs from 'node:fs';
import path from 'node:path';
import type { Page, Site } from 'picoglot';
import type { TranslationSet } from '../multi-language/index.js';
import { openWithDrafts, type Options } from './command-line.js';
import { setsOf } from './pages.js';

interface FoundPage {
  site: Site;
  page: Page;
  set: TranslationSet | undefined;
}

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
 * folder of Markdown, the parent of a language's folder.
 */
function candidatesFor(file: string): string[] {
  const folders = foldersAbove(file);
  const site = folders.find(
    (dir, at) =>
      ['content', 'content-sample'].includes(path.basename(folders[at - 1] ?? '')) || hasConfig(dir),
  );
  const isLanguage = (name: string): boolean =>
    LIKE_A_LANGUAGE.test(name) && Intl.DateTimeFormat.supportedLocalesOf(name.split(/[-_]/, 1)).length > 0;
  const language = folders.find((dir) => isLanguage(path.basename(dir)));
  return [site ?? [], hasConfig('.') ? process.cwd() : [], language ? path.dirname(language) : []].flat();
}

export class SiteFinder {
  readonly #pagesByDir = new Map<string, Map<string, FoundPage>>();

  constructor(private readonly options: Options) {}

  async find(file: string): Promise<FoundPage | undefined> {
    for (const spelling of new Set([path.resolve(file), fs.realpathSync.native(file)])) {
      for (const dir of this.options.content ? ['.'] : candidatesFor(spelling)) {
        const found = (await this.#pagesOf(dir)).get(spelling.normalize());
        if (found) return found;
      }
    }
    return undefined;
  }

  async #pagesOf(dir: string): Promise<Map<string, FoundPage>> {
    let pages = this.#pagesByDir.get(dir);
    if (!pages) {
      const site = await openWithDrafts(dir, this.options);
      const errorSets = setsOf(site).filter((set) => [...set.pages.values()][0]?.isErrorPage);
      const setOf = (page: Page): TranslationSet | undefined =>
        site.api('MultiLanguage').translations(page) ?? errorSets.find(({ pid }) => pid === page.pid);
      const entries = [...site.pages, ...site.errorPages].map(
        (page) => [page.file?.path.normalize() ?? '', { site, page, set: setOf(page) }] as const,
      );
      this.#pagesByDir.set(dir, (pages = new Map(entries)));
    }
    return pages;
  }
}
