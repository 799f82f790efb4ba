import path from 'node:path';
import { distinctProblems, type Problem } from '../errors.js';
import { fold } from '../files/paths.js';
import { EXPORT_MANIFEST } from '../files/scanner.js';
import { unwritable, writeFile } from '../files/write.js';
import type { Plugin } from '../plugin.js';
import { SiteLoader } from '../site/loader.js';
import type { SiteOptions } from '../site/options.js';
import type { Snapshot } from '../site/snapshot.js';
import { checkDestination } from './destination.js';
import { readJournal, removeJournal } from './journal.js';
import { formatManifest, readManifest } from './manifest.js';
import { OutputFolder } from './output-folder.js';
import { jobsFor, withoutClashes } from './plan.js';
import { sharedFiles, siteRemarks, writeFaults } from './remarks.js';
import { exportShare, newWork } from './share.js';
import { Helpers, threadsFor } from './threads.js';

interface ExportOptions {
  out: string;
  threads?: number;
  onProgress?: (done: number, total: number) => void;
}

export interface ExportResult {
  files: number;
  written: number;
  removed: number;
  problems: Problem[];
  failed: boolean;
  /** When the export goes out of date by itself, in the site's zone, and because of which file. */
  due?: { time: string; file: string };
}

/** Whether one stands where the other needs a folder. */
const collide = (a: string, b: string): boolean => a.startsWith(`${b}/`) || b.startsWith(`${a}/`);

/** Returns the names that this or an interrupted build has written there. */
function openFolder(out: string, folder: OutputFolder): string[] {
  const unfinished = readJournal(out);
  const known = [...new Set([...readManifest(out), ...unfinished])];
  // First, so that even a build that is cut short marks the folder as an export.
  writeFile(path.join(out, EXPORT_MANIFEST), formatManifest(known));
  folder.sweepBeside(unfinished);
  removeJournal(out);
  return known;
}

function removeStale(folder: OutputFolder, stale: readonly string[], files: ReadonlySet<string>): number {
  const spellings = new Map(stale.length > 0 ? [...files].map((name) => [fold(name), name]) : []);
  return stale.filter((name) => {
    const twin = spellings.get(fold(name));
    try {
      return !(twin && folder.respell(name, twin)) && folder.remove(name);
    } catch (cause) {
      throw unwritable(name, cause);
    }
  }).length;
}

async function writeSite(
  snapshot: Snapshot,
  helpers: Helpers,
  { out: given, onProgress }: ExportOptions,
): Promise<ExportResult> {
  const { site, table } = snapshot;
  const out = checkDestination(site, given);
  const folder = new OutputFolder(out);
  const before = openFolder(out, folder);

  const problems = [...siteRemarks(snapshot)];
  const routes = withoutClashes(await site.urls(), problems);
  const work = newWork(
    out,
    routes.flatMap((route) => jobsFor(route, snapshot)),
  );
  helpers.assign(work);
  const shares = [await exportShare(snapshot, work, onProgress), ...(await helpers.shares())];
  let results = shares.flatMap((share) => share.results);
  const wanted = new Set(results.map(({ name }) => name));
  const stale = before.filter((name) => !wanted.has(name));

  // A failed build removes nothing: the last good version of a page is better than none.
  const isRendered =
    !shares.some((share) => share.failed) && !site.problems.some(({ severity }) => severity === 'error');
  const blocked = results.filter(({ fault }) => fault);
  let removed = 0;
  // A stale file may have stood where a folder goes now, or the other way round.
  if (
    isRendered &&
    blocked.length > 0 &&
    blocked.every(({ name }) => stale.some((old) => collide(old, name)))
  ) {
    removed += removeStale(
      folder,
      stale.filter((old) => blocked.some(({ name }) => collide(old, name))),
      wanted,
    );
    const retry = await exportShare(
      snapshot,
      newWork(
        out,
        blocked.map(({ job }) => job),
      ),
    );
    results = [...results.filter(({ fault }) => !fault), ...retry.results];
  }
  const faults = writeFaults(results, given);
  const isSound = isRendered && faults.length === 0;
  if (isSound) removed += removeStale(folder, stale, wanted);

  const files = new Set(results.filter(({ fault }) => !fault).map(({ name }) => name));
  // After a fault the disk may have no room for the manifest, and the journal tells the next build as much.
  if (faults.length === 0) {
    writeFile(path.join(out, EXPORT_MANIFEST), formatManifest(isSound ? files : [...files, ...before]));
    removeJournal(out);
  }

  const { due } = table.index;
  return {
    files: files.size,
    written: new Set(results.filter(({ written }) => written).map(({ name }) => name)).size,
    removed,
    problems: distinctProblems([
      ...problems,
      ...site.problems,
      ...shares.flatMap((share) => share.problems),
      ...sharedFiles(results),
      ...faults,
    ]),
    failed: !isSound,
    due: due && {
      time: site.dates.format(due.time, { format: '%F %T %Z' }),
      file: due.page.file?.label ?? due.page.id,
    },
  };
}

export async function exportSite(siteOptions: SiteOptions, options: ExportOptions): Promise<ExportResult> {
  const shared: SiteOptions = { ...siteOptions, mode: 'build' };
  const helpers = new Helpers();
  // The size of the site is known before its pages are read, so the other threads can read them meanwhile.
  const starter: Plugin = {
    name: 'ExportThreads',
    onConfigLoaded: (_, { contentFiles }) =>
      helpers.start((options.threads ?? threadsFor(contentFiles.size)) - 1, shared),
  };
  try {
    return await writeSite(
      await new SiteLoader({ ...shared, plugins: [starter], log: () => undefined }).load(),
      helpers,
      options,
    );
  } finally {
    helpers.stop();
  }
}
