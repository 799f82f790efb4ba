// One thread's share of an export.
import { distinctProblems, type Problem } from '../errors.js';
import { failureOf } from '../render/verdict.js';
import { leadsToRestricted } from '../addresses/known-routes.js';
import type { Snapshot } from '../site/snapshot.js';
import { fileNameOf, jobsFor, keyOf, type Job } from './plan.js';
import { Writer, type Result } from './writer.js';

export interface Work {
  out: string;
  jobs: Job[];
  /** How many jobs the threads have taken between them. */
  taken: Int32Array;
}

export interface Share {
  results: Result[];
  problems: Problem[];
  /** Whether a route could not be rendered. */
  failed: boolean;
}

export const newWork = (out: string, jobs: Job[]): Work => ({
  out,
  jobs,
  taken: new Int32Array(new SharedArrayBuffer(4)),
});

export async function exportShare(
  snapshot: Snapshot,
  { out, jobs, taken }: Work,
  onProgress?: (done: number, total: number) => void,
): Promise<Share> {
  const known = new Set(jobs.map(keyOf));
  const problems: Problem[] = [];
  let failed = false;
  let writer: Writer | undefined;

  const isOpen = (route: string): boolean =>
    snapshot.site.restrictedPages.length === 0 || !leadsToRestricted(snapshot.table, route);

  /** Returns the further jobs that it found. */
  async function run(job: Job): Promise<Job[]> {
    const outcome = await snapshot.render(snapshot.requestFor(job.route, { baseUrl: job.place?.baseUrl }));
    const failure = failureOf(job.route, outcome);
    problems.push(...outcome.problems);
    if (failure) {
      problems.push(failure);
      failed = true;
      return [];
    }
    const { body, file, discovered } = outcome;
    await (writer ??= new Writer(out)).add({ job, name: fileNameOf(job, outcome, snapshot), body, file });
    return discovered.filter(isOpen).flatMap((route) => jobsFor(route, snapshot));
  }

  try {
    // From the end, where the plugins' long jobs are, so that no thread is left alone with one of them.
    for (let at; (at = Atomics.add(taken, 0, 1)) < jobs.length;) {
      const pending = jobs.slice(jobs.length - 1 - at, jobs.length - at);
      for (const job of pending) {
        for (const next of await run(job)) if (known.size < known.add(keyOf(next)).size) pending.push(next);
      }
      onProgress?.(at + 1, jobs.length);
    }
    return { results: (await writer?.results()) ?? [], problems: distinctProblems(problems), failed };
  } finally {
    writer?.stop();
  }
}
