import path from 'node:path';

export interface FoundLanguage {
  code: string;
  name?: string;
  title?: string;
  /** Where its pages lie, if it has a folder of its own. */
  folder?: string;
}

/** What a site's files say of it. Folders are relative to the site, and what nothing says is absent. */
export interface Findings {
  /** For the owner: `Hugo's hugo.toml`. */
  source?: string;
  conventions?: 'pico' | 'common' | 'hugo' | 'jekyll';
  contentDir?: string;
  staticDir?: string;
  /** Patterns below the content folder that are not published. */
  exclude?: string[];
  languages?: FoundLanguage[];
  defaultLanguage?: string;
  hasPrefix?: boolean;
  fallsBack?: boolean;
  title?: string;
  trailingSlash?: boolean;
  permalink?: string;
  timezone?: string;
  url?: string;
  redirects?: Record<string, string>;
  /** What the owner has to know or do. */
  notes?: string[];
}

/** Nothing where the folder is not that tool's site. `markdown` is every Markdown file in it. */
export type Reader = (dir: string, markdown: readonly string[]) => Findings | undefined;

/** One spelling of a relative folder: `./docs/` is `docs`, and the site's own is `.`. */
export const folderPath = (...parts: string[]): string =>
  path.posix.join('.', ...parts.map((part) => part.replaceAll('\\', '/'))).replace(/\/$/, '');

export const isWithin = (folder: string, parent: string): boolean =>
  !/^\.\.(?:\/|$)/.test(path.posix.relative(parent, folder));
