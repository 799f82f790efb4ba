import { distinctProblems, toError, type Problem } from '../errors.js';
import { EXPORT_MANIFEST } from '../files/scanner.js';
import type { Plugin } from '../plugin.js';
import { SiteLoader } from '../site/loader.js';
import type { SiteOptions } from '../site/options.js';
import type { Snapshot } from '../site/snapshot.js';
import { checkDestination } from './destination.js';
import { formatManifest, readManifest } from './manifest.js';
import { OutputFolder } from './output-folder.js';
import { exportShare, newJob } from './share.js';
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
}

const NO_HOST: Problem = {
  code: 'export-base-url',
  message:
    'No base URL with a host is set, so links start with /. Sitemaps, feeds and canonicals need a host.',
  hint: 'Set base_url in the config, or pass --base-url.',
};

async function writeSite(
  snapshot: Snapshot,
  helpers: Helpers,
  { out: given, onProgress }: ExportOptions,
): Promise<ExportResult> {
  const { site } = snapshot;
  const out = checkDestination(site, given);
  const folder = new OutputFolder(out);
  const before = readManifest(out);
  try {
    // First, so that even a build that is cut short marks the folder as an export.
    folder.write(EXPORT_MANIFEST, formatManifest(before));
  } catch (error) {
    throw toError(error, { code: 'export-write', file: given });
  }

  const job = newJob(out, await site.urls());
  helpers.assign(job);
  const shares = [await exportShare(snapshot, job, onProgress), ...(await helpers.shares())];
  const files = new Set(shares.flatMap((share) => share.files));

  // A failed build removes nothing: the last good version of a page is better than none.
  const isSound =
    !shares.some((share) => share.failed) && !site.problems.some(({ severity }) => severity === 'error');
  const stale = before.filter((name) => !files.has(name));
  const removed = isSound ? stale.filter((name) => folder.remove(name)).length : 0;

  // A stale file may have stood where a folder goes now, or the other way round.
  const retry = await exportShare(
    snapshot,
    newJob(
      out,
      shares.flatMap((share) => share.blocked.map(([route]) => route)),
    ),
  );
  for (const name of retry.files) files.add(name);
  folder.write(EXPORT_MANIFEST, formatManifest(isSound ? files : [...files, ...stale]));

  const hasHost = site.config.base_url?.includes('//');
  const problems = [
    ...site.problems,
    ...shares.flatMap((share) => share.problems),
    ...retry.blocked.map(([, problem]) => problem),
  ];
  return {
    files: files.size,
    written: Math.min(
      files.size,
      [...shares, retry].reduce((sum, share) => sum + share.written, 0),
    ),
    removed,
    problems: distinctProblems(hasHost ? problems : [NO_HOST, ...problems]),
    failed: !isSound || retry.failed || retry.blocked.length > 0,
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
