// What the owner should know of an export, besides the faults of single pages.
import type { Problem } from '../errors.js';
import type { Snapshot } from '../site/snapshot.js';
import { clash } from './plan.js';
import type { Result } from './writer.js';

const NO_ROOM = ['ENOSPC', 'EDQUOT', 'EFBIG'];

export function* siteRemarks({ site, host, table }: Snapshot): Iterable<Problem> {
  if (!site.config.base_url?.includes('//') && table.hosts.all.length === 0) {
    yield {
      code: 'export-base-url',
      message:
        'No base URL with a host is set, so links start with /. Sitemaps, feeds and canonicals need a host.',
      hint: 'Set base_url in the config, or pass --base-url.',
    };
  }
  for (const { name } of host.having('middleware')) {
    yield {
      code: 'export-middleware',
      plugin: name,
      message: 'Its middleware does not run in an export. All but restricted pages are public there.',
      hint: 'If it is a login, it must set page.restricted, as docs/login.md shows. If it does, all is well.',
    };
  }
}

/** A full disk is one fault, however many files it costs. */
export function writeFaults(results: readonly Result[], out: string): Problem[] {
  const faults = results.flatMap(({ name, fault }) => (fault ? [{ name, ...fault }] : []));
  const full = faults.find(({ code = '' }) => NO_ROOM.includes(code));
  const problem = (file: string, reason: string, hint?: string): Problem => ({
    code: 'export-write',
    severity: 'error',
    file,
    message: `Cannot be written (${reason}).`,
    hint,
  });
  return full
    ? [problem(out, full.reason, 'Make room, and build again. Every file there is whole, old or new.')]
    : faults.map(({ name, reason }) => problem(name, reason));
}

/** Routes that turned out to share a file. The one written last has it. */
export function* sharedFiles(results: readonly Result[]): Iterable<Problem> {
  const routes = new Map<string, string>();
  for (const { name, job } of results) {
    const earlier = routes.get(name);
    if (earlier !== undefined && earlier !== job.route) yield clash(name, job.route, earlier);
    routes.set(name, job.route);
  }
}
