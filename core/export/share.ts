// One thread's share of an export.
import { isErrorFile } from '../content/route.js';
import { distinctProblems, messageOf, type Problem } from '../errors.js';
import type { Rendered, Site } from '../plugin.js';
import { failureOf } from '../render/verdict.js';
import { isExportName } from './manifest.js';
import { OutputFolder } from './output-folder.js';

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

function fileNameOf(route: string, { page, file, headers }: Rendered): string {
  const isDocument = page
    ? !isErrorFile(route)
    : !file && headers['content-type']?.startsWith('text/html') && !/\.html?$/.test(route);
  return route === '' ? 'index.html' : isDocument ? `${route.replace(/\/$/, '')}/index.html` : route;
}

export async function exportShare(
  site: Site,
  { out, routes, taken }: Job,
  onProgress?: (done: number, total: number) => void,
): Promise<Share> {
  const folder = new OutputFolder(out);
  const share: Share = { files: [], written: 0, problems: [], failed: false, blocked: [] };
  const known = new Set(routes);

  async function exportRoute(route: string): Promise<readonly string[]> {
    const rendered = await site.render(route);
    const failure = failureOf(route, rendered);
    share.problems.push(...rendered.problems);
    if (failure) {
      share.problems.push(failure);
      share.failed = true;
      return [];
    }
    const name = fileNameOf(route, rendered);
    try {
      if (!isExportName(name)) throw new Error('names that start with a dot are not exported');
      if (folder.write(name, rendered.file ?? rendered.body)) share.written++;
      share.files.push(name);
    } catch (error) {
      share.blocked.push([
        route,
        {
          code: 'export-write',
          severity: 'error',
          file: name,
          message: `Cannot be written: ${messageOf(error)}.`,
        },
      ]);
    }
    return rendered.discovered;
  }

  // From the end, where the plugins' long jobs are, so that no thread is left alone with one of them.
  for (let at; (at = Atomics.add(taken, 0, 1)) < routes.length;) {
    const pending = [routes[routes.length - 1 - at] ?? ''];
    for (const route of pending) {
      for (const next of await exportRoute(route)) if (known.size < known.add(next).size) pending.push(next);
    }
    onProgress?.(at + 1, routes.length);
  }
  return { ...share, problems: distinctProblems(share.problems) };
}
