import fs from 'node:fs';
import path from 'node:path';
import { compareCodeUnits } from '../compare.js';
import type { Problem } from '../errors.js';
import type { Files, Report } from '../plugin.js';
import { isInside, labelOf, realPathOf, statOf } from './paths.js';
import { DiskFile, unreadable, type Reading } from './source-file.js';

/** Dotfiles, editors' backups and installed packages. */
const IGNORED = /^\.|[~#]$|^node_modules$/;

export const EXPORT_MANIFEST = '.picoglot-export.json';

interface Walk {
  files: Map<string, DiskFile>;
  problems: Problem[];
  /** Where links may lead. */
  allowed: string[];
  /** The real paths of the folders being walked, to catch loops. */
  ancestors: string[];
  /** Whether a link has led here. */
  isLinked: boolean;
}

interface Listing {
  files: Map<string, DiskFile>;
  inode: number | undefined;
  problems: Problem[];
  used: boolean;
  /** It is of one file, not of a folder. */
  isSingle: boolean;
}

/** Told of each folder before it is read, so that no change can fall between the two. */
export type Watch = (dir: string, onlyEntry?: string) => void;

/** Lists a site's folders for one load, reusing the files of the scan before where they are unchanged. */
export class Scanner {
  /** Whether the folders of the scan before hold something else now. */
  changed: boolean;
  /** Whether it may have caught a save or a swap halfway: a file went missing or empty, or a folder moved. */
  readonly unsettled: boolean;
  readonly reading: Reading;
  readonly #listings = new Map<string, Listing>();
  /** Those of the last load that succeeded. */
  #loaded: ReadonlyMap<string, Listing> | undefined;

  constructor(
    private readonly root: string,
    private watch?: Watch,
    previous?: Scanner,
  ) {
    let [changed, unsettled] = [false, false];
    this.reading = previous?.reading ?? {};
    this.#loaded = previous && previous.#loaded;
    for (const [dir, before] of previous ? previous.#listings : []) {
      const { files, inode, problems } = this.#scan(dir, before.isSingle, before.files);
      changed ||= files.size !== before.files.size || problems.length !== before.problems.length;
      unsettled ||= statOf(dir)?.ino !== inode;
      // Now, so that the next save cannot empty a file between this look at it and the load.
      for (const [name, file] of this.#loaded?.get(dir)?.files ?? [])
        if (file.isRead) files.get(name)?.readAhead();
      for (const [name, file] of before.files) {
        const now = files.get(name);
        changed ||= now !== file;
        unsettled ||= !file.isBlank && (now?.isBlank ?? true);
      }
    }
    this.changed = changed;
    this.unsettled = unsettled;
  }

  /** With `isSingle`, `dir` is a file that may be absent, and the list holds it alone. */
  list(dir: string, report: Report, isSingle = false): Files {
    const absolute = path.resolve(this.root, dir);
    const listing = this.#listings.get(absolute) ?? this.#scan(absolute, isSingle);
    if (!listing.used) for (const problem of listing.problems) report(problem);
    listing.used = true;
    return listing.files;
  }

  /** Ends a load that succeeded: folders that it no longer asked for are forgotten. */
  finish(): void {
    this.watch = undefined;
    this.#loaded = this.#listings;
    for (const [dir, { used }] of this.#listings) if (!used) this.#listings.delete(dir);
  }

  #scan(dir: string, isSingle: boolean, known?: ReadonlyMap<string, DiskFile>): Listing {
    // A folder that is made, swapped or linked anew shows only in the folders above it.
    for (let below = dir; ; below = path.dirname(below)) {
      this.watch?.(path.dirname(below), path.basename(below));
      if (below === this.root || !isInside(this.root, below)) break;
    }
    const stats = statOf(dir);
    const listing: Listing = { files: new Map(), inode: stats?.ino, problems: [], used: false, isSingle };
    this.#listings.set(dir, listing);
    const real = realPathOf(dir);
    if (isSingle) {
      if (stats?.isFile())
        listing.files.set('', this.#current(known?.get(''), dir, labelOf(this.root, dir), stats));
    } else if (real && stats?.isDirectory()) {
      const allowed = [real, realPathOf(this.root) ?? this.root];
      this.#walk(dir, '', { ...listing, allowed, ancestors: [real], isLinked: false }, known);
    }
    return listing;
  }

  #walk(dir: string, prefix: string, walk: Walk, known?: ReadonlyMap<string, DiskFile>): void {
    this.watch?.(dir);
    const label = labelOf(this.root, dir);
    const entries = this.#entries(dir, label, walk);
    // An export inside a bare folder of Markdown is no part of the content.
    if (prefix && entries.some(({ name }) => name === EXPORT_MANIFEST)) return;
    for (const entry of entries) {
      if (IGNORED.test(entry.name)) continue;
      const file = dir + path.sep + entry.name;
      const fileLabel = label ? `${label}/${entry.name}` : entry.name;
      const name = prefix + entry.name.normalize();
      const target = entry.isSymbolicLink() ? this.#follow(file, fileLabel, walk) : undefined;
      if (entry.isSymbolicLink() && !target) continue;
      try {
        const stats = fs.statSync(file, { throwIfNoEntry: false });
        const isLinked = walk.isLinked || target !== undefined;
        if (stats?.isDirectory()) {
          const real = target ?? path.join(walk.ancestors.at(-1) ?? dir, entry.name);
          this.#walk(file, `${name}/`, { ...walk, ancestors: [...walk.ancestors, real], isLinked }, known);
        } else if (stats?.isFile() && !walk.files.has(name)) {
          walk.files.set(name, this.#current(known?.get(name), file, fileLabel, stats, isLinked));
        } else if (stats ? stats.isFile() : name.includes('\ufffd')) {
          const cause = stats ? 'is that of another file, in another Unicode form' : 'is not UTF-8';
          const message = `Its name ${cause}, so it is skipped.`;
          walk.problems.push({ code: 'name-invalid', file: fileLabel, message, hint: 'Rename it.' });
        }
      } catch (cause) {
        walk.problems.push(unreadable(fileLabel, cause));
      }
    }
  }

  #current(
    before: DiskFile | undefined,
    file: string,
    label: string,
    stats: fs.Stats,
    isLinked = false,
  ): DiskFile {
    return before?.path === file && before.isLinked === isLinked && before.isUnchanged(stats)
      ? before
      : new DiskFile(file, label, stats, this.reading, isLinked);
  }

  #entries(dir: string, label: string, walk: Walk): fs.Dirent[] {
    try {
      return fs.readdirSync(dir, { withFileTypes: true }).sort((a, b) => compareCodeUnits(a.name, b.name));
    } catch (cause) {
      walk.problems.push(unreadable(label, cause));
      return [];
    }
  }

  #follow(link: string, file: string, { allowed, ancestors, problems }: Walk): string | undefined {
    const target = realPathOf(link);
    const skip = (code: string, reason: string): undefined => {
      problems.push({ code, file, message: `The link ${reason}, and is skipped.` });
    };
    if (!target) return skip('link-broken', 'leads nowhere or in a loop');
    if (!allowed.some((dir) => isInside(dir, target))) return skip('link-outside', 'leads out of the site');
    if (ancestors.some((dir) => isInside(target, dir))) return skip('link-loop', 'leads in a loop');
    this.watch?.(path.dirname(target), path.basename(target));
    return target;
  }
}
