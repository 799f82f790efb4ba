// One thread's share of an export.
import { isErrorFile } from '../content/route.js';
import { distinctProblems, type Problem } from '../errors.js';
import type { Outcome } from '../render/renderer.js';
import { failureOf } from '../render/verdict.js';
import type { Snapshot } from '../site/snapshot.js';
import { Writer, type Result } from './writer.js';

export interface Job {
  out: string;
  routes: string[];
  /** How many routes the threads have taken between them. */
  taken: Int32Array;
}

export interface Share {
  files: string[];
  written: number;
  problems: Problem[];
  /** Whether a route could not be rendered. */
  failed: boolean;
  /** The routes that could not be written, and why. */
  blocked: [string, Problem][];
}

export const newJob = (out: string, routes: string[]): Job => ({
  out,
  routes,
  taken: new Int32Array(new SharedArrayBuffer(4)),
});

function fileNameOf(route: string, { page, file, headers }: Outcome): string {
  const isDocument = page
    ? !isErrorFile(route)
    : !file && headers['content-type']?.startsWith('text/html') && !/\.html?$/.test(route);
  return route === '' ? 'index.html' : isDocument ? `${route.replace(/\/$/, '')}/index.html` : route;
}

const unwritable = ({ route, name, fault }: Result): Share['blocked'] =>
  fault === undefined
    ? []
    : [
        [
          route,
          { code: 'export-write', severity: 'error', file: name, message: `Cannot be written: ${fault}.` },
        ],
      ];

export async function exportShare(
  snapshot: Snapshot,
  { out, routes, taken }: Job,
  onProgress?: (done: number, total: number) => void,
): Promise<Share> {
  const known = new Set(routes);
  const problems: Problem[] = [];
  let failed = false;
  let writer: Writer | undefined;

  async function exportRoute(route: string): Promise<readonly string[]> {
    const outcome = await snapshot.renderUrl(route);
    const failure = failureOf(route, outcome);
    problems.push(...outcome.problems);
    if (failure) {
      problems.push(failure);
      failed = true;
      return [];
    }
    const { body, file, discovered } = outcome;
    await (writer ??= new Writer(out)).add({ route, name: fileNameOf(route, outcome), body, file });
    return discovered;
  }

  try {
    // From the end, where the plugins' long jobs are, so that no thread is left alone with one of them.
    for (let at; (at = Atomics.add(taken, 0, 1)) < routes.length;) {
      const pending = [routes[routes.length - 1 - at] ?? ''];
      for (const route of pending) {
        for (const next of await exportRoute(route))
          if (known.size < known.add(next).size) pending.push(next);
      }
      onProgress?.(at + 1, routes.length);
    }
    const results = (await writer?.results()) ?? [];
    return {
      files: results.filter(({ fault }) => fault === undefined).map(({ name }) => name),
      written: results.filter(({ written }) => written).length,
      problems: distinctProblems(problems),
      failed,
      blocked: results.flatMap(unwritable),
    };
  } finally {
    writer?.stop();
  }
}
